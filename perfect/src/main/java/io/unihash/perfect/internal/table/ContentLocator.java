package io.unihash.perfect.internal.table;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.Crowd;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.WordIndex;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An index of the fingerprints of some keys' content. Keys that share a fingerprint
 * <em>overflow</em>: their cells follow those of the index, and a {@link Crowd} finds them.
 */
final class ContentLocator implements Locator {
  private final ContentHash function;
  private final KeyEquality equality;
  private final WordIndex index;
  private final int firstCell;

  /** By whole word, so that a query that merely lands in a crowd's cell never scans it. */
  private final Map<Long, Crowd<Integer>> crowds = new HashMap<>();

  /** Which cells of the index several keys lead to; null if there is none. */
  private boolean @Nullable [] crowded;

  private int overflowKeys;

  /** Creates a locator whose cells begin at {@code firstCell}. */
  ContentLocator(ContentHash function, KeyEquality equality, WordIndex index, int firstCell) {
    this.function = function;
    this.equality = equality;
    this.index = index;
    this.firstCell = firstCell;
  }

  /**
   * Returns the cell of an overflow key: that of an equal one, or else a new one, which is the
   * last. Only a build calls it.
   */
  int overflow(Object key, long word) {
    Crowd<Integer> crowd = crowds.getOrDefault(word, new Crowd<>(equality));
    Integer earlier = crowd.find(key);
    if (earlier != null) {
      return earlier;
    }
    crowded = crowded == null ? new boolean[index.cellCount()] : crowded;
    crowded[index.find(word)] = true;
    int cell = cellCount();
    crowds.put(word, crowd.with(key, cell));
    overflowKeys++;
    return cell;
  }

  @Override
  public int candidate(Object key) {
    long word = function.fingerprint(key, equality);
    int ownCell = index.find(word);
    if (ownCell < 0) {
      return WordIndex.ABSENT;
    }
    if (crowded == null || !crowded[ownCell]) {
      return firstCell + ownCell;
    }
    Crowd<Integer> crowd = crowds.get(word);
    Integer cell = crowd == null ? null : crowd.find(key);
    return cell == null ? WordIndex.ABSENT : cell;
  }

  @Override
  public boolean isConfirmed(int candidate) {
    return candidate >= firstCell + index.cellCount();
  }

  @Override
  public int cellCount() {
    return firstCell + index.cellCount() + overflowKeys;
  }

  @Override
  public IndexStats stats() {
    return index.stats().plus(new IndexStats(0, 0, 0, overflowKeys));
  }
}
