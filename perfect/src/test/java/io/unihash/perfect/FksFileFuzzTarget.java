package io.unihash.perfect;

import io.unihash.testing.Fuzzer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Jazzer's entry point: any bytes, opened without verification, raise only an IOException. */
public final class FksFileFuzzTarget {
  /** Records with lengths of one and two bytes, and with and without the usual value length. */
  static final Map<String, String> ENTRIES = entries();

  private FksFileFuzzTarget() {}

  private static Map<String, String> entries() {
    Map<String, String> entries = new TreeMap<>(Map.of("", "four", "é", "v".repeat(130)));
    for (int length = 1; length < 100; length *= 2) {
      entries.put("k".repeat(length), length % 4 == 0 ? "same" : "other");
    }
    return Collections.unmodifiableMap(entries);
  }

  /** Runs one input, with its header's checksum mended so that changed sizes get past it. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Path path = TestFiles.recreate(Path.of("input.fks"), TestFiles.resealed(input));
    boolean unused = readsWithoutError(path);
  }

  /** Reads a file in every way, and returns false if that raised an IOException. */
  static boolean readsWithoutError(Path path) {
    return Fuzzer.withLittleMemory(() -> read(path));
  }

  private static boolean read(Path path) {
    boolean clean = true;
    try (var file = FksFile.openUnverified(path, Codec.strings(), Codec.strings())) {
      for (String key : ENTRIES.keySet()) {
        clean &= succeeds(() -> file.get(key));
        clean &= succeeds(() -> file.containsKey(key + "?"));
      }
      clean &= succeeds(() -> file.keySet().stream().map(file::get).toArray());
      clean &= succeeds(() -> file.entrySet().toArray());
    } catch (IOException expected) {
      clean = false;
    }
    return clean;
  }

  private static boolean succeeds(Supplier<?> read) {
    try {
      Object unused = read.get();
      return true;
    } catch (UncheckedIOException expected) {
      return false;
    }
  }
}
