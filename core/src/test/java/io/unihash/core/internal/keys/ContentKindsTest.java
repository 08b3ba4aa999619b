package io.unihash.core.internal.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.ContentKind;
import io.unihash.testing.ContentKind.Box;
import java.io.File;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Equal keys feed the same, however they were built, and unequal ones do not. */
@SuppressWarnings({"IdentityHashMapUsage", "JavaUtilDate", "serial"})
class ContentKindsTest {
  private static final ContentHash FUNCTION = new ContentHash(Randomness.seeded(1));

  private record Aa() {}

  private record BB() {}

  private static long fingerprint(Object key) {
    long fingerprint = FUNCTION.fingerprintUnlessOpaque(key);
    assertNotEquals(ContentHash.OPAQUE, fingerprint, key::toString);
    return fingerprint;
  }

  private static void assertOpaque(Object key) {
    assertEquals(ContentHash.OPAQUE, FUNCTION.fingerprintUnlessOpaque(key), key::toString);
  }

  private static void assertFollowsEquals(Object a, Object b) {
    assertEquals(a.equals(b), fingerprint(a) == fingerprint(b), () -> a + " and " + b);
  }

  @Property(seed = "1", tries = 100)
  void equalValuesOfEveryKindFeedTheSame(
      @ForAll @IntRange(max = ContentKind.NUMBERS - 1) int number) {
    for (ContentKind kind : ContentKind.values()) {
      assertEquals(kind.value(number), kind.equalValue(number), kind::name);
      assertFollowsEquals(kind.value(number), kind.equalValue(number));
    }
  }

  @Property(seed = "1", tries = 2_000)
  void valuesOfAnyTwoKindsFeedTheSameOnlyIfTheyAreEqual(
      @ForAll ContentKind first,
      @ForAll ContentKind second,
      @ForAll @IntRange(max = 3) int number) {
    Object a = first.value(number);
    Object b = second.equalValue(number);
    assertEquals(a.equals(b) || b.equals(a), fingerprint(a) == fingerprint(b), () -> a + ", " + b);
  }

  @Provide
  Arbitrary<List<URI>> similarUris() {
    List<List<String>> choices =
        List.of(
            List.of("", "s:", "S:", "t:"),
            List.of(
                "",
                "//h",
                "//H",
                "//h:1",
                "//h:01",
                "//h:",
                "//u@h",
                "//U@h",
                "//%aa@h",
                "//%AA@H",
                "//a_b",
                "//A_b",
                "//a_%bb",
                "//a_%BB",
                "//[::a]",
                "//[::A]",
                "//[::a%en]",
                "//[::a%EN]",
                "//"),
            List.of(
                "", "/", "/a", "/A", "/%aab", "/%AAb", "/%AAB", "/%61", "a", "/\u00e9", "/\u00c9"),
            List.of("", "?", "?a", "?A", "?%aa", "?%Aa"),
            List.of("", "#", "#a", "#A", "#%aa", "#%aA"));
    Arbitrary<List<String>> parts =
        Combinators.combine(choices.stream().map(Arbitraries::of).toList()).as(list -> list);
    return Combinators.combine(parts, Arbitraries.integers().between(0, choices.size() - 1))
        .as((base, varied) -> urisVarying(base, varied, choices.get(varied)));
  }

  private static List<URI> urisVarying(List<String> base, int varied, List<String> choices) {
    List<URI> uris = new ArrayList<>();
    for (String choice : choices) {
      List<String> parts = new ArrayList<>(base);
      parts.set(varied, choice);
      try {
        uris.add(new URI(String.join("", parts)));
      } catch (URISyntaxException noUri) {
        uris.add(URI.create("other:" + uris.size()));
      }
    }
    return uris;
  }

  @Property(seed = "1", tries = 500)
  void urisThatDifferInOnePartFeedTheSameExactlyIfTheyAreEqual(
      @ForAll("similarUris") List<URI> uris) {
    uris.forEach(a -> uris.forEach(b -> assertFollowsEquals(a, b)));
  }

  @Example
  void everyFieldOfTheFurtherTypesCounts() {
    List<Object> values =
        List.of(
            InetSocketAddress.createUnresolved("a", 1),
            InetSocketAddress.createUnresolved("A", 1),
            InetSocketAddress.createUnresolved("a", 2),
            InetSocketAddress.createUnresolved("0.0.0.0", 1),
            InetSocketAddress.createUnresolved("\u212a", 1),
            InetSocketAddress.createUnresolved("k", 1),
            new InetSocketAddress(1),
            new InetSocketAddress(2),
            Path.of("a"),
            Path.of("A"),
            Path.of("a/."),
            new File("a"),
            new File("A"),
            "a",
            Locale.ROOT,
            new Locale("a"),
            new Locale("", "a"),
            new Locale("", "", "a"),
            new Locale("", "", "A"),
            new Locale("iw"),
            new Locale("he"),
            new Locale("ja", "JP", "JP"),
            Locale.forLanguageTag("ja-JP-u-ca-japanese-x-lvariant-JP"),
            Locale.forLanguageTag("und-Latn"),
            Locale.forLanguageTag("en-a-bb"),
            Locale.forLanguageTag("en-b-bb"),
            OptionalInt.empty(),
            OptionalInt.of(0),
            OptionalLong.empty(),
            OptionalLong.of(0),
            OptionalDouble.empty(),
            OptionalDouble.of(0),
            OptionalDouble.of(-0.0),
            Optional.empty(),
            new BitSet(),
            new Date(0),
            0L);
    values.forEach(a -> values.forEach(b -> assertFollowsEquals(a, b)));
  }

  @Example
  void whereFilesIgnoreCaseSoDoesTheirContent() {
    PolynomialSink lower = new PolynomialSink(FUNCTION, null);
    PolynomialSink upper = new PolynomialSink(FUNCTION, null);
    Names.putFileName("c:\\\u00e9\u0131\u03c2", true, lower);
    Names.putFileName("C:\\\u00c9I\u03a3", true, upper);
    assertEquals(lower.value(), upper.value());
  }

  @Example
  void aPathOfAnotherFileSystemIsOpaque() {
    assertOpaque(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("a"));
  }

  @Example
  void aDateFeedsAsTheTimestampsThatItEquals() {
    Timestamp precise = new Timestamp(1_234);
    precise.setNanos(234_000_999);
    assertEquals(fingerprint(new Date(1_234)), fingerprint(precise));
  }

  @Example
  void aSubclassThatMayHaveALooserEqualityIsOpaque() {
    assertOpaque(
        new Date(10) {
          @Override
          public boolean equals(Object other) {
            return other instanceof Date date && date.getTime() / 10 == getTime() / 10;
          }

          @Override
          public int hashCode() {
            return Long.hashCode(getTime() / 10 * 10);
          }
        });
    assertOpaque(
        new File("a") {
          @Override
          public int compareTo(File other) {
            return getName().compareTo(other.getName());
          }

          @Override
          @SuppressWarnings("EqualsHashCode") // The inherited equals calls compareTo.
          public int hashCode() {
            return getName().hashCode();
          }
        });
    assertOpaque(
        new BitSet() {
          @Override
          public boolean equals(Object other) {
            return other instanceof BitSet bits && bits.cardinality() == cardinality();
          }

          @Override
          public int hashCode() {
            return cardinality();
          }
        });
  }

  @Example
  @SuppressWarnings({"RedundantOverride", "UndefinedEquals"}) // Generated code has such methods.
  void aSubclassThatOnlyPassesBothMethodsOnFeedsAsThePlainClass() {
    class OwnDate extends Date {
      OwnDate() {
        super(5);
      }

      @Override
      public boolean equals(Object other) {
        return super.equals(other);
      }

      @Override
      public int hashCode() {
        return super.hashCode();
      }
    }
    class OwnFile extends File {
      OwnFile() {
        super("a");
      }

      @Override
      public int compareTo(File other) {
        return super.compareTo(other);
      }

      @Override
      @SuppressWarnings("EqualsHashCode")
      public int hashCode() {
        return super.hashCode();
      }
    }
    assertEquals(fingerprint(new Date(5)), fingerprint(new OwnDate()));
    assertEquals(fingerprint(new File("a")), fingerprint(new OwnFile()));
  }

  @Example
  void recordsWhoseNamesShareAHashCodeDiffer() {
    assertEquals(Aa.class.getName().hashCode(), BB.class.getName().hashCode());
    assertFollowsEquals(List.of(new Aa()), List.of(new BB()));
  }

  @Example
  void everyViewOfAnIdentityMapKeepsItsContentWhenAKeyChanges() {
    List<Integer> key = new ArrayList<>();
    Map<Object, Object> map = new IdentityHashMap<>(Map.of(key, key));
    Set<Object> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.add(key);
    Box views =
        new Box(
            List.of(
                map,
                Collections.unmodifiableMap(map),
                map.keySet(),
                map.entrySet(),
                map.entrySet().iterator().next(),
                set,
                Collections.synchronizedSet(set)));
    long before = fingerprint(views);
    key.add(1);
    assertEquals(before, fingerprint(views));
  }

  @Example
  void identityCollectionsOfEnumsFeedAsTheirEquals() {
    Map<Object, Object> map = new IdentityHashMap<>(Map.of(TimeUnit.DAYS, TimeUnit.HOURS));
    assertEquals(fingerprint(Map.of(TimeUnit.DAYS, TimeUnit.HOURS)), fingerprint(map));
    assertEquals(fingerprint(Set.of(TimeUnit.DAYS)), fingerprint(map.keySet()));
    assertEquals(
        fingerprint(Set.of(Map.entry(TimeUnit.DAYS, TimeUnit.HOURS))), fingerprint(map.entrySet()));
  }

  @Example
  void aListWithAHashCodeOfItsOwnIsOpaqueAlsoBehindAView() {
    List<Object> list =
        new ArrayList<>() {
          @Override
          @SuppressWarnings("EqualsHashCode") // The mismatch is the point.
          public int hashCode() {
            return 5;
          }
        };
    assertOpaque(list);
    assertOpaque(Collections.unmodifiableList(list));
  }
}
