package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.internal.file.Mappings;
import io.unihash.perfect.internal.file.Opener;
import io.unihash.perfect.internal.file.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/** What the tests of dictionary files share. */
final class TestFiles {
  private static final Settings DEFAULT = Settings.DEFAULT;

  private TestFiles() {}

  /** Returns "key 0" to 0, "key 1" to 1 and so on, in that order. */
  static Map<String, Long> numbered(int size) {
    Map<String, Long> map = new LinkedHashMap<>();
    for (long number = 0; number < size; number++) {
      map.put("key " + number, number);
    }
    return map;
  }

  static Path write(Path path, Map<String, Long> map) throws IOException {
    FksFile.write(path, map, Codec.strings(), Codec.longs());
    return path;
  }

  static <K, V> Path write(
      Path path, Map<K, V> map, Codec<K> keys, Codec<V> values, Settings settings)
      throws IOException {
    try (var writer = new FksFileWriter<>(path, keys, values, settings)) {
      writer.putAll(map);
      writer.commit();
    }
    return path;
  }

  static FksFileWriter<String, Long> writer(Path path) throws IOException {
    return FksFile.writer(path, Codec.strings(), Codec.longs());
  }

  static FksFile<String, Long> open(Path path) throws IOException {
    return FksFile.open(path, Codec.strings(), Codec.longs());
  }

  static <K, V> FksFile<K, V> open(Path path, Codec<K> keys, Codec<V> values, Settings settings)
      throws IOException {
    return new FksFile<>(new Opener<>(path.toString(), keys, values, true, settings).open(path));
  }

  /** Settings that map even the smallest file, in segments of 2^bits bytes. */
  static Settings mapped(int segmentBits, Mappings mappings) {
    return reading(0, segmentBits, mappings);
  }

  /** Settings that copy every file to the heap, in segments of 2^bits bytes. */
  static Settings copied(int segmentBits) {
    return reading(Integer.MAX_VALUE, segmentBits, DEFAULT.mappings());
  }

  private static Settings reading(int heapFileBytes, int segmentBits, Mappings mappings) {
    return new Settings(heapFileBytes, segmentBits, mappings, 0, 0, 0, DEFAULT.draws());
  }

  static Settings partitioned(int partitionBits) {
    return writing(partitionBits, DEFAULT.maxEntries(), DEFAULT.maxRecordsEnd(), DEFAULT.draws());
  }

  static Settings limited(int maxEntries, long maxRecordsEnd) {
    return writing(DEFAULT.partitionBits(), maxEntries, maxRecordsEnd, DEFAULT.draws());
  }

  /** Settings whose random words are the given ones, and then the usual ones. */
  static Settings drawing(long... firstWords) {
    return writing(
        DEFAULT.partitionBits(),
        DEFAULT.maxEntries(),
        DEFAULT.maxRecordsEnd(),
        digest ->
            new RandomGenerator() {
              private final RandomGenerator rest = DEFAULT.draws().apply(digest);
              private int used;

              @Override
              public long nextLong() {
                return used < firstWords.length ? firstWords[used++] : rest.nextLong();
              }
            });
  }

  private static Settings writing(
      int partitionBits, int entries, long recordsEnd, Function<byte[], RandomGenerator> draws) {
    return new Settings(0, 0, DEFAULT.mappings(), partitionBits, entries, recordsEnd, draws);
  }

  static <T> Codec<T> codec(
      String name, Class<?> type, Function<T, byte[]> encoder, Function<ByteBuffer, T> decoder) {
    return new Codec<>() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Class<?> type() {
        return type;
      }

      @Override
      public byte[] encode(T value) {
        return encoder.apply(value);
      }

      @Override
      public T decode(ByteBuffer bytes) {
        return decoder.apply(bytes);
      }
    };
  }

  /** Makes the header's checksum fit its other bytes, if the file is long enough to have one. */
  static byte[] resealed(byte[] file) {
    byte[] result = file.clone();
    int end = result.length < 62 ? 62 : 62 + (result[60] & 0xFF) + (result[61] & 0xFF);
    if (end + Integer.BYTES <= result.length) {
      CRC32C crc = new CRC32C();
      crc.update(result, 0, end);
      ByteBuffer.wrap(result).order(ByteOrder.LITTLE_ENDIAN).putInt(end, (int) crc.getValue());
    }
    return result;
  }

  /** Writes a new file: overwriting one makes some file systems flush it, which is slow. */
  static Path recreate(Path path, byte[] bytes) throws IOException {
    Files.deleteIfExists(path);
    return Files.write(path, bytes);
  }

  static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  static <T extends Throwable> T assertFails(Class<T> type, String message, Executable call) {
    T thrown = Assertions.assertThrows(type, call);
    assertTrue(thrown.getMessage().contains(message), thrown.getMessage());
    return thrown;
  }
}
