package io.unihash.perfect.internal.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** An immutable array of small non-negative ints, in as few bits each as they need. */
final class PackedInts {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final int width;

  /** Packs values that are all at most {@code bound}. */
  PackedInts(int[] values, int bound) {
    width = Integer.SIZE - Integer.numberOfLeadingZeros(bound);
    // Every access is of a whole long, so the last value is followed by padding.
    bytes = new byte[Math.toIntExact((long) values.length * width / Byte.SIZE + Long.BYTES)];
    long pending = 0;
    int pendingBits = 0;
    int written = 0;
    for (int value : values) {
      pending |= (long) value << pendingBits;
      LONGS.set(bytes, written, pending);
      pendingBits += width;
      written += pendingBits >>> 3;
      pending >>>= pendingBits & ~7;
      pendingBits &= 7;
    }
  }

  int get(int index) {
    long bit = (long) index * width;
    long window = (long) LONGS.get(bytes, (int) (bit >>> 3)) >>> (bit & 7);
    return (int) (window & ((1L << width) - 1));
  }
}
