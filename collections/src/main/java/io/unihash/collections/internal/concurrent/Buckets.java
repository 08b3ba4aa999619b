package io.unihash.collections.internal.concurrent;

import io.unihash.core.internal.math.RunHash;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A drawn function and the chains that it made, as one object, so that no read can pair one
 * function with another's chains. Any thread may read it; only the holder of a lock changes it.
 */
final class Buckets {
  private static final VarHandle CHAINS = MethodHandles.arrayElementVarHandle(Object[].class);
  private static final VarHandle SLOTS = MethodHandles.arrayElementVarHandle(Buckets[].class);

  /** Each is null, a node or a fork. The length is a power of two. */
  private final @Nullable Object[] chains;

  private final long multiplier;
  private final long addend;

  /** So many low bits of a word are spent on choosing the segment. */
  private final byte spentBits;

  private final byte bits;

  Buckets(int length, int spentBits, long multiplier, long addend) {
    this.chains = new Object[length];
    this.multiplier = multiplier;
    this.addend = addend;
    this.spentBits = (byte) spentBits;
    this.bits = (byte) Integer.numberOfTrailingZeros(length);
  }

  /** Returns the buckets that were last published in a slot. */
  static Buckets in(Buckets[] slots, int slot) {
    return (Buckets) SLOTS.getVolatile(slots, slot);
  }

  void publishIn(Buckets[] slots, int slot) {
    SLOTS.setVolatile(slots, slot, this);
  }

  int length() {
    return chains.length;
  }

  int bucketOf(long word) {
    return (int) RunHash.ofLong(word >>> spentBits, bits, multiplier, addend) & (chains.length - 1);
  }

  @Nullable Object chainAt(int bucket) {
    return CHAINS.getVolatile(chains, bucket);
  }

  @Nullable Object chainOf(long word) {
    return chainAt(bucketOf(word));
  }

  void setChainAt(int bucket, @Nullable Object chain) {
    CHAINS.setVolatile(chains, bucket, chain);
  }

  /** Returns the first node with a word, or null. */
  @Nullable Node find(long word) {
    for (Object chain = chainOf(word); chain != null; chain = Fork.restOf(chain)) {
      if (Fork.beginsWith(chain, word)) {
        return Fork.firstOf(chain);
      }
    }
    return null;
  }

  /** Returns the number of nodes in a bucket that a draw could part from a word. */
  int othersAt(int bucket, long word) {
    int others = 0;
    for (Object chain = chains[bucket]; chain != null; chain = Fork.restOf(chain)) {
      others += Fork.beginsWith(chain, word) ? 0 : 1;
    }
    return others;
  }

  /** Links a node before these buckets are published, and returns the pairs that it makes. */
  int fill(Node node) {
    long word = node.word();
    int bucket = bucketOf(word);
    int others = othersAt(bucket, word);
    chains[bucket] = Fork.before(chains[bucket], node);
    return others;
  }

  /** Takes a node out with one store and no allocation, and returns whether it was there. */
  boolean unlink(int bucket, Node node) {
    Fork earlier = null;
    Fork previous = null;
    Object chain = chains[bucket];
    while (chain instanceof Fork fork && fork.node != node) {
      earlier = previous;
      previous = fork;
      chain = fork.rest;
    }
    if (chain instanceof Fork fork) {
      follow(bucket, previous, fork.rest);
    } else if (chain != node) {
      return false;
    } else if (previous == null) {
      setChainAt(bucket, null);
    } else {
      follow(bucket, earlier, previous.node);
    }
    return true;
  }

  /** Makes a chain follow a fork, or without one be all of its bucket. */
  private void follow(int bucket, @Nullable Fork fork, Object chain) {
    if (fork == null) {
      setChainAt(bucket, chain);
    } else {
      fork.rest = chain;
    }
  }
}
