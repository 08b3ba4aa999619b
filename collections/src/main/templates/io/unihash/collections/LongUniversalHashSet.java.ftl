<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<#assign Set = "${K.name}UniversalHashSet">
<@types.class name=Set>
package io.unihash.collections;

import io.unihash.collections.internal.primitives.${K.name}Table;
import io.unihash.collections.internal.primitives.SlotCursor;
import io.unihash.collections.internal.table.StreamHeader;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.serial.Streams;
import io.unihash.collections.internal.views.Texts;
import it.unimi.dsi.fastutil.Hash;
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
 * in the elements. It has no promised order, and the order may tell something about the function.
 *
 * <p>Where fastutil and {@code java.util} disagree, this set follows {@code java.util}: iterators
 * fail fast, and an object of another type is absent. It is not synchronized. As in fastutil, the
 * constructors and the bulk and boxing methods call a subclass's {@code add}.
 */
@SuppressWarnings("deprecation") // fastutil deprecates the boxing methods of java.util.
public class ${Set} extends Abstract${K.name}Set implements Serializable, Cloneable, Hash {
  private static final long serialVersionUID = 1;

<@parts.lazyTable Table="${K.name}Table" args=""/>

<@parts.sizeConstructors class=Set noun="set" K=K/>

  /**
   * Creates a set of a collection's elements.
   *
   * @throws NullPointerException if the collection or an element is null
   */
  public ${Set}(Collection<? extends ${K.boxed}> source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a set of a collection's elements, with a load factor.
   *
   * @throws NullPointerException if the collection or an element is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(Collection<? extends ${K.boxed}> source, float loadFactor) {
    this(source.size(), loadFactor);
    addAll(source);
  }

  /**
   * Creates a set of a collection's elements, without boxing them.
   *
   * @throws NullPointerException if the collection is null
   */
  public ${Set}(${K.name}Collection source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a set of a collection's elements, without boxing them, with a load factor.
   *
   * @throws NullPointerException if the collection is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(${K.name}Collection source, float loadFactor) {
    this(source.size(), loadFactor);
    addAll(source);
  }

  /**
   * Creates a set of the elements that an iterator has left.
   *
   * @throws NullPointerException if the iterator or an element is null
   * @throws ClassCastException if an element is no {@code ${K.boxed}}
   */
  public ${Set}(Iterator<?> source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a set of the elements that an iterator has left, with a load factor.
   *
   * @throws NullPointerException if the iterator or an element is null
   * @throws IllegalArgumentException if the load factor is not positive
   * @throws ClassCastException if an element is no {@code ${K.boxed}}
   */
  public ${Set}(Iterator<?> source, float loadFactor) {
    this(${K.name}Iterators.as${K.name}Iterator(source), loadFactor);
  }

  /**
   * Creates a set of the elements that an iterator has left, without boxing them.
   *
   * @throws NullPointerException if the iterator is null
   */
  public ${Set}(${K.name}Iterator source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a set of the elements that an iterator has left, without boxing them, with a load factor.
   *
   * @throws NullPointerException if the iterator is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Set}(${K.name}Iterator source, float loadFactor) {
    this(0, loadFactor);
    while (source.hasNext()) {
      add(source.next${K.name}());
    }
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
    this(elements, offset, length, TableOptions.DEFAULT.loadFactor());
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
    for (int index = 0; index < length; index++) {
      add(elements[offset + index]);
    }
  }

  private ${Set}(TableOptions options) {
    this.options = options;
  }

  /** Returns a new, mutable, empty set. */
  public static ${Set} of() {
    return new ${Set}();
  }

  /** Returns a new, mutable set of one element. */
  public static ${Set} of(${K.type} element) {
    return of(new ${K.type}[] {element});
  }

  /**
   * Returns a new, mutable set of two elements.
   *
   * @throws IllegalArgumentException if they are equal
   */
  public static ${Set} of(${K.type} first, ${K.type} second) {
    return of(new ${K.type}[] {first, second});
  }

  /**
   * Returns a new, mutable set of three elements.
   *
   * @throws IllegalArgumentException if an element is repeated
   */
  public static ${Set} of(${K.type} first, ${K.type} second, ${K.type} third) {
    return of(new ${K.type}[] {first, second, third});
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

  /**
   * Returns a new, mutable set of a stream's elements, without its repeats, that holds {@code
   * expectedSize} elements without growing. A size that is not positive says nothing.
   */
  public static ${Set} toSetWithExpectedSize(${K.name}Stream stream, int expectedSize) {
    int size = Math.max(0, expectedSize);
    // Each part of a parallel stream has a set of its own, and only the whole needs the room.
    int sizeOfPart = stream.isParallel() ? 0 : size;
    ${Set} set = stream.collect(() -> new ${Set}(sizeOfPart), ${Set}::add, ${Set}::addAll);
    if (sizeOfPart < size) {
      set.ensureCapacity(size);
    }
    return set;
  }

<@parts.housekeeping/>

  @Override
  public boolean contains(${K.type} element) {
    return table().find(element) >= 0;
  }

  @Override
  public boolean add(${K.type} element) {
    return open().add(element);
  }

  @Override
  public boolean addAll(${K.name}Collection source) {
    open().ensureCapacity(source.size());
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
    ${K.name}Table table = table();
    return table.removeIfFound(table.find(element));
  }

  @Override
  public ${K.name}Iterator iterator() {
    return new ${K.name}KeyView.Walk(table());
  }

  @Override
  public void forEach(${K.name}Consumer action) {
    Objects.requireNonNull(action, "action");
    ${K.name}Table table = table();
    table.forEachPosition(slot -> action.accept(table.keyAt(slot)));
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
    ${K.name}Table table = table();
    copy.options = options().withExpectedSize(table.size());
    copy.opened = null;
    table.forEachPosition(slot -> copy.open().add(table.keyAt(slot)));
    return copy;
  }

  /**
   * Writes the options and elements, but neither the function nor the seed.
   *
   * @serialData the load factor ({@code float}), two nulls, the size ({@code int}), then the
   *     elements
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    ${K.name}Table table = table();
    StreamHeader.write(options(), table.size(), out);
    for (SlotCursor cursor = new SlotCursor(table); cursor.hasNext(); ) {
      out.write${K.name}(table.keyAt(cursor.advance()));
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
          options = StreamHeader.readOptions(in);
          Streams.readEntries(in, () -> open().add(in.read${K.name}()));
        });
  }

<@parts.builder class=Set args="" noun="set" K=K/>
}
</@types.class>
</#list>
