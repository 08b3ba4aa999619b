package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.internal.codec.FormatHead;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CheckedOutputStream;

/** The stored form of a keyless dictionary, as docs/minimal-format.md lays it out. */
public final class KeylessFormat {
  private static final StoredForm FORM =
      new StoredForm("keyless dictionary", "KLD", "LongKeylessDictionary");

  /** The fields can outgrow an array of bytes, so they go through it so many longs at a time. */
  private static final int CHUNK = 8_192;

  private KeylessFormat() {}

  /** Returns how many bytes {@link #write} writes. */
  public static long length(KeylessIndex index, String codec) {
    return FormatHead.BYTES
        + 2
        + Long.BYTES * ((long) KeylessIndex.CHECK_PARAMETERS + index.fields().length)
        + MinimalFormat.length(index.numbers(), codec)
        + Integer.BYTES;
  }

  /** Writes an index, and neither flushes nor closes the stream. */
  public static void write(KeylessIndex index, String codec, OutputStream stream)
      throws IOException {
    CheckedOutputStream out = FORM.beginWriting(stream);
    out.write(new byte[] {(byte) index.valueBits(), (byte) index.checkBits()});
    writeLongs(index.checkParameters(), out);
    MinimalFormat.write(index.numbers(), codec, out);
    writeLongs(index.fields(), out);
    StoredForm.writeChecksum(out);
  }

  /** Reads exactly one index. Memory is taken only as bytes arrive. */
  public static KeylessIndex read(InputStream stream, String codec) throws IOException {
    StoredForm.Reader in = FORM.beginReading(stream);
    ByteBuffer widths = in.next(2);
    int valueBits = Byte.toUnsignedInt(widths.get());
    int checkBits = Byte.toUnsignedInt(widths.get());
    in.require(valueBits <= Long.SIZE && checkBits <= KeylessIndex.MAX_CHECK_BITS);
    long[] check = readLongs(KeylessIndex.CHECK_PARAMETERS, in);
    MinimalIndex numbers = MinimalFormat.readInside(in, codec);
    long[] fields =
        readLongs(KeylessIndex.lengthOfFields(numbers.size(), valueBits + checkBits), in);
    in.checksum("values");
    return new KeylessIndex(numbers, valueBits, checkBits, check, fields);
  }

  private static void writeLongs(long[] longs, OutputStream out) throws IOException {
    for (int start = 0; start < longs.length; start += CHUNK) {
      int count = Math.min(CHUNK, longs.length - start);
      ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asLongBuffer().put(longs, start, count);
      out.write(bytes.array());
    }
  }

  private static long[] readLongs(int length, StoredForm.Reader in) throws IOException {
    List<LongBuffer> chunks = new ArrayList<>();
    for (int left = length; left > 0; left -= CHUNK) {
      chunks.add(in.next(Math.min(CHUNK, left) * Long.BYTES).asLongBuffer());
    }
    LongBuffer all = LongBuffer.allocate(length);
    chunks.forEach(all::put);
    return all.array();
  }
}
