<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}StaticKeys">
package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.DenseIndex;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The keys of a dictionary of ${K.type}s. A key is its own word, so one index finds them all. */
public final class ${K.name}StaticKeys extends StaticKeys {
  /** A smaller table stays in the cache. */
  private static final int MIN_SIZE_TO_WAIT = 100_000;

  /** A table of no keys. */
  public static final ${K.name}StaticKeys EMPTY = new ${K.name}StaticKeys(new ${K.type}[0], 0);

  private final WordIndex index;

  /** The index again if it is dense, so that a lookup reads no key and makes no virtual call. */
  private final @Nullable DenseIndex dense;

  /** The key in each cell. An empty cell repeats the first key, which never leads there. */
  private final ${K.type}[] keys;

  ${K.name}StaticKeys(${K.type}[] byPosition, int[] cells, WordIndex index) {
    super(cells, index.cellCount());
    this.index = index;
    this.dense = index instanceof DenseIndex exact ? exact : null;
    keys = new ${K.type}[index.cellCount()];
    Arrays.fill(keys, cells.length == 0 ? 0 : byPosition[0]);
    for (int position = 0; position < cells.length; position++) {
      keys[cells[position]] = byPosition[position];
    }
  }

  /** Creates a table that scans the first {@code size} keys of an array. */
  ${K.name}StaticKeys(${K.type}[] byPosition, int size) {
    super(size);
    dense = null;
    keys = byPosition;
    index =
        new WordIndex() {
          @Override
          public int find(long word) {
            int cell = size - 1;
            while (cell >= 0 && byPosition[cell] != word) {
              cell--;
            }
            return cell;
          }

          @Override
          public int cellCount() {
            return size;
          }

          @Override
          public IndexStats stats() {
            return IndexStats.NONE;
          }
        };
  }

  /** Returns the cell of a key, or -1. */
  public int cellOf(${K.type} key) {
    return dense != null ? dense.find(key) : confirm(key, candidate(key));
  }

  /** Returns whether a lookup waits for memory twice: for its bucket, and then for its cell. */
  public boolean waitsTwice() {
    return dense == null && size() >= MIN_SIZE_TO_WAIT;
  }

  /** Returns the only cell that can hold a key, or -1, without reading the keys. */
  public int candidate(${K.type} key) {
    return index.find(key);
  }

  /** Returns a candidate cell if it holds the key, else -1. */
  public int confirm(${K.type} key, int cell) {
    return cell >= 0 && keys[cell] == key ? cell : WordIndex.ABSENT;
  }

  /** Returns the key in an occupied cell. */
  public ${K.type} unboxedKeyIn(int cell) {
    return keys[cell];
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    return key instanceof ${K.boxed} boxed ? cellOf(boxed) : WordIndex.ABSENT;
  }

  @Override
  public Object keyIn(int cell) {
    return keys[cell];
  }

  @Override
  public IndexStats stats() {
    return index.stats();
  }
}
</@types.class>
</#list>
