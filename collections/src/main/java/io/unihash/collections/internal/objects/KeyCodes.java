package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.Crowd;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The codes of a table's keys where {@code hashCode()} will not do: under a key hasher or a family,
 * and among {@link Twins}. Most tables never make one.
 */
final class KeyCodes {
  private final TableOptions options;
  private final RandomGenerator random;
  private KeyFunction function;
  private @Nullable Twins twins;

  /** Draws a function; {@code buckets} is for a family. */
  KeyCodes(TableOptions options, int buckets, RandomGenerator random) {
    this.options = options;
    this.random = random;
    this.function = KeyFunction.draw(options, buckets, random);
  }

  /** Another function, with all that follows from it worked out before anything is changed. */
  static final class Redraw {
    private final KeyFunction function;
    private final long[] hashes;
    private final ByCode.@Nullable Crowds crowds;

    private Redraw(KeyFunction function, long[] hashes, ByCode.@Nullable Crowds crowds) {
      this.function = function;
      this.hashes = hashes;
      this.crowds = crowds;
    }

    @Nullable FamilyFunction family() {
      return function.family();
    }
  }

  KeyFunction function() {
    return function;
  }

  @Nullable Twins twins() {
    return twins;
  }

  /** Returns whether some key's code is not its hash code, or some key is in a crowd. */
  boolean areNeeded() {
    return options.hasOwnHashing() || (twins != null && !twins.isIdle());
  }

  /** Returns the hash of any key; null must be masked. */
  long hash(Object key) {
    if (options.hasOwnHashing()) {
      return function.hash(key);
    }
    int hashCode = key.hashCode();
    return twins != null && twins.splits(hashCode)
        ? function.splitHash(key, hashCode)
        : Integer.toUnsignedLong(hashCode);
  }

  long hashAt(Entries<?> entries, int position) {
    return twins == null
        ? Integer.toUnsignedLong(entries.wordAt(position))
        : twins.hashAt(entries, position);
  }

  @Nullable Crowd crowdOf(int code) {
    return twins == null ? null : twins.crowdOf(code);
  }

  /** Returns the position of a key that is in a crowd, or -1. */
  int findCrowded(Object key, int code) {
    Crowd crowd = crowdOf(code);
    return crowd != null && function.isOrdinary(key) ? crowd.find(key) : -1;
  }

  /** Returns the record of twins, for a remedy that is about to be applied. */
  Twins openTwins(Entries<?> entries) {
    Twins opened = twins == null ? new Twins(entries, random) : twins;
    twins = opened;
    return opened;
  }

  /**
   * Drops the record of twins if it is idle, unless that could be made to repeat cheaply: making it
   * takes time that follows the capacity.
   */
  void dropIdleTwins(Entries<?> entries, boolean paidFor) {
    if (twins != null && twins.isIdle() && (paidFor || twins.isPaidFor(entries))) {
      twins = null;
    }
  }

  /** Draws another function and hashes every key under it. It changes nothing. */
  Redraw prepareRedraw(Entries<?> entries, int buckets) {
    KeyFunction next = KeyFunction.draw(options, buckets, random);
    int[] positions = entries.positions();
    long[] hashes = new long[positions.length];
    for (int rank = 0; rank < positions.length; rank++) {
      Object key = entries.storedKeyAt(positions[rank]);
      hashes[rank] = next.hashAgain(key, hashAt(entries, positions[rank]));
    }
    return new Redraw(next, hashes, twins == null ? null : twins.regroup(entries, hashes));
  }

  /** Gives the entries, which must be in no chain, their new hashes. It allocates nothing. */
  void apply(Entries<?> entries, Redraw redraw) {
    function = redraw.function;
    if (twins != null && redraw.crowds != null) {
      twins.adopt(redraw.crowds);
    }
    int rank = 0;
    for (int position = entries.oldest(); position >= 0; position = entries.after(position)) {
      long hash = redraw.hashes[rank++];
      entries.setWordAt(position, (int) hash);
      if (twins != null) {
        twins.rehash(position, hash);
      }
    }
  }
}
