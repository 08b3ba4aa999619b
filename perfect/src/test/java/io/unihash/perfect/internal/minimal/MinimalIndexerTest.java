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
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What only chosen draws reach. */
class MinimalIndexerTest {
  /** At the point 0 only the last group of seven bytes counts. */
  private static final List<String> KEYS = List.of("first..end", "second.end", "other");

  @Test
  void distinctKeysWithOneFingerprintCauseANewDraw() {
    MinimalIndexer indexer = new MinimalIndexer();
    indexer.setDraws(() -> ScriptedRandom.startingWith(0));
    MinimalIndex index = indexer.index(new EncodedKeys<>(KEYS, Codec.strings()));

    assertNotEquals(0, index.point());
    assertEquals(
        Set.of(0, 1, 2),
        KEYS.stream()
            .map(key -> index.find(Fingerprint.of(key, Codec.strings(), index.point())))
            .collect(Collectors.toSet()));
  }

  @Test
  void drawsThatNeverSeparateTheKeysEndInAnError() {
    MinimalIndexer indexer = new MinimalIndexer();
    indexer.setDraws(() -> () -> 0);
    assertThrows(
        IllegalStateException.class, () -> indexer.index(new EncodedKeys<>(KEYS, Codec.strings())));
  }

  @Test
  void wordsAimedAtOneBucketCauseANewDrawAndNoLargeFunction() {
    // Under the identity as first function, these are the words with the least hashes.
    long[] words = LongStream.range(0, 20_000).map(MinimalIndexerTest::unhash).toArray();
    assertEquals(7, Level.hash(words[7], 1, 0));
    MinimalIndexer indexer = new MinimalIndexer();
    indexer.setDraws(() -> ScriptedRandom.startingWith(0, 1, 0));
    MinimalIndex index = indexer.index(WordSource.of(words));

    assertEquals(words.length, Arrays.stream(words).mapToInt(index::find).distinct().count());
    assertTrue(MinimalFormat.length(index, "") < words.length / 3);
  }

  private static long unhash(long hash) {
    long product = (hash ^ (hash >>> 32)) * 0xf1de83e19937733dL;
    long sum = (product ^ (product >>> 32)) * 0xf1de83e19937733dL;
    return sum ^ (sum >>> 32);
  }
}
