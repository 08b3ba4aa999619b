package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.ContentKind;
import io.unihash.testing.ContentKind.Box;
import io.unihash.testing.ContentKind.Fed;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import java.sql.Timestamp;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SuppressWarnings("IdentityHashMapUsage")
class KeyAnalysisTest {
  private static final String OPAQUE = ": io.unihash.testing.CountingKey";

  private final CountingKey.Calls calls = new CountingKey.Calls();
  private final CountingKey opaque = new CountingKey(1, 1, calls);

  private record Route(String name, Object target) {}

  private record Rounded(int cents) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Rounded that && cents / 100 == that.cents / 100;
    }

    @Override
    public int hashCode() {
      return cents / 100;
    }
  }

  /** Equal by its number, and feeds whatever it is told to. */
  private static final class Told implements Hashable {
    private final int number;
    private final IntSupplier fed;

    Told(int number, IntSupplier fed) {
      this.number = number;
      this.fed = fed;
    }

    @Override
    public void feed(KeySink sink) {
      sink.putInt(fed.getAsInt());
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Told told && number == told.number;
    }

    @Override
    public int hashCode() {
      return number;
    }

    @Override
    public String toString() {
      return "told" + number;
    }
  }

  private static KeyAnalysis of(Object... samples) {
    return KeyAnalysis.of(Arrays.asList(samples));
  }

  private static void assertFails(KeyAnalysis analysis, String... phrases) {
    assertFalse(analysis.isProtected());
    String message = assertThrows(AssertionError.class, analysis::assertProtected).getMessage();
    assertEquals(analysis.toString(), message);
    Stream.of(phrases).forEach(phrase -> assertTrue(message.contains(phrase), message));
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfContentIsProtected(ContentKind kind) {
    KeyAnalysis analysis = of(kind.value(1), kind.equalValue(1), kind.value(2), null);
    analysis.assertProtected();
    assertEquals(List.of(), analysis.opaqueParts());
    assertTrue(analysis.toString().contains("about one comparison"));
  }

  @Test
  void whatEqualsOnlyItselfIsSafe() {
    Object token = new Object();
    assertTrue(
        of(token, TimeUnit.DAYS, new Route("", String.class), new Box(new int[1])).isProtected());
  }

  @Test
  void eachOpaquePartIsNamedOnceByItsPath() {
    KeyAnalysis analysis =
        of(
            opaque,
            new Route("a", opaque),
            new Route("b", opaque),
            new Route("c", new Box(Optional.of(opaque))),
            List.of(Set.of(opaque), opaque),
            new Box(Map.of(opaque, opaque)),
            new Fed(new Object[] {opaque}));
    assertEquals(
        Stream.of(
                "CountingKey",
                "Route.target",
                "Route.target.content.value",
                "List[][]",
                "List[]",
                "Box.content[].key",
                "Box.content[].value",
                "Fed.feed()[]")
            .map(path -> path + OPAQUE)
            .toList(),
        analysis.opaqueParts());
    assertFails(analysis, "O(k)", "Route.target" + OPAQUE, "Hashable", "KeyHasher.of");
  }

  @Test
  void theCostIsLogarithmicOnlyIfTheKeyItselfHasAnOrder() {
    CountingKey ordered = CountingKey.ordered(1, 1, calls);
    assertFails(of(ordered), "O(log k)");
    assertFails(of(new Box(ordered), ordered), "O(k)");
  }

  @Test
  void eachCauseHasItsRemedy() {
    assertFails(of(new Rounded(1)), "record with its own equals");
    assertFails(of(new IdentityHashMap<>(Map.of("a", "b"))), "as its interface says");
    assertFails(of(Floods.nestedSets(9, "a")), "inside eight");
    assertTrue(of(Floods.nestedSets(8, "a")).isProtected());
  }

  @Test
  void aKeyThatContainsItselfIsTooDeep() {
    Fed fed = new Fed(null);
    fed.part = fed;
    assertFails(of(fed), "inside eight");
  }

  @Test
  void equalSamplesThatFeedDifferentContentAreFound() {
    KeyAnalysis analysis = of(new Told(1, () -> 1), new Told(2, () -> 2), new Told(1, () -> 3));
    assertFails(analysis, "told1 and told1 are equal but feed different content");
    assertEquals(List.of(), analysis.opaqueParts());
    assertFails(of(List.of(new Told(1, () -> 1)), List.of(new Told(1, () -> 2))), "are equal but");
  }

  @Test
  void aFeedThatChangesOrLeavesOutAFieldIsFound() {
    assertFails(of(new Told(1, new AtomicInteger()::incrementAndGet)), "each time");
    assertFails(of(new Told(1, () -> 0), new Told(2, () -> 0)), "told1 and told2 differ but feed");
  }

  @Test
  void anOrderDoesNotExcuseAForgottenField() {
    record Version(int number) implements Hashable, Comparable<Version> {
      @Override
      public void feed(KeySink sink) {}

      @Override
      public int compareTo(Version other) {
        return Integer.compare(number, other.number);
      }
    }
    assertFails(of(new Version(1), new Version(2)), "differ but feed");
  }

  @Test
  void timestampsOfOneMillisecondAreProtectedOnlyWhereTheirOrderCanBeUsed() {
    Timestamp later = new Timestamp(0);
    later.setNanos(1);
    assertTrue(of(new Timestamp(0), later).isProtected());
    assertTrue(of(new Box(later)).toString().contains("only to the millisecond"));
    assertFails(of(new Box(new Timestamp(0)), new Box(later)), "differ but feed");
  }

  @Test
  void aFloodOfSamplesIsNotComparedPairByPair() {
    int count = 5_000;
    KeyAnalysis.of(
        IntStream.range(0, count).mapToObj(n -> ContentKind.colliding(n, calls)).toList());
    assertTrue(calls.equalities <= 1_000L * count);
  }

  @Test
  void underAHasherItsPartsAreAnalysed() {
    List<CountingKey> keys = List.of(opaque, new CountingKey(2, 1, calls));
    assertTrue(KeyAnalysis.of(keys, KeyHasher.of(CountingKey.class, key -> key.id)).isProtected());
    assertEquals(
        List.of("Route.target" + OPAQUE),
        KeyAnalysis.of(List.of(new Route("", opaque)), KeyHasher.ofRecord(Route.class))
            .opaqueParts());
    assertFails(
        KeyAnalysis.of(
            List.of(new Told(1, () -> 1), new Told(1, () -> 2)),
            KeyHasher.of(Told.class, key -> key)),
        "are equal but");
  }

  @Test
  void noSamplesAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> KeyAnalysis.of(List.of()));
  }

  @Test
  void norDoesAnEnumAmongThePartsExcuseAForgottenField() {
    record Job(TimeUnit unit, String name) implements Hashable {
      @Override
      public void feed(KeySink sink) {
        sink.putObject(unit);
      }
    }
    assertFails(of(new Job(TimeUnit.DAYS, "Aa"), new Job(TimeUnit.DAYS, "BB")), "differ but feed");
    assertTrue(of(new Job(TimeUnit.DAYS, "Aa"), new Job(TimeUnit.HOURS, "Aa")).isProtected());
  }
}
