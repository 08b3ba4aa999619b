<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.maps as M>
<#assign K = M.K, V = M.V>
<#assign wildcards = M.args?has_content?then("<?>", "")>
<#assign Table = K.primitive?then(K.name + "StaticKeys", "ObjectEntries")>
<@types.class name="${M.name}Draft">
package io.unihash.perfect.internal.table;

import ${K.pkg}.${M.name}Map;
import ${K.pkg}.${M.name}Maps;
import java.util.Arrays;
import java.util.Map;
<#if K.primitive>
import java.util.Objects;
</#if>

/** Entries collected for a map from ${K.erased} to ${V.erased}. */
public final class ${M.name}Draft {
  private final ${K.name}Draft keys;

  /** The value for each of the keys, and spare room. */
  private ${V.erased}[] values;

  /** Creates an empty draft. */
  public ${M.name}Draft(int expected) {
    keys = ${K.primitive?then("new ${K.name}Draft", "ObjectDraft.ofKeys")}(expected);
    values = new ${V.erased}[Draft.capacity(expected)];
  }

  /** Returns a draft of each key with the value at the same index. */
  public static ${M.name}Draft of(${K.erased}[] keys, ${V.erased}[] values) {
    Draft.requireOneLength(keys.length, values.length);
    ${M.name}Draft draft = new ${M.name}Draft(keys.length);
    for (int position = 0; position < keys.length; position++) {
      draft.put(keys[position], values[position]);
    }
    return draft;
  }

  /** Adds an entry, or refuses null. */
  public void put(${K.erased} key, ${V.erased} value) {
<#if !V.primitive>
    if (value == null) {
      throw Draft.nullValue(key);
    }
</#if>
    int position = keys.size;
    if (position == values.length) {
      values = Arrays.copyOf(values, Draft.grow(position));
    }
    keys.add(key);
    values[position] = value;
  }

  /** Adds a map's entries, without boxing if it is fastutil's, and returns this draft. */
  public ${M.name}Draft putAll(
      Map<${K.primitive?then("? extends " + K.boxed, "?")}, ${V.primitive?then("? extends " + V.boxed, "?")}> map) {
    if (map instanceof ${M.name}Map${wildcards} unboxed) {
      for (${M.name}Map.Entry${wildcards} entry : ${M.name}Maps.fastIterable(unboxed)) {
        put(entry.get${K.suffix}Key(), entry.get${V.suffix}Value());
      }
      return this;
    }
    map.forEach(
        (key, value) -> {
          if (value == null) {
            throw Draft.nullValue(key);
          }
          put(<#if K.primitive>Objects.requireNonNull(key, Draft.NULL_KEY)<#else>key</#if>, value);
        });
    return this;
  }

  /** Returns the table of the keys, or refuses a repeated one. */
  public ${Table} index(Options options) {
    return keys.indexRefusingRepeats(options, position -> values[position]);
  }

  /** Returns the values in the order of that table's cells. */
  public ${V.erased}[] valuesByCell(StaticKeys table) {
<#if V.primitive>
    ${V.type}[] byCell = new ${V.type}[table.cellCount()];
    for (int position = 0; position < table.size(); position++) {
      byCell[table.cellAt(position)] = values[position];
    }
    return byCell;
<#else>
    return table.gather(values, 0);
</#if>
  }
<#if !K.primitive || !V.primitive>

  /** Returns what {@link Draft#unindexed} does. Its values are {@link #valuesByPosition}. */
  public ${Table} unindexed(Options options) {
    return keys.unindexed(options);
  }

  /** Returns the array in which the values are collected. */
  public ${V.erased}[] valuesByPosition() {
    return values;
  }
</#if>
}
</@types.class>
</#list>
