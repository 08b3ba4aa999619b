package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.internal.index.PackedInts;
import io.unihash.perfect.internal.minimal.BuildOptions.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to build a {@link MinimalIndex} of the distinct words of a source, with one draw of
 * each level's function. A level has as many slots as it gets words, and bumps fewer than one in a
 * hundred if it is large.
 *
 * <p>A level is cut into partitions by its size alone. The even ones are placed first and then the
 * odd ones, so those in hand never meet, and the result does not depend on the threads.
 */
final class Placement {
  /** Fewer would cost seeds, and more would bump words that cost a hole each. */
  private static final double WORDS_PER_BUCKET = 4.25;

  /** A border between partitions bumps some 500 words, so a partition has at least 2^18. */
  private static final int MIN_PARTITION_BITS = 18;

  /** Longer slices save nothing more. */
  private static final int MAX_STRIDE_BITS = 4;

  private final long point;
  private final RandomGenerator random;
  private final Executor executor;
  private final HashBins words;
  private final int size;
  private final List<Level> levels = new ArrayList<>();
  private final List<TakenSlots> taken = new ArrayList<>();
  private int placed;

  /** Reads the source's words, with fingerprints at a point. */
  Placement(WordSource source, long point, RandomGenerator random, BuildOptions options) {
    this.point = point;
    this.random = random;
    this.executor = options.executor();
    words = new HashBins(random);
    source.forEach(point, options.hashing(), words::add);
    words.dropRepeats();
    size = words.size();
  }

  /** Returns whether some word came more than once. */
  boolean hasTies() {
    return words.hasRepeats();
  }

  /** Returns true for just one word, which came more than once. There must be ties. */
  boolean isTied(long word) {
    return words.isFirstRepeat(word);
  }

  /** Returns the index, or null if its levels would be too many or too large. */
  @Nullable MinimalIndex run(Progress progress) {
    List<long[]> bumped = place(words, progress);
    while (placed < size && levels.size() < MinimalIndex.MAX_LEVELS) {
      HashBins rest = new HashBins(random);
      bumped.forEach(hashes -> Arrays.stream(hashes).forEach(rest::add));
      bumped = place(rest, progress);
    }
    long spare = levels.stream().mapToLong(Level::slots).sum() - size;
    return placed < size || spare > size / 2 + MinimalIndex.MAX_SPARE_SLOTS
        ? null
        : new MinimalIndex(size, point, levels, assignHoles((int) spare));
  }

  private static int partitionsFor(int words) {
    return Math.min(
        HashBins.BINS, Math.max(1, Integer.highestOneBit(words >>> MIN_PARTITION_BITS)));
  }

  private static Level levelFor(int words, long multiplier, long addend) {
    int partitions = partitionsFor(words);
    // The last few words get about a bucket each, so that no further level is needed.
    int buckets = Math.max((int) (words / WORDS_PER_BUCKET), Math.min(words + 1, 16));
    // Long slices pack better, but waste slots at a level's ends: the best is near 3 * sqrt(n).
    int sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(words);
    int strideBits = Math.max(0, Math.min(MAX_STRIDE_BITS, (sizeBits - 10) / 2));
    return new Level(
        multiplier,
        addend,
        Math.max(words, Level.ROTATIONS),
        strideBits,
        new byte[buckets / partitions * partitions]);
  }

  /** Adds a level for some hashes, and returns those that it bumps. */
  private List<long[]> place(HashBins bins, Progress progress) {
    Level level = levelFor(bins.size(), bins.multiplier(), bins.addend());
    TakenSlots slots = new TakenSlots(level);
    levels.add(level);
    taken.add(slots);
    int partitions = partitionsFor(bins.size());
    int binsEach = HashBins.BINS / partitions;
    int bucketsEach = level.seeds().length / partitions;
    List<long[]> bumped = new ArrayList<>();
    for (int parity = 0; parity < 2; parity++) {
      List<Callable<SeedSearch.Result>> tasks = new ArrayList<>();
      for (int next = parity; next < partitions; next += 2) {
        int firstBin = next * binsEach;
        int firstBucket = next * bucketsEach;
        tasks.add(
            () ->
                new SeedSearch(
                        level, slots, bins.take(firstBin, binsEach), firstBucket, bucketsEach)
                    .run());
      }
      SharedTasks.run(
          tasks,
          executor,
          result -> {
            bumped.add(result.bumped());
            placed += result.placed();
            progress.report(placed, size);
          });
    }
    return bumped;
  }

  /** Gives each taken slot from n on one of the free slots below n. */
  private PackedInts assignHoles(int spare) {
    int[] holes = new int[spare];
    int nextHole = 0;
    int index = 0;
    for (int depth = 0; depth < levels.size(); depth++) {
      for (int slot = depth == 0 ? size : 0; slot < levels.get(depth).slots(); slot++, index++) {
        if (taken.get(depth).contains(slot)) {
          while (taken.get(0).contains(nextHole)) {
            nextHole++;
          }
          holes[index] = nextHole++;
        }
      }
    }
    return new PackedInts(holes, size);
  }
}
