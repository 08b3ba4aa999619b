<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as V>
<@types.class name="Object2${V.name}Table">
package io.unihash.collections;

import org.jspecify.annotations.Nullable;

/** A table with object keys and {@code ${V.type}} values. */
@SuppressWarnings("NullAway") // The column is never null here.
final class Object2${V.name}Table<K extends @Nullable Object> extends KeyTable<K> {
  private static final ${V.type}[] NO_VALUES = {};

  Object2${V.name}Table(TableOptions options) {
    super(options, 0, NO_VALUES);
  }

  ${V.type} valueAt(int position) {
    return ((${V.type}[]) column)[position];
  }

  void setValueAt(int position, ${V.type} value) {
    ((${V.type}[]) column)[position] = value;
  }

  @Override
  void gatherColumn(int[] live, Object target) {
    ${V.type}[] values = (${V.type}[]) target;
    for (int position = 0; position < size; position++) {
      values[position] = valueAt(live[position]);
    }
  }
}
</@types.class>
</#list>
