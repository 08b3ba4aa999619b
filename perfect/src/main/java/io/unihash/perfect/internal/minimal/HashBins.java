package io.unihash.perfect.internal.minimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Hashes, collected by their top byte. They lie in chunks, so that they take 8 bytes each however
 * many arrive, and a partition of them can be sorted in the cache.
 */
final class HashBins {
  static final int BINS = 256;

  /** 64 KiB: an ordinary object to every collector, and 16 MiB of slack at most. */
  private static final int MAX_CHUNK = 8_192;

  private static final long[] NO_CHUNK = {};

  /** The chunk that each bin is filling, and how far. */
  private final long[][] chunks = new long[BINS][];

  private final int[] filled = new int[BINS];
  private final List<List<long[]>> fullChunks = new ArrayList<>();
  private int size;

  HashBins() {
    Arrays.fill(chunks, NO_CHUNK);
    for (int bin = 0; bin < BINS; bin++) {
      fullChunks.add(new ArrayList<>(0));
    }
  }

  int size() {
    return size;
  }

  void add(long hash) {
    int bin = (int) (hash >>> (Long.SIZE - Byte.SIZE));
    if (filled[bin] == chunks[bin].length) {
      fullChunks.get(bin).add(chunks[bin]);
      chunks[bin] = new long[Math.min(MAX_CHUNK, 2 * filled[bin] + 4)];
      filled[bin] = 0;
    }
    chunks[bin][filled[bin]++] = hash;
    size++;
  }

  /** Takes out the chunks of a run of bins. Threads may do so for different runs at once. */
  List<long[]> take(int firstBin, int count) {
    List<long[]> taken = new ArrayList<>();
    for (int bin = firstBin; bin < firstBin + count; bin++) {
      taken.addAll(fullChunks.get(bin));
      taken.add(Arrays.copyOf(chunks[bin], filled[bin]));
      fullChunks.get(bin).clear();
      chunks[bin] = NO_CHUNK;
    }
    return taken;
  }
}
