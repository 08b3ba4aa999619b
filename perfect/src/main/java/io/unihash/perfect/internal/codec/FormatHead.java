package io.unihash.perfect.internal.codec;

import java.io.IOException;
import java.io.Serial;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The magic number and the version with which every stored form begins. The magic number's high bit
 * and line endings expose a transfer in text mode.
 *
 * @param letters the three in the magic number
 * @param noun what errors call the form
 */
public record FormatHead(String letters, String noun) {
  /** The length of a head. */
  public static final int BYTES = 12;

  private static final int MAGIC_BYTES = 8;
  private static final int VERSION = 1;

  /** The bytes are something else altogether. */
  public static final class Foreign extends IOException {
    @Serial private static final long serialVersionUID = 1;

    Foreign(String message) {
      super(message);
    }
  }

  /** Returns the head that a writer begins with. */
  public byte[] toBytes() {
    byte[] magic = ("\u0089" + letters + "\r\n\u001A\n").getBytes(StandardCharsets.ISO_8859_1);
    return ByteBuffer.allocate(BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(magic)
        .putInt(VERSION)
        .array();
  }

  /**
   * Checks as much of a head as some first bytes hold.
   *
   * @param name what errors call the source
   */
  public void check(String name, byte[] start) throws IOException {
    int compared = Math.min(start.length, MAGIC_BYTES);
    if (!Arrays.equals(start, 0, compared, toBytes(), 0, compared)) {
      throw new Foreign(name + " is not a " + noun + ": its magic number is wrong");
    }
    if (start.length < BYTES) {
      return;
    }
    int version = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN).getInt(MAGIC_BYTES);
    if (version == 0) {
      throw new IOException(name + " is damaged: there is no format version 0");
    }
    if (version != VERSION) {
      throw new IOException(
          "%s has the newer format version %s; this library reads %s"
              .formatted(name, Integer.toUnsignedString(version), VERSION));
    }
  }
}
