package io.unihash.cli.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads every member of a gzip stream. The JDK's class alone ends in silence at a broken later one.
 */
final class Gunzip extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private final Counted source;
  private long readAtLastFill;

  private Gunzip(Counted source) throws IOException {
    super(source, 1 << 16);
    this.source = source;
  }

  static InputStream of(InputStream compressed) throws IOException {
    return new Gunzip(new Counted(compressed));
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    readAtLastFill = source.count;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = super.read(into, offset, length);
    if (count < 0 && inf.getRemaining() + source.count - readAtLastFill > TRAILER_BYTES) {
      throw new ZipException("Something follows the last whole member");
    }
    return count;
  }

  private static final class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      count += next < 0 ? 0 : 1;
      return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int done = in.read(into, offset, length);
      count += Math.max(0, done);
      return done;
    }

    /**
     * The JDK looks for a further member only if bytes seem to be there, which in a pipe they may
     * not.
     */
    @Override
    public int available() {
      return 1;
    }
  }
}
