package io.unihash.testing;

import static io.unihash.core.HashFamilies.addConstant;
import static io.unihash.core.HashFamilies.bytes;
import static io.unihash.core.HashFamilies.carterWegman;
import static io.unihash.core.HashFamilies.dotProduct;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.lowBits;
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
import static io.unihash.core.HashFamilies.xorConstant;
import static io.unihash.core.HashFamilies.xorOverPositions;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.core.HashFamily;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A built-in family with keys for it, for tests that every family must pass.
 *
 * @param name what the family prints as
 * @param keys a fresh key for each number below 100,000, distinct from the others
 */
public record FamilyCase<K>(String name, HashFamily<K> family, IntFunction<K> keys) {
  /** Returns every factory and every combinator that has more than one range. */
  public static List<FamilyCase<?>> all() {
    // Negative too, and a high power of two apart.
    IntFunction<Long> longs = number -> (number - 1000L) << 40;
    IntFunction<Long> residues = number -> (long) number;
    IntFunction<int[]> ints =
        number -> number % 2 == 0 ? new int[] {-number / 2} : new int[] {-number / 2, 0};
    IntFunction<long[]> vectors = number -> new long[] {number % 10, -number / 10};
    return List.of(
        new FamilyCase<>("carterWegman()", carterWegman(), longs),
        new FamilyCase<>("carterWegman(100003)", carterWegman(100_003), residues),
        new FamilyCase<>("multiplyShift()", multiplyShift(), longs),
        new FamilyCase<>("multiplyAddShift()", multiplyAddShift(), longs),
        new FamilyCase<>("runPreserving()", runPreserving(), longs),
        new FamilyCase<>("dotProduct()", dotProduct(), longs),
        new FamilyCase<>("tabulation()", tabulation(), longs),
        new FamilyCase<>("kIndependent(4)", kIndependent(4), longs),
        new FamilyCase<>("kIndependent(3, 100003)", kIndependent(3, 100_003), residues),
        new FamilyCase<>("vectorMultiplyShift(2)", vectorMultiplyShift(2), ints),
        new FamilyCase<>("multilinear(2)", multilinear(2), ints),
        new FamilyCase<>("pairMultiply(3)", pairMultiply(3), ints),
        new FamilyCase<>("polynomial()", polynomial(), ints),
        new FamilyCase<>("strings()", strings(), FamilyCase::text),
        new FamilyCase<>("bytes()", bytes(), number -> text(number).getBytes(UTF_8)),
        new FamilyCase<>(
            "sumOverPositions(dotProduct(), 2)", sumOverPositions(dotProduct(), 2), vectors),
        new FamilyCase<>(
            "xorOverPositions(tabulation(), 2)", xorOverPositions(tabulation(), 2), vectors),
        new FamilyCase<>("addConstant(dotProduct())", addConstant(dotProduct()), longs),
        new FamilyCase<>("addConstant(pairMultiply(2))", addConstant(pairMultiply(2)), ints),
        new FamilyCase<>("xorConstant(tabulation())", xorConstant(tabulation()), longs),
        new FamilyCase<>("xorConstant(multilinear(2))", xorConstant(multilinear(2)), ints),
        new FamilyCase<>("lowBits(tabulation(), 24)", lowBits(tabulation(), 24), longs),
        new FamilyCase<>("lowBits(multilinear(2), 32)", lowBits(multilinear(2), 32), ints));
  }

  /** Returns the key of this number. */
  public K key(int number) {
    return keys.apply(number);
  }

  @Override
  public String toString() {
    return name;
  }

  private static String text(int number) {
    return "é".repeat(number % 150) + number;
  }
}
