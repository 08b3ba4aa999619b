package io.unihash.core.internal.keys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.unihash.core.Hashable;
import io.unihash.core.KeySink;
import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.ContentKind.Box;
import io.unihash.testing.ContentKind.Fed;
import io.unihash.testing.Floods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What a class feeds of itself, and what {@code putObject} makes of its parts. */
class HashableTest {
  private static final ContentHash FUNCTION = new ContentHash(Randomness.seeded(1));

  private static long fingerprint(Object key) {
    return FUNCTION.fingerprint(key, KeyEquality.NATURAL);
  }

  private static Hashable feeding(Object... parts) {
    return sink -> Arrays.asList(parts).forEach(sink::putObject);
  }

  private static List<Object> parts() {
    return Arrays.asList(
        null,
        "Aa",
        "BB",
        0,
        0L,
        new byte[0],
        new byte[] {0},
        new int[] {0},
        new int[] {0, 0},
        new long[] {0},
        new long[] {1L << 32},
        new short[] {0},
        new char[] {0},
        new boolean[] {false},
        new float[] {0},
        new double[] {0},
        new double[] {-0.0},
        new double[] {Double.NaN},
        new Object[0],
        new Object[] {null},
        new Integer[] {0},
        new Object[] {0},
        new String[] {"Aa"},
        new String[] {"BB"},
        new int[][] {{0}, {}},
        new int[][] {{}, {0}},
        new Object[] {new int[] {0}, new int[0]},
        List.of(0),
        new Fed(0),
        new Box(0));
  }

  @Test
  void partsFeedTheSameExactlyIfTheyAreDeeplyEqual() {
    for (Object a : parts()) {
      for (Object b : parts()) {
        assertEquals(
            Objects.deepEquals(a, b),
            fingerprint(new Fed(a)) == fingerprint(new Fed(b)),
            () -> ErrorText.of(a) + " and " + ErrorText.of(b));
      }
    }
  }

  @Test
  void theFieldsOfNeighboursDoNotRunTogether() {
    assertNotEquals(fingerprint(feeding(feeding(1, 2), 3)), fingerprint(feeding(feeding(1), 2, 3)));
  }

  @Test
  void anArrayInsideARecordOrAListMayChange() {
    int[] array = {1};
    Object key = feeding(new Box(array), List.of(array));
    long before = fingerprint(key);
    array[0] = 2;
    assertEquals(before, fingerprint(key));
  }

  @Test
  void aRecordThatFeedsItselfIsNotReadByItsFields() {
    record Name(String text, int note) implements Hashable {
      @Override
      public void feed(KeySink sink) {
        sink.putString(text);
      }
    }
    assertEquals(fingerprint(new Name("a", 1)), fingerprint(new Name("a", 2)));
  }

  @Test
  void readingStopsEightDeep() {
    for (UnaryOperator<Object> wrap :
        List.<UnaryOperator<Object>>of(Fed::new, part -> new Object[] {part})) {
      Object first = "Aa";
      Object second = "BB";
      for (int depth = 1; depth <= 10; depth++) {
        assertEquals(depth > 8, fingerprint(new Fed(first)) == fingerprint(new Fed(second)));
        first = wrap.apply(first);
        second = wrap.apply(second);
      }
    }
  }

  @Test
  void aKeyMayContainItself() {
    Fed fed = new Fed(null);
    fed.part = fed;
    Object[] array = new Object[1];
    array[0] = array;
    List<Object> list = new ArrayList<>();
    list.add(list);
    Map<String, Object> map = new HashMap<>();
    map.put("", Optional.of(new Box(Arrays.asList(null, map))));
    assertEquals(fingerprint(fed), fingerprint(new Fed(fed)));
    assertEquals(fingerprint(new Fed(array)), fingerprint(new Fed(array.clone())));
    assertEquals(fingerprint(new Fed(list)), fingerprint(new Fed(new ArrayList<>(list))));
    assertEquals(fingerprint(new Fed(map)), fingerprint(new Fed(new TreeMap<>(map))));
  }

  @Test
  void aKeyMayContainItselfThroughAView() {
    List<Object> list = new ArrayList<>();
    list.add(Collections.synchronizedList(list));
    Map<String, Object> map = new HashMap<>();
    map.put("self", Collections.unmodifiableMap(map));
    assertEquals(
        fingerprint(new Fed(list)), fingerprint(new Fed(Collections.unmodifiableList(list))));
    assertEquals(fingerprint(new Fed(map)), fingerprint(new Fed(map.get("self"))));
  }

  @Test
  void aPartThatIsSharedPastTheLimitIsNoCycle() {
    List<String> one = List.of("a");
    List<String> other = List.of("b");
    assertNotEquals(
        fingerprint(new Fed(Floods.nestedSets(50, List.of(one, one)))),
        fingerprint(new Fed(Floods.nestedSets(50, List.of(other, other)))));
  }
}
