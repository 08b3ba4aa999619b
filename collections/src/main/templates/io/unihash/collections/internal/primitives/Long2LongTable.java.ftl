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
<#local Same = name + holdsReferences?then("<?>", "")>
<@types.class name=name>
package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.TableOptions;
<#if holdsReferences>
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
</#if>

/** The entries of a table with {@code ${K.type}} keys, and how they move between slots. */
public final class ${name}<#if holdsReferences><V extends @Nullable Object></#if> extends ${K.name}Keys {
<#if isMap>
  private static final ${V.erased}[] NO_VALUES = {};

  private ${element}[] values = NO_VALUES;

</#if>
  /** Creates an empty table. */
  public ${name}(TableOptions options) {
    super(options);
  }

<#if isMap>
  /** Returns the value in a slot. */
  <#if holdsReferences>
  @SuppressWarnings({"unchecked", "NullAway"}) // It holds what setValueAt stored.
  </#if>
  public ${V.type} valueAt(int slot) {
    return <#if holdsReferences>(V) </#if>values[slot];
  }

  /** Sets the value in a slot. */
  public void setValueAt(int slot, ${V.type} value) {
    values[slot] = value;
  }
<#else>
  /** Adds the key, and returns whether it was absent. */
  public boolean add(${K.type} key) {
    int home = hash(key);
    int slot = find(key, home);
    if (slot < 0) {
      insert(key, home, slot);
    }
    return slot < 0;
  }
</#if>

  @Override
  SlotTable newTable() {
    return new ${name}<#if holdsReferences><V></#if>(options());
  }

  @Override
  void openEntries(int slots) {
<#if isMap>
    ${element}[] newValues = new ${V.erased}[slots];
</#if>
    openKeys(slots);
<#if isMap>
    values = newValues;
</#if>
  }

  @Override
  void adoptEntries(SlotTable other) {
    adoptKeys((${Same}) other);
<#if isMap>
    values = ((${Same}) other).values;
</#if>
  }

  /** Fills the homes first, so that no guest is placed only to be evicted. */
  @Override
  int copyEntries(SlotTable source, int[] slots) {
    ${Same} old = (${Same}) source;
    int guests = 0;
    for (int from : slots) {
      int home = hash(old.keyAt(from));
      if (linkAt(home) == EMPTY) {
        startChain(home);
        copyEntry(old, from, home);
      } else {
        slots[guests++] = from;
      }
    }
    int longest = 0;
    for (int guest = 0; guest < guests; guest++) {
      int home = hash(old.keyAt(slots[guest]));
      int length = chainLength(home);
      longest = Math.max(longest, length + 1);
      copyEntry(old, slots[guest], extendChain(home, length));
    }
    return longest;
  }

  @Override
  void copyEntry(int from, int to) {
    copyEntry(this, from, to);
  }

  @Override
  void eraseEntry(int slot) {
    setKeyAt(slot, 0);
<#if holdsReferences>
    values[slot] = null;
</#if>
  }

  @Override
  void eraseEntries(int from, int to) {
    eraseKeys(from, to);
<#if holdsReferences>
    Arrays.fill(values, from, to, null);
</#if>
  }

  private void copyEntry(${Same} source, int from, int to) {
    setKeyAt(to, source.keyAt(from));
<#if isMap>
    values[to] = source.values[from];
</#if>
  }
}
</@types.class>
</#macro>
