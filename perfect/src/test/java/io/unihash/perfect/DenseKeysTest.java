package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.perfect.internal.index.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that lie close together, whose dictionaries find a key without reading it. */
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
    DictionaryStats expected = new DictionaryStats(1_000, new Figures(buckets, 1_000, draws, 0));
    assertEquals(expected, LongFksSet.builder().seed(1).addAll(keys).build().stats());
    assertEquals(draws, FksSet.<Long>builder().seed(1).addAll(keys).build().stats().draws());
  }

  @Test
  void aNumberOfAnotherClassIsAnotherKey() {
    for (Object stranger : Arrays.asList(2L, (short) 2, 2.0, '\2', "2", null)) {
      assertEquals(-1, FksSet.copyOf(IntStream.range(0, 20).boxed().toList()).indexOf(stranger));
    }
    assertEquals(-1, FksSet.copyOf(LongStream.range(0, 20).boxed().toList()).indexOf(2));
    FksSet<Number> mixed = FksSet.of(1, 2, 2L, 3, 4, 5, 6, 7, 8, 9);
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
}
