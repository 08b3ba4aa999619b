package example.primitives;

import io.unihash.collections.Long2LongUniversalHashMap;
import io.unihash.collections.Object2IntUniversalHashMap;
import io.unihash.perfect.Long2LongFksMap;
import io.unihash.perfect.LongFksSet;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;

/** The README's example of primitive maps, and more. Run with assertions on. */
public final class Examples {
  private Examples() {}

  public static void main(String[] args) {
    var counts = new Long2LongUniversalHashMap();
    for (long number = 0; number < 1_000; number++) {
      counts.addTo(number % 100, 1);
    }
    assert counts.get(7L) == 10;

    Long2LongMap totals = new Long2LongUniversalHashMap();
    totals.put(7L, 49L);
    Long2LongMap frozen = Long2LongFksMap.copyOf(totals);
    assert frozen.get(7L) == 49L;
    assert LongFksSet.copyOf(new long[] {5, 3, 8}).indexOf(8L) == 2;

    Object2IntMap<String> lengths = new Object2IntUniversalHashMap<>();
    lengths.put("cat", 3);
    assert lengths.getInt("cat") == 3;
  }
}
