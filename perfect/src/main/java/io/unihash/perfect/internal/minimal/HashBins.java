package io.unihash.perfect.internal.minimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The hashes of words under one level's function, collected by their top byte. They lie in chunks,
 * so that they take 8 bytes each however many arrive, and a partition of them can be sorted in the
 * cache.
 */
final class HashBins {
  static final int BINS = 256;

  /** 64 KiB: an ordinary object to every collector, and 16 MiB of slack at most. */
  private static final int MAX_CHUNK = 8_192;

  private static final long[] NO_CHUNK = {};

  private final long multiplier;
  private final long addend;

  /** The chunk that each bin is filling, and how far. */
  private final long[][] chunks = new long[BINS][];

  private final int[] filled = new int[BINS];
  private final List<List<long[]>> fullChunks = new ArrayList<>();

  /** How many hashes each bin had left when it last dropped its repeats. */
  private final int[] distinct = new int[BINS];

  private int size;
  private @Nullable Long firstRepeat;

  /** Draws the function. */
  HashBins(RandomGenerator random) {
    multiplier = random.nextLong() | 1;
    addend = random.nextLong();
    Arrays.fill(chunks, NO_CHUNK);
    for (int bin = 0; bin < BINS; bin++) {
      fullChunks.add(new ArrayList<>(0));
    }
  }

  long multiplier() {
    return multiplier;
  }

  long addend() {
    return addend;
  }

  int size() {
    return size;
  }

  void add(long word) {
    long hash = Level.hash(word, multiplier, addend);
    int bin = (int) (hash >>> (Long.SIZE - Byte.SIZE));
    if (filled[bin] == chunks[bin].length) {
      int length = Math.min(MAX_CHUNK, 2 * filled[bin] + 4);
      closeChunk(bin);
      // A word that comes very often would make one bin, and so one array, as large as all.
      if (length == MAX_CHUNK && sizeOf(bin) > 2L * Math.max(distinct[bin], size / BINS)) {
        dropRepeats(bin);
      }
      chunks[bin] = new long[length];
    }
    chunks[bin][filled[bin]++] = hash;
    size++;
  }

  /** Leaves one hash of each word. */
  void dropRepeats() {
    for (int bin = 0; bin < BINS; bin++) {
      closeChunk(bin);
      dropRepeats(bin);
    }
  }

  private void dropRepeats(int bin) {
    int count = sizeOf(bin);
    if (count < 2) {
      return;
    }
    // An open table at most two thirds full. No hash of this bin has the top byte of its blank.
    long[] seen = new long[Integer.highestOneBit(count + count / 2) << 1];
    long blank = bin == 0 ? -1 : 0;
    if (blank != 0) {
      Arrays.fill(seen, blank);
    }
    fullChunks.get(bin).replaceAll(chunk -> withoutSeen(chunk, seen, blank));
    fullChunks.get(bin).removeIf(chunk -> chunk.length == 0);
    distinct[bin] = sizeOf(bin);
    size -= count - distinct[bin];
  }

  private long[] withoutSeen(long[] chunk, long[] seen, long blank) {
    int kept = 0;
    for (long hash : chunk) {
      int place = (int) hash & (seen.length - 1);
      while (seen[place] != blank && seen[place] != hash) {
        place = (place + 1) & (seen.length - 1);
      }
      if (seen[place] == blank) {
        seen[place] = hash;
        chunk[kept++] = hash;
      } else if (firstRepeat == null) {
        firstRepeat = hash;
      }
    }
    return kept == chunk.length ? chunk : Arrays.copyOf(chunk, kept);
  }

  /** Returns whether any hash has been dropped. */
  boolean hasRepeats() {
    return firstRepeat != null;
  }

  /** Returns whether a word's hash was the first to be dropped. The function is a bijection. */
  boolean isFirstRepeat(long word) {
    return firstRepeat != null && Level.hash(word, multiplier, addend) == firstRepeat;
  }

  /** Takes out the chunks of a run of bins. Threads may do so for different runs at once. */
  List<long[]> take(int firstBin, int count) {
    List<long[]> taken = new ArrayList<>();
    for (int bin = firstBin; bin < firstBin + count; bin++) {
      closeChunk(bin);
      taken.addAll(fullChunks.get(bin));
      fullChunks.get(bin).clear();
    }
    return taken;
  }

  private void closeChunk(int bin) {
    long[] chunk = chunks[bin];
    if (filled[bin] > 0) {
      fullChunks
          .get(bin)
          .add(filled[bin] == chunk.length ? chunk : Arrays.copyOf(chunk, filled[bin]));
    }
    chunks[bin] = NO_CHUNK;
    filled[bin] = 0;
  }

  private int sizeOf(int bin) {
    int count = 0;
    for (long[] chunk : fullChunks.get(bin)) {
      count += chunk.length;
    }
    return count;
  }
}
