package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.random.Randomness;
import io.unihash.perfect.MinimalPerfectHash.Phase;
import io.unihash.perfect.MinimalPerfectHash.ProgressListener;
import io.unihash.perfect.internal.index.PackedInts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link MinimalIndex}, and holds the options for it. Each level has as many slots as it
 * gets words, and bumps fewer than one in a hundred if it is large.
 *
 * <p>A level is cut into partitions by its size alone. The even ones are placed first and then the
 * odd ones, so those in hand never meet, and the result does not depend on the threads.
 */
public final class MinimalIndexer {
  /** Fewer would cost seeds, and more would bump words that cost a hole each. */
  private static final double WORDS_PER_BUCKET = 4.25;

  /** A border between partitions bumps some 500 words, so a partition has at least 2^18. */
  private static final int MIN_PARTITION_BITS = 18;

  /** Longer slices save nothing more. */
  private static final int MAX_STRIDE_BITS = 4;

  /** Even a billion keys get past a draw in about four cases of five. */
  private static final int MAX_DRAWS = 64;

  private static final int PROGRESS_STEP = 1 << 16;

  private Supplier<RandomGenerator> draws = Randomness::secret;
  private @Nullable Executor executor;
  private ProgressListener listener = (phase, done, total) -> {};

  /** Creates an indexer with secret draws, on the caller's thread. */
  public MinimalIndexer() {}

  /** Makes every build draw the same. */
  public void setSeed(long seed) {
    setDraws(() -> Randomness.seeded(seed));
  }

  void setDraws(Supplier<RandomGenerator> draws) {
    this.draws = draws;
  }

  /** Offers the partitions to an executor. */
  public void setExecutor(Executor executor) {
    this.executor = Objects.requireNonNull(executor, "executor");
  }

  /** Reports to a listener. */
  public void setListener(ProgressListener listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  /** Returns the index of a source's keys, or refuses a repeated one. */
  public MinimalIndex index(WordSource source) {
    checkSize(source.size());
    RandomGenerator random = draws.get();
    for (int draw = 0; draw < MAX_DRAWS; draw++) {
      MinimalIndex index = new Attempt(source, random).run();
      if (index != null) {
        return index;
      }
    }
    throw new IllegalStateException("None of " + MAX_DRAWS + " draws separated the keys");
  }

  private static void checkSize(long size) {
    if (size > MinimalIndex.MAX_WORDS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A minimal perfect hash takes at most %,d keys",
              MinimalIndex.MAX_WORDS));
    }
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

  /** Waits for a short task, and leaves an interrupt for the caller to notice. */
  private static <T> T await(FutureTask<T> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw new IllegalStateException("A part of the build failed", e.getCause());
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** One draw of the fingerprints' point and of each level's function. */
  private final class Attempt {
    private final WordSource source;
    private final RandomGenerator random;
    private final long point;
    private final List<Level> levels = new ArrayList<>();
    private final List<TakenSlots> taken = new ArrayList<>();
    private int size;
    private int placed;

    Attempt(WordSource source, RandomGenerator random) {
      this.source = source;
      this.random = random;
      this.point = Mersenne61.draw(random);
    }

    /** Returns null if two distinct keys share a word, or the levels are too many or too large. */
    @Nullable MinimalIndex run() {
      List<SeedSearch.Result> results = List.of();
      do {
        long multiplier = random.nextLong() | 1;
        long addend = random.nextLong();
        HashBins bins = new HashBins();
        LongConsumer collect = word -> bins.add(Level.hash(word, multiplier, addend));
        if (levels.isEmpty()) {
          readKeys(collect);
        }
        results.forEach(result -> Arrays.stream(result.bumped()).forEach(collect));
        results = place(levelFor(bins.size(), multiplier, addend), bins);
        for (SeedSearch.Result result : results) {
          // The hashes are bijections, so only the first level can find a tie.
          Long tie = result.tie();
          if (tie != null) {
            source.refuseRepeat(point, word -> Level.hash(word, multiplier, addend) == tie);
            return null;
          }
        }
      } while (placed < size && levels.size() < MinimalIndex.MAX_LEVELS);
      long spare = levels.stream().mapToLong(Level::slots).sum() - size;
      return placed < size || spare > size / 2 + MinimalIndex.MAX_SPARE_SLOTS
          ? null
          : new MinimalIndex(size, point, levels, assignHoles((int) spare));
    }

    private void readKeys(LongConsumer collect) {
      long expected = source.size();
      source.forEach(
          point,
          word -> {
            if (size % PROGRESS_STEP == 0) {
              listener.progress(Phase.HASHING, size, expected);
            }
            checkSize(++size);
            collect.accept(word);
          });
      listener.progress(Phase.HASHING, size, size);
    }

    private List<SeedSearch.Result> place(Level level, HashBins bins) {
      TakenSlots slots = new TakenSlots(level);
      levels.add(level);
      taken.add(slots);
      int partitions = partitionsFor(bins.size());
      int binsEach = HashBins.BINS / partitions;
      int bucketsEach = level.seeds().length / partitions;
      List<SeedSearch.Result> results = new ArrayList<>();
      for (int parity = 0; parity < 2; parity++) {
        List<FutureTask<SeedSearch.Result>> tasks = new ArrayList<>();
        for (int next = parity; next < partitions; next += 2) {
          int partition = next;
          tasks.add(
              new FutureTask<>(
                  () ->
                      new SeedSearch(
                              level,
                              slots,
                              bins.take(partition * binsEach, binsEach),
                              partition * bucketsEach,
                              bucketsEach)
                          .run()));
        }
        runAll(tasks, results);
      }
      return results;
    }

    /** The caller runs whatever the executor has not begun, so a busy one cannot stall a build. */
    private void runAll(
        List<FutureTask<SeedSearch.Result>> tasks, List<SeedSearch.Result> results) {
      try {
        if (executor != null) {
          tasks.forEach(executor::execute);
        }
        int reported = 0;
        for (int next = 0; next < tasks.size(); next++) {
          tasks.get(next).run();
          boolean last = next == tasks.size() - 1;
          while (reported <= next && (last || tasks.get(reported).isDone())) {
            SeedSearch.Result result = await(tasks.get(reported++));
            results.add(result);
            placed += result.placed();
            listener.progress(Phase.INDEXING, placed, size);
          }
        }
      } finally {
        tasks.forEach(task -> task.cancel(false));
      }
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
}
