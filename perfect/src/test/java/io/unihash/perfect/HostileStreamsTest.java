package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.HostileStreams;
import io.unihash.testing.Serialization;
import java.io.IOException;
import java.io.InvalidClassException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Streams that ask for much, and streams that nobody wrote. */
class HostileStreamsTest {
  private static List<Variant> objectKeyed() {
    return Variant.objectKeyed().toList();
  }

  private static Object with(Variant variant, String option, Object value, List<?> keys) {
    return variant.build(Variant.call(variant.builder(), option, value), keys);
  }

  @Test
  void theFilterRefusesAGreedyFamilyEvenOfAnEmptyCollection() throws Exception {
    for (Variant variant : objectKeyed()) {
      for (HashFamily<?> family : HostileStreams.greedyFamilies()) {
        byte[] bytes = Serialization.write(with(variant, "family", family, List.of()));
        Exception refusal =
            assertThrows(InvalidClassException.class, () -> HostileStreams.read(bytes));
        assertTrue(refusal.getMessage().contains(family.toString()), refusal.getMessage());
      }
    }
  }

  @Test
  void theFilterSeesNeitherModestFamiliesNorArraysThatGrowWithTheEntries() throws Exception {
    List<Object> collections = withModestFamilies();
    collections.add(LongQuadraticSet.copyOf(LongStream.range(0, 2_000).toArray()));
    for (Object collection : collections) {
      assertEquals(collection, HostileStreams.read(Serialization.write(collection)));
    }
  }

  @Test
  void aBrokenFieldIsAnIoException() throws Exception {
    for (Class<?> type :
        List.of(
            FksMap.class,
            QuadraticSet.class,
            Long2LongFksMap.class,
            MinimalPerfectHash.class,
            KeylessDictionary.class,
            LongKeylessDictionary.class,
            MinimalPerfectHash.Stored.class)) {
      byte[] bytes = HostileStreams.withBrokenField(type);
      assertThrows(IOException.class, () -> HostileStreams.read(bytes), type.getName());
    }
  }

  @Test
  void anyBytesGiveACollectionOrACheckedException(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) throws Exception {
    List<Object> collections = withModestFamilies();
    Variant.all().forEach(variant -> collections.add(variant.sample(5)));
    for (Variant variant : objectKeyed()) {
      collections.add(with(variant, "keyHasher", KeyHasher.caseInsensitive(), List.of("Aa", "BB")));
    }
    List<byte[]> samples = new ArrayList<>();
    for (Object collection : collections) {
      samples.add(Serialization.write(collection));
    }

    Fuzzer.run(HostileStreams.class, samples, directory);
  }

  private static List<Object> withModestFamilies() throws Exception {
    List<Object> collections = new ArrayList<>();
    for (Variant variant : objectKeyed()) {
      for (HashFamily<?> family : HostileStreams.modestFamilies()) {
        collections.add(with(variant, "family", family, List.of(1L, 2L, 7L)));
      }
    }
    return collections;
  }
}
