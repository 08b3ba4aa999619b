<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.maps as M>
<#assign K = M.K V = M.V Map = "${M.name}UniversalHashMap" diamond = (M.args == "")?then("", "<>")>
<#-- With object keys, fastutil puts the value's type into some names: getInt, removeInt. -->
<#assign Of = K.primitive?then("", V.name)>
<#assign Table = "${M.name}Table${M.args}" Rules = "${M.name}Rules">
<#assign Value = V.primitive?then(V.type, "@Nullable V")>
<@types.class name=Map>
package io.unihash.collections;

<@parts.importTable K=K name="${M.name}Table"/>
import io.unihash.collections.internal.table.StreamHeader;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.serial.Streams;
import io.unihash.collections.internal.views.Texts;
import it.unimi.dsi.fastutil.Hash;
import ${K.pkg}.Abstract${M.name}Map;
import ${K.pkg}.${M.name}Function;
import ${K.pkg}.${M.name}Map;
import ${K.pkg}.${M.name}Maps;
import ${K.pkg}.${K.name}Set;
import ${V.pkg}.${V.name}Collection;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A replacement for fastutil's {@code ${M.name}OpenHashMap} that draws its hash function at random,
 * and draws again when keys collide too often.
 *
 * <p>For any keys chosen without knowledge of the drawn function, a lookup takes expected constant
 * time, and an insertion or removal expected amortised constant time.
<#if K.primitive>
 * Iteration is linear in the entries. It has no promised order, and the order may tell something
 * about the function.
<#else>
 * Iteration is in insertion order and linear in the entries. Null is a valid key, and equal hash
 * codes are handled as in {@link UniversalHashMap}.
</#if>
 *
 * <p>Where fastutil and {@code java.util} disagree, this map follows {@code java.util}: iterators
 * fail fast, a key of another type is absent, and the methods of {@code Map} never return the
 * default return value. A function given to {@code compute} or its like must not add or remove
 * entries: that is a {@code ConcurrentModificationException}. The map is not synchronized.
 *
 * <p>As in fastutil, the constructors, {@code putAll} and the boxing methods call a subclass's
 * {@code put}, and the boxing methods also its {@code get}, {@code remove} and {@code containsKey}.
 * The views call its {@code containsKey}, {@code containsValue}, {@code remove} and {@code clear}.
<#if M.args != "">
 *
 * @param ${M.args} the type of ${K.primitive?then("values", "keys")}
</#if>
 */
@SuppressWarnings({"deprecation", "overloads"}) // Both follow from fastutil's interface.
public class ${Map}${parts.declared(M.args)} extends Abstract${M.name}Map${M.args}
    implements Cloneable, Hash {
  private static final long serialVersionUID = 1;

<@parts.lazyTable Table="${M.name}Table" args=M.args/>

  private transient @Nullable ${K.name}Set${K.args} keyView;
  private transient @Nullable ${V.name}Collection${V.args} valueView;
  private transient @Nullable FastEntrySet${M.args} entryView;

<@parts.sizeConstructors class=Map noun="map" K=K/>

  /**
   * Creates a map with the entries of another, and with the default options.
   *
   * @throws NullPointerException if the source is null or has null in place of a primitive
   */
  public ${Map}(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a map with the entries of another, and with a load factor.
   *
   * @throws NullPointerException if the source is null or has null in place of a primitive
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Map}(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source, float loadFactor) {
    this(0, loadFactor);
    putAll(source);
  }

  /**
   * Creates a map with the entries of another, without boxing them, and with the default options.
   *
   * @throws NullPointerException if the source is null
   */
  public ${Map}(${M.name}Map${M.args} source) {
    this(source, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a map with the entries of another, without boxing them, and with a load factor.
   *
   * @throws NullPointerException if the source is null
   * @throws IllegalArgumentException if the load factor is not positive
   */
  public ${Map}(${M.name}Map${M.args} source, float loadFactor) {
    this(0, loadFactor);
    putAll(source);
  }

  /**
   * Creates a map from two parallel arrays. A repeated key keeps its last value.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public ${Map}(${K.type}[] keys, ${V.type}[] values) {
    this(keys, values, TableOptions.DEFAULT.loadFactor());
  }

  /**
   * Creates a map from two parallel arrays, with a load factor. A repeated key keeps its last value.
   *
   * @throws IllegalArgumentException if the arrays differ in length or the load factor is not
   *     positive
   */
  public ${Map}(${K.type}[] keys, ${V.type}[] values, float loadFactor) {
    this(keys.length, loadFactor);
    if (keys.length != values.length) {
      throw new IllegalArgumentException(
          "The arrays differ in length: " + keys.length + " keys, " + values.length + " values");
    }
    for (int index = 0; index < keys.length; index++) {
      put(keys[index], values[index]);
    }
  }

  private ${Map}(TableOptions options) {
    this.options = options;
  }

<@parts.housekeeping/>

  @Override
  public boolean containsKey(${K.query} key) {
    return table().find(key) >= 0;
  }

  @Override
  public boolean containsValue(${V.query} value) {
    return ${M.name}ValueView.find(table(), value) >= 0;
  }

  @Override
  public ${Value} get${Of}(${K.query} key) {
    ${Table} table = table();
    int position = table.find(key);
    return position < 0 ? defRetValue : table.valueAt(position);
  }

  @Override
  public ${Value} getOrDefault(${K.query} key, ${Value} defaultValue) {
    ${Table} table = table();
    int position = table.find(key);
    return position < 0 ? defaultValue : table.valueAt(position);
  }

  @Override
  public ${Value} put(${K.type} key, ${V.type} value) {
    return ${Rules}.put(open(), key, value, defRetValue);
  }

<#if M.args != "">
  @SuppressWarnings("unchecked") // The source is only read.
</#if>
  @Override
  public void putAll(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source) {
<#if !K.primitive>
    open().requireAccepted(source.keySet());
</#if>
    if (source instanceof ${M.name}Map${M.args?replace("[KV]", "?", "r")} primitive) {
      open().ensureCapacity(source.size());
      ${M.name}Maps.fastForEach(
          <#if M.args != "">(${M.name}Map${M.args}) </#if>primitive,
          entry -> put(entry.get${K.suffix}Key(), entry.get${V.suffix}Value()));
    } else {
<#if K.primitive>
      source.keySet().forEach(key -> Objects.requireNonNull(key, "A key is null"));
</#if>
<#if V.primitive>
      source.values().forEach(value -> Objects.requireNonNull(value, "A value is null"));
</#if>
      open().ensureCapacity(source.size());
      source.forEach(this::put);
    }
  }

  @Override
  public ${Value} putIfAbsent(${K.type} key, ${V.type} value) {
    return ${Rules}.putIfAbsent(open(), key, value, defRetValue);
  }

<#if V.primitive>
  /**
   * Adds an increment to a key's value in one lookup. An absent key starts from the default return
   * value.
   *
   * @return the value before, or the default return value if the key was absent
   */
  public ${V.type} addTo(${K.type} key, ${V.type} increment) {
    ${Table} table = open();
    int hash = table.hash(key);
    int position = table.find(key, hash);
    ${V.type} old = position < 0 ? defRetValue : table.valueAt(position);
    ${Rules}.store(table, key, hash, position, <#if V.wide == "Int" && V.name != "Int">(${V.type}) (old + increment)<#else>old + increment</#if>);
    return old;
  }

</#if>
  @Override
  public ${Value} replace(${K.type} key, ${V.type} value) {
    int position = table().find(key);
    return position < 0 ? defRetValue : ${Rules}.overwrite(table(), position, value);
  }

  @Override
  public boolean replace(${K.type} key, ${V.type} oldValue, ${V.type} newValue) {
    int position = findEntry(key, oldValue);
    if (position >= 0) {
      table().setValueAt(position, newValue);
    }
    return position >= 0;
  }

  @Override
  public ${Value} remove${Of}(${K.query} key) {
    ${Table} table = table();
    int position = table.find(key);
    ${Value} old = position < 0 ? defRetValue : table.valueAt(position);
    table.removeIfFound(position);
    return old;
  }

  @Override
  public boolean remove(${K.query} key, ${V.query} value) {
    return table().removeIfFound(findEntry(key, value));
  }

<#include "computeMethods.ftli">

<#include "boxedMethods.ftli">

  @Override
  public ${K.name}Set${K.args} keySet() {
    ${K.name}Set${K.args} view = keyView;
    if (view == null) {
      view = new Keys();
      keyView = view;
    }
    return view;
  }

  @Override
  public ${V.name}Collection${V.args} values() {
    ${V.name}Collection${V.args} view = valueView;
    if (view == null) {
      view = new ${M.name}ValueView${diamond}(this);
      valueView = view;
    }
    return view;
  }

  @Override
  public FastEntrySet${M.args} ${M.name?uncap_first}EntrySet() {
    FastEntrySet${M.args} view = entryView;
    if (view == null) {
      view = new ${M.name}EntryView${diamond}(this);
      entryView = view;
    }
    return view;
  }

  /** Returns the entries as {@code java.util} prints them: <code>{a=1, b=2}</code>. */
  @Override
  public String toString() {
    return Texts.ofMap(this);
  }

  /**
   * Returns a shallow copy with the same options and default return value and a function of its
   * own, in linear time.
   */
  @Override
<#if M.args != "">
  @SuppressWarnings("unchecked") // Object.clone returns an instance of this class.
</#if>
  public ${Map}${M.args} clone() {
    ${Map}${M.args} copy;
    try {
      copy = (${Map}${M.args}) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
    ${Table} table = table();
    copy.options = options().withExpectedSize(table.size());
    copy.opened = null;
    copy.keyView = null;
    copy.valueView = null;
    copy.entryView = null;
    table.forEachPosition(position -> copy.load(table.keyAt(position), table.valueAt(position)));
    return copy;
  }

  private int findEntry(${K.query} key, ${V.query} value) {
    int position = table().find(key);
    return position >= 0 && ${types.equal(V, "value", "table().valueAt(position)")} ? position : -1;
  }

  /** Adds an entry without a call of a subclass. */
  private void load(${K.type} key, ${V.type} value) {
    ${Rules}.put(open(), key, value, value);
  }

  /**
   * Writes the options and entries, but neither the function nor the seed.
   *
   * @serialData the load factor ({@code float}), the key hasher or null, the family or null, the
   *     size ({@code int}), then each key and its value
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    ${Table} table = table();
    StreamHeader.write(options(), table.size(), out);
    for (${parts.cursor(K)} cursor = new ${parts.cursor(K)}(table); cursor.hasNext(); ) {
      int position = cursor.advance();
      ${V.type} value = table.valueAt(position);
      out.write${K.name}(table.keyAt(position));
      out.write${V.name}(value);
    }
  }

<#if M.args != "">
  @SuppressWarnings("unchecked") // As in any collection, the stream is taken to hold the right type.
</#if>
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
          options = StreamHeader.readOptions(in);
          Streams.readEntries(in, () -> load(<#if !K.primitive>(K) </#if>in.read${K.name}(), <#if !V.primitive>(V) </#if>in.read${V.name}()));
        });
  }

<@parts.builder class=Map args=M.args noun="map" K=K/>

  /** The keys, which call an override of the map where fastutil's do. */
  private final class Keys extends ${K.name}KeyView${K.args} {
    @Override
    ${Table} table() {
      return ${Map}.this.table();
    }

    @Override
    public boolean contains(${K.query} key) {
      return containsKey(key);
    }

    @Override
    public boolean remove(${K.query} key) {
      int before = size();
      ${M.name}UniversalHashMap.this.remove${Of}(key);
      return size() != before;
    }

    @Override
    public void clear() {
      ${M.name}UniversalHashMap.this.clear();
    }
  }
}
</@types.class>
</#list>
