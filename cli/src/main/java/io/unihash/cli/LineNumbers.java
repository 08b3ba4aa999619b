package io.unihash.cli;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/**
 * The line on which each entry began, for the message about a repeated key. Standard input cannot
 * be read twice, so it keeps them all: as runs of equal steps, which take a few bytes for most
 * tables.
 */
final class LineNumbers {
  /** Each run's length and step, as numbers of seven bits a byte. */
  private final ByteArrayOutputStream runs = new ByteArrayOutputStream();

  private long last;
  private long step;
  private long length;

  void add(long line) {
    if (line - last != step) {
      endRun();
      step = line - last;
    }
    length++;
    last = line;
  }

  private void endRun() {
    write(length);
    write(step);
    length = 0;
  }

  private void write(long number) {
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      runs.write((int) rest | 0x80);
    }
    runs.write((int) rest);
  }

  /** Returns the line of an entry, which is counted from 0. */
  long of(long entry) {
    endRun();
    ByteBuffer in = ByteBuffer.wrap(runs.toByteArray());
    long line = 0;
    for (long left = entry + 1; left > 0; ) {
      long taken = Math.min(left, read(in));
      line += taken * read(in);
      left -= taken;
    }
    return line;
  }

  private static long read(ByteBuffer in) {
    int group = in.get();
    return group >= 0 ? group : (group & 0x7F) | (read(in) << 7);
  }
}
