package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Source;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileDescription;
import io.unihash.perfect.ShardedFksFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An open dictionary file or directory of shards, whatever its codecs. */
record OpenedDictionary<K, V>(
    String name,
    FksFileDescription description,
    TextForm<K> keys,
    TextForm<V> values,
    Map<K, V> map) {
  static final String PARAMETER = "A dictionary file, or the directory of a sharded one.";

  /** The arguments of the commands that read one. */
  static final class Arguments {
    @Parameters(index = "0", paramLabel = "DICTIONARY", description = PARAMETER)
    String name;

    @Option(
        names = "--no-verify",
        description =
            "Start at once, without reading the whole dictionary for its checksums. Damage may then give wrong answers.")
    boolean unverified;

    OpenedDictionary<?, ?> open() {
      return OpenedDictionary.open(name, !unverified);
    }
  }

  static OpenedDictionary<?, ?> open(String name, boolean verified) {
    Path path = Source.path(name);
    try {
      FksFileDescription description =
          Files.isDirectory(path) ? ShardedFksFile.describe(path) : FksFile.describe(path);
      return open(
          name,
          description,
          TextForm.of(description.keyCodec()),
          TextForm.ofValues(description.valueCodec()),
          verified);
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  private static <K, V> OpenedDictionary<K, V> open(
      String name,
      FksFileDescription description,
      TextForm<K> keys,
      TextForm<V> values,
      boolean verified)
      throws IOException {
    Path path = Source.path(name);
    Map<K, V> map;
    if (Files.isDirectory(path)) {
      map =
          verified
              ? ShardedFksFile.open(path, keys.codec(), values.codec())
              : ShardedFksFile.openUnverified(path, keys.codec(), values.codec());
    } else {
      map =
          verified
              ? FksFile.open(path, keys.codec(), values.codec())
              : FksFile.openUnverified(path, keys.codec(), values.codec());
    }
    return new OpenedDictionary<>(name, description, keys, values, map);
  }

  SortedMap<Integer, Long> bucketSizes() {
    return map instanceof FksFile<K, V> file
        ? file.bucketSizes()
        : ((ShardedFksFile<K, V>) map).bucketSizes();
  }

  /** Returns the counts in a few words, as in "3 entries, 180 bytes". */
  static String summary(FksFileDescription description) {
    return String.format(
        Locale.ROOT,
        "%,d %s, %,d bytes%s",
        description.entries(),
        description.entries() == 1 ? "entry" : "entries",
        description.bytes(),
        description.shards() == 1 ? "" : " in " + description.shards() + " shards");
  }
}
