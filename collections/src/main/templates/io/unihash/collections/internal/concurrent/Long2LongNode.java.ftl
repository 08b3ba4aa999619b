<#import "/@codegen/types.ftl" as types>
<#import "../../concurrentTypes.ftli" as concurrent>
<@pp.dropOutputFile/>
<#list concurrent.longKeyed as M>
<#assign V = M.V>
<@types.class name="${M.name}Node">
package io.unihash.collections.internal.concurrent;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
<#if !V.primitive>
import org.jspecify.annotations.Nullable;
</#if>

/** The entry of a {@code long} key with its value. */
public final class ${M.name}Node extends LongNode {
  private static final VarHandle VALUE = Handles.field(MethodHandles.lookup(), "value", ${V.erased}.class);
<#if V.primitive>
  private static final VarHandle PRESENT = Handles.field(MethodHandles.lookup(), "present", boolean.class);

  /** It is set before the entry is present, and stays when that dies. So read it second. */
  private volatile ${V.type} value;

  private volatile boolean present;
<#else>

  /** Null until a function has given the first, and after removal. */
  private volatile @Nullable Object value;
</#if>

  /** Creates an entry that is busy. */
  ${M.name}Node(long key) {
    super(key, true);
  }

  ${M.name}Node(long key, ${V.erased} value) {
    super(key, false);
    // No fence is due: whatever publishes this entry comes later.
    VALUE.set(this, value);
<#if V.primitive>
    PRESENT.set(this, true);
</#if>
  }

  /** Returns the value<#if V.primitive> of an entry that was seen to be present<#else>, or null if there is none</#if>. */
  public ${V.primitive?then(V.type, "@Nullable Object")} value() {
    return value;
  }

  void setValue(${V.erased} newValue) {
    value = newValue;
  }
<#if V.primitive>

  void setFirstValue(${V.type} firstValue) {
    value = firstValue;
    present = true;
  }
</#if>

  @Override
  public boolean isPresent() {
    return ${V.primitive?then("present", "value != null")};
  }

  @Override
  void kill() {
    ${V.primitive?then("present = false", "value = null")};
  }
}
</@types.class>
</#list>
