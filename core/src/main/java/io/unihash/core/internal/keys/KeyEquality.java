package io.unihash.core.internal.keys;

import io.unihash.core.KeyHasher;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which keys a table takes to be equal: by their own {@code equals}, or by a user's hasher. */
public final class KeyEquality {
  /** The keys' own {@code equals}. */
  public static final KeyEquality NATURAL = new KeyEquality(null);

  private final @Nullable KeyHasher<Object> hasher;

  private KeyEquality(@Nullable KeyHasher<Object> hasher) {
    this.hasher = hasher;
  }

  /** Returns the equality of a hasher, or {@link #NATURAL} for null. */
  @SuppressWarnings("unchecked") // Only instances of its key type reach the hasher.
  public static KeyEquality of(@Nullable KeyHasher<?> hasher) {
    if (hasher == null) {
      return NATURAL;
    }
    Objects.requireNonNull(hasher.keyType(), "The hasher's keyType() is null");
    return new KeyEquality((KeyHasher<Object>) hasher);
  }

  /** Returns the user's hasher, or null for the natural equality. */
  public @Nullable KeyHasher<?> hasher() {
    return hasher;
  }

  /** Returns whether the key is not null and has a type that this equality can compare. */
  public boolean admits(@Nullable Object key) {
    return hasher == null ? key != null : hasher.keyType().isInstance(key);
  }

  /**
   * Refuses a key that may not be stored.
   *
   * @throws ClassCastException unless this equality {@linkplain #admits admits} the key
   */
  public void requireAdmitted(Object key) {
    if (hasher != null && !admits(key)) {
      throw new ClassCastException(
          "The key hasher takes keys of type %s, not %s"
              .formatted(hasher.keyType().getTypeName(), key.getClass().getTypeName()));
    }
  }

  /** Compares two {@linkplain #admits admitted} keys. */
  public boolean equal(Object query, Object stored) {
    return query == stored || (hasher == null ? query.equals(stored) : hasher.equal(query, stored));
  }

  /**
   * Returns an admitted key in the one form that it shares with all equal keys, under a built-in
   * hasher that ignores case. Under any other equality that is the key itself.
   */
  public Object oneFormOf(Object key) {
    if (foldsAscii()) {
      return Cases.foldAscii((CharSequence) key);
    }
    return is(KeyHasher.caseInsensitive()) ? Cases.fold((String) key) : key;
  }

  boolean foldsAscii() {
    return is(KeyHasher.asciiCaseInsensitive());
  }

  private boolean is(Object builtIn) {
    return hasher == builtIn;
  }

  void feed(Object key, PolynomialSink sink) {
    if (hasher == null) {
      Content.put(key, sink);
    } else {
      sink.expectCycles();
      hasher.feed(key, sink);
    }
  }
}
