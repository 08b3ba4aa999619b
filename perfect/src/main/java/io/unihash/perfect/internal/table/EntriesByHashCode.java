package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import org.jspecify.annotations.Nullable;

/**
 * Finds a key by an index of hash codes. Where several keys share one, its cell is vacant, which
 * sends a lookup on to the index of their content without a call of {@code equals}.
 */
final class EntriesByHashCode extends ObjectEntries {
  private final WordIndex index;

  /** For each cell of the index the {@link #tag} that spares most misses a read of it, or null. */
  private final byte @Nullable [] tags;

  /** Null if all hash codes differ. */
  private final @Nullable Locator twins;

  EntriesByHashCode(
      ObjectDraft draft,
      Options options,
      int[] cells,
      WordIndex index,
      byte @Nullable [] tags,
      @Nullable Locator twins) {
    super(draft, options, cells, twins == null ? index.cellCount() : twins.cellCount());
    this.index = index;
    this.tags = tags;
    this.twins = twins;
  }

  /** Returns a byte that depends on all bits of a hash code. */
  static byte tag(int hashCode) {
    return (byte) ((hashCode * 0x9e3779b9) >>> 24);
  }

  @Override
  public int cellOfObject(@Nullable Object key) {
    if (key == null) {
      return WordIndex.ABSENT;
    }
    int hashCode = key.hashCode();
    int cell = index.find(hashCode);
    if (cell < 0 || (tags != null && tags[cell] != tag(hashCode))) {
      return WordIndex.ABSENT;
    }
    Object stored = keyIn(cell);
    if (stored == null) {
      return twins == null ? WordIndex.ABSENT : locate(key, twins);
    }
    return key == stored || key.equals(stored) ? cell : WordIndex.ABSENT;
  }

  @Override
  public IndexStats stats() {
    return twins == null ? index.stats() : index.stats().plus(twins.stats());
  }
}
