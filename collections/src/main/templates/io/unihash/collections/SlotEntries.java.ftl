<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
  <@table name="${K.name}Table" K=K/>
</#list>
<#list types.maps?filter(M -> M.K.primitive) as M>
  <@table name="${M.name}Table" K=M.K V=M.V/>
</#list>

<#macro table name K V={}>
<#local isMap = V?has_content>
<#local holdsReferences = isMap && !V.primitive>
<#local element = holdsReferences?then("@Nullable Object", V.type!"")>
<@types.class name=name>
package io.unihash.collections;

import java.util.Arrays;
<#if holdsReferences>
import org.jspecify.annotations.Nullable;
</#if>

/** The entries of a table with {@code ${K.type}} keys, and how they move between slots. */
final class ${name}<#if holdsReferences><V extends @Nullable Object></#if> extends ${K.name}Keys {
<#if isMap>
  private static final ${V.erased}[] NO_VALUES = {};

  private ${element}[] values = NO_VALUES;

</#if>
  ${name}(TableOptions options) {
    super(options);
  }

<#if isMap>
  <#if holdsReferences>
  @SuppressWarnings({"unchecked", "NullAway"}) // It holds what setValueAt stored.
  </#if>
  ${V.type} valueAt(int slot) {
    return <#if holdsReferences>(V) </#if>values[slot];
  }

  void setValueAt(int slot, ${V.type} value) {
    values[slot] = value;
  }
<#else>
  /** Adds the key, and returns whether it was absent. */
  boolean add(${K.type} key) {
    int home = hash(key);
    boolean absent = find(key, home) < 0;
    if (absent) {
      insert(key, home);
    }
    return absent;
  }
</#if>

  @Override
  void copyEntry(int from, int to) {
    keys[to] = keys[from];
<#if isMap>
    values[to] = values[from];
</#if>
  }

  @Override
  void eraseEntry(int slot) {
    keys[slot] = 0;
<#if holdsReferences>
    values[slot] = null;
</#if>
  }

  @Override
  void eraseAll() {
    Arrays.fill(keys, 0);
<#if holdsReferences>
    Arrays.fill(values, null);
</#if>
  }

  @Override
  void moveEntries(int[] occupied, int slots, long newMultiplier) {
    ${K.type}[] oldKeys = keys;
    ${K.type}[] newKeys = new ${K.type}[slots];
<#if isMap>
    ${element}[] oldValues = values;
    ${element}[] newValues = new ${V.erased}[slots];
</#if>
    adopt(slots, newMultiplier);
    keys = newKeys;
<#if isMap>
    values = newValues;
</#if>
    for (int from : occupied) {
      int to = claim(hash(oldKeys[from]));
      newKeys[to] = oldKeys[from];
<#if isMap>
      newValues[to] = oldValues[from];
</#if>
    }
  }
}
</@types.class>
</#macro>
