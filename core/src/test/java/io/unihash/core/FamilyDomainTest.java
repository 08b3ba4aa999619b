package io.unihash.core;

import static io.unihash.core.HashFamilies.bytes;
import static io.unihash.core.HashFamilies.carterWegman;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.multilinear;
import static io.unihash.core.HashFamilies.multiplyAddShift;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.pairMultiply;
import static io.unihash.core.HashFamilies.polynomial;
import static io.unihash.core.HashFamilies.runPreserving;
import static io.unihash.core.HashFamilies.strings;
import static io.unihash.core.HashFamilies.sumOverPositions;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.HashFamilies.vectorMultiplyShift;
import static io.unihash.core.HashProperty.UNIFORM;
import static io.unihash.core.HashProperty.UNIFORM_DIFFERENCE;
import static io.unihash.core.HashProperty.UNIVERSAL;
import static io.unihash.core.HashProperty.XOR_UNIVERSAL;
import static io.unihash.core.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.RiggedFamily;
import io.unihash.testing.Serialization;
import java.io.InvalidObjectException;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The limits of each family, and what it says of itself. */
class FamilyDomainTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aModulusMustBePrime() {
    for (long modulus : new long[] {-7, 0, 1, 15, Long.MAX_VALUE}) {
      assertRefused(
          "must be a prime from 2 to 2^63 - 25, not " + modulus, () -> carterWegman(modulus));
      assertRefused("must be a prime", () -> kIndependent(2, modulus));
    }
  }

  @Test
  void aKeyOutsideAChosenPrimeIsRefusedNotFolded() {
    for (LongHashFamily family : List.of(carterWegman(17), kIndependent(2, 17))) {
      assertTrue(family.accepts(0L) && family.accepts(16L));
      for (long key : new long[] {-1, 17, Long.MIN_VALUE}) {
        assertFalse(family.accepts(key));
        assertRefused("keys from 0 to 16, not " + key, () -> family.draw(6, random).hash(key));
        assertRefused("keys from 0 to 16", () -> family.collisionBound(key, 1L, 6));
        assertRefused("keys from 0 to 16", () -> family.collisionBound(1L, key, 6));
      }
    }
  }

  @Test
  void aKeyLongerThanTheMaximumIsRefused() {
    for (HashFamily<int[]> family :
        List.of(vectorMultiplyShift(3), multilinear(3), pairMultiply(3))) {
      assertTrue(family.accepts(new int[3]));
      assertFalse(family.accepts(new int[4]));
      assertRefused("at most 3 words, not 4", () -> family.draw(8, random).hash(new int[4]));
      assertRefused(
          "at most 3 words, not 4", () -> family.collisionBound(new int[0], new int[4], 8));
    }
  }

  @Test
  void parametersHaveStatedLimits() {
    for (int length : new int[] {-1, (1 << 24) + 1}) {
      assertRefused("from 0 to 16777216, not " + length, () -> vectorMultiplyShift(length));
      assertRefused("maxLength", () -> multilinear(length));
      assertRefused("maxLength", () -> pairMultiply(length));
      assertRefused("maxLength", () -> sumOverPositions(dotProduct(), length));
    }
    for (int k : new int[] {0, 65_537}) {
      assertRefused("from 1 to 65536, not " + k, () -> kIndependent(k));
      assertRefused("from 1 to 65536, not " + k, () -> kIndependent(k, 17));
    }
    assertEquals("multilinear(16777216)", multilinear(1 << 24).toString());
    assertEquals("kIndependent(65536)", kIndependent(65_536).toString());
  }

  @Test
  void rangesEndWhereTheFamilySays() {
    for (LongHashFamily family :
        List.of(multiplyShift(), multiplyAddShift(), runPreserving(), tabulation())) {
      assertEquals(1L << 62, family.rangeAtLeast(1L << 62));
      assertRefused("powers of two up to 2^62", () -> family.rangeAtLeast((1L << 62) + 1));
      assertRefused("power of two from 1 to 2^62", () -> family.draw(Long.MIN_VALUE, random));
    }
    assertEquals(1L << 32, multilinear(1).rangeAtLeast((1L << 31) + 1));
    assertRefused("powers of two up to 2^32", () -> multilinear(1).rangeAtLeast((1L << 32) + 1));
    assertRefused("power of two from 1 to 2^32", () -> pairMultiply(1).draw(1L << 33, random));
    assertEquals(Long.MAX_VALUE - 24, dotProduct().rangeAtLeast(Long.MAX_VALUE - 24));
    assertRefused("primes up to 2^63 - 25", () -> dotProduct().rangeAtLeast(Long.MAX_VALUE - 23));
    assertEquals(Long.MAX_VALUE, strings().rangeAtLeast(Long.MAX_VALUE));
  }

  @Test
  void boundsForKeysOfAnyLengthGrowWithTheLongerKey() {
    long range = 1L << 62;
    // In units of 1/p, the 1/m is a half.
    assertEquals(2.5, bytes().collisionBound(new byte[0], new byte[128], range) * 0x1p61);
    assertEquals(3.5, bytes().collisionBound(new byte[129], new byte[1], range) * 0x1p61);
    assertEquals(2.5, strings().collisionBound("", "x".repeat(64), range) * 0x1p61);
    assertEquals(3.5, strings().collisionBound("x".repeat(65), "", range) * 0x1p61);
    assertEquals(11.5, polynomial().collisionBound(new int[3], new int[10], range) * 0x1p61);
  }

  @Test
  void aConstantPolynomialCollidesEveryPair() {
    assertEquals(1, kIndependent(1).collisionBound(1L, 2L, 17));
    assertEquals(1, kIndependent(1, 17).collisionBound(1L, 2L, 17));
    assertEquals(Set.of(UNIFORM), kIndependent(1, 17).properties(17));
  }

  @Test
  void eachFamilyReportsExactlyWhatIsProved() {
    Set<HashProperty> all = EnumSet.allOf(HashProperty.class);
    assertReports(carterWegman(), 17, Set.of(UNIVERSAL), 0);
    assertReports(carterWegman(17), 6, Set.of(UNIVERSAL), 0);
    assertReports(carterWegman(17), 17, Set.of(UNIVERSAL, UNIFORM), 1);
    assertReports(multiplyAddShift(), 16, Set.of(UNIVERSAL), 0);
    assertReports(runPreserving(), 16, Set.of(UNIVERSAL, UNIFORM), 1);
    assertReports(dotProduct(), 17, Set.of(UNIVERSAL, UNIFORM_DIFFERENCE), 0);
    assertReports(tabulation(), 16, all, 3);
    assertReports(kIndependent(5, 17), 17, EnumSet.complementOf(EnumSet.of(XOR_UNIVERSAL)), 5);
    assertReports(multilinear(4), 16, all, 2);
    assertReports(pairMultiply(4), 16, all, 2);
    for (HashFamily<?> almost :
        List.of(
            multiplyShift(),
            kIndependent(5),
            kIndependent(5, 17),
            vectorMultiplyShift(4),
            polynomial(),
            strings(),
            bytes(),
            new RiggedFamily(0))) {
      assertReports(almost, 16, Set.of(), 0);
    }
  }

  @Test
  void aSerializedFormWithABadParameterIsRefused() {
    for (HashFamily<?> family :
        List.of(
            carterWegman(100_003),
            kIndependent(2, 100_003),
            multilinear(100_003),
            sumOverPositions(dotProduct(), 100_003))) {
      assertThrows(
          InvalidObjectException.class,
          () -> {
            String form = HexFormat.of().formatHex(Serialization.write(family));
            Serialization.read(
                HexFormat.of().parseHex(form.replace("%08x".formatted(100_003), "70000000")));
          });
    }
  }

  private static void assertReports(
      HashFamily<?> family, long range, Set<HashProperty> properties, int independence) {
    assertEquals(properties, family.properties(range), family::toString);
    assertEquals(independence, family.independence(range), family::toString);
  }
}
