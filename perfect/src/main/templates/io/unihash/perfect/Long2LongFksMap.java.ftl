<#import "/@codegen/types.ftl" as types>
<#import "dictionaryParts.ftli" as parts>
<@pp.dropOutputFile/>
<#list parts.structures as S>
<#assign structure = "Structure." + S?upper_case>
<#list types.maps as M>
<#assign K = M.K, V = M.V, name = "${M.name}${S}Map", Self = name + M.args>
<#assign Builder = "Builder" + M.args, diamond = M.args?has_content?then("<>", "")>
<#assign static = M.args?has_content?then("static " + M.args, "static")>
<#assign Source = "Map<? extends ${K.boxed}, ? extends ${V.boxed}>">
<#assign defaultType = V.primitive?then(V.type, "@Nullable V"), zero = V.primitive?then(types.zero(V), "null")>
<@types.class name=name>
package io.unihash.perfect;

import io.unihash.perfect.internal.table.${M.name}Draft;
<@parts.imports/>
<#if !K.primitive>
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
</#if>
import ${K.pkg}.${M.name}Map;
import java.util.Map;
<#if !V.primitive>
import org.jspecify.annotations.Nullable;
</#if>

/**
 * An immutable {@link ${M.name}Map} with the costs and guarantees of {@link ${S}Map}. Its primitive
 * lookups neither box nor allocate<#if !K.primitive>, unless they hash a key's content or use a family</#if>.
 *
 * <p>Iteration is in insertion order, and every mutator throws {@link
 * UnsupportedOperationException}, the setter of the default return value too. The methods of {@link
 * Map} never show that default, and take null or a key of another type as absent. Threads may
 * share the map once it has been safely published. It is serializable.
<@parts.limit S/>
<#if M.args?has_content>
 *
 * @param ${M.args} the type of ${K.primitive?then("values", "keys")}
</#if>
 */
@SuppressWarnings({"deprecation", "overloads"}) // Both come with fastutil's interface.
public final class ${Self} extends ${M.name}StaticMap${M.args}
    implements ${M.name}Map${M.args}, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private ${name}(${M.name}Draft draft, Options options, ${defaultType} defaultValue) {
    build(draft, options, defaultValue);
  }

  /**
   * Returns a map from each key to the value at the same index. The arrays are copied.
   *
   * @throws IllegalArgumentException if the arrays differ in length, or a key is repeated
<#if M.args?has_content>
   * @throws NullPointerException if a ${K.primitive?then("value", "key")} is null
</#if>
   */
  public ${static} ${Self} copyOf(${K.type}[] keys, ${V.type}[] values) {
    return new ${name}${diamond}(${M.name}Draft.of(keys, values), new Options(${structure}), ${zero});
  }

  /**
   * Returns a map of another's entries in its iteration order. The default return value is ${zero},
   * whatever the other's is.
   *
   * @throws NullPointerException if a key or value is null
   * @throws IllegalArgumentException if two of the keys are equal
   */
  @JsonCreator
  public ${static} ${Self} copyOf(${Source} map) {
    ${M.name}Draft draft = new ${M.name}Draft(map.size()).putAll(map);
    return new ${name}${diamond}(draft, ${K.primitive?then("new Options(", "FileMap.optionsForCopyOf(map, ")}${structure}), ${zero});
  }

  /** Returns an empty builder. */
  public ${static} ${Builder} builder() {
    return new Builder${diamond}();
  }

<@parts.serialization structure K.primitive?then("", "the key hasher or null, the family or null, ")
    + "the default return value, the size as an int, and each key and its value"/>

  /**
   * Collects entries and options, in any order, for one thread. It can go on after a build.
<#if M.args?has_content>
   *
   * @param ${M.args} the type of ${K.primitive?then("values", "keys")}
</#if>
   */
  public static final class ${Builder} {
    private final Options options = new Options(${structure});
    private final ${M.name}Draft entries = new ${M.name}Draft(0);
    private ${defaultType} defaultValue;

    private Builder() {}

<@parts.options S Builder K.primitive?then("", "K")/>

    /** Sets what the primitive getter returns for an absent key, by default ${zero}. */
    public ${Builder} defaultReturnValue(${defaultType} value) {
      defaultValue = value;
      return this;
    }

    /**
     * Adds an entry, in amortised constant time.
<#if M.args?has_content>
     *
     * @throws NullPointerException if the ${K.primitive?then("value", "key")} is null
</#if>
     */
    public ${Builder} put(${K.type} key, ${V.type} value) {
      entries.put(key, value);
      return this;
    }

    /**
     * Adds a map's entries in its iteration order.
     *
     * @throws NullPointerException if a key or value is null
     */
    public ${Builder} putAll(${Source} map) {
      entries.putAll(map);
      return this;
    }

    /**
     * Returns a map of the entries added so far.
     *
     * @throws IllegalArgumentException if a key is repeated, or for another reason of {@link
     *     ${S}Map.Builder#build}
     */
    public ${Self} build() {
      return new ${name}${diamond}(entries, options, defaultValue);
    }
  }
}
</@types.class>
</#list>
</#list>
