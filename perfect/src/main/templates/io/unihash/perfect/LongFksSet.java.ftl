<#import "/@codegen/types.ftl" as types>
<#import "dictionaryParts.ftli" as parts>
<@pp.dropOutputFile/>
<#list parts.structures as S>
<#assign structure = "Structure." + S?upper_case>
<#list types.primitiveKeys as K>
<#assign name = "${K.name}${S}Set">
<@types.class name=name>
package io.unihash.perfect;

import io.unihash.perfect.internal.table.${K.name}Draft;
<@parts.imports/>
import ${K.pkg}.${K.name}Set;

/**
 * An immutable {@link ${K.name}Set} with the costs and guarantees of {@link ${S}Set}. Its primitive
 * lookups neither box nor allocate.
 *
 * <p>Of equal keys it keeps the first. Iteration is in insertion order, every mutator throws {@link
 * UnsupportedOperationException}, and null or a key of another type is absent. Threads may share
 * the set once it has been safely published. It is serializable.
<@parts.limit S/>
 */
@SuppressWarnings({"deprecation", "overloads"}) // Both come with fastutil's interface.
public final class ${name} extends ${K.name}StaticSet implements ${K.name}Set, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private ${name}(${K.name}Draft draft, Options options) {
    super(draft.indexDroppingRepeats(options));
  }

  /** Returns a set of the distinct keys in the order given. The array is copied. */
  public static ${name} copyOf(${K.type}[] keys) {
    return new ${name}(${K.name}Draft.of(keys), new Options(${structure}));
  }

  /**
   * Returns a set of the distinct keys in iteration order.
   *
   * @throws NullPointerException if a key is null
   */
  @JsonCreator
  public static ${name} copyOf(Iterable<? extends ${K.boxed}> keys) {
    return builder().addAll(keys).build();
  }

  /** Returns a set of the distinct keys in the order given. */
  public static ${name} of(${K.type}... keys) {
    return copyOf(keys);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

<@parts.serialization structure "the size as an int, and each key"/>

  /** Collects keys and options, in any order, for one thread. It can go on after a build. */
  public static final class Builder {
    private final Options options = new Options(${structure});
    private final ${K.name}Draft keys = new ${K.name}Draft(0);

    private Builder() {}

<@parts.options S "Builder"/>

    /** Adds a key, in amortised constant time. */
    public Builder add(${K.type} key) {
      keys.add(key);
      return this;
    }

    /**
     * Adds keys in iteration order.
     *
     * @throws NullPointerException if one is null
     */
    public Builder addAll(Iterable<? extends ${K.boxed}> more) {
      keys.addAll(more);
      return this;
    }

    /**
     * Returns a set of the distinct keys added so far.
<#if S == "Quadratic">
     *
     * @throws IllegalArgumentException if there are too many
</#if>
     */
    public ${name} build() {
      return new ${name}(keys, options);
    }
  }
}
</@types.class>
</#list>
</#list>
