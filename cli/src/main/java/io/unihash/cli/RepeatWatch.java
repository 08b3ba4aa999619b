package io.unihash.cli;

import org.jspecify.annotations.Nullable;

/**
 * Notices most floods of repeated keys early, in constant memory, so that a build which must fail
 * need not read them all. As in Brent's search for a cycle, it keeps the key of every row whose
 * number is a power of two; and it keeps the last.
 */
final class RepeatWatch {
  private long rows;
  private @Nullable Object kept;
  private @Nullable Object last;

  /** Takes the next key, and returns true only if it is a repeat. */
  boolean repeats(Object key) {
    boolean seen = key.equals(kept) || key.equals(last);
    last = key;
    kept = Long.bitCount(++rows) == 1 ? key : kept;
    return seen;
  }
}
