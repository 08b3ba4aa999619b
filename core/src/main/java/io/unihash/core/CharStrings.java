package io.unihash.core;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.BlockHash;
import io.unihash.core.internal.families.Ranges;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * {@link BlockHash} of UTF-16 code units, four a word. Nothing is encoded, so an unpaired surrogate
 * is a character like any other, and only {@code length} and {@code charAt} are called.
 */
enum CharStrings implements AnyRangeFamily<CharSequence> {
  INSTANCE;

  private static final int CHARS_PER_WORD = Long.SIZE / Character.SIZE;

  @Override
  public HashFunction<CharSequence> draw(long range, RandomGenerator random) {
    return new Drawn(Ranges.positive(this, range), random);
  }

  @Override
  public double collisionBound(CharSequence x, CharSequence y, long range) {
    int longer = Math.max(x.length(), y.length());
    return BlockHash.collisionBound(longer, CHARS_PER_WORD, Ranges.positive(this, range));
  }

  @Override
  public boolean accepts(@Nullable Object key) {
    return key instanceof CharSequence;
  }

  @Override
  public String toString() {
    return "strings()";
  }

  private static final class Drawn extends BlockHash<CharSequence> {

    Drawn(long range, RandomGenerator random) {
      super(range, random);
    }

    @Override
    public long hash(CharSequence key) {
      return hash(key, key.length());
    }

    @Override
    protected int elementsPerWord() {
      return CHARS_PER_WORD;
    }

    @Override
    protected long wordAt(CharSequence key, int index) {
      return key.charAt(index)
          | ((long) key.charAt(index + 1) << 16)
          | ((long) key.charAt(index + 2) << 32)
          | ((long) key.charAt(index + 3) << 48);
    }

    /** Reads that overlap cover every character without a loop. */
    @Override
    protected long partialWord(CharSequence key, int length) {
      if (length == 0) {
        return 0;
      }
      return key.charAt(0)
          | ((long) key.charAt(length / 2) << 16)
          | ((long) key.charAt(length - 1) << 32);
    }
  }
}
