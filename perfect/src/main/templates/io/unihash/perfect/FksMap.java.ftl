<#import "/@codegen/types.ftl" as types>
<#import "dictionaryParts.ftli" as parts>
<@pp.dropOutputFile/>
<#list parts.structures as S>
<#assign structure = "Structure." + S?upper_case>
<@types.class name="${S}Map">
package io.unihash.perfect;

import io.unihash.perfect.internal.table.ObjectEntries;
import io.unihash.perfect.internal.table.ObjectDraft;
<@parts.imports/>
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collector;

<#if S == "Fks">
/**
 * An immutable map whose lookups take constant time in the worst case, by the two-level perfect
 * hashing of Fredman, Komlós and Szemerédi.
 *
 * <pre>{@code
 * FksMap<String, Integer> lengths = FksMap.toMap(List.of("cat", "horse"), String::length);
 * lengths.get("horse");     // 5
 * lengths.indexOf("horse"); // 1
 * }</pre>
 *
 * <p>A lookup makes a fixed number of array reads and at most one {@code equals} call. Keys that
 * share a hash code are separated by their content. The one exception is a query that shares its
 * hash code with stored keys whose content is opaque: those are scanned, and {@link
 * DictionaryStats#overflowKeys()} counts them. More than 10 of them are searched by their order if
 * their own class C declares {@code Comparable<C>}, and more than 256 if they inherit it; that
 * order must then not change. Building takes linear time on average, apart from comparing such
 * keys. There are never more than 4 slots a key, and usually little more than one. It takes up to
 * 250 million keys.
 *
 * <p>Iteration is in insertion order, and every mutator throws {@link
 * UnsupportedOperationException}. A null key or value is a {@link NullPointerException} when
 * building; as a query, null or a key of another type is absent. Any number of threads may read the
 * map once it has been safely published, as through a final or volatile field; its own fields are
 * not final. It is serializable if its entries, key hasher and family are; reading draws new
 * functions.
<#else>
/**
 * A small immutable map that reads one slot a lookup: a single function into n² slots, drawn until
 * no keys collide, which takes about two draws or fewer on average.
 *
 * <p>The table takes 2n² bytes and time in proportion to build, so it suits a few dozen keys. Above
 * 4,096 keys, or the builder's {@linkplain Builder#maxKeys limit}, every factory throws {@link
 * IllegalArgumentException} before it allocates the table.
 *
 * <p>In all else it is an {@link FksMap}: at most one {@code equals} call a lookup unless keys
 * overflow, insertion order, no nulls, safe to share once safely published, and serializable.
</#if>
 *
 * @param <K> the type of keys
 * @param <V> the type of values
 */
public final class ${S}Map<K, V> extends ObjectStaticMap<K, V> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private ${S}Map(ObjectEntries keys) {
    super(keys);
  }

  private static <K, V> ${S}Map<K, V> from(ObjectDraft draft) {
    return new ${S}Map<>(draft.indexEntries(new Options(${structure})));
  }

  /**
   * Returns a map of another's entries in its iteration order, with keys compared by {@code
   * equals}. The arrays that are the keys of a dictionary file are compared by content, as there.
   *
   * @throws NullPointerException if a key or value is null
   * @throws IllegalArgumentException if two of the keys are equal
   */
  @JsonCreator
  public static <K, V> ${S}Map<K, V> copyOf(Map<? extends K, ? extends V> map) {
    ObjectDraft draft = ObjectDraft.ofEntries(map.size());
    map.forEach(draft::put);
    return new ${S}Map<>(draft.indexEntries(FileMap.optionsForCopyOf(map, ${structure})));
  }

  /**
   * Returns a map from keys to a function of them. Repeats are dropped, and the function is called
   * once for each distinct key, in order.
   *
   * @throws NullPointerException if a key or value is null
   */
  public static <K, V> ${S}Map<K, V> toMap(
      Iterable<? extends K> keys, Function<? super K, ? extends V> valueOf) {
    return new ${S}Map<>(ObjectDraft.tabulate(keys, valueOf, FileMap.optionsForCopyOf(keys, ${structure})));
  }
<#list ["no entry", "one entry", "two entries", "three entries", "four entries", "five entries"] as count>
<#assign numbers = 1..<count?counter>

  /** Returns a map of ${count}<#if count?index gt 1>, whose keys must differ</#if>. */
  public static <K, V> ${S}Map<K, V> of(<#list numbers as n>K key${n}, V value${n}<#sep>, </#list>) {
    ObjectDraft draft = ObjectDraft.ofEntries(${count?index});
<#list numbers as n>
    draft.put(key${n}, value${n});
</#list>
    return from(draft);
  }
</#list>

  /**
   * Returns a collector of a stream's elements in encounter order. As in a builder, a repeated key
   * is an {@link IllegalArgumentException}, and a null key or value a {@link NullPointerException}.
   */
  public static <T, K, V> Collector<T, ?, ${S}Map<K, V>> collector(
      Function<? super T, ? extends K> keyOf, Function<? super T, ? extends V> valueOf) {
    Objects.requireNonNull(keyOf, "The key function is null");
    Objects.requireNonNull(valueOf, "The value function is null");
    return Collector.<T, ObjectDraft, ${S}Map<K, V>>of(
        () -> ObjectDraft.ofEntries(0),
        (draft, element) -> draft.put(keyOf.apply(element), valueOf.apply(element)),
        ObjectDraft::append,
        ${S}Map::from);
  }

  /** Returns an empty builder. */
  public static <K, V> Builder<K, V> builder() {
    return new Builder<>();
  }

<@parts.serialization structure "the key hasher or null, the family or null, the size as an int, and each key and its value"/>

  /**
   * Collects entries and options, in any order, for one thread. It can go on after a build.
   *
   * @param <K> the type of keys
   * @param <V> the type of values
   */
  public static final class Builder<K, V> {
    private final Options options = new Options(${structure});
    private final ObjectDraft entries = ObjectDraft.ofEntries(0);

    private Builder() {}

<@parts.options S "Builder<K, V>" "K"/>

    /**
     * Adds an entry, in amortised constant time.
     *
     * @throws NullPointerException if the key or the value is null
     */
    public Builder<K, V> put(K key, V value) {
      entries.put(key, value);
      return this;
    }

    /** Adds a map's entries in its iteration order, each as {@link #put} does. */
    public Builder<K, V> putAll(Map<? extends K, ? extends V> map) {
      map.forEach(entries::put);
      return this;
    }

    /**
     * Returns a map of the entries added so far.
     *
     * @throws IllegalArgumentException if a key is repeated, if there are too many keys, or if the
     *     family does not accept a key
     *     or fails to separate the keys in 64 draws of one function
     * @throws ClassCastException if a key is not of the key hasher's type
     */
    public ${S}Map<K, V> build() {
      return new ${S}Map<>(entries.indexEntries(options));
    }
  }
}
</@types.class>
</#list>
