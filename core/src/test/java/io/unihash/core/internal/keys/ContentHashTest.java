package io.unihash.core.internal.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.CountingKey;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.Instant;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ContentHashTest {
  private static final ContentHash FUNCTION = new ContentHash(Randomness.seeded(1));

  private static long fingerprint(Object key) {
    return FUNCTION.fingerprint(key, KeyEquality.NATURAL);
  }

  private static long fed(Consumer<PolynomialSink> fields) {
    PolynomialSink sink = new PolynomialSink(FUNCTION, null);
    fields.accept(sink);
    return sink.value();
  }

  @Test
  void differentContentsGetDifferentFingerprints() {
    List<Object> atoms =
        Arrays.asList(
            null,
            false,
            true,
            (byte) 0,
            (byte) -1,
            (short) 0,
            (short) -1,
            '\0',
            'a',
            0,
            -1,
            0L,
            1L,
            1L << 32,
            Mersenne61.PRIME,
            0f,
            -0f,
            0d,
            -0d,
            Double.MIN_VALUE,
            "",
            "\0",
            "\0\0",
            "Aa",
            "BB",
            new UUID(0, 0),
            new UUID(0, 1),
            new UUID(1, 0),
            Instant.EPOCH,
            Instant.ofEpochSecond(0, 1),
            Instant.ofEpochSecond(1),
            BigInteger.ZERO,
            BigInteger.ONE,
            BigDecimal.ZERO,
            BigDecimal.ONE,
            new BigDecimal("0.0"),
            new BigDecimal("1.0"),
            Optional.empty(),
            List.of(),
            Set.of(),
            Map.of(),
            List.of(List.of()),
            Set.of(Set.of()),
            new CountingKey(0, 0, new CountingKey.Calls()),
            new CountingKey(1, 1, new CountingKey.Calls()));
    List<Object> keys = new ArrayList<>(atoms);
    for (Object a : atoms) {
      keys.addAll(List.of(Optional.ofNullable(a), Arrays.asList(a), setOf(a)));
      for (Object b : atoms) {
        Map.Entry<?, ?> entry = new AbstractMap.SimpleEntry<>(a, b);
        Map<Object, Object> map = new HashMap<>();
        map.put(a, b);
        keys.addAll(
            List.of(
                entry,
                map,
                Set.of(entry),
                Arrays.asList(a, b),
                setOf(a, b),
                setOf(setOf(a), b),
                setOf(setOf(a, b)),
                Arrays.asList(Arrays.asList(a), b),
                List.of(Arrays.asList(a, b))));
      }
    }
    Map<Long, Object> seen = new HashMap<>();
    for (Object key : new LinkedHashSet<>(keys)) {
      assertNull(
          seen.put(fed(sink -> Content.put(key, sink)), String.valueOf(key)), () -> "" + key);
    }
  }

  private static Set<Object> setOf(Object... elements) {
    return new LinkedHashSet<>(Arrays.asList(elements));
  }

  @Test
  void regroupingTheElementsOfNestedSetsChangesTheFingerprint() {
    assertNotEquals(
        fingerprint(Set.of(Set.of(1, 2), Set.of(3, 4))),
        fingerprint(Set.of(Set.of(1, 3), Set.of(2, 4))));
    assertNotEquals(fingerprint(Set.of(1, 4)), fingerprint(Set.of(2, 3)));
    assertNotEquals(FUNCTION.setPoint, FUNCTION.inner().setPoint);
    assertNotEquals(FUNCTION.inner().point, FUNCTION.inner().inner().point);
  }

  @Test
  void aSetIsTheProductOfItsElementsDistancesFromAPoint() {
    BigInteger product = BigInteger.ONE;
    for (int element : Set.of(1, 2, 3)) {
      long hash = FUNCTION.inner().fingerprint(element, KeyEquality.NATURAL);
      product = product.multiply(BigInteger.valueOf(FUNCTION.setPoint - hash));
    }
    BigInteger point = BigInteger.valueOf(FUNCTION.point);
    BigInteger model = point.add(BigInteger.valueOf(20L << 32)).multiply(point).add(product);
    assertEquals(
        model.mod(BigInteger.valueOf(Mersenne61.PRIME)).longValue(), fingerprint(Set.of(1, 2, 3)));
  }

  @Test
  void aFieldsKindIsPartOfItsContent() {
    assertNotEquals(fingerprint(BigInteger.ONE), fed(sink -> sink.putBytes(new byte[] {1})));
    assertNotEquals(fingerprint(Map.entry(1, 2)), fed(sink -> sink.putInt(1).putInt(2)));
  }

  @Test
  void equalKeysOfDifferentClassesAndOrdersHashAlike() {
    assertEquals(fingerprint(List.of(1, "a")), fingerprint(new ArrayList<>(List.of(1, "a"))));
    assertEquals(fingerprint(setOf(1, 2, 3)), fingerprint(setOf(3, 1, 2)));
    assertEquals(
        fingerprint(Map.of(1, 2, 3, 4)),
        fingerprint(new TreeMap<>(Map.of(1, 2, 3, 4)).descendingMap()));
    assertEquals(fingerprint(Map.entry(1, 2)), fingerprint(new AbstractMap.SimpleEntry<>(1, 2)));
    assertEquals(fingerprint(Double.NaN), fingerprint(Double.longBitsToDouble(-1)));
    assertEquals(fingerprint(Float.NaN), fingerprint(Float.intBitsToFloat(-1)));
  }

  @Test
  void everyBitOfEveryByteAndCharacterCountsAtEveryLength() {
    Map<Long, String> seen = new HashMap<>();
    for (int length = 0; length <= 45; length++) {
      byte[] bytes = new byte[length];
      char[] chars = new char[length];
      assertNull(seen.put(fed(sink -> sink.putBytes(bytes)), "zero bytes"));
      assertNull(seen.put(fingerprint(new String(chars)), "zero chars"));
      for (int bit = 0; bit < 16 * length; bit++) {
        chars[bit / 16] = (char) (1 << (bit % 16));
        assertNull(seen.put(fingerprint(new String(chars)), "char bit " + bit));
        chars[bit / 16] = 0;
      }
      for (int bit = 0; bit < 8 * length; bit++) {
        bytes[bit / 8] = (byte) (1 << (bit % 8));
        assertNull(seen.put(fed(sink -> sink.putBytes(bytes)), "byte bit " + bit));
        bytes[bit / 8] = 0;
      }
    }
  }

  @Test
  void theSinkDelimitsFields() {
    assertNotEquals(
        fed(sink -> sink.putString("ab").putString("c")),
        fed(sink -> sink.putString("a").putString("bc")));
    assertNotEquals(fed(sink -> sink.putInt(0).putInt(1)), fed(sink -> sink.putLong(1)));
    assertNotEquals(fed(sink -> sink.putBytes(new byte[0])), fed(sink -> {}));
    assertEquals(
        fed(sink -> sink.putString("abcdefg")),
        fed(sink -> sink.putString(CharBuffer.wrap("abcdefg"))));
  }

  @Property(seed = "6", tries = 300)
  void theFingerprintIsThePolynomialOfTheWords(
      @ForAll long seed, @ForAll @Size(max = 20) long[] fields) {
    ContentHash function = new ContentHash(Randomness.seeded(seed));
    PolynomialSink sink = new PolynomialSink(function, null);
    BigInteger model = BigInteger.ONE;
    for (long field : fields) {
      sink.putLong(field).putInt((int) field);
      long low = field & 0xffffffffL;
      for (long word : new long[] {(8L << 32) | (field >>> 32), low, (7L << 32) | low}) {
        model = model.multiply(BigInteger.valueOf(function.point)).add(BigInteger.valueOf(word));
      }
    }
    assertEquals(model.mod(BigInteger.valueOf(Mersenne61.PRIME)).longValue(), sink.value());
  }
}
