package io.unihash.perfect.internal.codec;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.zip.CRC32C;

/** Reads and writes the words of a dictionary file in byte arrays, at any alignment. */
public final class LittleEndian {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, LITTLE_ENDIAN);

  private LittleEndian() {}

  /** Reads eight bytes. */
  public static long getLong(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** Writes eight bytes. */
  public static void setLong(byte[] bytes, int index, long value) {
    LONGS.set(bytes, index, value);
  }

  /** Writes four bytes. */
  public static void setInt(byte[] bytes, int index, int value) {
    INTS.set(bytes, index, value);
  }

  /** Returns the last {@code count} bytes of an array as a number, for a count from 1 to 8. */
  public static long tail(byte[] bytes, int count) {
    int length = bytes.length;
    if (length >= Long.BYTES) {
      return getLong(bytes, length - Long.BYTES) >>> (Long.SIZE - count * Byte.SIZE);
    }
    long word = 0;
    for (int index = length - 1; index >= length - count; index--) {
      word = (word << Byte.SIZE) | (bytes[index] & 0xFF);
    }
    return word;
  }

  /** Returns the CRC-32C of an array's first bytes. */
  public static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** Returns the mask of the low {@code count} bytes of a word, for a count from 1 to 8. */
  public static long mask(int count) {
    return -1L >>> (Long.SIZE - count * Byte.SIZE);
  }
}
