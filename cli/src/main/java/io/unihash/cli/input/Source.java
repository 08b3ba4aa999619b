package io.unihash.cli.input;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file or standard input, with a count of the bytes that have been read from it. */
public final class Source extends FilterInputStream {
  private final String name;
  private final long length;
  private long position;

  private Source(InputStream in, String name, long length) {
    super(in);
    this.name = name;
    this.length = length;
  }

  /** Opens a file, or for {@code -} the given stream. */
  public static Source open(String name, InputStream standardInput) {
    if (name.equals("-")) {
      return new Source(standardInput, "standard input", -1);
    }
    Path file = path(name);
    if (Files.isDirectory(file)) {
      throw new Failure(name + ": it is a directory. Name a text file.");
    }
    try {
      long length = Files.isRegularFile(file) ? Files.size(file) : -1;
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      // Unlike the stream of a channel, this one also works on a pipe that has a name.
      return new Source(new FileInputStream(file.toFile()), name, length);
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** Returns the path for a name from the command line. */
  public static Path path(String name) {
    try {
      // A shell does not expand the tilde in -Dkeys=~/words.txt or --output=~/a.fks.
      return Path.of(
          name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name);
    } catch (InvalidPathException e) {
      throw new Failure(
          name + ": this locale cannot spell the name. Rename the file, or set LC_ALL=C.UTF-8.");
    }
  }

  /** Returns what messages call it. */
  public String name() {
    return name;
  }

  /** Returns whether another program may be writing it, whose failure would look like its end. */
  public boolean isPipe() {
    return name.equals("/dev/stdin") || (length < 0 && !name.equals("/dev/null"));
  }

  /**
   * Returns whether its name ends in one of some extensions, such as {@code a|b}, or that and gz.
   */
  boolean isNamed(String extensions) {
    return name.matches("(?is).*\\.(" + extensions + ")(\\.gz)?");
  }

  /** Returns the share that has been read, or -1 if the length is not known. */
  public double share() {
    return length > 0 ? Math.min(1, (double) position / length) : -1;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    position += next < 0 ? 0 : 1;
    return next;
  }

  @Override
  public int read(byte[] into, int offset, int count) throws IOException {
    int done = in.read(into, offset, count);
    position += Math.max(0, done);
    return done;
  }
}
