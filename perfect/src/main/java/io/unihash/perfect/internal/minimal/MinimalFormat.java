package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.index.PackedInts;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** The stored form of a minimal perfect hash, as docs/minimal-format.md lays it out. */
public final class MinimalFormat {
  /** What stands for the codec's name where the keys are longs that are their own words. */
  public static final String NO_CODEC = "";

  private static final byte[] MAGIC = {(byte) 0x89, 'M', 'P', 'H', '\r', '\n', 0x1A, '\n'};
  private static final int VERSION = 1;

  /** After the version: the size, the point, the number of levels and the name's length. */
  private static final int FIXED_BYTES = Integer.BYTES + Long.BYTES + 2;

  private static final int LEVEL_BYTES = 2 * Long.BYTES + 2 * Integer.BYTES + 1;

  private MinimalFormat() {}

  /** Returns how many bytes {@link #write} writes. */
  public static long length(MinimalIndex index, String codec) {
    return header(index, codec).length
        + index.levels().stream().mapToLong(level -> level.seeds().length).sum()
        + index.holes().bytes().length
        + 2 * Integer.BYTES;
  }

  /** Writes an index, and neither flushes nor closes the stream. */
  public static void write(MinimalIndex index, String codec, OutputStream stream)
      throws IOException {
    CheckedOutputStream out = new CheckedOutputStream(stream, new CRC32C());
    out.write(header(index, codec));
    writeChecksum(out);
    for (Level level : index.levels()) {
      out.write(level.seeds());
    }
    out.write(index.holes().bytes());
    writeChecksum(out);
  }

  private static byte[] header(MinimalIndex index, String codec) {
    byte[] name = codec.getBytes(StandardCharsets.UTF_8);
    int length =
        MAGIC.length
            + Integer.BYTES
            + FIXED_BYTES
            + name.length
            + index.levels().size() * LEVEL_BYTES;
    ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(VERSION).putInt(index.size()).putLong(index.point());
    out.put((byte) index.levels().size()).put((byte) name.length).put(name);
    for (Level level : index.levels()) {
      out.putLong(level.multiplier()).putLong(level.addend());
      out.putInt(level.slots()).putInt(level.seeds().length).put((byte) level.strideBits());
    }
    return out.array();
  }

  private static void writeChecksum(CheckedOutputStream out) throws IOException {
    out.write(Codec.ints().encode((int) out.getChecksum().getValue()));
  }

  /** Reads exactly one index. Memory is taken only as bytes arrive. */
  public static MinimalIndex read(InputStream stream, String codec) throws IOException {
    CheckedInputStream in =
        new CheckedInputStream(Objects.requireNonNull(stream, "in"), new CRC32C());
    readVersion(in);
    ByteBuffer fixed = next(in, FIXED_BYTES);
    int size = fixed.getInt();
    long point = fixed.getLong();
    int levelCount = Byte.toUnsignedInt(fixed.get());
    String written =
        new String(next(in, Byte.toUnsignedInt(fixed.get())).array(), StandardCharsets.UTF_8);
    ByteBuffer table = next(in, levelCount * LEVEL_BYTES);
    readChecksum(in, "header");
    if (!written.equals(codec)) {
      throw new IOException(
          "The minimal perfect hash was written " + describe(written) + ", not " + describe(codec));
    }
    require(size >= 0 && size <= MinimalIndex.MAX_WORDS && point >= 0 && point < Mersenne61.PRIME);
    require(levelCount >= 1 && levelCount <= MinimalIndex.MAX_LEVELS);
    List<Level> levels = new ArrayList<>();
    while (table.hasRemaining()) {
      levels.add(readLevel(table, in));
    }
    long holeCount = levels.stream().mapToLong(Level::slots).sum() - size;
    require(holeCount >= 0 && holeCount <= size / 2 + MinimalIndex.MAX_SPARE_SLOTS);
    PackedInts holes =
        new PackedInts(next(in, (int) PackedInts.length((int) holeCount, size)).array(), size);
    readChecksum(in, "tables");
    require(
        size == 0
            || IntStream.range(0, (int) holeCount).allMatch(index -> holes.get(index) < size));
    return new MinimalIndex(size, point, levels, holes);
  }

  private static void readVersion(InputStream in) throws IOException {
    byte[] magic = in.readNBytes(MAGIC.length);
    if (!Arrays.equals(magic, 0, magic.length, MAGIC, 0, magic.length)) {
      throw new IOException("The stream holds no minimal perfect hash: its magic number is wrong");
    }
    long version = Integer.toUnsignedLong(next(in, Integer.BYTES).getInt());
    if (version != VERSION) {
      throw new IOException(
          "The minimal perfect hash has the format version "
              + version
              + "; this library reads "
              + VERSION);
    }
  }

  private static Level readLevel(ByteBuffer table, InputStream in) throws IOException {
    long multiplier = table.getLong();
    long addend = table.getLong();
    int slots = table.getInt();
    int buckets = table.getInt();
    int strideBits = Byte.toUnsignedInt(table.get());
    require(strideBits <= Level.MAX_STRIDE_BITS && slots >= Level.ROTATIONS << strideBits);
    require(buckets >= 1 && buckets <= slots && slots <= MinimalIndex.MAX_WORDS);
    return new Level(multiplier, addend, slots, strideBits, next(in, buckets).array());
  }

  private static void readChecksum(CheckedInputStream in, String part) throws IOException {
    int expected = (int) in.getChecksum().getValue();
    if (next(in, Integer.BYTES).getInt() != expected) {
      throw new IOException(
          "The minimal perfect hash is damaged: the checksum of its " + part + " is wrong");
    }
  }

  private static ByteBuffer next(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("The minimal perfect hash is truncated");
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static void require(boolean possible) throws IOException {
    if (!possible) {
      throw new IOException("The minimal perfect hash is damaged: it holds impossible numbers");
    }
  }

  private static String describe(String codec) {
    return codec.equals(NO_CODEC)
        ? "by LongMinimalPerfectHash"
        : "with the codec \"" + codec + "\"";
  }
}
