package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.testing.Pages;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class FromFastutilPageTest {
  @Test
  void thePagesExampleCounts() throws IOException {
    Pages.assertExamplesAreIn("from-fastutil.md", FromFastutilPageTest.class);
    long total = 0;
    var counts = new Long2LongUniversalHashMap(); // was Long2LongOpenHashMap
    counts.defaultReturnValue(0);
    counts.addTo(7L, 2);
    counts.mergeLong(7L, 3, Long::sum);
    for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(counts)) {
      total += entry.getLongValue(); // 5
    }
    assertEquals(5, total);
  }
}
