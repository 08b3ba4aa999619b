package io.unihash.cli.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from a stream's first bytes how it is compressed and encoded. */
final class Encodings {
  static final int HEAD_BYTES = 4_096;

  /** UTF-32LE stands before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Charset> MARKED =
      Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
          .map(Charset::forName)
          .toList();

  private static final byte[] GZIP = {0x1F, (byte) 0x8B};

  /** What begins with each sequence of bytes, and what to do about it. */
  private static final Map<String, String> NO_TEXT =
      Map.of(
          "504b0304", "a zip archive or a spreadsheet. Unpack it, or save it as CSV.",
          "d0cf11e0a1b11ae1", "an old Excel workbook or another Office file. Save it as CSV.",
          "fd377a585a00", "compressed with xz. Pipe it through xz -dc, and pass - as the input.",
          "425a683[1-9](314159265359|177245385090)",
              "compressed with bzip2. Pipe it through bzip2 -dc, and pass - as the input.",
          "28b52ffd|5.2a4d18",
              "compressed with zstd. Pipe it through zstd -dc, and pass - as the input.",
          "04224d18", "compressed with lz4. Pipe it through lz4 -dc, and pass - as the input.",
          "377abcaf271c", "a 7-Zip archive. Unpack it.",
          "1f8b08", "gzipped twice. Pipe it through gzip -dc, and pass - as the input.",
          "5041523115", "a Parquet file. Export it as CSV.",
          "89464b530d0a", "a dictionary file. Print its entries with unihash dump.");

  private Encodings() {}

  /** Returns the stream's bytes, decompressed if need be, in a stream that can be peeked at. */
  static BufferedInputStream decompressed(InputStream stream) throws IOException {
    BufferedInputStream in = new BufferedInputStream(stream, HEAD_BYTES);
    if (!startsWith(peek(in), GZIP)) {
      return in;
    }
    return new BufferedInputStream(new Gunzip(in), HEAD_BYTES);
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

  /** Returns the encoding that was given or that a mark names, or else what the bytes show. */
  static Charset choose(String name, byte[] head, @Nullable Charset given) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 16));
    NO_TEXT.forEach(
        (magic, what) -> {
          if (Pattern.compile(magic).matcher(start).lookingAt()) {
            throw new Failure(name + ": it is " + what);
          }
        });
    List<Charset> marked =
        MARKED.stream().filter(each -> startsWith(head, "\uFEFF".getBytes(each))).toList();
    if (given == null) {
      return marked.isEmpty() ? detect(name, head) : marked.get(0);
    }
    if (!marked.isEmpty()
        && marked.stream()
            .noneMatch(each -> new String("\uFEFFa".getBytes(each), given).matches("\uFEFF?a"))) {
      throw Failure.at(
          name,
          1,
          "it begins with the byte-order mark of "
              + marked.get(0)
              + ", so it is not "
              + given
              + ". Leave out --encoding.");
    }
    return given;
  }

  private static Charset detect(String name, byte[] head) {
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
      Charset wide =
          most == nulsByParity[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
      if (!losesLineEnds(head, wide)) {
        return wide;
      }
    }
    throw new Failure(
        name
            + ": it holds NUL bytes, as binary data does. If it is text, name its encoding with --encoding.");
  }

  /** Returns whether bytes that read as whole lines have no line end in some encoding. */
  private static boolean losesLineEnds(byte[] head, Charset wide) {
    boolean hasLines =
        head[head.length - 1] == '\n'
            || IntStream.range(0, head.length).filter(index -> head[index] == '\n').count() > 1;
    // The head may end in the middle of a line end.
    return hasLines && !new String(Arrays.copyOf(head, head.length + 1), wide).contains("\n");
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }
}
