package io.unihash.bench.keys;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * The kinds of keys. A table of size n stores the keys numbered 0 to n - 1; those from n to 2n - 1
 * are the absent ones.
 */
public enum KeyKind {
  /** Real text whose hash code is cached. */
  TEXT {
    @Override
    public Object key(int number) {
      String key = TextKeys.at(number);
      int unused = key.hashCode();
      return key;
    }

    @Override
    public Object use(Object key) {
      return String.class.cast(key);
    }
  },

  /** Real text in a string that is made for each query, so that its hash code must be computed. */
  FRESH {
    @Override
    public Object key(int number) {
      return TextKeys.at(number);
    }

    @Override
    public Object use(Object key) {
      // Only the copy is hashed, so the original never has a cached hash code to pass on.
      return new String((String) key);
    }
  },

  /** Random 64-bit numbers. */
  RANDOM {
    @Override
    public Object key(int number) {
      return randomLong(number);
    }

    @Override
    public Object use(Object key) {
      return Long.class.cast(key);
    }
  },

  /** Random 32-bit numbers. */
  INTEGERS {
    @Override
    public Object key(int number) {
      return HashCommon.murmurHash3(FIRST_COUNTED + number);
    }

    @Override
    public Object use(Object key) {
      return Integer.class.cast(key);
    }
  },

  /** Consecutive integers. */
  COUNTING {
    @Override
    public Object key(int number) {
      return FIRST_COUNTED + number;
    }

    @Override
    public Object use(Object key) {
      return Integer.class.cast(key);
    }
  };

  /** Above the cache of {@code Integer.valueOf}, which would make equal keys identical. */
  public static final int FIRST_COUNTED = 1_000;

  /** Returns the kind that a benchmark parameter names in lower case. */
  public static KeyKind named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns a number that looks random; distinct arguments give distinct results. */
  public static long randomLong(int number) {
    return new SplittableRandom(number).nextLong();
  }

  /** Returns a new object for the key with this number. */
  public abstract Object key(int number);

  /**
   * Returns the key as a caller hands it to a table. The cast inside tells the compiler its class,
   * as the declared type of a variable does in real code. Without it the JDK's maps alone would pay
   * for the other key classes that JMH has put into them.
   */
  public abstract Object use(Object key);

  /** Returns the keys that a table of this size stores. */
  public Object[] stored(int size) {
    Object[] keys = new Object[size];
    Arrays.setAll(keys, this::key);
    return keys;
  }

  /** Returns a new object for each number, allocated in the order in which they will be read. */
  public Object[] keys(int[] numbers) {
    Object[] keys = new Object[numbers.length];
    Arrays.setAll(keys, index -> key(numbers[index]));
    return keys;
  }
}
