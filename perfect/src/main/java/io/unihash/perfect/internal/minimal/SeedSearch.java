package io.unihash.perfect.internal.minimal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the seeds of one partition of a level: a run of its buckets.
 *
 * <p>It sweeps from the first bucket to the last, and gives each the seed that puts its words in
 * the lowest free slots. That closes the gaps behind the sweep and leaves room ahead of it. Large
 * buckets need the most room, so they take their turn early.
 */
final class SeedSearch {
  /** By size, how many buckets early one takes its turn, for a stride of 16. Tuned by search. */
  private static final int[] LEADS = {0, 0, 132, 172, 192, 222, 230, 266, 270};

  /**
   * What it costs to put a word in each stride of its slice. A concave cost favours the lowest
   * slots, whose last chance it is, and bumps a quarter fewer words than a linear one.
   */
  private static final int[] COSTS =
      IntStream.range(0, Level.ROTATIONS)
          .map(stride -> (int) (10_000 * StrictMath.log(stride + 6)))
          .toArray();

  /** A bucket this large means a hopeless draw. No seed would place it. */
  private static final int MAX_BUCKET = 32;

  /** How many hashes a partition has placed, and those that it bumps. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Result(int placed, long[] bumped) {}

  private final Level level;
  private final TakenSlots taken;
  private final int firstBucket;
  private final int buckets;

  /** The hashes, bucket after bucket, and where each bucket starts. */
  private final long[] hashes;

  private final int[] starts;

  /** For each word of the bucket in hand, the stride of its slice that rotation 0 puts it in. */
  private final int[] strides = new int[MAX_BUCKET];

  private final int[] slots = new int[MAX_BUCKET];

  SeedSearch(Level level, TakenSlots taken, List<long[]> chunks, int firstBucket, int buckets) {
    this.level = level;
    this.taken = taken;
    this.firstBucket = firstBucket;
    this.buckets = buckets;
    starts = new int[buckets + 1];
    for (long[] chunk : chunks) {
      for (long hash : chunk) {
        starts[level.bucket(hash) - firstBucket]++;
      }
    }
    for (int bucket = 1; bucket <= buckets; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    hashes = new long[starts[buckets]];
    for (long[] chunk : chunks) {
      for (long hash : chunk) {
        hashes[--starts[level.bucket(hash) - firstBucket]] = hash;
      }
    }
  }

  Result run() {
    LongStream.Builder bumped = LongStream.builder();
    for (int bucket : inTurn()) {
      int seed = size(bucket) > MAX_BUCKET ? Level.BUMPED : place(starts[bucket], size(bucket));
      level.seeds()[firstBucket + bucket] = (byte) seed;
      if (seed == Level.BUMPED) {
        Arrays.stream(hashes, starts[bucket], starts[bucket + 1]).forEach(bumped);
      }
    }
    long[] rest = bumped.build().toArray();
    return new Result(hashes.length - rest.length, rest);
  }

  private int size(int bucket) {
    return starts[bucket + 1] - starts[bucket];
  }

  /** Returns the buckets sorted by their turn, by counting. */
  private int[] inTurn() {
    int[] counts = new int[turn(buckets, 0) + 1];
    for (int bucket = 0; bucket < buckets; bucket++) {
      counts[turn(bucket, size(bucket)) + 1]++;
    }
    for (int turn = 1; turn < counts.length; turn++) {
      counts[turn] += counts[turn - 1];
    }
    int[] order = new int[buckets];
    for (int bucket = 0; bucket < buckets; bucket++) {
      order[counts[turn(bucket, size(bucket))]++] = bucket;
    }
    return order;
  }

  private int turn(int bucket, int size) {
    int last = LEADS.length - 1;
    return bucket + (((LEADS[last] - LEADS[Math.min(size, last)]) << level.strideBits()) >>> 4);
  }

  /** Takes the slots of a bucket's best seed and returns it, or returns BUMPED. */
  private int place(int start, int size) {
    if (size == 0) {
      // Only other words come here, and any seed answers them at this level.
      return 1;
    }
    int best = Level.BUMPED;
    int leastCost = Integer.MAX_VALUE;
    int strideMask = (1 << level.strideBits()) - 1;
    for (int layout = 0; layout < Level.LAYOUTS; layout++) {
      // The first rotation of the first layout would be the seed that means a bump.
      long blocked = layout == 0 ? 1 : 0;
      for (int member = 0; member < size; member++) {
        long hash = hashes[start + member];
        int offset = level.offset(hash, layout);
        strides[member] = offset >>> level.strideBits();
        blocked |=
            Long.rotateRight(
                taken.from(level.sliceStart(hash) + (offset & strideMask)), strides[member]);
      }
      for (long free = ~blocked; free != 0; free &= free - 1) {
        int rotation = Long.numberOfTrailingZeros(free);
        int cost = 0;
        for (int member = 0; member != size; member++) {
          cost += COSTS[(strides[member] + rotation) & (Level.ROTATIONS - 1)];
        }
        int seed = rotation * Level.LAYOUTS + layout;
        if (cost < leastCost && isCollisionFree(start, size, seed)) {
          leastCost = cost;
          best = seed;
        }
      }
    }
    for (int member = 0; best != Level.BUMPED && member < size; member++) {
      taken.flip(level.slot(hashes[start + member], best));
    }
    return best;
  }

  /** Returns whether a bucket's own words get different slots. */
  private boolean isCollisionFree(int start, int size, int seed) {
    for (int member = 0; member != size; member++) {
      slots[member] = level.slot(hashes[start + member], seed);
      for (int earlier = 0; earlier != member; earlier++) {
        if (slots[earlier] == slots[member]) {
          return false;
        }
      }
    }
    return true;
  }
}
