package io.unihash.perfect.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.perfect.internal.index.IndexStats;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import io.unihash.testing.ScriptedRandom;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What only chosen draws reach. */
class ObjectIndexerTest {
  private static ObjectEntries index(List<?> keys, Options options, long... firstDraws) {
    ObjectDraft draft = ObjectDraft.ofKeys(0);
    keys.forEach(draft::add);
    RandomGenerator random = ScriptedRandom.startingWith(firstDraws);
    ObjectEntries table =
        new ObjectIndexer(draft, options, random, new Ties()).index(options.structure());
    keys.forEach(key -> assertEquals(keys.indexOf(key), table.positionOf(table.cellOf(key))));
    return table;
  }

  @ParameterizedTest
  @EnumSource(Structure.class)
  void distinctKeysWhoseFingerprintsCollideAreBothKept(Structure structure) {
    Options options = new Options(structure);
    options.setKeyHasher(new FeedsTextThenLength());
    // At the point 0 a fingerprint is the last word alone: here, the length.
    ObjectEntries table = index(List.of("Aa-x", "BB-x"), options, 0);
    assertEquals(2, table.stats().overflowKeys());
    assertEquals(-1, table.cellOf("C#-x"));
  }

  @Test
  void twoIndexesThatPassFourSlotsAKeyAreBuiltAgain() {
    // Zeros draw the identity: first for the buckets, and then for half of the pool. So the six
    // hash codes share a bucket that takes all 36 slots, and the pairs need six more.
    long[] zeros = new long[2 + 64];
    long[] hashCodes = {0, 1, 2, 3, 4, 5, 0, 1, 2};
    WordIndex first =
        Structure.FKS.index(hashCodes, ScriptedRandom.startingWith(zeros), new Ties());
    assertEquals(36, first.stats().slots());

    List<Long> keys = List.of(0L, 1L, 2L, 3L, 4L, 5L, -1L, -2L, -3L);
    IndexStats figures = index(keys, new Options(Structure.FKS), zeros).stats();
    assertTrue(figures.slots() <= 36, figures::toString);
  }

  private static final class FeedsTextThenLength implements KeyHasher<String> {
    @Override
    public Class<?> keyType() {
      return String.class;
    }

    @Override
    public boolean equal(String a, String b) {
      return a.equals(b);
    }

    @Override
    public void feed(String key, KeySink sink) {
      sink.putString(key).putInt(key.length());
    }
  }
}
