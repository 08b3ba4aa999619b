<#import "/@codegen/types.ftl" as types>
<#import "parts.ftli" as parts>
<@pp.dropOutputFile/>
<#list types.maps + [{"K": types.object("K"), "V": types.object("V"), "name": "Object2Object", "args": "<K, V>"}] as M>
<#assign K = M.K V = M.V>
<#-- UniversalHashMap is its own table, and its linked subclass wants to hear of each call. -->
<#assign linkable = !K.primitive && !V.primitive>
<#assign Table = linkable?then("UniversalHashMap", "${M.name}Table") + M.args>
<#assign static = "static ${parts.declared(M.args)}">
<@types.class name="${M.name}Rules">
package io.unihash.collections;

<#if K.primitive>
import io.unihash.collections.internal.primitives.${M.name}Table;
</#if>
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules of those methods of {@code Map} that read an entry and then change it, each in one
 * lookup. A position is what a search returned, and so negative for an absent key.
 */
final class ${M.name}Rules {
  private ${M.name}Rules() {}

  /** Returns whether a search found an entry<#if !V.primitive> with a value other than null</#if>. */
  ${static} boolean hasValue(${Table} table, int position) {
    return position >= 0<#if !V.primitive> && table.valueAt(position) != null</#if>;
  }

  ${static} @Nullable ${V.boxed} valueOrNull(${Table} table, int position) {
    return position < 0 ? null : table.valueAt(position);
  }

  /** Gives an entry another value, and returns the one before. */
  ${static} ${V.type} overwrite(${Table} table, int position, ${V.type} value) {
<#if linkable>
    table.accessed(position);
</#if>
    ${V.type} old = table.valueAt(position);
    table.setValueAt(position, value);
    return old;
  }

  /** Gives a key a value, whether it is present or not. */
  ${static} void store(${Table} table, ${K.type} key, int hash, int position, ${V.type} value) {
    if (position >= 0) {
      overwrite(table, position, value);
    } else {
      int added = table.insert(key, hash, position);
      table.setValueAt(added, value);
<#if linkable>
      table.inserted(added);
</#if>
    }
  }

  ${static} ${V.primitive?then(V.type, "@Nullable V")} put(
      ${Table} table, ${K.type} key, ${V.type} value, ${V.primitive?then(V.type, "@Nullable V")} ifAbsent) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (position >= 0) {
      return overwrite(table, position, value);
    }
    store(table, key, hash, position, value);
    return ifAbsent;
  }

  ${static} ${V.primitive?then(V.type, "@Nullable V")} putIfAbsent(
      ${Table} table, ${K.type} key, ${V.type} value, ${V.primitive?then(V.type, "@Nullable V")} ifAbsent) {
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (hasValue(table, position)) {
      return use(table, position);
    }
    store(table, key, hash, position, value);
    return <#if V.primitive>ifAbsent<#else>position < 0 ? ifAbsent : null</#if>;
  }

  ${static} @Nullable ${V.boxed} computeIfAbsent(
      ${Table} table, ${K.type} key, Function<? super ${K.boxed}, ? extends @Nullable ${V.boxed}> function) {
    Objects.requireNonNull(function, "function");
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (hasValue(table, position)) {
      return use(table, position);
    }
    int modCount = table.modCount();
    return settleIfNotNull(table, key, hash, position, modCount, function.apply(key));
  }

  ${static} @Nullable ${V.boxed} compute(
      ${Table} table,
      ${K.type} key,
      BiFunction<? super ${K.boxed}, ? super @Nullable ${V.boxed}, ? extends @Nullable ${V.boxed}> function,
      boolean alsoIfAbsent) {
    Objects.requireNonNull(function, "function");
<#if !K.primitive>
    if (!alsoIfAbsent && table.count() == 0) {
      return null;
    }
</#if>
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (!alsoIfAbsent && !hasValue(table, position)) {
      return null;
    }
    int modCount = table.modCount();
    return settleOrRemove(table, key, hash, position, modCount, function.apply(key, valueOrNull(table, position)));
  }

  ${static} @Nullable ${V.boxed} merge(
      ${Table} table,
      ${K.type} key,
      ${V.boxed} value,
      BiFunction<? super ${V.boxed}, ? super ${V.boxed}, ? extends @Nullable ${V.boxed}> function) {
    Objects.requireNonNull(value, "value");
    Objects.requireNonNull(function, "function");
    int hash = table.hash(key);
    int position = table.find(key, hash);
    int modCount = table.modCount();
    ${V.boxed} merged = hasValue(table, position) ? function.apply(table.valueAt(position), value) : value;
    return settleOrRemove(table, key, hash, position, modCount, merged);
  }

  ${static} void replaceAll(
      ${Table} table, BiFunction<? super ${K.boxed}, ? super ${V.boxed}, ? extends ${V.boxed}> function) {
    Objects.requireNonNull(function, "function");
    int modCount = table.modCount();
    table.forEachPosition(
        position -> {
          ${V.type} value = function.apply(table.keyAt(position), table.valueAt(position));
          table.checkUnchanged(modCount);
          table.setValueAt(position, value);
        });
  }

  /** Stores what a function returned, unless it changed the structure. */
  ${static} ${V.type} settle(
      ${Table} table, ${K.type} key, int hash, int position, int modCount, ${V.type} value) {
    table.checkUnchanged(modCount);
    store(table, key, hash, position, value);
    return value;
  }

  ${static} @Nullable ${V.boxed} settleIfNotNull(
      ${Table} table, ${K.type} key, int hash, int position, int modCount, @Nullable ${V.boxed} value) {
    table.checkUnchanged(modCount);
    if (value != null) {
      store(table, key, hash, position, value);
    }
    return value;
  }

  private ${static} @Nullable ${V.boxed} settleOrRemove(
      ${Table} table, ${K.type} key, int hash, int position, int modCount, @Nullable ${V.boxed} value) {
    if (settleIfNotNull(table, key, hash, position, modCount, value) == null) {
      table.removeIfFound(position);
    }
    return value;
  }

  /** Returns the value of an entry that a call leaves as it is. */
  private ${static} ${V.type} use(${Table} table, int position) {
<#if linkable>
    table.accessed(position);
</#if>
    return table.valueAt(position);
  }
}
</@types.class>
</#list>
