package io.unihash.bench.keys;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.bench.UsageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads keys, one a line, from a text file as people save it. */
public final class KeyFile {
  /** The file is decoded in one piece, and a string of two-byte characters ends near 2^30. */
  private static final long MAX_BYTES = 1_000_000_000;

  private static final String MARK = "\uFEFF";

  /** UTF-32LE stands before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Charset> MARKED_ENCODINGS =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  private KeyFile() {}

  /**
   * Returns the lines of a file in order, repeats included, without blank lines and without the
   * white space around a key. The text is UTF-8 unless a byte-order mark says otherwise.
   *
   * @throws UsageException if the file cannot be read or decoded
   */
  public static List<String> read(String name) {
    Path file = resolve(name);
    // Files that were joined end to end carry marks in the middle too.
    return decode(file, bytesOf(file))
        .replace(MARK, "")
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static Path resolve(String name) {
    // A shell does not expand the tilde in -Dkeys=~/words.txt.
    String expanded =
        name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
    try {
      return Path.of(expanded).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new UsageException(
          "Cannot use the file name " + name + ": " + e.getReason() + ". Rename the file.");
    }
  }

  private static byte[] bytesOf(Path file) {
    if (Files.isDirectory(file)) {
      throw failure(file, "it is a directory. Name a text file with one key a line.");
    }
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw failure(file, "it is larger than 1 GB. Use a part of it.");
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw failure(file, "there is no such file. Check the path.");
    } catch (AccessDeniedException e) {
      throw failure(file, "permission denied. Make the file readable.");
    } catch (IOException e) {
      throw failure(file, e.getMessage() + ". Check the path.");
    }
  }

  private static String decode(Path file, byte[] bytes) {
    Charset encoding =
        MARKED_ENCODINGS.stream()
            .filter(candidate -> startsWith(bytes, MARK.getBytes(candidate)))
            .findFirst()
            .orElse(UTF_8);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        encoding.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw failure(
          file,
          "line "
              + lineAt(text, nul)
              + " holds a NUL, as binary data and UTF-16 without a byte-order mark do."
              + " Save the file as UTF-8 text.");
    }
    if (malformed) {
      throw failure(
          file,
          "line "
              + lineAt(text, text.length())
              + " is not valid "
              + encoding
              + ". Save the file as UTF-8 text.");
    }
    return text;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  private static long lineAt(String text, int position) {
    // The added character makes a line that has only just begun count.
    return (text.substring(0, position) + "?").lines().count();
  }

  private static UsageException failure(Path file, String causeAndRemedy) {
    return new UsageException("Cannot read keys from " + file + ": " + causeAndRemedy);
  }
}
