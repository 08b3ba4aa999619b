package io.unihash.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;

import io.unihash.core.Hashable;
import io.unihash.core.KeySink;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.AbstractMap.SimpleEntry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Every type whose content the tables read, with a value for each number, built in two ways. */
@SuppressWarnings({
  "ImmutableEnumChecker",
  "JavaUtilDate",
  "serial"
}) // The functions have no state.
public enum ContentKind {
  STRING(n -> Floods.string(n, 12), n -> new String(Floods.string(n, 12).toCharArray())),
  INTEGER(n -> n, n -> Integer.valueOf("" + n)),
  LONG(n -> halves(n), n -> Long.valueOf("" + halves(n))),
  SHORT(n -> (short) n, n -> Short.valueOf("" + n)),
  CHARACTER(n -> (char) n, n -> Character.toString(n).charAt(0)),
  BYTES_AND_BOOLEAN(
      n -> List.of((byte) n, (byte) (n >> 9), (n & 256) > 0),
      n -> Arrays.asList((byte) n, (byte) (n >> 9), (n & 256) > 0)),
  FLOAT(n -> n == 0 ? Float.NaN : n, n -> n == 0 ? Float.intBitsToFloat(-1) : n),
  DOUBLE(n -> n == 0 ? Double.NaN : n, n -> n == 0 ? Double.longBitsToDouble(-1) : n),
  UNIQUE_ID(n -> new UUID(n, n), n -> UUID.fromString(new UUID(n, n).toString())),
  BIG_INTEGER(n -> BigInteger.valueOf(n), n -> new BigInteger("+00" + n)),
  BIG_DECIMAL(n -> BigDecimal.valueOf(n, 2), n -> new BigDecimal(n + "e-2")),
  BYTE_BUFFER(
      n -> ByteBuffer.wrap(("" + n).getBytes(UTF_8)),
      n -> ByteBuffer.wrap(("x" + n).getBytes(UTF_8)).position(1).asReadOnlyBuffer()),
  BIT_SET(n -> BitSet.valueOf(new long[] {halves(n)}), ContentKind::shrunkenBits),
  ADDRESS(n -> address(null, n), n -> address("named", n)),
  SOCKET(
      n -> new InetSocketAddress(address(null, n), 443),
      n -> new InetSocketAddress(address("named", n), 443)),
  UNRESOLVED_SOCKET(
      n -> InetSocketAddress.createUnresolved(host(n), 443),
      n -> InetSocketAddress.createUnresolved(host(n).toUpperCase(Locale.ROOT), 443)),
  SERVER_URI(
      n -> URI.create("http://u%2a@example.org:80/%2f" + Floods.string(n, 12) + "?%3d#%3f"),
      n -> URI.create("HTTP://u%2A@Example.ORG:080/%2F" + Floods.string(n, 12) + "?%3D#%3F")),
  REGISTRY_URI(
      n -> URI.create("//a_%2f" + Floods.string(n, 12) + "/b"),
      n -> URI.create("//a_%2F" + Floods.string(n, 12) + "/c").resolve("b")),
  OPAQUE_URI(
      n -> URI.create("urn:%2f" + Floods.string(n, 12)),
      n -> URI.create("URN:%2F" + Floods.string(n, 12))),
  PATH(n -> Path.of("srv", host(n)), n -> Path.of("srv//x/").resolveSibling(host(n))),
  FILE(n -> new File("srv", host(n)), n -> new File("srv//" + host(n) + "/") {}),
  LOCALE(
      n -> Locale.forLanguageTag("sr-Latn-RS-u-ca-gregory-x-" + n),
      n -> Locale.forLanguageTag("SR-latn-rs-U-CA-Gregory-X-" + n)),
  LOCALE_VARIANT(
      n -> new Locale("en", "US", Floods.string(n, 12)),
      n -> new Locale("EN", "us", Floods.string(n, 12))),
  DATE(n -> new Date(halves(n)), n -> new java.sql.Date(halves(n))),
  TIMESTAMP(n -> new Timestamp(halves(n)), n -> Timestamp.from(Instant.ofEpochMilli(halves(n)))),
  INSTANT(
      n -> Instant.ofEpochSecond(halves(n)),
      n -> Instant.ofEpochSecond(halves(n) + 1, -1_000_000_000)),
  DURATION(n -> Duration.ofSeconds(halves(n)), n -> Duration.parse("PT" + halves(n) + "S")),
  PERIOD(n -> Period.ofWeeks(n), n -> Period.ofDays(7 * n)),
  LOCAL_DATE(n -> LocalDate.ofEpochDay(n), n -> LocalDate.EPOCH.plusDays(n)),
  LOCAL_TIME(n -> LocalTime.ofSecondOfDay(n), n -> LocalTime.MIDNIGHT.plusSeconds(n)),
  LOCAL_DATE_TIME(n -> LocalDateTime.ofEpochSecond(n, 0, UTC), n -> at(n).toLocalDateTime()),
  OFFSET_TIME(n -> LocalTime.ofSecondOfDay(n).atOffset(UTC), n -> at(n).toOffsetTime()),
  OFFSET_DATE_TIME(n -> at(n), n -> OffsetDateTime.parse(at(n).toString())),
  ZONED_DATE_TIME(
      n -> Instant.ofEpochSecond(n).atZone(ZoneId.of("Asia/Tokyo")),
      n -> at(n).atZoneSameInstant(ZoneId.of("Asia/Tokyo"))),
  ZONE(n -> ZoneOffset.ofTotalSeconds(n), n -> ZoneId.of(ZoneOffset.ofTotalSeconds(n).getId())),
  YEAR(n -> Year.of(n), n -> Year.of(0).plusYears(n)),
  YEAR_MONTH_AND_MONTH_DAY(
      n -> List.of(YearMonth.of(n / 28, 1), MonthDay.of(2, 1 + n % 28)),
      n -> List.of(Year.of(n / 28).atMonth(1), MonthDay.of(2, 1).withDayOfMonth(1 + n % 28))),
  OPTIONAL(n -> Optional.of(halves(n)), n -> Stream.of(halves(n)).findAny()),
  OPTIONAL_INT(n -> OptionalInt.of(n), n -> IntStream.of(n).max()),
  OPTIONAL_LONG(n -> OptionalLong.of(halves(n)), n -> LongStream.of(halves(n)).max()),
  OPTIONAL_DOUBLE(
      n -> OptionalDouble.of(n == 0 ? Double.NaN : n),
      n -> OptionalDouble.of(n == 0 ? Double.longBitsToDouble(-1) : n)),
  LIST(n -> List.of(n, -31 * n), n -> Collections.synchronizedList(Arrays.asList(n, -31 * n))),
  SET(n -> Set.of(n, -n - 1), n -> Collections.unmodifiableSet(new TreeSet<>(List.of(-n - 1, n)))),
  MAP(n -> Map.of(n, n), n -> Collections.unmodifiableMap(new TreeMap<>(Map.of(n, n)))),
  ENTRY(n -> Map.entry(n, n), n -> new SimpleEntry<>(n, n)),
  RECORD(n -> new Box(List.of(n, -31 * n)), n -> new Box(Arrays.asList(n, -31 * n))),
  HASHABLE(n -> new Fed(List.of(n, -31 * n)), n -> new Fed(Arrays.asList(n, -31 * n)) {});

  /** The numbers from 0 to this, without it, give different values. */
  public static final int NUMBERS = 4_096;

  /** A record around anything. */
  public record Box(Object content) {}

  /** A {@link Hashable} around anything, whose instances all have one hash code. */
  public static class Fed implements Hashable {
    public Object part;

    public Fed(Object part) {
      this.part = part;
    }

    @Override
    public void feed(KeySink sink) {
      sink.putObject(part);
    }

    @Override
    public final boolean equals(Object other) {
      return other instanceof Fed fed && Objects.deepEquals(part, fed.part);
    }

    @Override
    public final int hashCode() {
      return 7;
    }
  }

  private final IntFunction<Object> oneWay;
  private final IntFunction<Object> anotherWay;

  ContentKind(IntFunction<Object> oneWay, IntFunction<Object> anotherWay) {
    this.oneWay = oneWay;
    this.anotherWay = anotherWay;
  }

  public Object value(int number) {
    return oneWay.apply(number);
  }

  public Object equalValue(int number) {
    return anotherWay.apply(number);
  }

  /**
   * Returns a key around a value. All such keys have one hash code, and count their comparisons.
   */
  public static Object colliding(Object value, CountingKey.Calls calls) {
    return new Box(List.of(new CountingKey(0, 0, calls), Optional.of(Map.entry(value, value))));
  }

  private static long halves(int number) {
    return number * 0x100000001L;
  }

  private static OffsetDateTime at(int second) {
    return Instant.ofEpochSecond(second).atOffset(UTC);
  }

  /** The blocks "an" and "c0" have one hash code, and no upper case. */
  private static String host(int number) {
    return Floods.string(number, 12).replace("Aa", "an").replace("BB", "c0");
  }

  private static BitSet shrunkenBits(int number) {
    BitSet bits = BitSet.valueOf(new long[] {halves(number), 1});
    bits.clear(Long.SIZE);
    return bits;
  }

  /** These are all in one IPv6 network, and have one hash code. */
  private static InetAddress address(String name, int number) {
    int spread = (number >> 6) << 8 | (number & 63);
    ByteBuffer bytes = ByteBuffer.allocate(16).putLong(0x2001_0db8_0000_0001L);
    try {
      return InetAddress.getByAddress(name, bytes.putInt(spread).putInt(0x3f3f - spread).array());
    } catch (UnknownHostException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
