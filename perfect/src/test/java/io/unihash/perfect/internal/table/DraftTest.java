package io.unihash.perfect.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.unihash.perfect.internal.index.PackedInts;
import io.unihash.perfect.internal.index.TwoLevels;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 255, 256, 65_535, 65_536, (1 << 24) - 1, 1 << 24, Integer.MAX_VALUE})
  void packedIntsKeepEveryValueUpToTheirBound(int bound) {
    int[] values = {bound, 0, bound / 2, bound};
    PackedInts packed = new PackedInts(values, bound);
    assertArrayEquals(values, IntStream.range(0, values.length).map(packed::get).toArray());
  }

  @Test
  void draftsGrowUpToTheLimitAndNoFurther() {
    assertEquals(TwoLevels.MAX_WORDS, Draft.grow(TwoLevels.MAX_WORDS - 1));
    assertEquals(
        "A dictionary takes at most 250,000,000 keys",
        assertThrows(IllegalArgumentException.class, () -> Draft.grow(TwoLevels.MAX_WORDS))
            .getMessage());
  }
}
