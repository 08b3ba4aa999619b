package io.unihash.perfect.internal.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.perfect.internal.codec.CodecRules;
import io.unihash.perfect.internal.codec.FormatHead;
import io.unihash.perfect.internal.codec.LittleEndian;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;

/**
 * The header of a dictionary file, as docs/file-format.md lays it out.
 *
 * @param functions how many second-level functions the file holds
 * @param checksums the CRC-32C of each of the {@link #SECTIONS}
 */
public record Header(
    Layout layout,
    int slots,
    int functions,
    int draws,
    List<Integer> checksums,
    String keyCodec,
    String valueCodec) {
  /** What follows the header, in order. */
  static final List<String> SECTIONS = List.of("records", "buckets", "slots", "functions");

  /** A bucket names its function in one byte. */
  static final int MAX_FUNCTIONS = 256;

  /** The point, a multiplier and an addend precede the pool, which has two words a function. */
  private static final int FIRST_LEVEL_WORDS = 3;

  private static final FormatHead HEAD = new FormatHead("FKS", "dictionary file");

  /** Where the codecs' names start. The length of each is one of the two bytes before. */
  private static final int NAMES_START = 62;

  static final int MAX_LENGTH = NAMES_START + 2 * CodecRules.MAX_NAME_BYTES + Integer.BYTES;

  /**
   * Returns the length of the header that names these codecs.
   *
   * @throws IllegalArgumentException if a name cannot be recorded
   */
  static int length(String keyCodec, String valueCodec) {
    return NAMES_START
        + CodecRules.encodeName(keyCodec).length
        + CodecRules.encodeName(valueCodec).length
        + Integer.BYTES;
  }

  long functionsStart() {
    return layout.slotsStart() + (long) slots * layout.slotWidth();
  }

  /**
   * Returns the checksum that ends the header. Through those of the sections it covers the file.
   */
  public int checksum() {
    byte[] bytes = toBytes();
    return LittleEndian.checksum(bytes, bytes.length - Integer.BYTES);
  }

  /** Reads and checks the header of a file, and compares its length. */
  public static Header read(Path path) throws IOException {
    BasicFileAttributes attributes = Opener.requireRegularFile(path);
    try (InputStream in = Files.newInputStream(path)) {
      Header header = parse(path.toString(), in.readNBytes(MAX_LENGTH));
      // The file may have been replaced since its length was read.
      if (attributes.size() != header.fileLength() && Files.size(path) != header.fileLength()) {
        header.checkLength(path.toString(), attributes.size());
      }
      return header;
    }
  }

  /** Returns the length of the file. */
  public long fileLength() {
    return functionsStart() + (FIRST_LEVEL_WORDS + 2L * functions) * Long.BYTES;
  }

  /** Returns where each of the {@link #SECTIONS} starts, and then where the last one ends. */
  long[] sectionBounds() {
    return new long[] {
      layout.recordsStart(),
      layout.recordsEnd(),
      layout.slotsStart(),
      functionsStart(),
      fileLength()
    };
  }

  byte[] toBytes() {
    byte[] keyName = CodecRules.encodeName(keyCodec);
    byte[] valueName = CodecRules.encodeName(valueCodec);
    byte[] bytes = new byte[layout.recordsStart()];
    ByteBuffer out = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    out.put(HEAD.toBytes()).putInt(layout.usualValueLength()).putLong(layout.recordsEnd());
    out.putInt(layout.entries()).putInt(layout.buckets()).putInt(slots);
    out.putInt(functions).putInt(draws);
    checksums.forEach(out::putInt);
    out.put((byte) keyName.length).put((byte) valueName.length).put(keyName).put(valueName);
    out.putInt(LittleEndian.checksum(bytes, out.position()));
    return bytes;
  }

  /**
   * Reads and checks a header.
   *
   * @param start the first {@link #MAX_LENGTH} bytes of the file, or all of a shorter one
   */
  static Header parse(String name, byte[] start) throws IOException {
    int length = checkedLength(name, start);
    ByteBuffer in = ByteBuffer.wrap(start).order(LITTLE_ENDIAN);
    in.position(FormatHead.BYTES);
    int usualValueLength = in.getInt();
    long recordsEnd = in.getLong();
    Layout layout = new Layout(length, recordsEnd, usualValueLength, in.getInt(), in.getInt());
    int slots = in.getInt();
    int functions = in.getInt();
    int draws = in.getInt();
    List<Integer> checksums = List.of(in.getInt(), in.getInt(), in.getInt(), in.getInt());
    int keyNameLength = Byte.toUnsignedInt(in.get());
    int valueNameLength = Byte.toUnsignedInt(in.get());
    String keyCodec = new String(start, NAMES_START, keyNameLength, UTF_8);
    String valueCodec = new String(start, NAMES_START + keyNameLength, valueNameLength, UTF_8);
    Header header = new Header(layout, slots, functions, draws, checksums, keyCodec, valueCodec);
    if (!header.isPossible()) {
      throw damaged(name, "its header holds impossible sizes");
    }
    return header;
  }

  /** Throws unless a file has the length that this header implies. */
  void checkLength(String name, long length) throws IOException {
    if (length != fileLength()) {
      String sizes = "it has " + length + " bytes, and its header says " + fileLength();
      throw length < fileLength() ? truncated(name, sizes) : damaged(name, sizes);
    }
  }

  /** Returns the header's length, once its magic number, version and checksum are found right. */
  private static int checkedLength(String name, byte[] start) throws IOException {
    if (start.length == 0) {
      throw new IOException(name + " is empty, not a dictionary file");
    }
    HEAD.check(name, start);
    ByteBuffer in = ByteBuffer.wrap(start).order(LITTLE_ENDIAN);
    int checked = NAMES_START;
    if (start.length >= NAMES_START) {
      checked += (start[NAMES_START - 2] & 0xFF) + (start[NAMES_START - 1] & 0xFF);
    }
    if (start.length < checked + Integer.BYTES) {
      throw truncated(name, "it ends inside its header, after " + start.length + " bytes");
    }
    if (in.getInt(checked) != LittleEndian.checksum(start, checked)) {
      throw damaged(name, "the checksum of its header is wrong");
    }
    return checked + Integer.BYTES;
  }

  /** Whether the sizes keep the reader's arithmetic from overflowing, and fit one another. */
  private boolean isPossible() {
    return isBetween(layout.recordsEnd(), layout.recordsStart(), Layout.MAX_RECORDS_END)
        && isBetween(layout.usualValueLength(), 0, Layout.MAX_VALUE_BYTES)
        && isBetween(layout.entries(), 0, Layout.MAX_ENTRIES)
        && layout.entries() <= layout.recordsEnd() - layout.recordsStart()
        && isBetween(layout.buckets(), 1, Layout.MAX_ENTRIES)
        && isBetween(slots, layout.entries(), layout.maxSlots())
        && isBetween(functions, 1, MAX_FUNCTIONS)
        && draws > 0;
  }

  private static boolean isBetween(long value, long least, long most) {
    return least <= value && value <= most;
  }

  static IOException damaged(String name, String how) {
    return new IOException(name + " is damaged: " + how);
  }

  static IOException truncated(String name, String how) {
    return new IOException(name + " is truncated: " + how);
  }
}
