package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.perfect.internal.index.IndexStats;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers as keys, which dictionaries find without reading a box. */
class DenseKeysTest {
  @Property(seed = "5", tries = 400)
  void exactlyTheStoredNumbersAreFound(
      @ForAll long base, @ForAll List<@IntRange(max = 300) Integer> offsets) {
    // Near the ends of the range the sums wrap around, and are then not dense.
    List<Long> longs = offsets.stream().map(offset -> base + offset).distinct().toList();
    List<Integer> ints = longs.stream().map(Long::intValue).toList();
    LongFksSet unboxedLongs = LongFksSet.copyOf(longs);
    IntFksSet unboxedInts = IntFksSet.copyOf(ints);
    FksMap<Long, Integer> boxedLongs = FksMap.toMap(longs, longs::indexOf);
    FksSet<Integer> boxedInts = FksSet.copyOf(ints);
    for (int offset = -40; offset < 340; offset++) {
      for (long flip : new long[] {0, 1L << 31, 1L << 32, 1L << 37, 1L << 63}) {
        long query = (base + offset) ^ flip;
        assertEquals(longs.indexOf(query), unboxedLongs.indexOf(query));
        assertEquals(longs.indexOf(query), boxedLongs.getOrDefault(query, -1));
        assertEquals(ints.indexOf((int) query), unboxedInts.indexOf((int) query));
        assertEquals(ints.indexOf((int) query), boxedInts.indexOf((int) query));
      }
    }
    assertEquals(longs, List.copyOf(boxedLongs.keySet()));
    assertEquals(longs, List.copyOf(unboxedLongs));
  }

  @ParameterizedTest
  @CsvSource({"1,1,0", "16,500,0", "17,500,1"})
  void upToSixteenOffsetsAKeyNeedNoDraw(int step, int buckets, int draws) {
    List<Long> keys = LongStream.range(0, 1_000).map(index -> -7 + index * step).boxed().toList();
    DictionaryStats expected = new DictionaryStats(1_000, new IndexStats(buckets, 1_000, draws, 0));
    assertEquals(expected, LongFksSet.builder().seed(1).addAll(keys).build().stats());
    assertEquals(draws, FksSet.<Long>builder().seed(1).addAll(keys).build().stats().draws());
  }

  @Test
  void aNumberOfAnotherClassIsAnotherKey() {
    for (Object stranger : Arrays.asList(2L, (short) 2, 2.0, '\2', "2", null)) {
      assertEquals(-1, FksSet.copyOf(IntStream.range(0, 20).boxed().toList()).indexOf(stranger));
    }
    assertEquals(-1, FksSet.copyOf(LongStream.range(0, 20).boxed().toList()).indexOf(2));
    FksSet<Number> mixed = FksSet.of(1, 2, 2L, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    assertEquals(
        List.of(1, 2, -1), List.of(mixed.indexOf(2), mixed.indexOf(2L), mixed.indexOf(3L)));
  }

  @Test
  void theEndsOfTheRangeAreNotNeighbours() {
    assertEquals(-1, LongFksSet.of(Long.MAX_VALUE - 1, Long.MAX_VALUE).indexOf(Long.MIN_VALUE));
    assertEquals(-1, LongFksSet.of(Long.MIN_VALUE, Long.MIN_VALUE + 1).indexOf(Long.MAX_VALUE));
    assertEquals(1, LongFksSet.of(Long.MAX_VALUE, Long.MIN_VALUE).indexOf(Long.MIN_VALUE));
    assertEquals(0, LongFksSet.of(Long.MAX_VALUE, -1).indexOf(Long.MAX_VALUE));
  }

  @Test
  void aKeyHasherStillDecides() {
    FksSet<Integer> set =
        FksSet.<Integer>builder()
            .keyHasher(new LastDigit())
            .addAll(IntStream.range(1, 10).boxed().toList())
            .build();
    assertEquals(1, set.indexOf(42));
  }

  private static final class LastDigit implements KeyHasher<Integer> {
    @Override
    public Class<?> keyType() {
      return Integer.class;
    }

    @Override
    public boolean equal(Integer a, Integer b) {
      return a % 10 == b % 10;
    }

    @Override
    public void feed(Integer key, KeySink sink) {
      sink.putInt(key % 10);
    }
  }

  @Property(seed = "6", tries = 200)
  void scatteredNumbersAreFoundByValueAndKeepTheirBoxes(@ForAll List<Long> numbers) {
    // Each comes with a twin, which has its hash code.
    List<Long> longs =
        numbers.stream()
            .flatMap(key -> Stream.of(key, Long.rotateLeft(key, 32)))
            .distinct()
            .toList();
    List<Integer> ints = longs.stream().map(Long::intValue).distinct().toList();
    FksMap<Long, Integer> boxedLongs = FksMap.toMap(longs, longs::indexOf);
    FksSet<Integer> boxedInts = FksSet.copyOf(ints);
    for (int position = 0; position < longs.size(); position++) {
      assertSame(longs.get(position), boxedLongs.keyAt(position));
      for (long flip : new long[] {0, 1, 1L << 31, 0x100000001L, longs.get(position)}) {
        long query = longs.get(position) ^ flip;
        assertEquals(longs.indexOf(query), boxedLongs.getOrDefault(query, -1));
        assertEquals(ints.indexOf((int) query), boxedInts.indexOf((int) query));
        assertFalse(
            boxedLongs.containsKey((Object) (int) query) || boxedInts.contains((Object) query));
      }
    }
    if (longs.size() > 12) {
      assertTrue(boxedLongs.stats().buckets() <= (longs.size() + 1) / 2, "there is one index");
    }
  }
}
