package io.unihash.perfect;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/**
 * The bytes of a file of any size, in read-only segments. Reads are absolute and use no channel, so
 * threads share nothing that changes and an interrupt closes nothing.
 */
final class FileBytes implements FileRecord.Source {
  /** Each segment runs this far into the next, so that no word is split between two. */
  private static final int OVERLAP = Long.BYTES - 1;

  private final ByteBuffer[] segments;
  private final int segmentBits;
  private final int offsetMask;

  FileBytes(Path path, FileChannel channel, long length, FileSettings settings) throws IOException {
    segmentBits = settings.segmentBits();
    offsetMask = (1 << segmentBits) - 1;
    segments = new ByteBuffer[Math.toIntExact((length + offsetMask) >>> segmentBits)];
    for (int index = 0; index < segments.length; index++) {
      long start = (long) index << segmentBits;
      int size = (int) Math.min(length - start, (1L << segmentBits) + OVERLAP);
      ByteBuffer segment =
          length <= settings.heapFileBytes()
              ? ByteBuffer.wrap(FileChannels.read(channel, start, size)).asReadOnlyBuffer()
              : settings.mappings().map(path, channel, start, size);
      segments[index] = segment.order(LITTLE_ENDIAN);
    }
  }

  private ByteBuffer segment(long position) {
    return segments[(int) (position >>> segmentBits)];
  }

  private int offset(long position) {
    return (int) position & offsetMask;
  }

  @Override
  public int byteAt(long position) {
    return segment(position).get(offset(position)) & 0xFF;
  }

  /** Returns the eight bytes at a position, which must all lie in the file. */
  long longAt(long position) {
    return segment(position).getLong(offset(position));
  }

  /** Whether the file holds these bytes at a position. It reads up to seven bytes beyond them. */
  boolean matches(long position, byte[] expected) {
    long difference = 0;
    int index = 0;
    for (; index < expected.length - Long.BYTES; index += Long.BYTES) {
      difference |= longAt(position + index) ^ LittleEndian.getLong(expected, index);
    }
    int rest = expected.length - index;
    if (rest > 0) {
      long stored = longAt(position + index) & LittleEndian.mask(rest);
      difference |= stored ^ LittleEndian.tail(expected, rest);
    }
    return difference == 0;
  }

  /** Returns a new read-only buffer of just these bytes: a copy, if they span segments. */
  ByteBuffer slice(long position, int length) {
    ByteBuffer segment = segment(position);
    int offset = offset(position);
    return length <= segment.limit() - offset
        ? segment.slice(offset, length)
        : copy(position, length);
  }

  private ByteBuffer copy(long position, int length) {
    ByteBuffer copy = ByteBuffer.allocate(length);
    while (copy.hasRemaining()) {
      copy.put(piece(position + copy.position(), position + length));
    }
    return copy.flip().asReadOnlyBuffer();
  }

  /** Returns the CRC-32C of the bytes from {@code start} up to {@code end}. */
  int checksum(long start, long end) {
    CRC32C crc = new CRC32C();
    long position = start;
    while (position < end) {
      ByteBuffer piece = piece(position, end);
      position += piece.remaining();
      crc.update(piece);
    }
    return (int) crc.getValue();
  }

  /** Returns as much of a range as its first segment holds. */
  private ByteBuffer piece(long start, long end) {
    ByteBuffer segment = segment(start);
    int offset = offset(start);
    return segment.slice(offset, (int) Math.min(end - start, segment.limit() - offset));
  }
}
