package io.unihash.perfect.internal.index;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** An immutable array of small non-negative ints, in as few bits each as they need. */
public final class PackedInts {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final int width;

  /** Packs values that are all at most {@code bound}. */
  public PackedInts(int[] values, int bound) {
    this(new byte[Math.toIntExact(length(values.length, bound))], bound);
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

  /** Takes over what {@link #bytes} returned. */
  public PackedInts(byte[] bytes, int bound) {
    this.width = width(bound);
    this.bytes = bytes;
  }

  private static int width(int bound) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(bound);
  }

  /** Returns the length of {@link #bytes}. Every access is of a whole long, so padding follows. */
  public static long length(int count, int bound) {
    return (long) count * width(bound) / Byte.SIZE + Long.BYTES;
  }

  /** Returns the array itself, with the first value in its lowest bits. It is stored as it is. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns a value. */
  public int get(int index) {
    long bit = (long) index * width;
    long window = (long) LONGS.get(bytes, (int) (bit >>> 3)) >>> (bit & 7);
    return (int) (window & ((1L << width) - 1));
  }
}
