<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="EntriesBy${K.name}">
package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.DenseIndex;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys that are all {@code ${K.boxed}}s by their values, and reads no stored box. The boxes are
 * kept only so that iteration gives the objects that were put.
 */
final class EntriesBy${K.name} extends ObjectEntries {
  private final WordIndex index;

  /**
   * The number in each cell, or null if the index is dense and so finds no other. An empty cell
   * repeats the first, which never leads there.
   */
  private final ${K.type} @Nullable [] numbers;

  EntriesBy${K.name}(ObjectDraft draft, Options options, int[] cells, WordIndex index, long[] words) {
    super(draft, options, cells, index.cellCount());
    this.index = index;
    this.numbers = index instanceof DenseIndex ? null : column(words, cells, index.cellCount());
  }

  private static ${K.type}[] column(long[] words, int[] cells, int cellCount) {
    ${K.type}[] column = new ${K.type}[cellCount];
    Arrays.fill(column, <#if K.type != "long">(${K.type}) </#if>words[0]);
    for (int position = 0; position < cells.length; position++) {
      column[cells[position]] = <#if K.type != "long">(${K.type}) </#if>words[position];
    }
    return column;
  }

  int cellOfNumber(${K.type} key) {
    // Each call then meets one class of index.
    if (numbers == null) {
      return index.find(key);
    }
    int cell = index.find(key);
    return cell >= 0 && numbers[cell] == key ? cell : WordIndex.ABSENT;
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    return key instanceof ${K.boxed} number ? cellOfNumber(number) : WordIndex.ABSENT;
  }

  @Override
  public IndexStats stats() {
    return index.stats();
  }
}
</@types.class>
</#list>
