package io.unihash.perfect.internal.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.unihash.perfect.internal.codec.LittleEndian;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file of any size, in read-only segments. Reads are absolute and use no channel, so
 * threads share nothing that changes and an interrupt closes nothing.
 */
final class Segments implements RecordSpan.Source {
  /** Each segment runs this far into the next, so that no word is split between two. */
  private static final int OVERLAP = Long.BYTES - 1;

  /** A copy's segments are ordinary objects to every collector: 256 KiB. */
  private static final int HEAP_SEGMENT_BITS = 18;

  private final ByteBuffer[] segments;
  private final int segmentBits;
  private final int offsetMask;

  /** Null for a copy on the heap. */
  private final Mappings.@Nullable Lease lease;

  private Segments(List<ByteBuffer> segments, int segmentBits, Mappings.@Nullable Lease lease) {
    this.segments = segments.toArray(ByteBuffer[]::new);
    this.segmentBits = segmentBits;
    this.offsetMask = (1 << segmentBits) - 1;
    this.lease = lease;
  }

  /** Maps a file in segments of 2^bits bytes. */
  static Segments map(Mappings.Lease lease, FileChannel channel, long length, int bits)
      throws IOException {
    List<ByteBuffer> segments = new ArrayList<>();
    for (long start = 0; start < length; start += 1L << bits) {
      segments.add(
          lease.map(channel, start, segmentLength(length - start, bits)).order(LITTLE_ENDIAN));
    }
    return new Segments(segments, bits, lease);
  }

  /** Copies a stream's next bytes, or all that it has. Memory is taken only as they arrive. */
  static Segments copy(PushbackInputStream in, long length, int maxBits) throws IOException {
    int bits = Math.min(maxBits, HEAP_SEGMENT_BITS);
    List<ByteBuffer> segments = new ArrayList<>();
    for (long start = 0; start < length; start += 1L << bits) {
      byte[] segment = in.readNBytes(segmentLength(length - start, bits));
      segments.add(ByteBuffer.wrap(segment).asReadOnlyBuffer().order(LITTLE_ENDIAN));
      if (segment.length <= 1 << bits) {
        break;
      }
      in.unread(segment, 1 << bits, segment.length - (1 << bits));
    }
    return new Segments(segments, bits, null);
  }

  private static int segmentLength(long remaining, int bits) {
    return (int) Math.min(remaining, (1L << bits) + OVERLAP);
  }

  long length() {
    int last = segments.length - 1;
    return ((long) last << segmentBits) + segments[last].limit();
  }

  /** Gives up the mappings. Later reads either work or throw {@link IllegalStateException}. */
  void close() {
    if (lease != null) {
      lease.close();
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

  /**
   * Returns a new read-only buffer of just these bytes: a copy, if they span segments. Keep this
   * object reachable while reading it.
   */
  ByteBuffer slice(long position, int length) {
    ByteBuffer segment = segment(position);
    int offset = offset(position);
    if (length <= segment.limit() - offset) {
      return segment.slice(offset, length);
    }
    ByteBuffer copy = ByteBuffer.allocate(length);
    read(position, copy);
    return copy.flip().asReadOnlyBuffer();
  }

  /** Fills the rest of a buffer with the bytes at a position. */
  void read(long position, ByteBuffer into) {
    for (long next = position; into.hasRemaining(); ) {
      ByteBuffer segment = segment(next);
      int count = Math.min(into.remaining(), segment.limit() - offset(next));
      into.put(segment.slice(offset(next), count));
      next += count;
    }
  }
}
