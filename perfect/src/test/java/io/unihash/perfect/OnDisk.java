package io.unihash.perfect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The two kinds of dictionary on disk, for the tests that both must pass. */
enum OnDisk {
  FILE,
  SHARDS;

  <K, V> FksFileWriter<K, V> writer(Path path, Codec<K> keys, Codec<V> values) throws IOException {
    return this == FILE
        ? FksFile.writer(path, keys, values)
        : ShardedFksFile.writer(path, 3, keys, values);
  }

  FksFileWriter<String, Long> writer(Path path) throws IOException {
    return writer(path, Codec.strings(), Codec.longs());
  }

  <K, V> Path write(Path path, Map<K, V> entries, Codec<K> keys, Codec<V> values)
      throws IOException {
    try (var writer = writer(path, keys, values)) {
      writer.putAll(entries);
      writer.commit();
    }
    return path;
  }

  Path write(Path path, Map<String, Long> entries) throws IOException {
    return write(path, entries, Codec.strings(), Codec.longs());
  }

  static FileDictionary<String, Long> open(Path path) throws IOException {
    return FileDictionary.open(path, Codec.strings(), Codec.longs());
  }

  /** Returns the regular files at or below a path, in the order of their names. */
  static List<Path> filesIn(Path path) throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Returns the lines of Linux's list of this process's mappings that lie at or below a path. */
  static List<String> mappingsOf(Path path) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/maps"))) {
      return lines.filter(line -> line.contains(path.toString())).toList();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
