package io.unihash.core.internal.random;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.hash.Hashing;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RandomnessTest {
  @Property(seed = "7", tries = 200)
  void sipHashAgreesWithGuavas(@ForAll long key0, @ForAll long key1, @ForAll long message) {
    assertEquals(
        Hashing.sipHash24(key0, key1).hashLong(message).asLong(),
        new SipHash(key0, key1).hash(message));
  }

  @Test
  void oneSeedRepeatsItsDraws() {
    assertArrayEquals(
        Randomness.seeded(1).longs(50).toArray(), Randomness.seeded(1).longs(50).toArray());
  }

  @Test
  void drawsDoNotRepeatAcrossSeedsOrThreads() {
    LongStream seeded =
        LongStream.range(0, 100).flatMap(seed -> Randomness.seeded(seed).longs(100));
    LongStream secret =
        LongStream.range(0, 10_000).parallel().map(unused -> Randomness.secret().nextLong());
    assertEquals(20_000, LongStream.concat(seeded, secret).distinct().count());
  }
}
