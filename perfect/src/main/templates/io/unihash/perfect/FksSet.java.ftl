<#import "/@codegen/types.ftl" as types>
<#import "dictionaryParts.ftli" as parts>
<@pp.dropOutputFile/>
<#list parts.structures as S>
<#assign structure = "Structure." + S?upper_case>
<@types.class name="${S}Set">
package io.unihash.perfect;

import io.unihash.perfect.internal.table.ObjectDraft;
<@parts.imports/>
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import java.util.Arrays;
import java.util.stream.Collector;

<#if S == "Fks">
/**
 * An immutable set whose lookups take constant time in the worst case, and which numbers its keys.
 *
 * <pre>{@code
 * FksSet<String> words = FksSet.of("cat", "dog", "cat");
 * words.indexOf("dog"); // 1
 * words.keyAt(0);       // "cat"
 * }</pre>
 *
 * <p>It has the costs and guarantees of {@link FksMap}. Of equal keys it keeps the first. Iteration
 * is in insertion order, mutators throw {@link UnsupportedOperationException}, and null is refused
 * when building and absent as a query. Threads may share it once it has been safely published. It
 * is serializable.
<#else>
/**
 * A small immutable set that reads one slot a lookup, in a table of 2n² bytes.
 *
 * <p>It has the costs and the limit of {@link QuadraticMap}: above 4,096 distinct keys, or the
 * builder's {@linkplain Builder#maxKeys limit}, every factory throws {@link
 * IllegalArgumentException}. In all else it is an {@link FksSet}.
</#if>
 *
 * @param <E> the type of keys
 */
public final class ${S}Set<E> extends ObjectStaticSet<E> implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private ${S}Set(ObjectDraft draft, Options options) {
    super(draft.indexDroppingRepeats(options));
  }

  private static <E> ${S}Set<E> from(ObjectDraft draft) {
    return new ${S}Set<>(draft, new Options(${structure}));
  }

  /**
   * Returns a set of the distinct keys in iteration order, compared by {@code equals}. The arrays
   * that are the keys of a dictionary file are compared by content, as there.
   *
   * @throws NullPointerException if a key is null
   */
  @JsonCreator
  public static <E> ${S}Set<E> copyOf(Iterable<? extends E> keys) {
    ObjectDraft draft = ObjectDraft.ofKeys(ObjectDraft.sizeOf(keys));
    keys.forEach(draft::add);
    return new ${S}Set<>(draft, FileMap.optionsForCopyOf(keys, ${structure}));
  }

  /**
   * Returns a set of the distinct keys in the order given.
   *
   * @throws NullPointerException if a key is null
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public static <E> ${S}Set<E> of(E... keys) {
    return copyOf(Arrays.asList(keys));
  }

  /** Returns a collector of a stream's distinct elements in encounter order. It refuses null. */
  public static <E> Collector<E, ?, ${S}Set<E>> collector() {
    return Collector.<E, ObjectDraft, ${S}Set<E>>of(
        () -> ObjectDraft.ofKeys(0), ObjectDraft::add, ObjectDraft::append, ${S}Set::from);
  }

  /** Returns an empty builder. */
  public static <E> Builder<E> builder() {
    return new Builder<>();
  }

<@parts.serialization structure "the key hasher or null, the family or null, the size as an int, and each key"/>

  /**
   * Collects keys and options, in any order, for one thread. It can go on after a build.
   *
   * @param <E> the type of keys
   */
  public static final class Builder<E> {
    private final Options options = new Options(${structure});
    private final ObjectDraft keys = ObjectDraft.ofKeys(0);

    private Builder() {}

<@parts.options S "Builder<E>" "E"/>

    /**
     * Adds a key, in amortised constant time.
     *
     * @throws NullPointerException if it is null
     */
    public Builder<E> add(E key) {
      keys.add(key);
      return this;
    }

    /** Adds keys in iteration order, each as {@link #add} does. */
    public Builder<E> addAll(Iterable<? extends E> more) {
      more.forEach(keys::add);
      return this;
    }

    /**
     * Returns a set of the distinct keys added so far.
     *
     * @throws IllegalArgumentException if there are too many keys, or if the
     *     family does not accept a key or fails to separate the
     *     keys in 64 draws of one function
     * @throws ClassCastException if a key is not of the key hasher's type
     */
    public ${S}Set<E> build() {
      return new ${S}Set<>(keys, options);
    }
  }
}
</@types.class>
</#list>
