package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.math.Mixing;
import io.unihash.perfect.internal.minimal.BuildOptions.Progress;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a build: keys, each with a value that for a minimal perfect hash is 0. They are read
 * as words, in as many passes as it takes. Each pass is held against the first, in any order.
 *
 * <p>A subclass is a cursor, and its methods speak of the row that it is at.
 */
public abstract class WordSource {
  private static final int PROGRESS_STEP = 1 << 16;

  /** The number of rows in the first pass, or -1 before its end. */
  private long count = -1;

  private long firstPoint;
  private long firstDigest;
  private int maxValueBits = Long.SIZE;
  private long allValues;

  WordSource() {}

  /** Returns the number of rows if that is known without reading them, and otherwise -1. */
  abstract long statedSize();

  /** Goes to before the first row. */
  abstract void rewind();

  /** Goes to the next row, and returns whether there is one. */
  abstract boolean advance();

  /** Returns the key's word. A fingerprint is evaluated at the point. */
  abstract long word(long point);

  abstract long value();

  /** Returns the key, for a message. */
  abstract Object key();

  /** Returns an object that is equal for just the keys that are. */
  abstract Object identity();

  /** Makes every pass refuse a value that needs more bits. */
  final void limitValues(int bits) {
    maxValueBits = bits;
  }

  /** Returns the fewest bits that hold every value so far. */
  final int valueBits() {
    return Long.SIZE - Long.numberOfLeadingZeros(allValues);
  }

  /** Passes on each row's word, and at the end refuses a pass that differs from the first. */
  final void forEach(long point, Progress progress, LongConsumer words) {
    boolean isFirst = count < 0;
    long expected = isFirst ? statedSize() : count;
    checkSize(expected);
    firstPoint = isFirst ? point : firstPoint;
    try {
      rewind();
    } catch (IllegalStateException usedUp) {
      throw isFirst ? usedUp : notTheSame(usedUp);
    }
    long read = 0;
    long digest = 0;
    while (advance()) {
      if (read == count) {
        throw notTheSame(null);
      }
      if (read % PROGRESS_STEP == 0) {
        progress.report(read, expected);
      }
      checkSize(++read);
      long word = word(point);
      long comparable = point == firstPoint ? word : word(firstPoint);
      digest += Level.hash(comparable, firstPoint | 1, Mixing.mix(checkedValue()));
      words.accept(word);
    }
    if (!isFirst && (read != count || digest != firstDigest)) {
      throw notTheSame(null);
    }
    count = read;
    firstDigest = digest;
    progress.report(read, read);
  }

  /**
   * Looks at the keys whose word is a certain one, which is known to occur twice.
   *
   * @throws IllegalArgumentException if two of them are equal
   */
  final void refuseRepeat(long point, LongPredicate isTied) {
    Set<Object> seen = new HashSet<>();
    forEach(
        point,
        (done, total) -> {},
        word -> {
          if (isTied.test(word) && !seen.add(identity())) {
            throw new IllegalArgumentException("The key " + ErrorText.of(key()) + " is repeated");
          }
        });
  }

  private long checkedValue() {
    allValues |= value();
    if (valueBits() > maxValueBits) {
      throw new IllegalArgumentException(
          "The value %s of the key %s does not fit in valueBits(%s); read as unsigned, it needs %s"
              .formatted(value(), ErrorText.of(key()), maxValueBits, valueBits()));
    }
    return value();
  }

  private static void checkSize(long size) {
    if (size > MinimalIndex.MAX_WORDS) {
      throw new IllegalArgumentException(
          String.format(Locale.ROOT, "A build takes at most %,d keys", MinimalIndex.MAX_WORDS));
    }
  }

  private static IllegalArgumentException notTheSame(@Nullable Throwable cause) {
    return new IllegalArgumentException(
        "The input had to be read again, but it does not give the same keys twice, or not with the"
            + " same values. A keyless dictionary always reads it again, and a minimal perfect hash"
            + " if a key is probably repeated.",
        cause);
  }
}
