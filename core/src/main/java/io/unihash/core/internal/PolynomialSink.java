package io.unihash.core.internal;

import io.unihash.core.KeySink;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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

  // Kinds of field, placed above a header's 32 bits of payload.
  private static final long NULL = 1L << 32;
  private static final long OPAQUE = 2L << 32;
  private static final long BOOLEAN = 3L << 32;
  private static final long BYTE = 4L << 32;
  private static final long SHORT = 5L << 32;
  private static final long CHARACTER = 6L << 32;
  private static final long INT = 7L << 32;
  private static final long LONG = 8L << 32;
  private static final long FLOAT = 9L << 32;
  private static final long DOUBLE = 10L << 32;
  private static final long STRING = 11L << 32;
  private static final long BYTES = 12L << 32;
  private static final long UUID_BITS = 13L << 32;
  private static final long INSTANT = 14L << 32;
  private static final long BIG_INTEGER = 15L << 32;
  private static final long BIG_DECIMAL = 16L << 32;
  private static final long OPTIONAL = 17L << 32;
  private static final long LIST = 18L << 32;
  private static final long END_OF_LIST = 19L << 32;
  private static final long SET = 20L << 32;
  private static final long MAP = 21L << 32;
  private static final long ENTRY = 22L << 32;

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
    putHeader(INT, value);
    return this;
  }

  @Override
  public KeySink putLong(long value) {
    putWide(LONG, value);
    return this;
  }

  @Override
  public KeySink putBytes(byte[] value) {
    putHeader(BYTES, value.length);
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
    putHeader(STRING, length);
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

  /**
   * Adds an object as one field: its content if its type specifies what {@code equals} compares,
   * else its {@code hashCode()}.
   */
  public void putContent(@Nullable Object value) {
    if (value instanceof String string) {
      putString(string);
    } else if (value instanceof Long number) {
      putLong(number);
    } else if (value instanceof Integer number) {
      putInt(number);
    } else if (value instanceof List<?> list) {
      putHeader(LIST, 0);
      for (Object element : list) {
        putContent(element);
      }
      putHeader(END_OF_LIST, 0);
    } else {
      putRarerContent(value);
    }
  }

  /** Apart from {@link #putContent}, so that the common cases are small enough to inline. */
  private void putRarerContent(@Nullable Object value) {
    if (value == null) {
      putHeader(NULL, 0);
    } else if (value instanceof Double number) {
      putWide(DOUBLE, Double.doubleToLongBits(number));
    } else if (value instanceof Float number) {
      putHeader(FLOAT, Float.floatToIntBits(number));
    } else if (value instanceof Short number) {
      putHeader(SHORT, number);
    } else if (value instanceof Byte number) {
      putHeader(BYTE, number);
    } else if (value instanceof Character character) {
      putHeader(CHARACTER, character);
    } else if (value instanceof Boolean truth) {
      putHeader(BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof UUID id) {
      putWide(UUID_BITS, id.getMostSignificantBits());
      putLong(id.getLeastSignificantBits());
    } else if (value instanceof Instant instant) {
      putHeader(INSTANT, instant.getNano());
      putLong(instant.getEpochSecond());
    } else if (value instanceof BigInteger number) {
      putHeader(BIG_INTEGER, 0);
      putBytes(number.toByteArray());
    } else if (value instanceof BigDecimal number) {
      putHeader(BIG_DECIMAL, number.scale());
      putBytes(number.unscaledValue().toByteArray());
    } else if (value instanceof Optional<?> optional) {
      putHeader(OPTIONAL, 0);
      putContent(optional.orElse(null));
    } else if (value instanceof Set<?> set) {
      putUnordered(SET, set);
    } else if (value instanceof Map<?, ?> map) {
      putUnordered(MAP, map.entrySet());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      putHeader(ENTRY, 0);
      putContent(entry.getKey());
      putContent(entry.getValue());
    } else {
      putHeader(OPAQUE, value.hashCode());
    }
  }

  /** A sum of linear hashes would not be universal; the product of (r - element) is. */
  private void putUnordered(long kind, Set<?> elements) {
    long product = 1;
    for (Object element : elements) {
      PolynomialSink sink = new PolynomialSink(function.inner());
      sink.putContent(element);
      long factor = function.setPoint + Mersenne61.PRIME - sink.value();
      product = Mersenne61.reduce(Mersenne61.multiply(factor, product));
    }
    putWords(kind, product);
  }

  private void putHeader(long kind, int payload) {
    putWord(kind | Integer.toUnsignedLong(payload));
  }

  private void putWide(long kind, long payload) {
    putWords(kind | (payload >>> 32), payload & 0xffffffffL);
  }

  private void putWord(long word) {
    sum = Mersenne61.fold(Mersenne61.multiply(sum, function.point) + word);
  }

  /** Two steps of Horner's rule, with multiplications that do not wait for each other. */
  private void putWords(long first, long second) {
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
