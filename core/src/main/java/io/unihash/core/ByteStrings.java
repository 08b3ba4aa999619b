package io.unihash.core;

import io.unihash.core.internal.families.AnyRangeFamily;
import io.unihash.core.internal.families.BlockHash;
import io.unihash.core.internal.families.Ranges;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** {@link BlockHash} of byte arrays, eight bytes a word. */
enum ByteStrings implements AnyRangeFamily<byte[]> {
  INSTANCE;

  private static final int BYTES_PER_WORD = Long.BYTES;

  @Override
  public HashFunction<byte[]> draw(long range, RandomGenerator random) {
    return new Drawn(Ranges.positive(this, range), random);
  }

  @Override
  public double collisionBound(byte[] x, byte[] y, long range) {
    int longer = Math.max(x.length, y.length);
    return BlockHash.collisionBound(longer, BYTES_PER_WORD, Ranges.positive(this, range));
  }

  @Override
  public boolean accepts(@Nullable Object key) {
    return key instanceof byte[];
  }

  @Override
  public String toString() {
    return "bytes()";
  }

  private static final class Drawn extends BlockHash<byte[]> {
    private static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS =
        MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    Drawn(long range, RandomGenerator random) {
      super(range, random);
    }

    @Override
    public long hash(byte[] key) {
      return hash(key, key.length);
    }

    @Override
    protected int elementsPerWord() {
      return BYTES_PER_WORD;
    }

    @Override
    protected long wordAt(byte[] key, int index) {
      return (long) LONGS.get(key, index);
    }

    /** Reads that overlap cover every byte without a loop. */
    @Override
    protected long partialWord(byte[] key, int length) {
      if (length >= Integer.BYTES) {
        long last = (int) INTS.get(key, length - Integer.BYTES);
        return Integer.toUnsignedLong((int) INTS.get(key, 0)) | (last << 32);
      }
      if (length == 0) {
        return 0;
      }
      return (key[0] & 0xffL)
          | ((key[length / 2] & 0xffL) << 8)
          | ((key[length - 1] & 0xffL) << 16);
    }
  }
}
