package io.unihash.perfect.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Whole reads and writes at a position, where a channel's own may stop short. */
public final class Transfers {
  /**
   * The most that one call moves. It makes the cost of the call negligible, and bounds the native
   * buffer that the JDK keeps for each thread that has passed it a heap buffer.
   */
  static final int TRANSFER_BYTES = 1 << 16;

  private Transfers() {}

  /** Writes the rest of a buffer. */
  public static void write(FileChannel channel, ByteBuffer bytes, long position)
      throws IOException {
    long next = position;
    while (bytes.hasRemaining()) {
      next += channel.write(bytes, next);
    }
  }

  /** Fills the rest of a buffer. */
  static void read(FileChannel channel, long position, ByteBuffer into) throws IOException {
    int end = into.limit();
    for (long next = position; into.position() < end; ) {
      int count = channel.read(into.limit(Math.min(end, into.position() + TRANSFER_BYTES)), next);
      if (count < 0) {
        throw new EOFException("The file was truncated while it was being read");
      }
      next += count;
    }
  }

  static byte[] read(FileChannel channel, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    read(channel, position, ByteBuffer.wrap(bytes));
    return bytes;
  }
}
