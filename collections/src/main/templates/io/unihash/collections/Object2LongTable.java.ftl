<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitives as V>
<@types.class name="Object2${V.name}Table">
package io.unihash.collections;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A table with object keys and {@code ${V.type}} values. */
final class Object2${V.name}Table<K extends @Nullable Object> extends BareTable<K> {
  private static final ${V.type}[] NO_VALUES = {};

  private ${V.type}[] values = NO_VALUES;

  /** Creates an empty table. */
  Object2${V.name}Table(TableOptions options) {
    super(options);
  }

  /** Returns the value at a position. */
  ${V.type} valueAt(int position) {
    return values[position];
  }

  /** Sets the value at a position. */
  void setValueAt(int position, ${V.type} value) {
    values[position] = value;
  }

  @Override
  void extendValues(int capacity) {
    values = Arrays.copyOf(values, capacity);
  }

  @Override
  void packValues(int[] positions, int capacity) {
    ${V.type}[] packed = new ${V.type}[capacity];
    for (int rank = 0; rank < positions.length; rank++) {
      packed[rank] = values[positions[rank]];
    }
    values = packed;
  }
}
</@types.class>
</#list>
