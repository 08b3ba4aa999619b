<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as V>
<@types.class name="Object2${V.name}Table">
package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import org.jspecify.annotations.Nullable;

/** A table with object keys and {@code ${V.type}} values. */
public final class Object2${V.name}Table<K extends @Nullable Object> extends KeyTable<K> {
  private static final ${V.type}[] NO_VALUES = {};

  private ${V.type}[] values = NO_VALUES;

  /** Creates an empty table. */
  public Object2${V.name}Table(TableOptions options) {
    super(options);
  }

  /** Returns the value at a position. */
  public ${V.type} valueAt(int position) {
    return values[position];
  }

  /** Sets the value at a position. */
  public void setValueAt(int position, ${V.type} value) {
    values[position] = value;
  }

  @Override
  Object newColumn(int capacity) {
    return new ${V.type}[capacity];
  }

  @Override
  Object swapColumn(Object column) {
    ${V.type}[] old = values;
    values = (${V.type}[]) column;
    return old;
  }

  @Override
  void copyValue(int from, int to) {
    values[to] = values[from];
  }
}
</@types.class>
</#list>
