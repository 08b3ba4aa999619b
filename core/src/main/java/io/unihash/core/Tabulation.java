package io.unihash.core;

import io.unihash.core.internal.families.Guarantees;
import io.unihash.core.internal.families.LargeFamily;
import io.unihash.core.internal.families.PowerOfTwoFamily;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.random.RandomGenerator;

/**
 * h(x) = the XOR of T_i[x_i] over the key's eight bytes, for random tables T_i (Zobrist, 1970;
 * Carter and Wegman, 1979). It is 3-independent, but not 4: the hashes of the keys (a, c), (a, d),
 * (b, c) and (b, d) always XOR to 0.
 */
enum Tabulation implements LongHashFamily, PowerOfTwoFamily<Long>, LargeFamily {
  INSTANCE;

  @Override
  public LongHashFunction draw(long range, RandomGenerator random) {
    return new Drawn(bits(range), random);
  }

  @Override
  public double collisionBound(Long x, Long y, long range) {
    return overRange(1, range);
  }

  @Override
  public Set<HashProperty> properties(long range) {
    return Guarantees.ofIndependence(range, independence(range));
  }

  @Override
  public int independence(long range) {
    bits(range);
    return 3;
  }

  @Override
  public double drawnWords(long range) {
    return Drawn.TABLE_ENTRIES * Math.max(1, Math.ceil(bits(range) / 8.0));
  }

  @Override
  public String toString() {
    return "tabulation()";
  }

  private static final class Drawn implements LongHashFunction {
    private static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int TABLE_ENTRIES = 1 << Byte.SIZE;

    /** An entry is only as wide as the range needs, since FKS draws one function a bucket. */
    private final int entryBytes;

    /** The eight tables in a row, then a spare word so that every entry can be read as a long. */
    private final byte[] tables;

    private final long mask;

    Drawn(int bits, RandomGenerator random) {
      entryBytes = (bits + Byte.SIZE - 1) / Byte.SIZE;
      int tableBytes = Long.BYTES * TABLE_ENTRIES * entryBytes;
      tables = new byte[tableBytes + Long.BYTES];
      for (int offset = 0; offset < tableBytes; offset += Long.BYTES) {
        LONGS.set(tables, offset, random.nextLong());
      }
      mask = (1L << bits) - 1;
    }

    @Override
    public long hash(long key) {
      long hash = 0;
      for (int table = 0; table < Long.BYTES; table++) {
        int entry = table * TABLE_ENTRIES + ((int) (key >>> (table * Byte.SIZE)) & 0xff);
        hash ^= (long) LONGS.get(tables, entry * entryBytes);
      }
      return hash & mask;
    }

    @Override
    public long range() {
      return mask + 1;
    }
  }
}
