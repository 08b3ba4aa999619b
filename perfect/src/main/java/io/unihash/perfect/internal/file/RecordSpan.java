package io.unihash.perfect.internal.file;

import java.io.IOException;

/**
 * Where the key and the value of one entry lie. A record is a varint of twice the key's length, odd
 * if a varint of the value's length follows, and then the two encodings.
 */
public record RecordSpan(long keyStart, int keyLength, int valueLength) {
  /** Five groups of seven bits hold every length. */
  private static final int MAX_VARINT_BYTES = 5;

  /** The most that a record adds to its key and value. */
  static final int MAX_OVERHEAD = 2 * MAX_VARINT_BYTES;

  private static final int MORE = 0x80;

  /** The bytes of a file, whether finished or being written. */
  interface Source {
    /** Returns the byte at a position, from 0 to 255. */
    int byteAt(long position) throws IOException;
  }

  long valueStart() {
    return keyStart + keyLength;
  }

  /** Returns where the next record starts. */
  public long end() {
    return valueStart() + valueLength;
  }

  static void write(Appender out, byte[] key, byte[] value, int usualValueLength)
      throws IOException {
    if (value.length == usualValueLength) {
      writeVarint(out, 2 * key.length);
    } else {
      writeVarint(out, 2 * key.length + 1);
      writeVarint(out, value.length);
    }
    out.write(key);
    out.write(value);
  }

  private static void writeVarint(Appender out, int value) throws IOException {
    int rest = value;
    for (; rest >= MORE; rest >>>= 7) {
      out.write(rest | MORE, 1);
    }
    out.write(rest, 1);
  }

  /**
   * Reads the lengths of the record at a position. It may look {@link #MAX_OVERHEAD} bytes past the
   * records, where a finished file has its index.
   *
   * @throws IOException unless the whole record lies among the records
   */
  static RecordSpan read(Source source, Layout layout, long position) throws IOException {
    if (position < layout.recordsStart() || position >= layout.recordsEnd()) {
      throw malformed(position);
    }
    long first = readVarint(source, position);
    long keyStart = position + varintLength(first);
    long valueLength = layout.usualValueLength();
    if ((first & 1) != 0) {
      valueLength = readVarint(source, keyStart);
      keyStart += varintLength(valueLength);
    }
    long keyLength = first >>> 1;
    if (keyLength > Layout.MAX_KEY_BYTES
        || valueLength > Layout.MAX_VALUE_BYTES
        || keyStart + keyLength + valueLength > layout.recordsEnd()) {
      throw malformed(position);
    }
    return new RecordSpan(keyStart, (int) keyLength, (int) valueLength);
  }

  private static long readVarint(Source source, long position) throws IOException {
    long value = 0;
    for (int index = 0; index < MAX_VARINT_BYTES; index++) {
      int group = source.byteAt(position + index);
      value |= (long) (group & ~MORE) << (7 * index);
      if (group < MORE) {
        return value;
      }
    }
    throw malformed(position);
  }

  /** Varints are written in their shortest form, so the value tells the length. */
  private static int varintLength(long value) {
    return (Long.SIZE + 6 - Long.numberOfLeadingZeros(value | 1)) / 7;
  }

  private static IOException malformed(long position) {
    return new IOException("there is no valid record at byte " + position);
  }
}
