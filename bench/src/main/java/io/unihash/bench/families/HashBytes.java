package io.unihash.bench.families;

import static com.dynatrace.hash4j.hashing.Hashing.polymurHash2_0;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import io.unihash.core.HashFamilies;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Param;

/** The time to hash a byte array of {@code size} bytes to a long. */
public class HashBytes extends SequenceBenchmark<byte[]> {
  @Param({"bytes()", "Polymur", "Murmur3", "SipHash"})
  public String subject;

  @Param({"16", "64", "1024"})
  public int size;

  @Override
  ToLongFunction<byte[]> function(RandomGenerator random) {
    return switch (subject) {
      case "bytes()" -> HashFamilies.bytes().draw(Long.MAX_VALUE, random)::hash;
      case "Polymur" -> polymurHash2_0(random.nextLong(), random.nextLong())::hashBytesToLong;
      case "Murmur3" -> guava(Hashing.murmur3_128(random.nextInt()));
      case "SipHash" -> guava(Hashing.sipHash24(random.nextLong(), random.nextLong()));
      default -> throw new IllegalArgumentException("No hash of bytes is called " + subject);
    };
  }

  @Override
  byte[] key(RandomGenerator random) {
    byte[] key = new byte[size];
    random.nextBytes(key);
    return key;
  }

  private static ToLongFunction<byte[]> guava(HashFunction function) {
    return key -> function.hashBytes(key).asLong();
  }
}
