<#import "/@codegen/types.ftl" as types>
<#import "concurrentTypes.ftli" as concurrent>
<@pp.dropOutputFile/>
<#list concurrent.all as M>
<#assign K = M.K V = M.V Table = "Shared${M.name}Table${M.args}" Views = "Shared${M.name}Views">
<#assign Map = "Concurrent${K.primitive?then(M.name, '')}UniversalHashMap" diamond = M.args?has_content?then("<>", "")>
<#assign Result = "@Nullable ${V.boxed}" Reader = "${Views}.Reader${M.args}">
<#-- A query of another type than a primitive key's is absent; null is refused like any null. -->
<#assign isKey = K.primitive?then("isKey(key) && ", "") query = K.primitive?then("(${K.boxed}) key", "key")>
<@types.class name=Map>
package io.unihash.collections;

<#if K.primitive>
import io.unihash.collections.internal.concurrent.${M.name}Node;
import ${K.pkg}.*;
import it.unimi.dsi.fastutil.objects.*;
<#else>
import io.unihash.collections.internal.concurrent.Census;
import io.unihash.core.KeyHasher;
</#if>
import io.unihash.collections.internal.concurrent.Handles;
import io.unihash.collections.internal.concurrent.Limits;
import io.unihash.collections.internal.concurrent.Shared${M.name}Table;
import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.*;
import java.util.concurrent.ConcurrentMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

<#if K.primitive>
/**
 * A {@link ConcurrentUniversalHashMap} with {@code ${K.type}} keys<#if V.primitive> and values</#if>, which it stores without boxes. It
 * keeps every promise of that class, and its costs hold for all keys.
 *
 * <p>It is also one of fastutil's maps. Each of their methods on one key is atomic. Those with a
 * primitive key return the {@linkplain #defaultReturnValue() default return value} where there is
 * no value, and those of {@code Map} return null. A null key or value is a {@code
 * NullPointerException}, and a query of another type is absent.
<#if !V.primitive>
 *
 * @param <V> the type of values
</#if>
 */
@SuppressWarnings("deprecation") // fastutil marks the methods of Map, which ConcurrentMap needs.
<#else>
/**
 * A replacement for {@link java.util.concurrent.ConcurrentHashMap} that draws its hash function at
 * random, and draws again when keys collide too often. It lacks that class's parallel bulk methods.
 *
 * <p><b>Threads.</b> Each call on one key is atomic, and what a thread did before it stored a value
 * happens before another thread's use of that value. Reads take no lock and never wait. Iterators
 * and streams never throw because of a change, and see once each key that stays throughout. They,
 * the size and the bulk methods are no snapshot. As in {@code ConcurrentHashMap}, a null key or
 * value is a {@code NullPointerException}, also in {@code get} and {@code containsValue}.
 *
 * <p><b>Cost.</b> For any keys chosen without knowledge of the drawn functions, a lookup takes
 * expected constant time, and a change expected amortised constant time, apart from waiting for
 * other writers. Keys with equal hash codes are treated as in {@link UniversalHashMap}. The map
 * shrinks as entries are removed. Iteration is in no particular order, and takes time linear in the
 * entries, or in the expected size if that is more.
 *
 * <p><b>Functions.</b> One that is given to {@code compute}, {@code merge} or their like runs at
 * most once a call. While it runs, only writers of its own key wait; readers see the old value, or
 * no key. It may read and change other keys, but two functions that change each other's keys can
 * deadlock. Changing its own key is an {@code IllegalStateException}.
 *
 * <p>If a function or a key's method throws, or memory runs out, the entry is as it was and nothing
 * stays locked.
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
</#if>
public class ${Map}${M.args} extends AbstractMap<${K.boxed}, ${V.boxed}>
    implements ConcurrentMap<${K.boxed}, ${V.boxed}>, <#if K.primitive>${M.name}Map${M.args}, </#if>Serializable {
  private static final long serialVersionUID = 1;

  private static final VarHandle OPENED = Handles.field(MethodHandles.lookup(), "opened", Shared${M.name}Table.class);

  /** Serves the calls that find nothing in a map without a table. It needs no secret draw. */
  private static final Shared${M.name}Table${M.args?replace("[KV]", "?", "r")} NO_TABLE =
      new Shared${M.name}Table${diamond}(TableOptions.DEFAULT.withSeed(0), Limits.USUAL);

  // Both may be null, as when a framework calls no constructor.
  private transient volatile @Nullable TableOptions options;
  private transient volatile @Nullable ${Table} opened;
<#if K.primitive>

  private transient volatile ${V.primitive?then(V.type, "@Nullable V")} defRetValue;
</#if>

  /** Creates an empty map. It allocates its table when the first entry arrives. */
  public ${Map}() {}

  /**
   * Creates an empty map with room for about {@code expectedSize} entries.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public ${Map}(int expectedSize) {
    options = TableOptions.DEFAULT.withExpectedSize(expectedSize);
  }

  /**
   * Does the same. The load factor is only checked, since the map chooses its own.
   *
   * @throws IllegalArgumentException if the size is negative or the load factor is not positive
   */
  public ${Map}(int expectedSize, float loadFactor) {
    this(expectedSize, loadFactor, 1);
  }

  /**
   * Does the same. The load factor and the number of threads are only checked.
   *
   * @throws IllegalArgumentException if the size is negative or another argument is not positive
   */
  public ${Map}(int expectedSize, float loadFactor, int concurrencyLevel) {
    options = TableOptions.DEFAULT.withExpectedSize(expectedSize).withLoadFactor(loadFactor);
    if (concurrencyLevel <= 0) {
      throw new IllegalArgumentException("The concurrency level is not positive: " + concurrencyLevel);
    }
  }

  /**
   * Creates a map with the entries of another, and with the default options.
   *
   * @throws NullPointerException if {@code source} or any of its keys or values is null
   */
  public ${Map}(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source) {
    this(source.size());
    copy(source);
  }

  /** Creates a map around a table with other limits than the usual ones. */
  ${Map}(${Table} table) {
    options = table.options();
    opened = table;
  }

  /** Returns the number of entries, in constant time. It is exact while no thread writes. */
  public long mappingCount() {
    return table().count();
  }

  @Override
  public int size() {
    return (int) Math.min(table().count(), Integer.MAX_VALUE);
  }

  @Override
  public boolean isEmpty() {
    return table().count() == 0;
  }

  @Override
  public ${Result} get(Object key) {
    return <#if K.primitive>isKey(key) ? table().get(${query}) : null<#else>table().get(key)</#if>;
  }

  @Override
  public ${Result} getOrDefault(Object key, ${Result} defaultValue) {
    ${Result} value = get(key);
    return value == null ? defaultValue : value;
  }

  @Override
  public boolean containsKey(Object key) {
    return get(key) != null;
  }

  @Override
  public boolean containsValue(Object value) {
    Objects.requireNonNull(value, "value");
    for (${Reader} at = new ${Views}.Reader${diamond}(this); at.advance(); ) {
      if (value.equals(at.value)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public ${Result} put(${K.boxed} key, ${V.boxed} value) {
    return open().put(key, value, true, null);
  }

  @Override
  public ${Result} putIfAbsent(${K.boxed} key, ${V.boxed} value) {
    return open().put(key, value, false, null);
  }

  @Override
  public void putAll(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source) {
    copy(source);
  }

  @Override
  public ${Result} replace(${K.boxed} key, ${V.boxed} value) {
    return table().replace(key, value, null);
  }

  @Override
  public boolean replace(${K.boxed} key, ${V.boxed} oldValue, ${V.boxed} newValue) {
    Objects.requireNonNull(oldValue, "oldValue");
    return table().changeIf(key, oldValue, false, Objects.requireNonNull(newValue, "newValue"));
  }

  @Override
  public ${Result} remove(Object key) {
    return <#if K.primitive>isKey(key) ? table().remove(${query}, null) : null<#else>table().remove(key, null)</#if>;
  }

  @Override
  public boolean remove(Object key, @Nullable Object value) {
<#if !K.primitive>
    Objects.requireNonNull(key, "key");
</#if>
<#if V.primitive>
    return ${isKey}value instanceof ${V.boxed} expected && table().changeIf(${query}, expected, true, 0);
<#else>
    return ${isKey}value != null && table().changeIf(${query}, value, true, null);
</#if>
  }

  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public ${Result} computeIfAbsent(${K.boxed} key, Function<? super ${K.boxed}, ? extends ${Result}> function) {
    Objects.requireNonNull(function, "function");
    ${Result} value = table().get(key);
    return value != null ? value : open().compute(key, (same, none) -> function.apply(same), false);
  }

  @Override
  public ${Result} computeIfPresent(
      ${K.boxed} key, BiFunction<? super ${K.boxed}, ? super ${V.boxed}, ? extends ${Result}> function) {
    return table().computeIfPresent(key, function);
  }

  @Override
  public ${Result} compute(
      ${K.boxed} key, BiFunction<? super ${K.boxed}, ? super ${Result}, ? extends ${Result}> function) {
    return open().compute(key, function, true);
  }

  @Override
  public ${Result} merge(
      ${K.boxed} key, ${V.boxed} value, BiFunction<? super ${V.boxed}, ? super ${V.boxed}, ? extends ${Result}> function) {
    return open().merge(key, value, function);
  }

  @Override
  public void forEach(BiConsumer<? super ${K.boxed}, ? super ${V.boxed}> action) {
    Objects.requireNonNull(action, "action");
    for (${Reader} at = new ${Views}.Reader${diamond}(this); at.advance(); ) {
      action.accept(at.key(), at.value);
    }
  }

  /**
   * Replaces each value as {@code computeIfPresent} does, so writers of a key wait for its function.
   *
   * @throws NullPointerException if the function is null or returns null
   */
  @Override
  public void replaceAll(BiFunction<? super ${K.boxed}, ? super ${V.boxed}, ? extends ${V.boxed}> function) {
    Objects.requireNonNull(function, "function");
    for (${Reader} at = new ${Views}.Reader${diamond}(this); at.advance(); ) {
      table().computeIfPresent(at.key(), (key, old) -> Objects.requireNonNull(function.apply(key, old), "The function returned null"));
    }
  }

  @Override
  public ${K.primitive?then(V.name, "")}Collection${V.args} values() {
    return ${Views}.values(this);
  }

<#include K.primitive?then("concurrentLongMethods.ftli", "concurrentObjectMethods.ftli")>

  /** Returns the table, for a call that adds nothing. */
<#if M.args?has_content>
  @SuppressWarnings("unchecked") // It has no entries.
</#if>
  final ${Table} table() {
    ${Table} table = opened;
    return table == null ? <#if M.args?has_content>(${Table}) </#if>NO_TABLE : table;
  }

  /** Returns the table, for a call that may add to it. Of threads that race to make it, one wins. */
  final ${Table} open() {
    ${Table} table = opened;
    if (table != null) {
      return table;
    }
    table = new Shared${M.name}Table${diamond}(options(), Limits.USUAL);
    return OPENED.compareAndSet(this, null, table) ? table : table();
  }

  private TableOptions options() {
    TableOptions given = options;
    return given == null ? TableOptions.DEFAULT : given;
  }

  private void copy(Map<? extends ${K.boxed}, ? extends ${V.boxed}> source) {
    for (Map.Entry<? extends ${K.boxed}, ? extends ${V.boxed}> entry : source.entrySet()) {
      open().put(entry.getKey(), entry.getValue(), true, null);
    }
  }

  /**
   * Writes the entries that an iterator sees, but neither the functions nor a seed.
   *
   * @serialData ${K.primitive?then("the default return value", "the key hasher or null")}; for each entry {@code true}, the key and the value; then
   *     {@code false}
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    ${K.primitive?then("out.write${V.name}(defRetValue)", "out.writeObject(options().equality().hasher())")};
    for (${Reader} at = new ${Views}.Reader${diamond}(this); at.advance(); ) {
      out.writeBoolean(true);
      out.write${K.name}(at.key());
      out.write${V.name}(at.value);
    }
    out.writeBoolean(false);
  }

<#assign readKey = K.primitive?then("", "(K) ") + "in.read${K.name}()" readValue = V.primitive?then("", "(V) ") + "in.read${V.name}()">
<#if M.args?has_content>
  @SuppressWarnings("unchecked") // As in any collection, the stream is taken to hold these types.
</#if>
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    Streams.readCollection(
        in,
        () -> {
<#if K.primitive>
          defRetValue = ${readValue};
<#else>
          KeyHasher<?> hasher = Streams.readHasher(in);
          if (hasher != null) {
            use(TableOptions.DEFAULT.withKeyHasher(hasher));
          }
</#if>
          while (in.readBoolean()) {
            open().put(${readKey}, ${readValue}, true, null);
          }
        });
  }
}
</@types.class>
</#list>
