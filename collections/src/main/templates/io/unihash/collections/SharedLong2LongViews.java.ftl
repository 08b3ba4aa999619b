<#import "/@codegen/types.ftl" as types>
<#import "concurrentTypes.ftli" as concurrent>
<@pp.dropOutputFile/>
<#list concurrent.all as pair>
<#assign M = pair K = M.K V = M.V Node = concurrent.node(M) Table = "Shared${M.name}Table${M.args}">
<#assign diamond = M.args?has_content?then("<>", "")>
<#assign Map = K.primitive?then("Concurrent${M.name}UniversalHashMap", "ConcurrentUniversalHashMap") + M.args>
<#assign Entry = K.primitive?then("${M.name}Map.Entry${M.args}", "Map.Entry<K, V>")>
<#--
  One view. T is the type of its elements, and `element` makes one from a key and a value. The
  object map's views load no class of fastutil, so `flavour` is then empty.
-->
<#macro view name T element isSet>
<#local flavour = K.primitive?then(T.name, "") unboxed = T.primitive?then(T.name, "")>
<#local Action = T.primitive?then("java.util.function.${T.name}Consumer", "Consumer<? super ${T.type}>")>
<#local Test = T.primitive?then("java.util.function.${T.name}Predicate", "Predicate<? super ${T.type}>")>
<#local Iterator = "${flavour}Iterator${T.args}" Spliterator = "${flavour}Spliterator${T.args}">
  abstract static class ${name}${M.args} extends Abstract${flavour}${isSet?then("Set", "Collection")}${T.args} {
    /** Deserialization of a subclass calls this. */
    ${name}() {}

    abstract ${Map} map();
<#nested>

    @Override
    public int size() {
      return map().size();
    }

    @Override
    public boolean isEmpty() {
      return map().isEmpty();
    }

    @Override
    public void clear() {
      map().clear();
    }

    @Override
    public ${Iterator} iterator() {
      return new ${name}Iterator();
    }

    @Override
    public ${Spliterator} spliterator() {
      return new ${name}Share(new Reader${diamond}(map()), map().mappingCount());
    }

    @Override
    public boolean removeIf(${Test} filter) {
      Objects.requireNonNull(filter, "filter");
      boolean changed = false;
      for (Reader${M.args} at = new Reader${diamond}(map()); at.advance(); ) {
        changed |= filter.test(${element}) && at.remove${(name == "Keys")?then("Key", "Entry")}();
      }
      return changed;
    }

    @Override
    public boolean removeAll(Collection<?> other) {
<#if isSet>
      if (<#if !K.primitive>map().hasKeyHasher() || </#if>!(other instanceof Set<?>) || other.size() <= size()) {
        boolean changed = false;
        for (Object element : other) {
          changed |= element != null && remove(element);
        }
        return changed;
      }
</#if>
      return removeIf(<#if T.primitive>(${Test}) </#if>other::contains);
    }

    @Override
    public boolean retainAll(Collection<?> other) {
      Objects.requireNonNull(other, "other");
<#if isSet && !K.primitive>
      if (map().hasKeyHasher()) {
        // The hasher decides, and not the other collection.
<#if name == "Keys">
        Map<Object, Boolean> kept = map().sibling();
        other.stream().filter(map()::admits).forEach(key -> kept.put(key, true));
        return removeIf(key -> !kept.containsKey(key));
<#else>
        Map<Object, List<Object>> kept = map().sibling();
        for (Object element : other) {
          if (element instanceof Map.Entry<?, ?> entry && map().admits(entry.getKey()) && entry.getValue() != null) {
            kept.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(entry.getValue());
          }
        }
        return removeIf(entry -> !kept.getOrDefault(entry.getKey(), List.of()).contains(entry.getValue()));
</#if>
      }
</#if>
      return removeIf((${T.type} element) -> !other.contains(<#if T.primitive>(${T.boxed}) </#if>element));
    }
<#if K.primitive>

    // fastutil's versions of what follows trust the size, which may change under them.
<#if T.primitive>

    @Override
    public boolean removeAll(${T.name}Collection other) {
      return removeAll((Collection<?>) other);
    }

    @Override
    public boolean retainAll(${T.name}Collection other) {
      return retainAll((Collection<?>) other);
    }

    @Override
    public ${T.type}[] to${T.name}Array() {
      return ${T.type}Stream().toArray();
    }

    @Override
    public ${T.type}[] toArray(${T.type} @Nullable [] array) {
      ${T.type}[] all = to${T.name}Array();
      if (array == null || array.length < all.length) {
        return all;
      }
      System.arraycopy(all, 0, array, 0, all.length);
      return array;
    }
</#if>
<#if isSet>

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Set<?> set && set.size() == size() && set.stream().allMatch(element -> element != null && contains(element)));
    }

    @Override
    public int hashCode() {
      return ${T.primitive?then("${T.type}Stream().mapToInt(${T.boxed}::hashCode)", "stream().mapToInt(Object::hashCode)")}.sum();
    }
</#if>

    @Override
    public String toString() {
      return Texts.ofCollection(this);
    }
</#if>

    private final class ${name}Iterator implements ${Iterator} {
      private final Reader${M.args} at = new Reader${diamond}(map());
      private boolean hasNext = at.advance();
      private @Nullable ${Node} last;

      @Override
      public boolean hasNext() {
        return hasNext;
      }

      @Override
      public ${T.type} next${unboxed}() {
        if (!hasNext) {
          throw new NoSuchElementException();
        }
<#if name != "Keys">
        at.tryRead(at.node);
</#if>
        ${T.type} element = ${element};
        last = at.node;
        hasNext = at.advance();
        return element;
      }

      @Override
      public void remove() {
        if (last == null) {
          throw new IllegalStateException("remove() must follow next(), once");
        }
        at.table.remove(last.key(), null);
        last = null;
      }
    }

    private final class ${name}Share implements ${Spliterator} {
      private final Reader${M.args} at;
      private long estimate;

      ${name}Share(Reader${M.args} at, long estimate) {
        this.at = at;
        this.estimate = estimate;
      }

      @Override
      public boolean tryAdvance(${Action} action) {
        Objects.requireNonNull(action, "action");
        boolean found = at.advance();
        if (found) {
          action.accept(${element});
        }
        return found;
      }

      @Override
      public @Nullable ${Spliterator} trySplit() {
        Reader${M.args} half = at.split();
        if (half == null) {
          return null;
        }
        estimate >>>= 1;
        return new ${name}Share(half, estimate);
      }

      @Override
      public long estimateSize() {
        return estimate;
      }

      @Override
      public int characteristics() {
        return CONCURRENT | NONNULL<#if isSet> | DISTINCT</#if>;
      }
    }
  }
</#macro>
<@types.class name="Shared${M.name}Views">
package io.unihash.collections;

import io.unihash.collections.internal.concurrent.${Node};
import io.unihash.collections.internal.concurrent.Shared${M.name}Table;
import io.unihash.collections.internal.concurrent.Walk;
<#if K.primitive>
import io.unihash.collections.internal.views.Texts;
import ${K.pkg}.*;
import it.unimi.dsi.fastutil.objects.*;
</#if>
import java.util.*;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The live views of a concurrent map. None throws because of a change. */
final class Shared${M.name}Views {
  private Shared${M.name}Views() {}

  static ${M.args} ${K.primitive?then(V.name, "")}Collection${V.args} values(${Map} map) {
    return new Values${M.args}() {
      @Override
      ${Map} map() {
        return map;
      }
    };
  }

  static ${M.args} ${K.primitive?then("Object", "")}Set<${Entry}> entries(${Map} map) {
    return new Pairs${M.args}() {
      @Override
      ${Map} map() {
        return map;
      }
    };
  }
<#if K.primitive>

  static ${M.args} ${K.name}Set keys(${Map} map) {
    return new Keys${M.args}() {
      @Override
      ${Map} map() {
        return map;
      }
    };
  }
</#if>

  /** Stands on one present entry after another, and keeps the value that it saw there. */
  @SuppressWarnings("NullAway.Init") // It advances before it is asked.
  static final class Reader${M.args} {
    private final ${Map} map;
    private final ${Table} table;
    private final Walk walk;
    private ${Node} node;
    ${V.type} value;

    Reader(${Map} map) {
      this(map, map.table());
    }

    private Reader(${Map} map, ${Table} table) {
      this(map, table, table.walk());
    }

    private Reader(${Map} map, ${Table} table, Walk walk) {
      this.map = map;
      this.table = table;
      this.walk = walk;
    }

    boolean advance() {
      for (${Node} next = (${Node}) walk.next(); next != null; next = (${Node}) walk.next()) {
        if (tryRead(next)) {
          return true;
        }
      }
      return false;
    }

    /** Stands on an entry and reads its value, or returns false if it has none. */
    private boolean tryRead(${Node} next) {
<#if V.primitive>
      if (!next.isPresent()) {
        return false;
      }
      value = next.value();
<#else>
      V seen = table.valueOf(next);
      if (seen == null) {
        return false;
      }
      value = seen;
</#if>
      node = next;
      return true;
    }

<#if !K.primitive>
    @SuppressWarnings("unchecked") // Only keys of this type are stored.
</#if>
    ${K.type} key() {
      return ${K.primitive?then("", "(K) ")}node.key();
    }

    private ${Entry} entry() {
      return new Snapshot${diamond}(map, key(), value);
    }

    private boolean removeKey() {
      return table.remove(key(), null) != null;
    }

    /** Spares a value that has been replaced since it was seen. */
    private boolean removeEntry() {
      return table.changeIf(key(), value, true, value);
    }

    private @Nullable Reader${M.args} split() {
      Walk half = walk.split();
      return half == null ? null : new Reader${diamond}(map, table, half);
    }
  }

<@view name="Keys" T=K element="at.key()" isSet=true>
<#if K.primitive>

    @Override
    public boolean contains(${K.type} key) {
      return map().containsKey(key);
    }

    @Override
    public boolean remove(${K.type} key) {
      return map().table().remove(key, null) != null;
    }
</#if>

    @Override
<#if K.primitive>
    @SuppressWarnings("deprecation") // fastutil's version throws for a key of another type.
</#if>
    public boolean contains(Object key) {
      return map().containsKey(key);
    }

    @Override
<#if K.primitive>
    @SuppressWarnings("deprecation")
</#if>
    public boolean remove(Object key) {
      return map().remove(key) != null;
    }
</@view>

<@view name="Values" T=V element="at.value" isSet=false>
<#if V.primitive>

    @Override
    public boolean contains(${V.type} value) {
      return map().containsValue(value);
    }

    @Override
    public boolean rem(${V.type} value) {
      return remove((Object) value);
    }
</#if>

    @Override
<#if V.primitive>
    @SuppressWarnings("deprecation") // fastutil's version throws for a value of another type.
</#if>
    public boolean contains(Object value) {
      return map().containsValue(value);
    }

    @Override
<#if V.primitive>
    @SuppressWarnings("deprecation")
</#if>
    public boolean remove(@Nullable Object value) {
      for (Reader${M.args} at = new Reader${diamond}(map()); value != null && at.advance(); ) {
        if (value.equals(at.value) && at.removeEntry()) {
          return true;
        }
      }
      return false;
    }
</@view>

<@view name="Pairs" T=types.object(Entry) element="at.entry()" isSet=true>

    @Override
    public boolean contains(@Nullable Object object) {
      return object instanceof Map.Entry<?, ?> entry
          && entry.getKey() != null
          && entry.getValue() != null
          && entry.getValue().equals(map().get(entry.getKey()));
    }

    @Override
    public boolean remove(@Nullable Object object) {
      return object instanceof Map.Entry<?, ?> entry
          && entry.getKey() != null
          && map().remove(entry.getKey(), entry.getValue());
    }
</@view>

  /** A key with the value that it had. Setting the value puts it into the map. */
  private static final class Snapshot${M.args} implements ${Entry} {
    private final ${Map} map;
    private final ${K.type} key;
    private ${V.type} value;

    Snapshot(${Map} map, ${K.type} key, ${V.type} value) {
      this.map = map;
      this.key = key;
      this.value = value;
    }

    @Override
    public ${K.type} get${K.suffix}Key() {
      return key;
    }

    @Override
    public ${V.type} get${V.suffix}Value() {
      return value;
    }

    @Override
    public ${V.type} setValue(${V.type} newValue) {
      ${V.type} old = value;
      map.put(key, newValue);
      value = newValue;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Map.Entry<?, ?> entry
          && Objects.equals(key, entry.getKey())
          && Objects.equals(value, entry.getValue());
    }

    @Override
    public int hashCode() {
      return ${types.hashCode(K, "key")} ^ ${types.hashCode(V, "value")};
    }

    @Override
    public String toString() {
      return key + "=" + value;
    }
  }
}
</@types.class>
</#list>
