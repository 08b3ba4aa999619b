package io.unihash.collections;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import io.unihash.collections.RestlessMaps.Twin;
import java.util.Map;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.I_Result;

/** What a reader may see of a write, for jcstress. -1 is no value; 0 would be a half-made one. */
public final class Publication {
  private Publication() {}

  private static Map<Twin, Twin> holding(int... numbers) {
    Map<Twin, Twin> map = RestlessMaps.ofObjects();
    for (int number : numbers) {
      map.put(new Twin(number), new Twin(number));
    }
    return map;
  }

  private static int numberOf(Twin value) {
    return value == null ? -1 : value.number;
  }

  /** The first entry comes with the table, and an iterator sees its key whole. */
  @JCStressTest
  @Outcome(
      id = {"-1, -1", "-1, 7", "5, 7"},
      expect = ACCEPTABLE)
  @State
  public static class FirstPut {
    private final Map<Twin, Twin> map = new ConcurrentUniversalHashMap<>();

    @Actor
    public void write() {
      map.put(new Twin(5), new Twin(7));
    }

    @Actor
    public void read(II_Result result) {
      result.r1 = numberOf(map.keySet().stream().findAny().orElse(null));
      result.r2 = numberOf(map.get(new Twin(5)));
    }
  }

  /** A value that replaces another is seen whole. */
  @JCStressTest
  @Outcome(
      id = {"5", "7"},
      expect = ACCEPTABLE)
  @State
  public static class Replacement {
    private final Map<Twin, Twin> map = holding(5);

    @Actor
    public void write() {
      map.compute(new Twin(5), (key, old) -> new Twin(7));
    }

    @Actor
    public void read(I_Result result) {
      result.r1 = numberOf(map.get(new Twin(5)));
    }
  }

  /** A split hides no key, and publishes the new one whole. */
  @JCStressTest
  @Outcome(
      id = {"5, -1", "5, 7"},
      expect = ACCEPTABLE)
  @State
  public static class Split {
    private final Map<Twin, Twin> map = holding(5, 6);

    @Actor
    public void write() {
      map.computeIfAbsent(new Twin(7), key -> new Twin(7));
    }

    @Actor
    public void read(II_Result result) {
      result.r1 = numberOf(map.get(new Twin(5)));
      result.r2 = numberOf(map.get(new Twin(7)));
    }
  }

  /** The same holds for growth. */
  @JCStressTest
  @Outcome(
      id = {"5, -1", "5, 7"},
      expect = ACCEPTABLE)
  @State
  public static class Growth {
    private final Map<Twin, Twin> map = holding(5);

    @Actor
    public void write() {
      map.put(new Twin(7), new Twin(7));
    }

    @Actor
    public void read(II_Result result) {
      result.r1 = numberOf(map.get(new Twin(5)));
      result.r2 = numberOf(map.get(new Twin(7)));
    }
  }

  /** And for a group of twins, and the crowd in it. */
  @JCStressTest
  @Outcome(
      id = {"2, -1", "2, 3"},
      expect = ACCEPTABLE)
  @State
  public static class Gathering {
    private final Map<Twin, Twin> map = holding(2);

    @Actor
    public void write() {
      map.put(new Twin(3), new Twin(3));
    }

    @Actor
    public void read(II_Result result) {
      result.r1 = numberOf(map.get(new Twin(2)));
      result.r2 = numberOf(map.get(new Twin(3)));
    }
  }

  /** A primitive value is there before its entry is present. */
  @JCStressTest
  @Outcome(
      id = {"-1, -1", "-1, 9", "7, -1", "7, 9"},
      expect = ACCEPTABLE)
  @State
  public static class FirstLong {
    private final ConcurrentLong2LongUniversalHashMap map = RestlessMaps.ofLongs();

    @Actor
    public void write() {
      map.computeIfAbsentNullable(1, key -> 7L);
      map.addTo(2, 9);
    }

    @Actor
    public void read(II_Result result) {
      result.r1 = (int) map.getOrDefault(1, -1);
      result.r2 = (int) map.getOrDefault(2, -1);
    }
  }

  /**
   * Of two threads that each write and then read, one sees the other, also while they open the map.
   */
  @JCStressTest
  @Outcome(
      id = {"1, 2", "-1, 2", "1, -1"},
      expect = ACCEPTABLE)
  @State
  public static class OneOrder {
    private final Map<Twin, Twin> map = new ConcurrentUniversalHashMap<>();

    @Actor
    public void write(II_Result result) {
      map.put(new Twin(5), new Twin(1));
      result.r2 = numberOf(map.get(new Twin(6)));
    }

    @Actor
    public void read(II_Result result) {
      map.put(new Twin(6), new Twin(2));
      result.r1 = numberOf(map.get(new Twin(5)));
    }
  }

  /** Of two threads that each make a table for an empty map, one takes the other's. */
  @JCStressTest
  @Outcome(id = "5, 7", expect = ACCEPTABLE)
  @State
  public static class TwoFirstPuts {
    private final Map<Twin, Twin> map = new ConcurrentUniversalHashMap<>();

    @Actor
    public void one() {
      map.put(new Twin(5), new Twin(5));
    }

    @Actor
    public void other() {
      map.put(new Twin(7), new Twin(7));
    }

    @Arbiter
    public void read(II_Result result) {
      result.r1 = numberOf(map.get(new Twin(5)));
      result.r2 = numberOf(map.get(new Twin(7)));
    }
  }
}
