package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.internal.codec.FormatHead;
import io.unihash.perfect.internal.index.PackedInts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CheckedOutputStream;

/** The stored form of a minimal perfect hash, as docs/minimal-format.md lays it out. */
public final class MinimalFormat {
  /** What stands for the codec's name where the keys are longs that are their own words. */
  public static final String NO_CODEC = "";

  private static final StoredForm FORM =
      new StoredForm("minimal perfect hash", "MPH", "LongMinimalPerfectHash");

  /** After the version: the size, the point, the number of levels and the name's length. */
  private static final int FIXED_BYTES = Integer.BYTES + Long.BYTES + 2;

  private static final int LEVEL_BYTES = 2 * Long.BYTES + 2 * Integer.BYTES + 1;

  private MinimalFormat() {}

  /** Returns how many bytes {@link #write} writes. */
  public static long length(MinimalIndex index, String codec) {
    return FormatHead.BYTES
        + header(index, codec).length
        + index.levels().stream().mapToLong(level -> level.seeds().length).sum()
        + index.holes().bytes().length
        + 2 * Integer.BYTES;
  }

  /** Writes an index, and neither flushes nor closes the stream. */
  public static void write(MinimalIndex index, String codec, OutputStream stream)
      throws IOException {
    CheckedOutputStream out = FORM.beginWriting(stream);
    out.write(header(index, codec));
    StoredForm.writeChecksum(out);
    for (Level level : index.levels()) {
      out.write(level.seeds());
    }
    out.write(index.holes().bytes());
    StoredForm.writeChecksum(out);
  }

  private static byte[] header(MinimalIndex index, String codec) {
    byte[] name = codec.getBytes(StandardCharsets.UTF_8);
    int length = FIXED_BYTES + name.length + index.levels().size() * LEVEL_BYTES;
    ByteBuffer out = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(index.size()).putLong(index.point());
    out.put((byte) index.levels().size()).put((byte) name.length).put(name);
    for (Level level : index.levels()) {
      out.putLong(level.multiplier()).putLong(level.addend());
      out.putInt(level.slots()).putInt(level.seeds().length).put((byte) level.strideBits());
    }
    return out.array();
  }

  /** Reads exactly one index. Memory is taken only as bytes arrive. */
  public static MinimalIndex read(InputStream stream, String codec) throws IOException {
    return read(FORM.beginReading(stream), codec);
  }

  /** Reads an index that is a part of another form, which the errors then name. */
  static MinimalIndex readInside(StoredForm.Reader outer, String codec) throws IOException {
    return read(outer.beginPart(FORM), codec);
  }

  private static MinimalIndex read(StoredForm.Reader in, String codec) throws IOException {
    ByteBuffer fixed = in.next(FIXED_BYTES);
    int size = fixed.getInt();
    long point = fixed.getLong();
    int levelCount = Byte.toUnsignedInt(fixed.get());
    String written =
        new String(in.next(Byte.toUnsignedInt(fixed.get())).array(), StandardCharsets.UTF_8);
    ByteBuffer table = in.next(levelCount * LEVEL_BYTES);
    in.checksum("header");
    in.requireCodec(written, codec);
    in.require(
        size >= 0 && size <= MinimalIndex.MAX_WORDS && point >= 0 && point < Mersenne61.PRIME);
    in.require(levelCount >= 1 && levelCount <= MinimalIndex.MAX_LEVELS);
    List<Level> levels = new ArrayList<>();
    while (table.hasRemaining()) {
      levels.add(readLevel(table, in));
    }
    long holeCount = levels.stream().mapToLong(Level::slots).sum() - size;
    in.require(holeCount >= 0 && holeCount <= size / 2 + MinimalIndex.MAX_SPARE_SLOTS);
    PackedInts holes =
        new PackedInts(in.next((int) PackedInts.length((int) holeCount, size)).array(), size);
    in.checksum("tables");
    in.require(
        size == 0
            || IntStream.range(0, (int) holeCount).allMatch(index -> holes.get(index) < size));
    return new MinimalIndex(size, point, levels, holes);
  }

  private static Level readLevel(ByteBuffer table, StoredForm.Reader in) throws IOException {
    long multiplier = table.getLong();
    long addend = table.getLong();
    int slots = table.getInt();
    int buckets = table.getInt();
    int strideBits = Byte.toUnsignedInt(table.get());
    in.require(strideBits <= Level.MAX_STRIDE_BITS && slots >= Level.ROTATIONS << strideBits);
    in.require(buckets >= 1 && buckets <= slots && slots <= MinimalIndex.MAX_WORDS);
    return new Level(multiplier, addend, slots, strideBits, in.next(buckets).array());
  }
}
