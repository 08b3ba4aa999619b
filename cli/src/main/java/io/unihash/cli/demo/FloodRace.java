package io.unihash.cli.demo;

import io.unihash.collections.UniversalHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sends keys with one hash code to {@code HashMap} and to {@code UniversalHashMap}. */
public final class FloodRace {
  private final Narrator narrator;
  private final List<List<Integer>> keys;

  /** Makes so many keys. */
  public FloodRace(Narrator narrator, int size) {
    this.narrator = narrator;
    this.keys = IntStream.range(0, size).mapToObj(number -> List.of(number, -31 * number)).toList();
  }

  /** Times both maps. */
  public void run() {
    narrator.heading(
        "Flood: put and get "
            + Narrator.count(keys.size(), "list")
            + " [i, -31 * i], which all have one hash code");
    double theirs = millisToFillAndRead(new HashMap<>());
    narrator.say("  %-16s %,8.0f ms   compares each key with the others", "HashMap", theirs);
    UniversalHashMap<List<Integer>, Integer> ours = new UniversalHashMap<>();
    double millis = millisToFillAndRead(ours);
    narrator.say(
        "  %-16s %,8.0f ms   hashes their content; longest chain %d",
        "UniversalHashMap", millis, ours.stats().longestChain());
  }

  private double millisToFillAndRead(Map<List<Integer>, Integer> map) {
    long start = System.nanoTime();
    keys.forEach(key -> map.put(key, key.get(0)));
    for (List<Integer> key : keys) {
      if (!key.get(0).equals(map.get(key))) {
        throw new AssertionError(map.getClass().getSimpleName() + " lost " + key);
      }
    }
    return (System.nanoTime() - start) / 1e6;
  }
}
