package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
  private static final FileSettings DEFAULT = FileSettings.DEFAULT;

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
      Path path, Map<K, V> map, Codec<K> keys, Codec<V> values, FileSettings settings)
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

  static <K, V> FksFile<K, V> open(Path path, Codec<K> keys, Codec<V> values, FileSettings settings)
      throws IOException {
    FileContents<K, V> contents = FileContents.open(path, keys, values, settings);
    contents.verify();
    return new FksFile<>(path, contents);
  }

  /** Settings that map even the smallest file, in segments of 2^bits bytes. */
  static FileSettings mapped(int segmentBits, FileMappings mappings) {
    return reading(0, segmentBits, mappings);
  }

  /** Settings that copy every file to the heap, in segments of 2^bits bytes. */
  static FileSettings copied(int segmentBits) {
    return reading(Integer.MAX_VALUE, segmentBits, DEFAULT.mappings());
  }

  private static FileSettings reading(int heapFileBytes, int segmentBits, FileMappings mappings) {
    return new FileSettings(heapFileBytes, segmentBits, mappings, 0, 0, 0, DEFAULT.draws());
  }

  static FileSettings partitioned(int partitionBits) {
    return writing(partitionBits, DEFAULT.maxEntries(), DEFAULT.maxRecordsEnd(), DEFAULT.draws());
  }

  static FileSettings limited(int maxEntries, long maxRecordsEnd) {
    return writing(DEFAULT.partitionBits(), maxEntries, maxRecordsEnd, DEFAULT.draws());
  }

  /** Settings whose random words are the given ones, and then the usual ones. */
  static FileSettings drawing(long... firstWords) {
    return writing(
        DEFAULT.partitionBits(),
        DEFAULT.maxEntries(),
        DEFAULT.maxRecordsEnd(),
        digest ->
            new RandomGenerator() {
              private final RandomGenerator rest = new FileDraws(digest);
              private int used;

              @Override
              public long nextLong() {
                return used < firstWords.length ? firstWords[used++] : rest.nextLong();
              }
            });
  }

  private static FileSettings writing(
      int partitionBits, int entries, long recordsEnd, Function<byte[], RandomGenerator> draws) {
    return new FileSettings(0, 0, DEFAULT.mappings(), partitionBits, entries, recordsEnd, draws);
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

  /** Returns how much this thread has allocated so far. */
  static long allocatedBytes() {
    return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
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

  /** Returns the command that runs a main class in a new JVM with the tests' class path. */
  static List<String> java(List<String> options, String mainClass, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "-XX:-UsePerfData"));
    command.addAll(options);
    command.add(mainClass);
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Runs a process to its end, which must be a success, and returns what it printed. */
  static String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.waitFor(), output);
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
