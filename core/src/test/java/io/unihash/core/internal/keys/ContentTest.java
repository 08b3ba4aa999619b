package io.unihash.core.internal.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.CountingKey;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Which objects are read by content, and how deep. */
class ContentTest {
  private static final ContentHash FUNCTION = new ContentHash(Randomness.seeded(1));

  private record Point(int x, int y) {}

  private record Size(int x, int y) {}

  private record Line(Point from) {}

  private record Mixed(long id, double weight, char mark, String name) {}

  private record Box(Object content) {}

  private static long fingerprint(Object key) {
    long fingerprint = FUNCTION.fingerprintUnlessOpaque(key);
    assertEquals(FUNCTION.fingerprint(key, KeyEquality.NATURAL), fingerprint, () -> "" + key);
    return fingerprint;
  }

  private static List<Object> values() throws UnknownHostException {
    List<Object> values = new ArrayList<>();
    for (int a = 1; a <= 2; a++) {
      for (int b = 1; b <= 2; b++) {
        LocalDate date = LocalDate.of(a, b, 1);
        LocalTime time = LocalTime.of(a, 0, 0, b);
        for (ZoneOffset offset : List.of(ZoneOffset.UTC, ZoneOffset.ofHours(1))) {
          values.add(time.atOffset(offset));
          values.add(date.atTime(time).atOffset(offset));
          values.add(date.atTime(time).atZone(offset));
        }
        values.addAll(
            List.of(
                date,
                time,
                date.atTime(time),
                date.atStartOfDay(),
                date.atTime(time).atZone(ZoneId.of("UTC")),
                Duration.ofSeconds(a, b),
                Period.of(a, b, 0),
                Period.of(a, 0, b),
                Year.of(2 * a + b),
                YearMonth.of(a, b),
                MonthDay.of(a, b),
                ZoneOffset.ofHoursMinutes(a, b),
                ByteBuffer.wrap(new byte[] {(byte) a, 0, 0, (byte) b}),
                InetAddress.getByAddress(new byte[] {(byte) a, 0, 0, (byte) b}),
                new Point(a, b),
                new Size(a, b),
                new Line(new Point(a, b)),
                new Mixed(a, b, 'a', "Aa"),
                new Mixed(a, b, 'a', "BB"),
                new Mixed(a, b, 'b', null)));
      }
    }
    ZonedDateTime repeatedHour = ZonedDateTime.parse("2026-10-25T02:30+02:00[Europe/Paris]");
    values.addAll(List.of(repeatedHour, repeatedHour.withLaterOffsetAtOverlap()));
    return values;
  }

  @Test
  void recordsAndValuesOfTheJdkHashAlikeOnlyIfTheyAreEqual() throws UnknownHostException {
    Map<Long, Object> seen = new HashMap<>();
    values().forEach(value -> assertNull(seen.put(fingerprint(value), value), () -> "" + value));
    values().forEach(value -> assertEquals(value, seen.get(fingerprint(value))));
  }

  @Test
  void aBufferIsItsRemainingBytesAndKeepsItsPosition() {
    ByteBuffer direct = ByteBuffer.allocateDirect(9).order(ByteOrder.LITTLE_ENDIAN);
    direct.put(3, new byte[] {1, 2}).position(3).limit(5);
    assertEquals(fingerprint(ByteBuffer.wrap(new byte[] {1, 2})), fingerprint(direct));
    assertEquals(3, direct.position());
  }

  @Test
  void anAddressIsItsBytesWhateverItsName() throws UnknownHostException {
    byte[] bytes = {127, 0, 0, 1};
    assertEquals(
        fingerprint(InetAddress.getByAddress(bytes)),
        fingerprint(InetAddress.getByAddress("name", bytes)));
  }

  @Test
  void recordsAreReadInsideContainersAndUnderTheRecordHasher() {
    Point one = new Point(0, 0);
    Point other = new Point(1, -31);
    assertEquals(one.hashCode(), other.hashCode());
    assertNotEquals(fingerprint(List.of(one)), fingerprint(List.of(other)));
    KeyEquality byComponents = KeyEquality.of(KeyHasher.ofRecord(Line.class));
    assertNotEquals(
        FUNCTION.fingerprint(new Line(one), byComponents),
        FUNCTION.fingerprint(new Line(other), byComponents));
  }

  @Test
  void anOpaqueKeyIsReportedWithoutACallOfItsHashCode() {
    var calls = new CountingKey.Calls();
    assertEquals(
        ContentHash.OPAQUE, FUNCTION.fingerprintUnlessOpaque(new CountingKey(1, 1, calls)));
    assertEquals(0, calls.hashCodes);
  }

  @Test
  void contentIsReadEightContainersDeepAndNoFurther() {
    List<UnaryOperator<Object>> wrappers =
        List.of(List::of, Set::of, Optional::of, Box::new, part -> Map.entry(0, part));
    for (UnaryOperator<Object> wrap : wrappers) {
      Object first = "Aa";
      Object second = "BB";
      for (int depth = 1; depth <= 10; depth++) {
        first = wrap.apply(first);
        second = wrap.apply(second);
        assertEquals(depth > 8, fingerprint(first) == fingerprint(second));
      }
    }
  }

  @Test
  void theWorkOnSharedPartsStopsAtThatDepth() {
    var calls = new CountingKey.Calls();
    Object left = new CountingKey(0, 0, calls);
    Object right = new CountingKey(1, 1, calls);
    for (int level = 0; level < 25; level++) {
      Object both = ImmutableSet.of(left, right);
      right = ImmutableSet.of(left, right, new CountingKey(2, 2, calls));
      left = both;
    }
    calls.reset();
    FUNCTION.fingerprintUnlessOpaque(left);
    // 127 keys lie within that depth. Each set is also compared with its view and its hash code.
    assertEquals(3 * 127, calls.hashCodes);
  }

  /** A node of a graph, which lists its neighbours and equals only itself. */
  @SuppressWarnings("serial")
  private static final class Node extends ArrayList<Node> {
    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void aContainerThatEqualsOnlyItselfMayChangeInsideAKey() {
    Node node = new Node();
    long before = fingerprint(new Box(node));
    node.add(new Node());
    assertEquals(before, fingerprint(new Box(node)));
    assertEquals(ContentHash.OPAQUE, FUNCTION.fingerprintUnlessOpaque(node));
  }

  @Test
  void containersOfOtherLibrariesHashAsThoseOfTheJdk() {
    assertEquals(fingerprint(List.of("Aa")), fingerprint(ImmutableList.of("Aa")));
    assertEquals(fingerprint(Set.of("Aa")), fingerprint(ImmutableSet.of("Aa")));
    assertEquals(fingerprint(Map.of("Aa", 1)), fingerprint(ImmutableMap.of("Aa", 1)));
  }

  @Test
  @SuppressWarnings("serial")
  void aSubclassOfABigNumberIsContentOnlyIfItInheritsEquals() {
    assertEquals(fingerprint(BigDecimal.ONE), fingerprint(new BigDecimal("1") {}));
    assertEquals(fingerprint(BigInteger.ONE), fingerprint(new BigInteger("1") {}));
    Object anyScale =
        new BigDecimal("1.0") {
          @Override
          public boolean equals(Object other) {
            return other instanceof BigDecimal number && compareTo(number) == 0;
          }

          @Override
          public int hashCode() {
            return intValue();
          }
        };
    assertEquals(ContentHash.OPAQUE, FUNCTION.fingerprintUnlessOpaque(anyScale));
  }

  @Test
  void setsMapsAndEntriesThatEqualOnlyThemselvesAreOpaqueToo() {
    for (Class<?> type : List.of(Set.class, Map.class, Map.Entry.class)) {
      Object container =
          Proxy.newProxyInstance(
              null,
              new Class<?>[] {type},
              (self, method, arguments) ->
                  switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> 7;
                    case "getKey", "getValue" -> "part";
                    default -> throw new AssertionError(method);
                  });
      assertEquals(ContentHash.OPAQUE, FUNCTION.fingerprintUnlessOpaque(container));
    }
  }
}
