package io.unihash.core.internal.keys;

import io.unihash.core.KeySink;
import io.unihash.core.internal.math.Mersenne61;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Encodes content as words below 2^61 - 1 and evaluates them by Horner's rule, starting at 1.
 *
 * <p>Every field opens with a header of its kind and 32 bits that are its value or fix its length,
 * or else it has a closing header. So no encoding is a prefix of another, and different sequences
 * of fields give different polynomials.
 */
public final class PolynomialSink implements KeySink {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The most whole bytes and characters that stay below the modulus. */
  private static final int BYTES_PER_WORD = 7;

  private static final int CHARS_PER_WORD = 3;

  private final ContentHash function;

  /** Null unless the key is being analysed. */
  private final @Nullable KeyTrace trace;

  /** The polynomial so far, folded but not fully reduced. */
  private long sum = 1;

  /** The number of objects that enclose the next field. */
  private int depth;

  /**
   * Until a hasher or a {@code Hashable} feeds a part, the key's own hash code has shown that it
   * holds no cycle.
   */
  private boolean mayMeetCycles;

  PolynomialSink(ContentHash function, @Nullable KeyTrace trace) {
    this.function = function;
    this.trace = trace;
  }

  /** Returns the value of a sink that got only {@link #putFoldingAscii}, without making one. */
  static long valueFoldingAscii(ContentHash function, CharSequence text) {
    return Mersenne61.reduce(afterText(function, 1, text, true));
  }

  long value() {
    return Mersenne61.reduce(sum);
  }

  @Override
  public KeySink putInt(int value) {
    putHeader(FieldKind.INT, value);
    return this;
  }

  @Override
  public KeySink putLong(long value) {
    putWide(FieldKind.LONG, value);
    return this;
  }

  @Override
  public KeySink putBytes(byte[] value) {
    putHeader(FieldKind.BYTES, value.length);
    int index = 0;
    for (; value.length - index > 2 * BYTES_PER_WORD; index += 2 * BYTES_PER_WORD) {
      putWords(wordAt(value, index), wordAt(value, index + BYTES_PER_WORD));
    }
    if (value.length - index > BYTES_PER_WORD) {
      putWord(wordAt(value, index));
      index += BYTES_PER_WORD;
    }
    long tail = 0;
    for (; index < value.length; index++) {
      tail = (tail << Byte.SIZE) | Byte.toUnsignedLong(value[index]);
    }
    putWord(tail);
    return this;
  }

  @Override
  public KeySink putString(CharSequence value) {
    sum = afterText(function, sum, value, false);
    return this;
  }

  @Override
  public KeySink putObject(@Nullable Object value) {
    expectCycles();
    stepTo("feed()");
    Content.putDeeply(value, this);
    stepBack();
    return this;
  }

  /** Adds the characters as {@link #putString} does, with A to Z in lower case. */
  public void putFoldingAscii(CharSequence value) {
    sum = afterText(function, sum, value, true);
  }

  void putOpaque(Object value, int hashCode) {
    putHeader(FieldKind.OPAQUE, hashCode);
    if (trace != null) {
      trace.metOpaque(value, hashCode, isAtDepthLimit());
    }
  }

  @SuppressWarnings("JavaUtilDate") // Users have such keys.
  void putDate(Date date) {
    // A Date equals the Timestamps of its millisecond, so their nanoseconds are left out.
    putWide(FieldKind.MILLISECONDS, date.getTime());
    if (trace != null && SpecifiedEquality.isTimestamp(date)) {
      trace.metTimestamp();
    }
  }

  void expectCycles() {
    mayMeetCycles = true;
  }

  boolean mayMeetCycles() {
    return mayMeetCycles;
  }

  boolean isAtDepthLimit() {
    return depth >= Content.MAX_DEPTH;
  }

  void descend() {
    depth++;
  }

  void ascend() {
    depth--;
  }

  void stepTo(String step) {
    if (trace != null) {
      trace.stepTo(step);
    }
  }

  void stepBack() {
    if (trace != null) {
      trace.stepBack();
    }
  }

  /** Returns a sink for one element of a set, whose variables are independent of this one's. */
  PolynomialSink forElement() {
    PolynomialSink inner = new PolynomialSink(function.inner(), trace);
    inner.depth = depth;
    inner.mayMeetCycles = mayMeetCycles;
    return inner;
  }

  /**
   * Takes one more element into the number that stands for a set, which starts as 1. A sum of
   * linear hashes would not be universal; the product of (r - element) is.
   */
  long timesElement(long product, PolynomialSink element) {
    long factor = function.setPoint + Mersenne61.PRIME - element.value();
    return Mersenne61.reduce(Mersenne61.multiply(factor, product));
  }

  void putHeader(FieldKind kind, int payload) {
    putWord(kind.with(payload));
  }

  void putWide(FieldKind kind, long payload) {
    putWords(kind.with((int) (payload >>> 32)), payload & 0xffffffffL);
  }

  private void putWord(long word) {
    sum = function.after(sum, word);
  }

  void putWords(long first, long second) {
    sum = function.after(sum, first, second);
  }

  private static long afterText(
      ContentHash function, long before, CharSequence text, boolean folds) {
    int length = text.length();
    long after = function.after(before, FieldKind.STRING.with(length));
    int index = 0;
    for (; length - index >= 2 * CHARS_PER_WORD; index += 2 * CHARS_PER_WORD) {
      after =
          function.after(
              after, wordAt(text, index, folds), wordAt(text, index + CHARS_PER_WORD, folds));
    }
    if (length - index > CHARS_PER_WORD) {
      after = function.after(after, wordAt(text, index, folds));
      index += CHARS_PER_WORD;
    }
    long tail = 0;
    for (; index < length; index++) {
      tail = (tail << Character.SIZE) | text.charAt(index);
    }
    return function.after(after, folds ? Cases.foldAsciiLanes(tail) : tail);
  }

  /** Reads eight bytes and keeps seven, so one more must follow the word. */
  private static long wordAt(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index) & (-1L >>> Byte.SIZE);
  }

  private static long wordAt(CharSequence chars, int index, boolean folds) {
    long word =
        ((long) chars.charAt(index) << 32)
            | ((long) chars.charAt(index + 1) << 16)
            | chars.charAt(index + 2);
    return folds ? Cases.foldAsciiLanes(word) : word;
  }
}
