package io.unihash.core;

import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.FunctionOf;
import io.unihash.core.internal.families.LongFunctionOf;
import io.unihash.testing.Floods;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BucketReportTest {
  private final BucketReport report =
      BucketReport.of(FixedHashes.modulo(2000), List.of(0L, 2000L, -2000L, 1L, 2001L, 2L, 3L, 3L));

  @Test
  void countsEveryFigureOfTheDistinctKeys() {
    assertEquals(Map.of(0, 1996L, 1, 2L, 2, 1L, 3, 1L), report.histogram());
    assertEquals(4, report.collidingPairs());
    assertEquals(3, report.largestBucket());
    assertEquals(15, report.sumOfSquares());
    assertEquals(5, report.keysInBucketsOfAtLeast(2));
    assertEquals(0, report.keysInBucketsOfAtLeast(4));
    assertEquals(CollisionBounds.universal(7, 2000), report.bounds());
    assertThrows(UnsupportedOperationException.class, () -> report.histogram().clear());
  }

  @Test
  void takesNoKeysAFullRangeAndAHugeOne() {
    BucketReport empty = BucketReport.of(FixedHashes.modulo(Long.MAX_VALUE), List.of());
    assertEquals(Map.of(0, Long.MAX_VALUE), empty.histogram());
    assertEquals(0, empty.largestBucket());
    assertTrue(empty.toString().startsWith("0 keys in 9,223,372,036,854,775,807 buckets"));
    BucketReport full = BucketReport.of(FixedHashes.modulo(2), List.of(0L, 1L), 0.75);
    assertEquals(Map.of(1, 2L), full.histogram());
    assertEquals(0.75, full.bounds().collidingPairs());
  }

  @Test
  void arraysAndTextAreRepeatsIfTheirContentIs() {
    List<Object> keys =
        List.of(
            "a",
            CharBuffer.wrap("a"),
            new byte[] {1},
            new byte[] {1},
            new byte[] {2},
            new int[] {1},
            new int[] {1},
            new long[] {1},
            new long[] {1},
            new Object[] {null, new char[] {'a'}},
            new Object[] {null, new char[] {'a'}},
            new Object[] {null, new char[] {'b'}});
    assertEquals(7, BucketReport.of(new FunctionOf<>(key -> 0, 1), keys).bounds().keys());
  }

  @Test
  void listsWithOneHashCodeAreNotComparedWithEachOther() {
    int[] comparisons = {0};
    class Counter {
      @Override
      public boolean equals(Object other) {
        comparisons[0]++;
        return other instanceof Counter;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    List<List<Object>> keys =
        Floods.lists(2000).stream().map(list -> List.of(new Counter(), list)).toList();
    assertEquals(2000, BucketReport.of(new FunctionOf<>(key -> 0, 1), keys).largestBucket());
    assertTrue(comparisons[0] < 2000);
  }

  @Test
  void refusesWhatItCannotCount() {
    assertThrows(
        IllegalStateException.class,
        () -> BucketReport.of(new LongFunctionOf(key -> key, 4), List.of(4L)));
    assertThrows(
        IllegalStateException.class,
        () -> BucketReport.of(new LongFunctionOf(key -> key, 4), List.of(-1L)));
    assertThrows(
        NullPointerException.class,
        () -> BucketReport.of(FixedHashes.modulo(4), Arrays.asList(1L, null)));
    assertRefused("from 0 to 1", () -> BucketReport.of(FixedHashes.modulo(4), List.of(), 1.5));
  }
}
