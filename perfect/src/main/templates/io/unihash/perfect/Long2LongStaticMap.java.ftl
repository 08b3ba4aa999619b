<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>

<#-- The methods of fastutil's interface that change a map and have no boxed twin in StaticMap. -->
<#function mutators M>
  <#local K = M.K, V = M.V, key = K.type + " key", value = V.type + " value">
  <#local remapping = "BiFunction<? super ${K.boxed}, ? super ${V.boxed}, ? extends ${V.boxed}> function">
  <#local merging = "BiFunction<? super ${V.boxed}, ? super ${V.boxed}, ? extends ${V.boxed}> function">
  <#local infix = K.primitive?then("", V.name)>
  <#local own = M.args?replace("<K", "<? super K")?replace("<V", "<? extends V")>
  <#local all = [
    "void defaultReturnValue(${value})",
    "${V.type} put(${key}, ${value})",
    "${V.type} remove${infix}(${K.query} key)",
    "boolean remove(${K.query} key, ${V.query} value)",
    "${V.type} putIfAbsent(${key}, ${value})",
    "${V.type} replace(${key}, ${value})",
    "boolean replace(${key}, ${V.type} oldValue, ${value})",
    "${V.type} computeIfAbsent(${key}, java.util.function.${types.jdkFunction(K, V)} function)",
    "${V.type} computeIfAbsent(${key}, ${K.pkg}.${M.name}Function${own} function)",
    "${V.type} compute${infix}IfPresent(${key}, ${remapping})",
    "${V.type} compute${infix}(${key}, ${remapping})",
    "${V.type} merge(${key}, ${value}, ${merging})"
  ]>
  <#if V.primitive>
    <#local all += ["${V.type} merge${V.name}(${key}, ${value}, java.util.function.${V.wide}BinaryOperator function)"]>
  </#if>
  <#if K.primitive && V.primitive>
    <#local all += ["${V.type} computeIfAbsentNullable(${key}, java.util.function.${K.name}Function<? extends ${V.boxed}> function)"]>
  </#if>
  <#return all>
</#function>

<#list types.maps as M>
<#assign K = M.K, V = M.V, Entry = "${M.name}Map.Entry${M.args}">
<#assign defaultType = V.primitive?then(V.type, "@Nullable V")>
<#assign Table = K.primitive?then(K.name + "StaticKeys", "ObjectEntries")>
<@types.class name="${M.name}StaticMap">
package io.unihash.perfect;

import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.table.Draft;
import io.unihash.perfect.internal.table.${M.name}Draft;
<#if !K.primitive>
import io.unihash.perfect.internal.table.ObjectDraft;
</#if>
import io.unihash.perfect.internal.table.${Table};
import io.unihash.perfect.internal.table.Options;
import io.unihash.perfect.internal.table.StaticEntry;
import io.unihash.perfect.internal.table.StaticKeys;
import io.unihash.core.internal.serial.Streams;
import ${K.pkg}.${M.name}Map;
<#if K.primitive>
import ${K.pkg}.${K.name}Set;
</#if>
import ${V.pkg}.${V.name}Collection;
import it.unimi.dsi.fastutil.objects.ObjectIterator;
import it.unimi.dsi.fastutil.objects.ObjectSet;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What both structures' maps from ${K.erased} to ${V.erased} share. The boxed methods come from
 * {@link StaticMap}, not from fastutil, whose own throw on a key of another type. {@link
 * StaticMap} explains the fields.
 */
@SuppressWarnings({
  "deprecation", // fastutil deprecates the boxed methods that this inherits.
  "overloads",
  "FunctionalInterfaceClash" // The overloads are those of fastutil's interface.
})
abstract class ${M.name}StaticMap${M.args} extends StaticMap<${K.boxed}, ${V.boxed}>
    implements ${M.name}Map${M.args} {
<#if K.primitive>
  /** More lookups than a processor keeps in flight, and few enough to stay in its nearest cache. */
  private static final int BATCH = 256;

</#if>
  private transient ${Table} keys = ${K.primitive?then(Table, "ObjectDraft")}.EMPTY;
  private transient ${V.erased}[] values = {};
  private transient ${defaultType} defaultValue;

  /** Fills this map, before it is published. */
  final void build(${M.name}Draft draft, Options options, ${defaultType} defaultValue) {
    keys = draft.index(options);
    values = draft.valuesByCell(keys);
    this.defaultValue = defaultValue;
    VarHandle.releaseFence();
  }

  @Override
  final StaticKeys table() {
    return keys;
  }

  @Override
  final ${V.boxed} valueIn(int cell) {
    return unboxedValueIn(cell);
  }

<#if !V.primitive>
  @SuppressWarnings("unchecked") // The array was built from values of type V.
</#if>
  private ${V.type} unboxedValueIn(int cell) {
    return <#if !V.primitive>(V) </#if>values[cell];
  }

<#assign keyInCell = K.primitive?then("keys.unboxedKeyIn(cell)", "keyIn(cell)")>
  /** Returns the key's value, or the {@linkplain #defaultReturnValue() default} if it is absent. */
  @Override
  public ${defaultType} get${K.primitive?then("", V.name)}(${K.query} key) {
    return getOrDefault(key, defaultValue);
  }

  @Override
  public ${defaultType} getOrDefault(${K.query} key, ${defaultType} fallback) {
    int cell = keys.cellOf(key);
    return cell < 0 ? fallback : unboxedValueIn(cell);
  }

  @Override
  public boolean containsKey(${K.query} key) {
    return keys.cellOf(key) >= 0;
  }
<#if V.primitive>

  /** Returns the key's value, boxed, or null if it is absent, null or of another type. */
  @Override
  public @Nullable ${V.boxed} get(@Nullable Object key) {
    // Left to the compiler, this would be a bridge that reflection from outside cannot call.
    return super.get(key);
  }

  /** Returns whether a value is there, by a scan that compares as {@link ${V.boxed}#equals} does. */
  @Override
  public boolean containsValue(${V.type} value) {
    for (int position = 0; position < size(); position++) {
      if (${types.equal(V, "value", "values[keys.cellAt(position)]")}) {
        return true;
      }
    }
    return false;
  }
</#if>

  /** Returns what the primitive getter gives for an absent key. The builder sets it. */
  @Override
  public ${defaultType} defaultReturnValue() {
    return defaultValue;
  }
<#if K.primitive>

  /**
   * Sets {@code results[i]} to {@code get(queries[i])} for every i. On a map too large for the
   * cache this is faster than a loop, since it overlaps the cache misses; it then allocates one
   * kilobyte.
   *
   * @throws IllegalArgumentException if the arrays differ in length
   */
  public void getAll(${K.type}[] queries, ${defaultType}[] results) {
    Draft.requireOneLength(queries.length, results.length);
    if (!keys.waitsTwice()) {
      for (int i = 0; i < queries.length; i++) {
        results[i] = get(queries[i]);
      }
      return;
    }
    int[] candidates = new int[Math.min(queries.length, BATCH)];
    for (int done = 0; done < queries.length; ) {
      int count = Math.min(candidates.length, queries.length - done);
      for (int i = 0; i < count; i++) {
        candidates[i] = keys.candidate(queries[done + i]);
      }
      for (int i = 0; i < count; i++) {
        int cell = keys.confirm(queries[done + i], candidates[i]);
        results[done + i] = cell < 0 ? defaultValue : unboxedValueIn(cell);
      }
      done += count;
    }
  }

  /**
   * Returns the key's position in insertion order, or -1 if it is absent: a minimal perfect hash.
   * It costs a lookup. The first call also takes linear time, for a table of up to four bytes a
   * slot.
   */
  public int indexOf(${K.type} key) {
    return keys.positionOf(keys.cellOf(key));
  }
</#if>

  /**
   * Returns the key at a position in insertion order, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public ${K.type} keyAt(int index) {
    int cell = keys.cellAt(index);
    return ${keyInCell};
  }

  @Override
  public ${K.name}Set${K.args} keySet() {
    return new KeyView();
  }

  @Override
  public ${V.name}Collection${V.args} values() {
    return new ValueView();
  }

  @Override
  public ObjectSet<${Entry}> ${M.name?uncap_first}EntrySet() {
    return new EntryView();
  }

  @Override
  @SuppressWarnings("unchecked") // Nothing can be added to the set.
  public ObjectSet<Map.Entry<${K.boxed}, ${V.boxed}>> entrySet() {
    return (ObjectSet<Map.Entry<${K.boxed}, ${V.boxed}>>) (ObjectSet<?>) new EntryView();
  }
<#list mutators(M) as mutator>

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public ${mutator} {
    throw StaticCollection.immutable();
  }
</#list>

  final void writeTo(ObjectOutputStream out) throws IOException {
<#if !K.primitive>
    keys.writeOptions(out);
</#if>
    out.write${V.name}(defaultValue);
    out.writeInt(size());
    for (int position = 0; position < size(); position++) {
      int cell = keys.cellAt(position);
      out.write${K.name}(${keyInCell});
      out.write${V.name}(values[cell]);
    }
  }

<#if !V.primitive>
  @SuppressWarnings("unchecked") // As in any collection, a stream's type arguments are trusted.
</#if>
  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    // Some serializers run no constructor.
    keys = ${K.primitive?then(Table, "ObjectDraft")}.EMPTY;
    Options options = Options.${K.primitive?then("forReading(", "read(in, ")}structure);
    defaultValue = <#if !V.primitive>(V) </#if>in.read${V.name}();
    ${M.name}Draft draft = new ${M.name}Draft(0);
    Streams.readEntries(
        in,
        () -> {
          draft.put(in.read${K.name}(), in.read${V.name}());
<#if !K.primitive || !V.primitive>
          keys = draft.unindexed(options);
          values = draft.valuesByPosition();
</#if>
        });
    build(draft, options, defaultValue);
  }
  private final class KeyView extends Static${K.name}Collection${K.args} implements ${K.name}Set${K.args} {
    @Override
    ${K.type} ${K.primitive?then(K.type, "element")}At(int position) {
      return keyAt(position);
    }

    @Override
    public int size() {
      return keys.size();
    }

    @Override
    public boolean contains(${K.query} key) {
      return containsKey(key);
    }
<#if K.primitive>

    @Override
    public boolean remove(${K.type} key) {
      throw immutable();
    }
</#if>
  }

  private final class ValueView extends Static${V.name}Collection${V.args} {
    @Override
    Object owner() {
      return ${M.name}StaticMap.this;
    }

    @Override
    ${V.type} ${V.primitive?then(V.type, "element")}At(int position) {
      return unboxedValueIn(keys.cellAt(position));
    }

    @Override
    public int size() {
      return keys.size();
    }

    @Override
    public boolean contains(${V.query} value) {
      return containsValue(value);
    }
  }

  private final class EntryView extends StaticObjectCollection<${Entry}>
      implements FastEntrySet${M.args} {
    @Override
    ${Entry} elementAt(int position) {
      return new CellEntry(keys.cellAt(position));
    }

    @Override
    public int size() {
      return keys.size();
    }

    @Override
    public boolean contains(@Nullable Object entry) {
      return containsEntry(entry);
    }

    @Override
    public ObjectIterator<${Entry}> fastIterator() {
      return new ObjectIterator<>() {
        private final CellEntry entry = new CellEntry(0);
        private int position;

        @Override
        public boolean hasNext() {
          return position < size();
        }

        @Override
        public ${Entry} next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          entry.moveTo(keys.cellAt(position++));
          return entry;
        }
      };
    }

    @Override
    public void fastForEach(java.util.function.Consumer<? super ${Entry}> action) {
      fastIterator().forEachRemaining(action);
    }
  }

  private final class CellEntry extends StaticEntry<${K.boxed}, ${V.boxed}>
      implements ${Entry} {
    CellEntry(int cell) {
      super(cell);
    }

    @Override
    public ${K.type} get${K.suffix}Key() {
      return ${keyInCell};
    }

    @Override
    public ${V.type} get${V.suffix}Value() {
      return unboxedValueIn(cell);
    }

    @Override
    public ${V.type} setValue(${V.type} value) {
      throw StaticCollection.immutable();
    }
<#if V.primitive>

    @Override
    public ${V.boxed} setValue(${V.boxed} value) {
      throw StaticCollection.immutable();
    }
</#if>
  }
}
</@types.class>
</#list>
