package io.unihash.perfect.internal.file;

import io.unihash.perfect.internal.codec.LittleEndian;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/** Writes one section of a file through a buffer, and keeps its checksum. */
final class Appender {
  private final FileChannel channel;
  private final byte[] buffer = new byte[Transfers.TRANSFER_BYTES];
  private final CRC32C checksum = new CRC32C();
  private long bufferStart;
  private int buffered;

  Appender(FileChannel channel, long start) {
    this.channel = channel;
    this.bufferStart = start;
  }

  /** Returns where in the file the next byte goes. */
  long position() {
    return bufferStart + buffered;
  }

  /** Appends the low {@code width} bytes of a number. */
  void write(long value, int width) throws IOException {
    if (buffer.length - buffered < Long.BYTES) {
      flush();
    }
    LittleEndian.setLong(buffer, buffered, value);
    buffered += width;
  }

  void write(byte[] bytes) throws IOException {
    int done = 0;
    while (done < bytes.length) {
      if (buffered == buffer.length) {
        flush();
      }
      int count = Math.min(bytes.length - done, buffer.length - buffered);
      System.arraycopy(bytes, done, buffer, buffered, count);
      buffered += count;
      done += count;
    }
  }

  /** Writes what is still buffered, and returns the CRC-32C of all that was appended. */
  int finish() throws IOException {
    flush();
    return (int) checksum.getValue();
  }

  private void flush() throws IOException {
    checksum.update(buffer, 0, buffered);
    Transfers.write(channel, ByteBuffer.wrap(buffer, 0, buffered), bufferStart);
    bufferStart += buffered;
    buffered = 0;
  }
}
