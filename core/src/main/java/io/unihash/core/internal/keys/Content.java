package io.unihash.core.internal.keys;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the <em>content</em> of an object: what its {@code equals} compares, where its type
 * specifies that. Any other object is <em>opaque</em>, and stands for its {@code hashCode()}.
 */
public final class Content {
  /**
   * A container or record inside this many others is opaque. That bounds the stack, and the work on
   * a key whose parts are shared.
   */
  static final int MAX_DEPTH = 8;

  private Content() {}

  /** Adds an object to a sink as one field. */
  public static void put(@Nullable Object value, PolynomialSink sink) {
    put(value, sink, 0);
  }

  /** Adds an object as one field and returns true, or adds nothing if it is opaque. */
  static boolean tryPut(Object value, PolynomialSink sink, int depth) {
    if (value instanceof String string) {
      sink.putString(string);
    } else if (value instanceof Long number) {
      sink.putLong(number);
    } else if (value instanceof Integer number) {
      sink.putInt(number);
    } else {
      return (depth < MAX_DEPTH && tryPutParts(value, sink, depth + 1)) || tryPutAtom(value, sink);
    }
    return true;
  }

  private static void put(@Nullable Object value, PolynomialSink sink, int depth) {
    if (value == null) {
      sink.putHeader(FieldKind.NULL, 0);
    } else if (!tryPut(value, sink, depth)) {
      sink.putHeader(FieldKind.OPAQUE, value.hashCode());
    }
  }

  private static boolean tryPutParts(Object value, PolynomialSink sink, int depth) {
    if (value instanceof Record record && tryPutRecord(record, sink, depth)) {
      return true;
    } else if (value instanceof List<?> list && SpecifiedEquality.holdsFor(list)) {
      sink.putHeader(FieldKind.LIST, 0);
      for (Object element : list) {
        put(element, sink, depth);
      }
      sink.putHeader(FieldKind.END_OF_LIST, 0);
    } else if (value instanceof Optional<?> optional) {
      sink.putHeader(FieldKind.OPTIONAL, 0);
      put(optional.orElse(null), sink, depth);
    } else if (value instanceof Set<?> set && SpecifiedEquality.holdsFor(set)) {
      putUnordered(FieldKind.SET, set, sink, depth);
    } else if (value instanceof Map<?, ?> map && SpecifiedEquality.holdsFor(map)) {
      putUnordered(FieldKind.MAP, map.entrySet(), sink, depth);
    } else if (value instanceof Map.Entry<?, ?> entry && SpecifiedEquality.holdsFor(entry)) {
      sink.putHeader(FieldKind.ENTRY, 0);
      put(entry.getKey(), sink, depth);
      put(entry.getValue(), sink, depth);
    } else {
      return false;
    }
    return true;
  }

  private static boolean tryPutRecord(Record record, PolynomialSink sink, int depth) {
    Field[] fields = PlainRecords.fieldsOf(record.getClass());
    if (fields == null) {
      return false;
    }
    // The name keeps Add(x, y) from Mul(x, y), which have one hash code.
    sink.putWords(FieldKind.RECORD.with(fields.length), nameOf(record));
    try {
      for (Field field : fields) {
        if (field.getType() == int.class) {
          sink.putInt(field.getInt(record));
        } else if (field.getType() == long.class) {
          sink.putLong(field.getLong(record));
        } else {
          put(field.get(record), sink, depth);
        }
      }
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("A field that was made accessible is not", impossible);
    }
    return true;
  }

  private static long nameOf(Record record) {
    return Integer.toUnsignedLong(record.getClass().getName().hashCode());
  }

  private static void putUnordered(FieldKind kind, Set<?> set, PolynomialSink sink, int depth) {
    long product = 1;
    for (Object element : set) {
      PolynomialSink part = sink.forElement();
      put(element, part, depth);
      product = sink.timesElement(product, part);
    }
    sink.putWords(kind.with(0), product);
  }

  private static boolean tryPutAtom(Object value, PolynomialSink sink) {
    if (value instanceof Double number) {
      sink.putWide(FieldKind.DOUBLE, Double.doubleToLongBits(number));
    } else if (value instanceof Float number) {
      sink.putHeader(FieldKind.FLOAT, Float.floatToIntBits(number));
    } else if (value instanceof Short number) {
      sink.putHeader(FieldKind.SHORT, number);
    } else if (value instanceof Byte number) {
      sink.putHeader(FieldKind.BYTE, number);
    } else if (value instanceof Character character) {
      sink.putHeader(FieldKind.CHARACTER, character);
    } else if (value instanceof Boolean truth) {
      sink.putHeader(FieldKind.BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof UUID id) {
      sink.putWide(FieldKind.UUID, id.getMostSignificantBits());
      sink.putLong(id.getLeastSignificantBits());
    } else if (value instanceof BigInteger number && SpecifiedEquality.isInherited(number)) {
      sink.putHeader(FieldKind.BIG_INTEGER, 0);
      sink.putBytes(number.toByteArray());
    } else if (value instanceof BigDecimal number && SpecifiedEquality.isInherited(number)) {
      sink.putHeader(FieldKind.BIG_DECIMAL, number.scale());
      sink.putBytes(number.unscaledValue().toByteArray());
    } else if (value instanceof ByteBuffer buffer) {
      putRemaining(buffer, sink);
    } else if (value instanceof InetAddress address) {
      sink.putHeader(FieldKind.INET_ADDRESS, 0);
      sink.putBytes(address.getAddress());
    } else {
      return tryPutTime(value, sink);
    }
    return true;
  }

  /** Reads by index, which leaves the buffer's position alone. */
  private static void putRemaining(ByteBuffer buffer, PolynomialSink sink) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(buffer.position(), bytes);
    sink.putHeader(FieldKind.BYTE_BUFFER, 0);
    sink.putBytes(bytes);
  }

  private static boolean tryPutTime(Object value, PolynomialSink sink) {
    if (value instanceof Instant instant) {
      sink.putHeader(FieldKind.INSTANT, instant.getNano());
      sink.putLong(instant.getEpochSecond());
    } else if (value instanceof Duration duration) {
      sink.putHeader(FieldKind.DURATION, duration.getNano());
      sink.putLong(duration.getSeconds());
    } else if (value instanceof Period period) {
      sink.putHeader(FieldKind.PERIOD, period.getYears());
      sink.putInt(period.getMonths()).putInt(period.getDays());
    } else if (value instanceof LocalDate date) {
      sink.putWide(FieldKind.DATE, date.toEpochDay());
    } else if (value instanceof LocalTime time) {
      sink.putWide(FieldKind.TIME, time.toNanoOfDay());
    } else if (value instanceof LocalDateTime both) {
      putPair(both.toLocalDate(), both.toLocalTime(), sink);
    } else if (value instanceof OffsetTime time) {
      putPair(time.toLocalTime(), time.getOffset(), sink);
    } else if (value instanceof OffsetDateTime both) {
      putPair(both.toLocalDateTime(), both.getOffset(), sink);
    } else if (value instanceof ZonedDateTime zoned) {
      putPair(zoned.toOffsetDateTime(), zoned.getZone(), sink);
    } else if (value instanceof ZoneId zone) {
      sink.putHeader(FieldKind.ZONE, 0);
      sink.putString(zone.getId());
    } else if (value instanceof Year year) {
      sink.putHeader(FieldKind.YEAR, year.getValue());
    } else if (value instanceof YearMonth month) {
      sink.putHeader(FieldKind.YEAR_MONTH, month.getYear());
      sink.putInt(month.getMonthValue());
    } else if (value instanceof MonthDay day) {
      sink.putHeader(FieldKind.MONTH_DAY, day.getMonthValue());
      sink.putInt(day.getDayOfMonth());
    } else {
      return false;
    }
    return true;
  }

  /** The kinds of the two parts tell the types of such pairs apart. */
  private static void putPair(Object first, Object second, PolynomialSink sink) {
    sink.putHeader(FieldKind.TIME_PAIR, 0);
    tryPutTime(first, sink);
    tryPutTime(second, sink);
  }
}
