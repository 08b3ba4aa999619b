<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.maps as M>
<#assign K = M.K, V = M.V>
<#assign wildcards = M.args?has_content?then("<?>", "")>
<@types.class name="${M.name}Draft">
package io.unihash.perfect;

import ${K.pkg}.${M.name}Map;
import ${K.pkg}.${M.name}Maps;
import java.util.Arrays;
import java.util.Map;
<#if K.primitive>
import java.util.Objects;
</#if>

/** Entries collected for a map from ${K.erased} to ${V.erased}. */
final class ${M.name}Draft {
  final ${K.name}KeyDraft keys;

  /** The value for each of the keys, and spare room. */
  ${V.erased}[] values;

  ${M.name}Draft(int expected) {
    keys = new ${K.name}KeyDraft(expected);
    values = new ${V.erased}[KeyDraft.capacity(expected)];
  }

  static ${M.name}Draft of(${K.erased}[] keys, ${V.erased}[] values) {
    KeyDraft.requireOneLength(keys.length, values.length);
    ${M.name}Draft draft = new ${M.name}Draft(keys.length);
    for (int position = 0; position < keys.length; position++) {
      draft.put(keys[position], values[position]);
    }
    return draft;
  }

  void put(${K.erased} key, ${V.erased} value) {
<#if !V.primitive>
    if (value == null) {
      throw KeyDraft.nullValue(key);
    }
</#if>
    int position = keys.size;
    if (position == values.length) {
      values = Arrays.copyOf(values, KeyDraft.grow(position));
    }
    keys.add(key);
    values[position] = value;
  }

  /** Adds a map's entries, without boxing if it is fastutil's, and returns this draft. */
  ${M.name}Draft putAll(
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
            throw KeyDraft.nullValue(key);
          }
          put(<#if K.primitive>Objects.requireNonNull(key, KeyDraft.NULL_KEY)<#else>key</#if>, value);
        });
    return this;
  }
}
</@types.class>
</#list>
