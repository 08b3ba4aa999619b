package io.unihash.core.internal.keys;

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
import java.util.Date;

/** The {@link Content} of dates and times. */
final class Times {
  private Times() {}

  /** Adds an object as one field and returns true, or adds nothing if it is of no such type. */
  static boolean tryPut(Object value, PolynomialSink sink) {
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
    } else if (value instanceof Date date && SpecifiedEquality.holdsFor(date)) {
      sink.putDate(date);
    } else {
      return false;
    }
    return true;
  }

  /** The kinds of the two parts tell the types of such pairs apart. */
  private static void putPair(Object first, Object second, PolynomialSink sink) {
    sink.putHeader(FieldKind.TIME_PAIR, 0);
    tryPut(first, sink);
    tryPut(second, sink);
  }
}
