package io.unihash.bench.families;

import io.unihash.core.HashFamilies;
import io.unihash.core.LongHashFamily;
import io.unihash.core.LongHashFunction;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The time to hash one long. */
@State(Scope.Thread)
public class HashLongs {
  private static final int KEYS = 1024;
  private static final long PRIME = (1L << 61) - 1;

  @Param({
    "multiplyShift()",
    "carterWegman()",
    "multiplyAddShift()",
    "runPreserving()",
    "carterWegman(p)",
    "dotProduct()",
    "tabulation()",
    "kIndependent(5)"
  })
  public String subject;

  /** The family takes its least range of at least this. Powers of two spare some a reduction. */
  @Param({"1048576"})
  public long range;

  private LongHashFunction function;
  private long[] keys;

  @Setup
  public void setUp() {
    SplittableRandom random = new SplittableRandom();
    LongHashFamily family = family();
    function = family.draw(family.rangeAtLeast(range), random);
    keys = random.longs().filter(family::accepts).limit(KEYS).toArray();
  }

  @Benchmark
  @OperationsPerInvocation(KEYS)
  public void hash(Blackhole sink) {
    LongHashFunction drawn = function;
    for (long key : keys) {
      sink.consume(drawn.hash(key));
    }
  }

  private LongHashFamily family() {
    return switch (subject) {
      case "multiplyShift()" -> HashFamilies.multiplyShift();
      case "runPreserving()" -> HashFamilies.runPreserving();
      case "multiplyAddShift()" -> HashFamilies.multiplyAddShift();
      case "carterWegman()" -> HashFamilies.carterWegman();
      case "carterWegman(p)" -> HashFamilies.carterWegman(PRIME);
      case "dotProduct()" -> HashFamilies.dotProduct();
      case "tabulation()" -> HashFamilies.tabulation();
      case "kIndependent(5)" -> HashFamilies.kIndependent(5);
      default -> throw new IllegalArgumentException("No family of longs is called " + subject);
    };
  }
}
