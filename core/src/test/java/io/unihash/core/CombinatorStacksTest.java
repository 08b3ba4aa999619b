package io.unihash.core;

import static io.unihash.core.HashFamilies.addConstant;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.lowBits;
import static io.unihash.core.HashFamilies.multilinear;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.sumOverPositions;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.HashFamilies.withRange;
import static io.unihash.core.HashFamilies.xorConstant;
import static io.unihash.core.HashFamilies.xorOverPositions;
import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.families.FunctionOf;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Combinators on top of one another, and on bases that cannot tell all keys apart. */
class CombinatorStacksTest {
  private static final long HIGH = 1L << 32;

  private static final List<Long> KEYS = List.of(0L, 1L, 2L, HIGH, HIGH + 1, 2 * HIGH, -1L);

  private static final List<HashFamily<Long>> BASES =
      List.of(
          tabulation(),
          dotProduct(),
          multiplyShift(),
          multilinear(2).compose(key -> new int[] {(int) (key >>> 32), key.intValue()}),
          multilinear(1).compose(key -> new int[] {key.intValue()}),
          withRange(kIndependent(2, 5), 5).compose(key -> Math.floorMod(key, 5L)),
          new HalfBlind());

  private static final List<UnaryOperator<HashFamily<Long>>> LAYERS =
      List.of(
          base -> addConstant(base),
          base -> xorConstant(base),
          base -> lowBits(base, 6),
          base -> withRange(base, base.rangeAtLeast(4)),
          base -> base.compose(key -> key & ~1L),
          base -> base.compose(key -> key & (HIGH - 1)),
          base -> base.compose(key -> Long.rotateLeft(key, 32)),
          base -> sumOverPositions(base, 1).compose(key -> new long[] {key}),
          base -> xorOverPositions(base, 2).compose(key -> new long[] {key & ~1L, key & 1}),
          base -> sumOverPositions(base, 2).compose(key -> new long[key < 0 ? 2 : 1]));

  /**
   * A user's family that drops the high half in one draw of two, and says so in its bound alone.
   */
  private static final class HalfBlind implements HashFamily<Long> {
    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      long mask = random.nextBoolean() ? -1 : HIGH - 1;
      LongHashFunction function = tabulation().draw(range, random);
      return new FunctionOf<>(key -> function.hash(key & mask), range);
    }

    @Override
    public long rangeAtLeast(long minimum) {
      return tabulation().rangeAtLeast(minimum);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      return x.intValue() == y.intValue() ? 0.5 + 0.5 / range : 1.0 / range;
    }

    @Override
    public Set<HashProperty> properties(long range) {
      return Set.of(HashProperty.PAIRWISE_INDEPENDENT);
    }
  }

  @Property(seed = "1", tries = 250)
  void noStackCollidesMoreOftenThanItStates(
      @ForAll @IntRange(max = 6) int base,
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 9) Integer> layers) {
    HashFamily<Long> family = BASES.get(base);
    for (int layer : layers) {
      try {
        HashFamily<Long> next = LAYERS.get(layer).apply(family);
        next.rangeAtLeast(4);
        family = next;
      } catch (IllegalArgumentException lacksTheProperty) {
        assertTrue(lacksTheProperty.getMessage().contains("range"));
      }
    }
    List<KeyPair<Long>> pairs = new ArrayList<>();
    for (int later = 1; later < KEYS.size(); later++) {
      for (long earlier : KEYS.subList(0, later)) {
        pairs.add(new KeyPair<>(earlier, KEYS.get(later)));
      }
    }
    CollisionAnalysis.of(family, family.rangeAtLeast(4)).draws(500).worstPair(pairs).assertHolds();
  }

  @Example
  void positionsOverALossyBaseStateTheBoundOfTheirBestPosition() {
    HashFamily<Long> lossy = tabulation().compose(key -> key & (HIGH - 1));
    for (var family : List.of(xorOverPositions(lossy, 2), sumOverPositions(lossy, 2))) {
      assertEquals(1, family.collisionBound(new long[] {0}, new long[] {HIGH}, 16));
      assertEquals(1, family.collisionBound(new long[] {0, 7}, new long[] {HIGH, 7}, 16));
      assertEquals(1.0 / 16, family.collisionBound(new long[] {0, 7}, new long[] {HIGH, 8}, 16));
      assertEquals(1.0 / 16, family.collisionBound(new long[] {7, 0}, new long[] {8, HIGH}, 16));
      assertEquals(1.0 / 16, family.collisionBound(new long[] {0}, new long[] {HIGH, 0}, 16));
    }
  }

  /** Tabulation, counting every call that reaches it. */
  private static final class Counted implements HashFamily<Long> {
    private int calls;

    @Override
    public HashFunction<Long> draw(long range, RandomGenerator random) {
      calls++;
      return tabulation().draw(range, random);
    }

    @Override
    public long rangeAtLeast(long minimum) {
      calls++;
      return tabulation().rangeAtLeast(minimum);
    }

    @Override
    public double collisionBound(Long x, Long y, long range) {
      calls++;
      return 1.0 / range;
    }

    @Override
    public Set<HashProperty> properties(long range) {
      calls++;
      return tabulation().properties(range);
    }
  }

  @Example
  void aCallOnADeepStackReachesTheBaseNoMoreOftenThanOnAShallowOne() {
    List<Consumer<HashFamily<Long>>> calls =
        List.of(
            family -> family.draw(4, new SplittableRandom(1)),
            family -> family.collisionBound(2L, 4L, 4),
            family -> family.rangeAtLeast(3),
            family -> family.properties(4),
            family -> family.independence(4),
            family -> xorConstant(family));
    for (int layer : new int[] {0, 1, 2, 3, 6, 7}) {
      Counted base = new Counted();
      HashFamily<Long> family = base;
      for (int depth = 0; depth < 8; depth++) {
        family = xorConstant(LAYERS.get(layer).apply(family));
      }
      for (var call : calls) {
        base.calls = 0;
        call.accept(family);
        assertTrue(base.calls <= 10, base.calls + " calls under " + family);
      }
    }
  }

  @Example
  void aDeepStackStillRefusesARangeThatItsBaseLacks() {
    HashFamily<Long> inner = addConstant(addConstant(dotProduct()));
    HashFamily<long[]> positions = sumOverPositions(inner, 0);
    assertRefused("range 4", () -> inner.draw(4, new SplittableRandom(1)));
    assertRefused("range 4", () -> inner.collisionBound(1L, 2L, 4));
    assertRefused("range 4", () -> inner.properties(4));
    assertRefused("5", () -> positions.draw(4, new SplittableRandom(1)));
    assertRefused("5", () -> positions.collisionBound(new long[0], new long[0], 4));
    assertRefused("5", () -> positions.properties(4));
    assertRefused("5", () -> lowBits(inner, 2));
    assertRefused("XOR_UNIVERSAL", () -> xorConstant(inner).rangeAtLeast(4));
  }
}
