<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<#assign Set = "${K.name}UniversalHashSet">
<@types.class name=Set>
package io.unihash.collections;

import ${K.pkg}.Abstract${K.name}Set;
import ${K.pkg}.${K.name}Collection;
import ${K.pkg}.${K.name}Iterator;
import ${K.pkg}.${K.name}Iterators;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.${K.name}Consumer;
import java.util.stream.${K.name}Stream;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for fastutil's {@code ${K.name}OpenHashSet} that draws its hash function at random,
 * and draws again when elements collide too often.
 *
 * <p>For any elements chosen without knowledge of the drawn function, a lookup takes expected
 * constant time, and an insertion or removal expected amortised constant time. Iteration is linear
 * in the capacity. It has no promised order, and the order may tell something about the function.
 *
 * <p>Where fastutil and {@code java.util} disagree, this set follows {@code java.util}: iterators
 * fail fast, and an object of another type is absent. It is not synchronized.
 */
@SuppressWarnings("deprecation") // fastutil deprecates the boxing methods of java.util.
public class ${Set} extends Abstract${K.name}Set implements Serializable {
  private static final long serialVersionUID = 1;

  private transient ${K.name}Table table;

<@parts.sizeConstructors class=Set noun="set" K=K/>

  /**
   * Creates a set of a collection's elements.
   *
   * @throws NullPointerException if the collection or an element is null
   */
  public ${Set}(Collection<? extends ${K.boxed}> source) {
    this(source, TableOptions.DEFAULT.loadFactor);
  }

  /**
   * Creates a set of a collection's elements, with a load factor.
   *
   * @throws NullPointerException if the collection or an element is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(Collection<? extends ${K.boxed}> source, float loadFactor) {
    this(source.size(), loadFactor);
    addAll(table, source.iterator());
  }

  /**
   * Creates a set of the elements that an iterator has left.
   *
   * @throws NullPointerException if the iterator or an element is null
   */
  public ${Set}(Iterator<? extends ${K.boxed}> source) {
    this(source, TableOptions.DEFAULT.loadFactor);
  }

  /**
   * Creates a set of the elements that an iterator has left, with a load factor.
   *
   * @throws NullPointerException if the iterator or an element is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(Iterator<? extends ${K.boxed}> source, float loadFactor) {
    this(0, loadFactor);
    addAll(table, source);
  }

  /** Creates a set of an array's elements, without its repeats. */
  public ${Set}(${K.type}[] elements) {
    this(elements, 0, elements.length);
  }

  /**
   * Creates a set of an array's elements, with a load factor.
   *
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(${K.type}[] elements, float loadFactor) {
    this(elements, 0, elements.length, loadFactor);
  }

  /**
   * Creates a set of {@code length} elements of an array, from {@code offset} on.
   *
   * @throws IndexOutOfBoundsException if they are not all inside the array
   */
  public ${Set}(${K.type}[] elements, int offset, int length) {
    this(elements, offset, length, TableOptions.DEFAULT.loadFactor);
  }

  /**
   * Creates a set of {@code length} elements of an array, from {@code offset} on, with a load
   * factor.
   *
   * @throws IndexOutOfBoundsException if they are not all inside the array
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(${K.type}[] elements, int offset, int length, float loadFactor) {
    this(Math.max(0, length), loadFactor);
    Objects.checkFromIndexSize(offset, length, elements.length);
    addAll(table, ${K.name}Iterators.wrap(elements, offset, length));
  }

  private ${Set}(TableOptions options) {
    table = new ${K.name}Table(options);
  }

  /**
   * Returns a new, mutable set of the elements.
   *
   * @throws IllegalArgumentException if an element is repeated
   */
  public static ${Set} of(${K.type}... elements) {
    ${Set} set = new ${Set}(elements.length);
    for (${K.type} element : elements) {
      if (!set.add(element)) {
        throw new IllegalArgumentException("Repeated element: " + element);
      }
    }
    return set;
  }

  /** Returns a new, mutable set of a stream's elements, without its repeats. */
  public static ${Set} toSet(${K.name}Stream stream) {
    return stream.collect(${Set}::new, ${Set}::add, ${Set}::addAll);
  }

<@parts.housekeeping/>

  @Override
  public boolean contains(${K.type} element) {
    return table.find(element) >= 0;
  }

  @Override
  public boolean add(${K.type} element) {
    return table.add(element);
  }

  @Override
  public boolean addAll(${K.name}Collection source) {
    table.ensureCapacity(source.size());
    return super.addAll(source);
  }

  @Override
  public boolean addAll(Collection<? extends ${K.boxed}> source) {
    if (!(source instanceof ${K.name}Collection)) {
      source.forEach(element -> Objects.requireNonNull(element, "An element is null"));
    }
    return super.addAll(source);
  }

  @Override
  public boolean remove(${K.type} element) {
    return table.removeIfFound(table.find(element));
  }

  @Override
  public ${K.name}Iterator iterator() {
    return new ${K.name}KeyView(table).iterator();
  }

  @Override
  public void forEach(${K.name}Consumer action) {
    new ${K.name}KeyView(table).forEach(action);
  }

<@parts.collectionContract T=K K=K isSet=true/>

  /** Returns a copy with the same options and a function of its own, in linear time. */
  @Override
  public ${Set} clone() {
    ${Set} copy;
    try {
      copy = (${Set}) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
    copy.table = new ${K.name}Table(table.options.withExpectedSize(table.size));
    addAll(copy.table, new ${K.name}KeyView(table).iterator());
    return copy;
  }

  private static void addAll(${K.name}Table table, Iterator<? extends ${K.boxed}> source) {
    for (${K.name}Iterator elements = ${K.name}Iterators.as${K.name}Iterator(source); elements.hasNext(); ) {
      table.add(elements.next${K.name}());
    }
  }

  /**
   * Writes the options and elements, but neither the function nor the seed.
   *
   * @serialData the load factor ({@code float}), two nulls, the size ({@code int}), then the
   *     elements
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writeHeader(table, out);
    for (Cursor cursor = new SlotCursor(table); cursor.hasNext(); ) {
      out.write${K.name}(table.keyAt(cursor.advance()));
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    table = new ${K.name}Table(SerialForm.readOptions(in));
    for (int left = SerialForm.readSize(in); left > 0; left--) {
      table.add(in.read${K.name}());
    }
  }

<@parts.builder class=Set args="" noun="set" K=K/>
}
</@types.class>
</#list>
