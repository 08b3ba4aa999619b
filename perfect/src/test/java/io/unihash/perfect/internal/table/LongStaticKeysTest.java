package io.unihash.perfect.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import io.unihash.testing.ScriptedRandom;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LongStaticKeysTest {
  @Test
  void zeroIsAbsentEvenWhereItLeadsToAnEmptyCell() {
    // Under the identity the low words share a pooled bucket, which these draws leave half empty.
    long[] words = {1, 2, 3, 4, 5, -1, -1L << 62, 1L << 63, 1L << 62};
    int intoEmptyCells = 0;
    for (long multiplier = 1; multiplier < 20; multiplier++) {
      long[] script = new long[2 + 64 + 1];
      script[script.length - 1] = multiplier * 0x9e3779b97f4a7c15L;
      WordIndex index = Structure.FKS.index(words, ScriptedRandom.startingWith(script), new Ties());
      int[] cells = index.findAll(words);
      assertEquals(-1, new LongStaticKeys(words, cells, index).cellOf(0));
      intoEmptyCells +=
          index.find(0) >= 0 && Arrays.stream(cells).noneMatch(cell -> cell == index.find(0))
              ? 1
              : 0;
    }
    assertTrue(intoEmptyCells > 0);
  }

  @Test
  void onlyALargeTableWithBucketsIsLookedUpInBatches() {
    for (int step : new int[] {1, 1_000}) {
      for (int size : new int[] {99_999, 100_000}) {
        LongDraft draft =
            LongDraft.of(LongStream.range(0, size).map(index -> index * step).toArray());
        assertEquals(
            step > 1 && size == 100_000,
            draft.indexDroppingRepeats(new Options(Structure.FKS)).waitsTwice());
      }
    }
  }
}
