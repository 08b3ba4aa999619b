package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import org.jspecify.annotations.Nullable;

/** Finds a key under a key hasher or a family, where its hash code plays no part. */
final class EntriesByLocator extends ObjectEntries {
  private final Locator locator;

  EntriesByLocator(ObjectDraft draft, Options options, int[] cells, Locator locator) {
    super(draft, options, cells, locator.cellCount());
    this.locator = locator;
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    return key != null && equality().admits(key) ? locate(key, locator) : WordIndex.ABSENT;
  }

  @Override
  public IndexStats stats() {
    return locator.stats();
  }
}
