package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.Codec;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** What the forms that go to a stream share: a magic number, a version, checksums and errors. */
final class StoredForm {
  static final int HEAD_BYTES = 12;

  private static final int VERSION = 1;

  private final String noun;
  private final byte[] magic;
  private final String classOfLongs;

  /**
   * Describes a form.
   *
   * @param noun what errors call it
   * @param letters the three in its magic number
   * @param classOfLongs the class that writes it without a codec
   */
  StoredForm(String noun, String letters, String classOfLongs) {
    this.noun = noun;
    this.magic = ("\u0089" + letters + "\r\n\u001A\n").getBytes(StandardCharsets.ISO_8859_1);
    this.classOfLongs = classOfLongs;
  }

  /** Writes the head, and returns the stream for the rest. */
  CheckedOutputStream beginWriting(OutputStream stream) throws IOException {
    var out = new CheckedOutputStream(Objects.requireNonNull(stream, "out"), new CRC32C());
    out.write(magic);
    out.write(Codec.ints().encode(VERSION));
    return out;
  }

  /** Writes the checksum of all that came before. */
  static void writeChecksum(CheckedOutputStream out) throws IOException {
    out.write(Codec.ints().encode((int) out.getChecksum().getValue()));
  }

  /** Checks the head, and returns the reader of the rest. */
  Reader beginReading(InputStream stream) throws IOException {
    return new Reader(Objects.requireNonNull(stream, "in"), magic);
  }

  /** Reads no byte more than it is asked for, and takes memory only as bytes arrive. */
  final class Reader {
    private final CheckedInputStream in;

    private Reader(InputStream stream, byte[] expected) throws IOException {
      in = new CheckedInputStream(stream, new CRC32C());
      byte[] found = in.readNBytes(expected.length);
      if (!Arrays.equals(found, 0, found.length, expected, 0, found.length)) {
        throw new IOException("The stream holds no " + noun + ": its magic number is wrong");
      }
      long version = Integer.toUnsignedLong(next(Integer.BYTES).getInt());
      if (version != VERSION) {
        throw new IOException(
            "The "
                + noun
                + " has the format version "
                + version
                + "; this library reads "
                + VERSION);
      }
    }

    /** Checks the head of another form that comes next, whose bytes count for both checksums. */
    Reader beginPart(StoredForm part) throws IOException {
      return new Reader(in, part.magic);
    }

    ByteBuffer next(int length) throws IOException {
      byte[] bytes = in.readNBytes(length);
      if (bytes.length < length) {
        throw new EOFException("The " + noun + " is truncated");
      }
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    void checksum(String part) throws IOException {
      int expected = (int) in.getChecksum().getValue();
      if (next(Integer.BYTES).getInt() != expected) {
        throw new IOException(
            "The " + noun + " is damaged: the checksum of its " + part + " is wrong");
      }
    }

    void require(boolean possible) throws IOException {
      if (!possible) {
        throw new IOException("The " + noun + " is damaged: it holds impossible numbers");
      }
    }

    void requireCodec(String written, String given) throws IOException {
      if (!written.equals(given)) {
        throw new IOException(
            "The " + noun + " was written " + describe(written) + ", not " + describe(given));
      }
    }

    private String describe(String codec) {
      return codec.equals(MinimalFormat.NO_CODEC)
          ? "by " + classOfLongs
          : "with the codec \"" + codec + "\"";
    }
  }
}
