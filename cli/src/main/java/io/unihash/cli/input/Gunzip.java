package io.unihash.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Reads every member of a gzip stream (RFC 1952). After the first member, the JDK's class takes any
 * failure for the end, and it recurses for each empty one.
 */
final class Gunzip extends InputStream {
  private static final int MAGIC_AND_METHOD = 0x088B1F;

  // The flags of a header.
  private static final int CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  private final InputStream in;
  private final Inflater inflater = new Inflater(/* nowrap= */ true);
  private final CRC32 checksum = new CRC32();
  private final ByteBuffer input = ByteBuffer.allocate(1 << 16).flip();
  private boolean inMember;

  Gunzip(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (!inMember && !beginMember()) {
        return -1;
      }
      count = inflate(into, offset, length);
      checksum.update(into, offset, count);
      if (inflater.finished()) {
        int expected = (int) checksum.getValue();
        require(number(4) == expected && number(4) == (int) inflater.getBytesWritten());
        inMember = false;
      } else if (count == 0) {
        require(!inflater.needsDictionary() && hasInput());
      }
    }
    return count;
  }

  private int inflate(byte[] into, int offset, int length) throws ZipException {
    try {
      inflater.setInput(input);
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw new ZipException(e.getMessage());
    }
  }

  /** Reads a header, or returns false at the end. Tapes and block devices pad that with zeros. */
  private boolean beginMember() throws IOException {
    if (!hasInput() || input.get(input.position()) == 0) {
      while (hasInput()) {
        require(input.get() == 0);
      }
      return false;
    }
    checksum.reset();
    require(number(3) == MAGIC_AND_METHOD);
    int flags = number(1);
    skipBytes(6);
    skipBytes((flags & EXTRA) == 0 ? 0 : number(2));
    for (int texts = Integer.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    int expected = (int) checksum.getValue() & 0xFFFF;
    require((flags & CHECKSUM) == 0 || number(2) == expected);
    checksum.reset();
    inflater.reset();
    inMember = true;
    return true;
  }

  private void skipBytes(int count) throws IOException {
    for (int left = count; left > 0; left--) {
      number(1);
    }
  }

  private int number(int bytes) throws IOException {
    int value = 0;
    for (int index = 0; index < bytes; index++) {
      require(hasInput());
      int next = input.get() & 0xFF;
      checksum.update(next);
      value |= next << (index * Byte.SIZE);
    }
    return value;
  }

  private boolean hasInput() throws IOException {
    if (!input.hasRemaining()) {
      input.clear().limit(Math.max(0, in.read(input.array())));
    }
    return input.hasRemaining();
  }

  private static void require(boolean holds) throws ZipException {
    if (!holds) {
      throw new ZipException("Damaged or cut short");
    }
  }
}
