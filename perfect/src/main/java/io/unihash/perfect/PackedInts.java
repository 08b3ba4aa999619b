package io.unihash.perfect;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** An immutable array of small non-negative ints, in as few whole bytes each as they need. */
final class PackedInts {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final int width;
  private final int mask;

  /** Packs values that are all at most {@code bound}. */
  PackedInts(int[] values, int bound) {
    int spareBytes = Integer.numberOfLeadingZeros(bound | 1) / Byte.SIZE;
    width = Integer.BYTES - spareBytes;
    mask = -1 >>> (spareBytes * Byte.SIZE);
    // Every access is of a whole int, so the last value is followed by padding.
    bytes = new byte[Math.addExact(Math.multiplyExact(values.length, width), spareBytes)];
    for (int i = 0; i < values.length; i++) {
      INTS.set(bytes, i * width, values[i]);
    }
  }

  int get(int index) {
    return (int) INTS.get(bytes, index * width) & mask;
  }
}
