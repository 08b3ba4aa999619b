<#-- The public classes: factories and builders over the shared StaticMap and StaticSet classes. -->
<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>

<#macro serialization structure data>
  /**
   * Writes this object without its index.
   *
   * @serialData ${data} in insertion order
   */
  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    writeTo(out);
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    Streams.readCollection(() -> readFrom(in, ${structure}));
  }
</#macro>

<#macro commonOptions S Builder>
    /** Makes the draws, and so the statistics, repeatable. That gives up their secrecy. */
    public ${Builder} seed(long seed) {
      options.setSeed(seed);
      return this;
    }
<#if S == "Quadratic">

    /**
     * Sets the most keys that {@link #build} accepts, by default 4,096. The table takes 2n² bytes.
     *
     * @throws IllegalArgumentException unless the limit is from 0 to 32,768
     */
    public ${Builder} maxKeys(int limit) {
      options.setMaxKeys(limit);
      return this;
    }
</#if>
</#macro>

<#macro limit S>
<#if S == "Quadratic">
 *
 * <p>The table takes 2n² bytes. Above 4,096 keys, or the builder's {@linkplain Builder#maxKeys
 * limit}, building throws {@link IllegalArgumentException} before it allocates the table.
</#if>
</#macro>

<#list ["Fks", "Quadratic"] as S>
<#assign structure = "Structure." + S?upper_case>
<#list types.maps as M>
<#assign K = M.K, V = M.V, name = "${M.name}${S}Map", Self = name + M.args>
<#assign Builder = "Builder" + M.args, diamond = M.args?has_content?then("<>", "")>
<#assign static = M.args?has_content?then("static " + M.args, "static")>
<#assign Source = "Map<? extends ${K.boxed}, ? extends ${V.boxed}>">
<#assign defaultType = V.primitive?then(V.type, "@Nullable V"), zero = V.primitive?then(types.zero(V), "null")>
<@types.class name=name>
package io.unihash.perfect;

<#if !K.primitive>
import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
</#if>
import ${K.pkg}.${M.name}Map;
import com.fasterxml.jackson.annotation.JsonCreator;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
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
<@limit S/>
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
    return new ${name}${diamond}(draft, new Options(${structure}), ${zero});
  }

  /** Returns an empty builder. */
  public ${static} ${Builder} builder() {
    return new Builder${diamond}();
  }

<@serialization structure K.primitive?then("", "the key hasher or null, the family or null, ")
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

<@commonOptions S Builder/>
<#if !K.primitive>

    /** Lets a hasher decide which keys are equal, as {@link ${S}Map.Builder#keyHasher} does. */
    public ${Builder} keyHasher(KeyHasher<? super K> hasher) {
      options.setKeyHasher(hasher);
      return this;
    }

    /** Draws every function from a family, as {@link ${S}Map.Builder#family} does. */
    public ${Builder} family(HashFamily<? super K> family) {
      options.setFamily(family);
      return this;
    }
</#if>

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

<#list types.primitiveKeys as K>
<#assign name = "${K.name}${S}Set">
<@types.class name=name>
package io.unihash.perfect;

import ${K.pkg}.${K.name}Set;
import com.fasterxml.jackson.annotation.JsonCreator;
import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/**
 * An immutable {@link ${K.name}Set} with the costs and guarantees of {@link ${S}Set}. Its primitive
 * lookups neither box nor allocate.
 *
 * <p>Of equal keys it keeps the first. Iteration is in insertion order, every mutator throws {@link
 * UnsupportedOperationException}, and null or a key of another type is absent. Threads may share
 * the set once it has been safely published. It is serializable.
<@limit S/>
 */
@SuppressWarnings({"deprecation", "overloads"}) // Both come with fastutil's interface.
public final class ${name} extends ${K.name}StaticSet implements ${K.name}Set, Serializable {
  @Serial private static final long serialVersionUID = 1;

  private ${name}(${K.name}KeyDraft draft, Options options) {
    super(draft.indexDroppingRepeats(options).index());
  }

  /** Returns a set of the distinct keys in the order given. The array is copied. */
  public static ${name} copyOf(${K.type}[] keys) {
    return new ${name}(${K.name}KeyDraft.of(keys), new Options(${structure}));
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

<@serialization structure "the size as an int, and each key"/>

  /** Collects keys and options, in any order, for one thread. It can go on after a build. */
  public static final class Builder {
    private final Options options = new Options(${structure});
    private final ${K.name}KeyDraft keys = new ${K.name}KeyDraft(0);

    private Builder() {}

<@commonOptions S "Builder"/>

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
