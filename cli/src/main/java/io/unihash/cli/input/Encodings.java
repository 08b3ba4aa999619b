package io.unihash.cli.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Tells from a stream's first bytes how it is compressed and encoded. */
final class Encodings {
  static final int HEAD_BYTES = 4_096;

  /** UTF-32LE stands before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private Encodings() {}

  /** Returns the stream's bytes, decompressed if need be, in a stream that can be peeked at. */
  static BufferedInputStream decompressed(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, HEAD_BYTES);
    if (!startsWith(peek(in), GZIP)) {
      return in;
    }
    return new BufferedInputStream(Gunzip.of(in), HEAD_BYTES);
  }

  /** Returns the first bytes, but does not wait for more than a line that someone types. */
  static byte[] peek(BufferedInputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    int length = 0;
    in.mark(HEAD_BYTES + 1);
    while (length < head.length
        && (length == 0 || head[length - 1] != '\n' || in.available() > 0)) {
      int count = in.read(head, length, head.length - length);
      if (count < 0) {
        break;
      }
      length += count;
    }
    in.reset();
    return Arrays.copyOf(head, length);
  }

  /** Returns the encoding that a byte-order mark names, or that the bytes show, or else UTF-8. */
  static Charset detect(String name, byte[] head) {
    for (Charset marked : MARKED) {
      if (startsWith(head, "\uFEFF".getBytes(marked))) {
        return marked;
      }
    }
    if (startsWith(head, ZIP)) {
      throw new Failure(
          name + ": it is a zip archive or a spreadsheet. Unpack it, or save it as CSV.");
    }
    int[] nulsByParity = new int[2];
    boolean quoted = false;
    boolean unquotedNul = false;
    for (int index = 0; index < head.length; index++) {
      quoted ^= head[index] == '"';
      nulsByParity[index % 2] += head[index] == 0 ? 1 : 0;
      unquotedNul |= head[index] == 0 && !quoted;
    }
    if (!unquotedNul) {
      return StandardCharsets.UTF_8;
    }
    // In UTF-16 the high byte of a digit, a Latin letter or a line end is 0, and few low bytes are.
    int most = Math.max(nulsByParity[0], nulsByParity[1]);
    if (most >= Math.max(2, head.length / 8)
        && Math.min(nulsByParity[0], nulsByParity[1]) <= most / 8) {
      return most == nulsByParity[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    throw new Failure(
        name
            + ": it holds NUL bytes, as binary data does. If it is text, name its encoding with --encoding.");
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
