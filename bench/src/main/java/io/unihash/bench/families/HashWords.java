package io.unihash.bench.families;

import io.unihash.core.HashFamilies;
import io.unihash.core.HashFamily;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Param;

/** The time to hash an int array of {@code size} words. {@link ClockCycle} turns it into cycles. */
public class HashWords extends SequenceBenchmark<int[]> {
  @Param({"pairMultiply", "multilinear", "vectorMultiplyShift", "polynomial()"})
  public String subject;

  @Param({"256"})
  public int size;

  @Override
  ToLongFunction<int[]> function(RandomGenerator random) {
    HashFamily<int[]> family =
        switch (subject) {
          case "pairMultiply" -> HashFamilies.pairMultiply(size);
          case "multilinear" -> HashFamilies.multilinear(size);
          case "vectorMultiplyShift" -> HashFamilies.vectorMultiplyShift(size);
          case "polynomial()" -> HashFamilies.polynomial();
          default -> throw new IllegalArgumentException("No family of words is called " + subject);
        };
    return family.draw(1L << Integer.SIZE, random)::hash;
  }

  @Override
  int[] key(RandomGenerator random) {
    return random.ints(size).toArray();
  }
}
