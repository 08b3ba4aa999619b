package io.unihash.collections.internal.objects;

import io.unihash.collections.internal.table.TableOptions;
import io.unihash.core.HashFamily;
import io.unihash.core.internal.families.FamilyFunction;
import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.KeyEquality;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A drawn function that gives a key a code when {@code hashCode()} will not do: one from the user's
 * family, or one of the content. The latter serves all keys under a key hasher, and otherwise the
 * {@link Twins} that have been split.
 *
 * <p>A key's <em>hash</em> is a long. Its low half is the word that the entry keeps, and its high
 * half the note that {@link Twins} keeps, which is 0 for most keys.
 *
 * <p>A fingerprint is shortened by a 2-independent function, so keys with different fingerprints
 * share a code with probability at most 2^-30.
 */
abstract class KeyFunction {
  /**
   * The hash of a key that the table cannot hold. It leads a lookup to no entry. Under a key hasher
   * an ordinary key may have it too.
   */
  static final long REJECTED = Integer.toUnsignedLong(FamilyFunction.REJECTED);

  private final KeyEquality equality;

  private KeyFunction(KeyEquality equality) {
    this.equality = equality;
  }

  /** Draws a function for a table with these options; {@code buckets} is for a family. */
  static KeyFunction draw(TableOptions options, int buckets, RandomGenerator random) {
    HashFamily<?> family = options.family();
    return family == null
        ? new OfContent(options.equality(), random)
        : new OfFamily(options.equality(), new FamilyFunction(family, buckets, random));
  }

  /** Returns the user's family function, or null if this is a function of the content. */
  @Nullable FamilyFunction family() {
    return null;
  }

  /** Returns the code of a key that the hasher or family may be shown. */
  abstract int codeOf(Object key);

  /** Returns the hash of a key among split twins, which is its hash code if it is opaque. */
  long splitHash(Object key, int hashCode) {
    return Integer.toUnsignedLong(hashCode);
  }

  /** Returns the hash of any key in a table with a hasher or family. */
  final long hash(Object key) {
    if (!isOrdinary(key)) {
      return key == Entries.NULL_KEY ? 0 : REJECTED;
    }
    return Integer.toUnsignedLong(codeOf(key));
  }

  /** Returns the hash of a stored key that had another under the function before this one. */
  final long hashAgain(Object key, long oldHash) {
    if (equality == KeyEquality.NATURAL && family() == null) {
      return Twins.isSplit(oldHash) ? splitHash(key, (int) oldHash) : oldHash;
    }
    long hash = hash(key);
    if (hash == REJECTED) {
      requireAccepted(key);
    }
    return hash;
  }

  /** Throws if the table cannot hold this key, which is not the masked null. */
  final void requireAccepted(Object key) {
    equality.requireAdmitted(key);
    FamilyFunction family = family();
    if (family != null) {
      family.hash(key);
    }
  }

  /** Returns whether the key may be shown to a user's hasher. */
  final boolean isOrdinary(Object key) {
    return key != Entries.NULL_KEY && equality.admits(key);
  }

  final boolean equal(Object query, Object stored) {
    return query == stored
        || (stored != Entries.NULL_KEY && isOrdinary(query) && equality.equal(query, stored));
  }

  private static final class OfContent extends KeyFunction {
    private final ContentHash content;
    private final long lowMultiplier;
    private final long highMultiplier;
    private final long addend;

    OfContent(KeyEquality equality, RandomGenerator random) {
      super(equality);
      content = new ContentHash(random);
      lowMultiplier = random.nextLong();
      highMultiplier = random.nextLong();
      addend = random.nextLong();
    }

    @Override
    int codeOf(Object key) {
      return shorten(content.fingerprint(key, super.equality));
    }

    @Override
    long splitHash(Object key, int hashCode) {
      long fingerprint = content.fingerprintUnlessOpaque(key);
      return fingerprint == ContentHash.OPAQUE
          ? Integer.toUnsignedLong(hashCode)
          : Twins.splitHash(hashCode, shorten(fingerprint));
    }

    private int shorten(long fingerprint) {
      long low = (fingerprint & 0xffffffffL) * lowMultiplier;
      return (int) ((low + (fingerprint >>> 32) * highMultiplier + addend) >>> 32);
    }
  }

  private static final class OfFamily extends KeyFunction {
    private final FamilyFunction family;

    OfFamily(KeyEquality equality, FamilyFunction family) {
      super(equality);
      this.family = family;
    }

    @Override
    FamilyFunction family() {
      return family;
    }

    @Override
    int codeOf(Object key) {
      return family.hashOrRejected(key);
    }
  }
}
