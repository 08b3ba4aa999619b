package io.unihash.bench.families;

import static com.dynatrace.hash4j.hashing.Hashing.polymurHash2_0;

import io.unihash.core.HashFamilies;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Param;

/** The time to hash a string of {@code size} lower-case letters to a long. */
public class HashStrings extends SequenceBenchmark<String> {
  @Param({"strings()", "Polymur"})
  public String subject;

  @Param({"8", "32", "512"})
  public int size;

  @Override
  ToLongFunction<String> function(RandomGenerator random) {
    return switch (subject) {
      case "strings()" -> HashFamilies.strings().draw(Long.MAX_VALUE, random)::hash;
      case "Polymur" -> polymurHash2_0(random.nextLong(), random.nextLong())::hashCharsToLong;
      default -> throw new IllegalArgumentException("No hash of strings is called " + subject);
    };
  }

  @Override
  String key(RandomGenerator random) {
    return new String(random.ints(size, 'a', 'z' + 1).toArray(), 0, size);
  }
}
