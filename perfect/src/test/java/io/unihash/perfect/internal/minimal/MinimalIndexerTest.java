package io.unihash.perfect.internal.minimal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.testing.ScriptedRandom;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What only chosen draws reach. */
class MinimalIndexerTest {
  /** At the point 0 only the last group of seven bytes counts. */
  private static final List<String> KEYS = List.of("first..end", "second.end", "other");

  @Test
  void distinctKeysWithOneFingerprintCauseANewDraw() {
    BuildOptions options = new BuildOptions();
    options.setDraws(() -> ScriptedRandom.startingWith(0));
    MinimalIndex index = MinimalIndexer.index(EncodedKeys.of(KEYS, Codec.strings()), options);

    assertNotEquals(0, index.point());
    assertEquals(
        Set.of(0, 1, 2),
        KEYS.stream()
            .map(key -> index.find(Fingerprint.of(key, Codec.strings(), index.point())))
            .collect(Collectors.toSet()));
  }

  @Test
  void drawsThatNeverSeparateTheKeysEndInAnError() {
    BuildOptions options = new BuildOptions();
    options.setDraws(() -> () -> 0);
    assertThrows(
        IllegalStateException.class,
        () -> MinimalIndexer.index(EncodedKeys.of(KEYS, Codec.strings()), options));
  }

  @Test
  void wordsAimedAtOneBucketCauseANewDrawAndNoLargeFunction() {
    // Under the identity as first function, these are the words with the least hashes.
    long[] words = LongStream.range(0, 20_000).map(MinimalIndexerTest::unhash).toArray();
    assertEquals(7, Level.hash(words[7], 1, 0));
    BuildOptions options = new BuildOptions();
    options.setDraws(() -> ScriptedRandom.startingWith(0, 1, 0));
    MinimalIndex index = MinimalIndexer.index(new ArrayKeys(words, null), options);

    assertEquals(words.length, Arrays.stream(words).mapToInt(index::find).distinct().count());
    assertTrue(MinimalFormat.length(index, "") < words.length / 3);
  }

  private static long unhash(long hash) {
    long product = (hash ^ (hash >>> 32)) * 0xf1de83e19937733dL;
    long sum = (product ^ (product >>> 32)) * 0xf1de83e19937733dL;
    return sum ^ (sum >>> 32);
  }

  @Test
  void aKeylessDictionaryDrawsAgainForThemWhetherOrNotTheirValuesAgree() {
    for (ToLongFunction<String> valueOf :
        List.<ToLongFunction<String>>of(key -> 1, key -> key.charAt(0))) {
      BuildOptions options = new BuildOptions();
      options.setDraws(() -> ScriptedRandom.startingWith(0));
      KeylessIndex index =
          new KeylessIndexer(options)
              .index(new EncodedKeys<>(KEYS, key -> key, valueOf, Codec.strings()));

      assertEquals(3, index.size());
      for (String key : KEYS) {
        int number = index.find(Fingerprint.of(key, Codec.strings(), index.point()));
        assertEquals(valueOf.applyAsLong(key), index.valueOr(number, -1));
      }
    }
  }

  @Test
  void theLeastAndTheGreatestHashAreNotTakenForBlanks() {
    HashBins bins = new HashBins(ScriptedRandom.startingWith(1, 0));
    LongStream.of(0, 1, -1, -2, 0, -1).map(MinimalIndexerTest::unhash).forEach(bins::add);
    bins.dropRepeats();
    assertEquals(4, bins.size());
  }
}
