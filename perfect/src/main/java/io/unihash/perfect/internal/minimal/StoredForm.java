package io.unihash.perfect.internal.minimal;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.codec.FormatHead;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** What the forms that go to a stream share: a magic number, a version, checksums and errors. */
final class StoredForm {
  private final String noun;
  private final FormatHead head;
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
    this.head = new FormatHead(letters, noun);
    this.classOfLongs = classOfLongs;
  }

  /** Writes the head, and returns the stream for the rest. */
  CheckedOutputStream beginWriting(OutputStream stream) throws IOException {
    var out = new CheckedOutputStream(Objects.requireNonNull(stream, "out"), new CRC32C());
    out.write(head.toBytes());
    return out;
  }

  /** Writes the checksum of all that came before. */
  static void writeChecksum(CheckedOutputStream out) throws IOException {
    out.write(Codec.ints().encode((int) out.getChecksum().getValue()));
  }

  /** Checks the head, and returns the reader of the rest. */
  Reader beginReading(InputStream stream) throws IOException {
    return new Reader(Objects.requireNonNull(stream, "in"), head);
  }

  /** Reads no byte more than it is asked for, and takes memory only as bytes arrive. */
  final class Reader {
    private final CheckedInputStream in;

    private Reader(InputStream stream, FormatHead expected) throws IOException {
      in = new CheckedInputStream(stream, new CRC32C());
      // A head that is cut short shows at the next read.
      expected.check("The stream", in.readNBytes(FormatHead.BYTES));
    }

    /** Checks the head of another form that comes next, whose bytes count for both checksums. */
    Reader beginPart(StoredForm part) throws IOException {
      return new Reader(in, part.head);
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
