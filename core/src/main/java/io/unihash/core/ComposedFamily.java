package io.unihash.core;

import io.unihash.core.internal.families.FamilyKeys;
import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.families.LargeFamily;
import io.unihash.core.internal.families.Ranges;
import io.unihash.core.internal.keys.ErrorText;
import java.io.Serializable;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@link HashFamily#compose}: keys of type T, hashed as their encodings of type K.
 */
record ComposedFamily<T, K>(HashFamily<K> base, Function<? super T, ? extends K> encoding)
    implements HashFamily<T>, LargeFamily, Serializable {
  private static final long serialVersionUID = 1;

  ComposedFamily {
    Objects.requireNonNull(base, "base");
    Objects.requireNonNull(encoding, "encoding");
  }

  @Override
  public HashFunction<T> draw(long range, RandomGenerator random) {
    HashFunction<K> function = base.draw(range, random);
    return new FunctionOf<>(key -> function.hash(encode(key)), range);
  }

  @Override
  public long rangeAtLeast(long minimum) {
    return base.rangeAtLeast(minimum);
  }

  @Override
  public double collisionBound(T x, T y, long range) {
    K first = encode(x);
    K second = encode(y);
    if (FamilyKeys.same(first, second)) {
      Ranges.checkSupported(base, range);
      return 1;
    }
    return base.collisionBound(first, second, range);
  }

  @Override
  @SuppressWarnings("unchecked") // Erasure hides T, so only the encoding can check the type.
  public boolean accepts(@Nullable Object key) {
    if (key == null) {
      return false;
    }
    try {
      return base.accepts(encoding.apply((T) key));
    } catch (ClassCastException otherType) {
      return false;
    }
  }

  @Override
  public Set<HashProperty> properties(long range) {
    return base.properties(range);
  }

  @Override
  public int independence(long range) {
    return base.independence(range);
  }

  @Override
  public double drawnWords(long range) {
    return LargeFamily.drawnWords(base, range);
  }

  @Override
  public String toString() {
    // A lambda prints as its address, which would tell the reader nothing.
    return base + ".compose(" + (encoding.getClass().isSynthetic() ? "..." : encoding) + ")";
  }

  private K encode(T key) {
    K encoded = encoding.apply(key);
    if (encoded == null) {
      throw new IllegalArgumentException(
          "The encoding of " + this + " returned null for the key " + ErrorText.of(key));
    }
    return encoded;
  }
}
