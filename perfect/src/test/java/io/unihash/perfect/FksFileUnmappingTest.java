package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.ints;
import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.HashFamily;
import io.unihash.perfect.internal.file.OpenFile;
import io.unihash.perfect.internal.file.RecordSpan;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the operating system gets a mapping back, as its list of this process's mappings shows. */
@EnabledOnOs(OS.LINUX)
class FksFileUnmappingTest {
  private static final Codec<byte[]> OWN_CODEC =
      TestFiles.codec("bytes", byte[].class, bytes()::encode, bytes()::decode);

  @TempDir Path directory;
  private Path path;

  @BeforeEach
  void writeAFileOfFiveMebibytes() throws IOException {
    path = directory.toRealPath().resolve("file");
    FksFile.write(path, Map.of(1, new byte[5 << 20]), ints(), bytes());
  }

  private static long mappingsOf(Path path) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/maps"))) {
      return lines.filter(line -> line.contains(path.toString())).count();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static void collectUntil(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertTrue(tries < 500, "500 collections did not do it");
      System.gc();
      Thread.sleep(10);
    }
  }

  @Test
  @EnabledForJreRange(minVersion = 22)
  void closeUnmapsAtOnceIfBothCodecsAreBuiltIn() throws IOException {
    FksFile<Integer, byte[]> file = FksFile.open(path, ints(), bytes());
    assertEquals(1, mappingsOf(path));
    file.close();
    assertEquals(0, mappingsOf(path));
  }

  @Test
  @EnabledForJreRange(minVersion = 22)
  void aReadThatACloseOvertakesSaysThatTheFileIsClosed() throws IOException {
    FksFile<Integer, byte[]> file = FksFile.open(path, ints(), bytes());
    OpenFile<Integer, byte[]> reader = file.contents().files().get(0);
    RecordSpan record = reader.find(ints().encode(1));
    file.close();
    assertFails(IllegalStateException.class, "closed", () -> reader.value(record));
    assertFails(IllegalStateException.class, "closed", () -> reader.get(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void replacedFilesDoNotPileUpOnTheDisk(boolean ownCodec) throws IOException {
    Codec<byte[]> codec = ownCodec ? OWN_CODEC : bytes();
    Map<Integer, byte[]> entries = Map.of(1, new byte[5 << 20]);
    for (int round = 0; round < 12; round++) {
      FksFile.write(path, entries, ints(), codec);
      try (var file = FksFile.open(path, ints(), codec)) {
        assertTrue(file.containsKey(1));
      }
      // Three files stay below 16 MiB, one is in place, and one may be on its way out.
      assertTrue(mappingsOf(path) <= 5, "round " + round);
    }
  }

  @Test
  void aFileLeftOpenGoesWithItsClassLoaderAndLeavesNoThread() throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    WeakReference<?> loader = loadAndDrop();
    collectUntil(() -> loader.refersTo(null));
    collectUntil(() -> mappingsOf(path) == 0);
    collectUntil(() -> before.containsAll(Thread.getAllStackTraces().keySet()));
  }

  private WeakReference<?> loadAndDrop() throws Exception {
    URL[] classPath =
        Stream.of(Holder.class, FksFile.class, HashFamily.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(classPath, null)) {
      loader.loadClass(Holder.class.getName()).getMethod("open", Path.class).invoke(null, path);
      assertEquals(1, mappingsOf(path));
      return new WeakReference<>(loader);
    }
  }

  /** An application that keeps a file in a static field. */
  public static final class Holder {
    static FksFile<Integer, byte[]> file;

    public static void open(Path path) throws IOException {
      file = FksFile.open(path, Codec.ints(), Codec.bytes());
    }

    private Holder() {}
  }
}
