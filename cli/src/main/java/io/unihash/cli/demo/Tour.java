package io.unihash.cli.demo;

import static io.unihash.cli.demo.Narrator.count;
import static io.unihash.cli.demo.Narrator.number;

import io.unihash.cli.input.Failure;
import io.unihash.collections.UniversalHashMap;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksMap;
import io.unihash.perfect.QuadraticMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Counts the keys in each kind of table, and checks every answer against {@code HashMap}'s. */
public final class Tour {
  /** A quadratic table suits few keys: these take some 4,000 slots. */
  private static final int QUADRATIC_KEYS = 64;

  private final Narrator narrator;
  private final List<String> keys;
  private final Map<String, Integer> expected = new HashMap<>();

  /** Takes the keys, repeats included. */
  public Tour(Narrator narrator, List<String> keys) {
    this.narrator = narrator;
    this.keys = keys;
    keys.forEach(key -> expected.merge(key, 1, Integer::sum));
  }

  /** Shows each table in turn. The source names the keys. */
  public void run(String source) throws IOException {
    narrator.say(
        "Read %s from %s: %,d distinct, %s.",
        count(keys.size(), "key"),
        source,
        expected.size(),
        count(keys.size() - expected.size(), "repeat"));
    FksMap<String, Integer> frozen = freeze(fill());
    freezeFew();
    saveAndReopen(frozen);
  }

  private Map<String, Integer> fill() {
    narrator.heading("UniversalHashMap: counts how often each key occurs");
    UniversalHashMap<String, Integer> counts = new UniversalHashMap<>();
    keys.forEach(key -> counts.merge(key, 1, Integer::sum));
    var stats = counts.stats();
    long size = stats.size();
    long pairs = Math.round(size * (size - 1) / 2.0 / Math.max(1, stats.buckets()));
    narrator.figure("keys (n)", size, "");
    narrator.figure("buckets (m)", stats.buckets(), "");
    narrator.figure(
        "colliding pairs", stats.collisionPairs(), "n(n-1)/2m = " + number(pairs) + " on average");
    narrator.figure("longest chain", stats.longestChain(), "");
    narrator.figure("redraws", stats.redraws(), "rare, as a bad draw is unlikely for any keys");
    check(counts, expected);
    return counts;
  }

  private FksMap<String, Integer> freeze(Map<String, Integer> counts) {
    narrator.heading("FksMap: the same entries, frozen for lookups in constant worst-case time");
    FksMap<String, Integer> frozen = FksMap.copyOf(counts);
    var stats = frozen.stats();
    narrator.figure("keys (n)", stats.size(), "");
    narrator.figure("buckets", stats.buckets(), "");
    narrator.figure("slots", stats.slots(), "at most 4n = " + number(4L * stats.size()));
    narrator.figure("draws", stats.draws(), "a constant number on average, whatever n is");
    narrator.figure(
        "overflow keys", stats.overflowKeys(), "0, so at most one equals call a lookup");
    check(frozen, expected);
    return frozen;
  }

  private void freezeFew() {
    narrator.heading("QuadraticMap: the first few keys under one function with no collision");
    Map<String, Integer> few = new HashMap<>();
    keys.stream()
        .distinct()
        .limit(QUADRATIC_KEYS)
        .forEach(key -> few.put(key, Objects.requireNonNull(expected.get(key))));
    QuadraticMap<String, Integer> quadratic = QuadraticMap.copyOf(few);
    var stats = quadratic.stats();
    narrator.figure("keys (n)", stats.size(), "");
    narrator.figure(
        "slots", stats.slots(), "about n^2 = " + number((long) few.size() * few.size()));
    narrator.figure("draws", stats.draws(), "about 2 on average");
    check(quadratic, few);
  }

  private void saveAndReopen(Map<String, Integer> frozen) throws IOException {
    narrator.heading("FksFile: the dictionary saved to a temporary file and opened again");
    Path file = Files.createTempFile("unihash-demo", ".fks");
    try {
      save(file, frozen);
      try (FksFile<String, Integer> opened = FksFile.open(file, Codec.strings(), Codec.ints())) {
        narrator.figure("keys", opened.size(), "");
        narrator.figure("bytes", Files.size(file), "");
        check(opened, expected);
      }
    } finally {
      // Windows refuses to delete a file until the collector has released its mapping.
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }

  private static void save(Path file, Map<String, Integer> frozen) throws IOException {
    try {
      FksFile.write(file, frozen, Codec.strings(), Codec.ints());
    } catch (IllegalArgumentException tooLong) {
      throw new Failure(
          "Cannot save the keys: " + tooLong.getMessage() + " Use a file with one key a line.");
    }
  }

  private void check(Map<String, Integer> table, Map<String, Integer> reference) {
    reference.forEach(
        (key, count) -> {
          // No line of a file holds a line break, so this key is absent.
          if (!count.equals(table.get(key)) || table.containsKey(key + "\n")) {
            throw new AssertionError(table.getClass().getSimpleName() + " is wrong about " + key);
          }
        });
    if (table.size() != reference.size()) {
      throw new AssertionError(table.getClass().getSimpleName() + " has the wrong size");
    }
    narrator.say(
        "  Agrees with HashMap on %s, and finds none of %s.",
        count(reference.size(), "key"), count(reference.size(), "absent key"));
  }
}
