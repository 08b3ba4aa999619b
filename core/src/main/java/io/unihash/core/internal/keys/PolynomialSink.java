package io.unihash.core.internal.keys;

import io.unihash.core.KeySink;
import io.unihash.core.internal.math.Mersenne61;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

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

  /** The polynomial so far, folded but not fully reduced. */
  private long sum = 1;

  PolynomialSink(ContentHash function) {
    this.function = function;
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
    int length = value.length();
    putHeader(FieldKind.STRING, length);
    int index = 0;
    for (; length - index >= 2 * CHARS_PER_WORD; index += 2 * CHARS_PER_WORD) {
      putWords(wordAt(value, index), wordAt(value, index + CHARS_PER_WORD));
    }
    if (length - index > CHARS_PER_WORD) {
      putWord(wordAt(value, index));
      index += CHARS_PER_WORD;
    }
    long tail = 0;
    for (; index < length; index++) {
      tail = (tail << Character.SIZE) | value.charAt(index);
    }
    putWord(tail);
    return this;
  }

  /** Returns a sink for one element of a set, whose variables are independent of this one's. */
  PolynomialSink forElement() {
    return new PolynomialSink(function.inner());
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
    sum = Mersenne61.fold(Mersenne61.multiply(sum, function.point) + word);
  }

  /** Two steps of Horner's rule, with multiplications that do not wait for each other. */
  void putWords(long first, long second) {
    long rest = Mersenne61.multiply(first, function.point) + second;
    sum = Mersenne61.fold(Mersenne61.multiply(sum, function.pointSquared) + rest);
  }

  /** Reads eight bytes and keeps seven, so one more must follow the word. */
  private static long wordAt(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index) & (-1L >>> Byte.SIZE);
  }

  private static long wordAt(CharSequence chars, int index) {
    return ((long) chars.charAt(index) << 32)
        | ((long) chars.charAt(index + 1) << 16)
        | chars.charAt(index + 2);
  }
}
