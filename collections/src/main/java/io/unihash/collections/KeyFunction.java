package io.unihash.collections;

import io.unihash.core.HashFamily;
import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.FamilyFunction;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.math.Mixing;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One drawn function of a table with object keys: of {@code hashCode()} (tier 1), of the content
 * (tier 2), or from a user's family. A key's bucket is the low bits of its 32-bit hash.
 *
 * <p>At tier 1 the hash is 2-independent, so keys with different hash codes share one of m buckets
 * with probability 1/m. Tier 2 adds 2^-31 for shortening the fingerprint, and {@link ContentHash}'s
 * own term.
 */
final class KeyFunction {
  /**
   * The hash of a key that the table cannot hold. It leads a lookup to no entry. Under the tiers an
   * ordinary key may have it too.
   */
  static final int REJECTED = FamilyFunction.REJECTED;

  /** Stands in for the null key, since null marks a gap among the entries. */
  static final Object NULL_KEY =
      new Object() {
        @Override
        public int hashCode() {
          // Constant, so that seeded tables repeat; not 0, which many real keys have.
          return 0x6e756c6c;
        }

        @Override
        public boolean equals(@Nullable Object other) {
          return other == this;
        }
      };

  /**
   * Stands for no function, in a table so small that it scans its entries and spares itself the
   * draw. Its hash is the hash code itself, from which a tier-1 function can carry on.
   */
  static final KeyFunction NONE = new KeyFunction(KeyEquality.NATURAL, 0, 0, null, null);

  /** Tier 2's replacement for {@code hashCode()}. */
  private static final class ContentCode {
    private final ContentHash content;
    private final long multiplier;

    ContentCode(RandomGenerator random) {
      content = new ContentHash(random);
      multiplier = random.nextLong() | 1;
    }

    int of(Object key, KeyEquality equality) {
      return Mixing.multiplyShift(Mixing.mix(content.fingerprint(key, equality)), multiplier, 32);
    }
  }

  private final KeyEquality equality;
  private final long multiplier;
  private final long addend;
  private final @Nullable ContentCode contentCode;
  private final @Nullable FamilyFunction family;

  /** Whether this is tier 1, where keys answer for themselves: the only test on the usual path. */
  private final boolean tierOne;

  private KeyFunction(
      KeyEquality equality,
      long multiplier,
      long addend,
      @Nullable ContentCode contentCode,
      @Nullable FamilyFunction family) {
    this.equality = equality;
    this.multiplier = multiplier;
    this.addend = addend;
    this.contentCode = contentCode;
    this.family = family;
    this.tierOne = contentCode == null && family == null;
  }

  /** Draws a function; {@code byContent} asks for tier 2, and {@code buckets} is for a family. */
  static KeyFunction draw(
      TableOptions options, boolean byContent, int buckets, RandomGenerator random) {
    KeyEquality equality = options.equality;
    HashFamily<?> family = options.family;
    if (family != null) {
      return new KeyFunction(equality, 0, 0, null, new FamilyFunction(family, buckets, random));
    }
    ContentCode code = byContent ? new ContentCode(random) : null;
    return new KeyFunction(equality, random.nextLong(), random.nextLong(), code, null);
  }

  boolean isTierOne() {
    return tierOne;
  }

  @Nullable FamilyFunction family() {
    return family;
  }

  int hash(Object key) {
    if (this == NONE) {
      return key.hashCode();
    }
    return tierOne ? hashOfCode(key.hashCode()) : hashBeyondTierOne(key);
  }

  /** Returns the hash, at tier 1, of a key with this hash code. */
  int hashOfCode(int hashCode) {
    return spread(Mixing.mix(hashCode));
  }

  /** Returns the hash of a key that had {@code oldHash} under {@code old}. */
  int hashAgain(Object key, KeyFunction old, int oldHash) {
    if (old == this) {
      return oldHash;
    }
    if (old == NONE && tierOne) {
      return hashOfCode(oldHash);
    }
    int hash = hash(key);
    if (hash == REJECTED) {
      requireAccepted(key);
    }
    return hash;
  }

  boolean equal(Object query, Object stored) {
    return query == stored || (tierOne ? query.equals(stored) : equalBeyondTierOne(query, stored));
  }

  private boolean equalBeyondTierOne(Object query, Object stored) {
    return stored != NULL_KEY && isOrdinary(query) && equality.equal(query, stored);
  }

  /** Returns whether the key may be shown to a user's hasher. */
  boolean isOrdinary(Object key) {
    return key != NULL_KEY && equality.admits(key);
  }

  /** Throws if the table cannot hold this key, which is not the masked null. */
  void requireAccepted(Object key) {
    equality.requireAdmitted(key);
    if (family != null) {
      family.hash(key);
    }
  }

  private int hashBeyondTierOne(Object key) {
    if (!isOrdinary(key)) {
      return key == NULL_KEY ? 0 : REJECTED;
    }
    if (contentCode != null) {
      return spread(contentCode.of(key, equality));
    }
    return family == null ? REJECTED : family.hashOrRejected(key);
  }

  private int spread(int code) {
    return Mixing.multiplyAddShift(code, multiplier, addend);
  }
}
