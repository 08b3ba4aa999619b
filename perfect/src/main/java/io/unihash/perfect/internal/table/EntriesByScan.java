package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import org.jspecify.annotations.Nullable;

/** A table with no index: one that is empty, or {@linkplain Draft#unindexed still being read}. */
final class EntriesByScan extends ObjectEntries {
  EntriesByScan(ObjectDraft draft, Options options) {
    super(draft, options);
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    for (int cell = 0; key != null && equality().admits(key) && cell < size(); cell++) {
      if (equality().admits(keyIn(cell)) && confirm(key, cell) >= 0) {
        return cell;
      }
    }
    return WordIndex.ABSENT;
  }

  @Override
  public IndexStats stats() {
    return IndexStats.NONE;
  }
}
