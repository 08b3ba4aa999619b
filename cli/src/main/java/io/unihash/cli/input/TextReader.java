package io.unihash.cli.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. It undoes gzip, drops a byte-order mark, and throws a
 * {@link Failure} with the line for bytes that the encoding does not have.
 */
final class TextReader {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final BufferedInputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean started;
  private boolean exhausted;
  private boolean ended;
  private long line = 1;
  private char previous;

  /** Reads the first bytes of a source. Without an encoding it detects one. */
  TextReader(Source source, @Nullable Charset encoding) {
    name = source.name();
    try {
      in = Encodings.decompressed(source);
      decoder = Encodings.choose(name, Encodings.peek(in), encoding).newDecoder();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private Failure unreadable(IOException e) {
    return e instanceof ZipException
        ? new Failure(name + ": its gzip data is damaged or cut short. Fetch or compress it again.")
        : Failure.of(name, e);
  }

  int read(char[] into, int offset, int length) {
    while (!chars.hasRemaining() && !ended) {
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void decodeMore() {
    CoderResult result = decoder.decode(bytes, chars.clear(), exhausted);
    chars.flip();
    countLines();
    if (result.isError()) {
      throw Failure.at(name, line, "it is not valid " + decoder.charset() + ". " + remedy());
    }
    if (!started && chars.hasRemaining()) {
      started = true;
      chars.position(chars.get(0) == '\uFEFF' ? 1 : 0);
    }
    if (result.isUnderflow() && !chars.hasRemaining()) {
      ended = exhausted;
      readBytes();
    }
  }

  private String remedy() {
    return decoder.charset().equals(StandardCharsets.UTF_8)
        ? "Save the file as UTF-8, or name its encoding, such as --encoding windows-1252."
        : "Save the file as UTF-8, or name another --encoding.";
  }

  private void readBytes() {
    try {
      bytes.compact();
      int count = exhausted ? -1 : in.read(bytes.array(), bytes.position(), bytes.remaining());
      exhausted = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private void countLines() {
    char[] array = chars.array();
    for (int index = 0; index < chars.limit(); index++) {
      if (array[index] == '\r' || (array[index] == '\n' && previous != '\r')) {
        line++;
      }
      previous = array[index];
    }
  }

  boolean ready() {
    try {
      return chars.hasRemaining() || bytes.hasRemaining() || in.available() > 0;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
