package io.unihash.perfect;

import static io.unihash.perfect.TestFiles.list;
import static io.unihash.perfect.TestFiles.numbered;
import static io.unihash.perfect.TestFiles.open;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import io.unihash.perfect.FksFileWriter.Phase;
import io.unihash.testing.SecondJvm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: a kill, a full disk, a small heap, no collections. */
class FksFileProcessTest {
  private static final Map<String, Long> OLD = numbered(3);

  @TempDir Path directory;
  @TempDir Path elsewhere;
  private Path target;

  @BeforeEach
  void writeTheOldFile() throws IOException {
    target = TestFiles.write(directory.resolve("target"), OLD);
  }

  /** The child's working and temporary directory is not the target's. */
  private ProcessBuilder child(String option, Class<?> main, Object... arguments) {
    List<String> options = List.of(option, "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + elsewhere);
    return new ProcessBuilder(SecondJvm.command(options, main.getName(), arguments))
        .directory(elsewhere.toFile());
  }

  @ParameterizedTest
  @EnumSource(names = {"WRITING", "INDEXING"})
  void aKilledWriterLeavesTheOldFileAndWroteOnlyBesideIt(Phase phase) throws Exception {
    Process writer = child("-Xmx64m", Writer.class, target, 100_000, phase).start();
    try {
      assertEquals("halted", writer.inputReader(UTF_8).readLine());
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertEquals(OLD, open(target));
    assertEquals(List.of(), list(elsewhere));
    List<Path> left = list(directory);
    assertEquals(2, left.size());
    assertTrue(left.get(0).getFileName().toString().matches("\\.unihash-\\p{XDigit}{16}\\.tmp"));
    assertEquals(numbered(5), open(TestFiles.write(target, numbered(5))));
  }

  /** The records take about 1,750 KiB, and the whole file about 2,400. */
  @ParameterizedTest
  @ValueSource(ints = {500, 2_000})
  @EnabledOnOs(OS.LINUX)
  void aFullDiskLeavesTheOldFileAndNothingElse(int kibibytes) throws Exception {
    ProcessBuilder builder = child("-Xmx64m", Writer.class, target, 100_000, "none");
    List<String> command = new ArrayList<>(builder.command());
    command.addAll(0, List.of("bash", "-c", "ulimit -f " + kibibytes + "; exec \"$@\"", "bash"));
    String output = SecondJvm.run(builder.command(command));
    assertTrue(output.contains("java.io.IOException"), output);
    assertEquals(List.of(target), list(directory));
    assertEquals(OLD, open(target));
  }

  @Test
  void threeMillionEntriesBuildInEightMegabytes() throws Exception {
    String output = SecondJvm.run(child("-Xmx8m", Writer.class, target, 3_000_000, "none"));
    assertTrue(output.contains("committed"), output);
    FksFile<String, Long> file = open(target);
    for (long number = 0; number < 3_000_000; number += 97) {
      assertEquals(number, file.get("key " + number));
    }
    assertTrue(Files.size(target) < 3_000_000 * 28L);
  }

  @Test
  void aSmallFileOpens100000TimesWithoutExplicitCollections() throws Exception {
    String output = SecondJvm.run(child("-XX:+DisableExplicitGC", Reopener.class, target, 100_000));
    assertTrue(output.contains("opened 100000 times"), output);
  }

  @Test
  void aMappedFileOpensUntilAClearErrorIfNothingIsEverCollected() throws Exception {
    TestFiles.write(target, numbered(20_000));
    ProcessBuilder builder = child("-XX:+DisableExplicitGC", Reopener.class, target, 100_000);
    builder.command().add(1, "-Xmn1g");
    builder.command().add("with a codec of its own");
    String output = SecondJvm.run(builder);
    assertTrue(output.contains("the limit of 16384 memory mappings"), output);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileThatIsShortenedWhileItOpensIsAnIoException() throws Exception {
    TestFiles.write(target, numbered(20_000));
    String output = SecondJvm.run(child("-Xmx64m", Shortener.class, target));
    assertTrue(output.contains("java.io.IOException: " + target + " is truncated"), output);
  }

  /** Shortens a file between the check of its length and that of its sections. */
  static final class Shortener {
    public static void main(String[] arguments) {
      Path path = Path.of(arguments[0]);
      Codec<Long> shortening =
          new Codec<>() {
            @Override
            public String name() {
              try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
                channel.truncate(4_096);
              } catch (IOException e) {
                throw new AssertionError(e);
              }
              return "long";
            }

            @Override
            public Class<?> type() {
              return Long.class;
            }

            @Override
            public byte[] encode(Long value) {
              return Codec.longs().encode(value);
            }

            @Override
            public Long decode(ByteBuffer bytes) {
              return Codec.longs().decode(bytes);
            }
          };
      try {
        FksFile.open(path, Codec.strings(), shortening).close();
      } catch (IOException e) {
        System.out.println(e);
      }
    }

    private Shortener() {}
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noReadOfAFileThatWasShortenedAfterwardsKillsTheJvm() throws Exception {
    String output = SecondJvm.run(child("-Xmx64m", LateReader.class, target));
    assertTrue(output.contains("survived"), output);
  }

  /** Reads long keys and values from a file that then loses its pages. */
  static final class LateReader {
    public static void main(String[] arguments) throws IOException {
      Path path = Path.of(arguments[0]);
      String key = "k".repeat(5_000);
      FksFile.write(
          path, Map.of(key, "v".repeat(300_000), "", "short"), Codec.strings(), Codec.strings());
      FksFile<String, String> file = FksFile.open(path, Codec.strings(), Codec.strings());
      for (int round = 0; round < 600; round++) {
        if (round == 500) {
          try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.truncate(4_096);
          }
        }
        // The JVM may deliver its error a little late, so each round has a thread of its own.
        Thread reader =
            new Thread(
                () -> file.forEach((stored, value) -> assertEquals(value, file.get(stored))));
        reader.setUncaughtExceptionHandler((thread, error) -> {});
        reader.start();
        Uninterruptibles.joinUninterruptibly(reader);
      }
      System.out.println("survived");
    }

    private LateReader() {}
  }

  /** Writes numbered entries, and halts midway through the phase that is named, if any. */
  static final class Writer {
    public static void main(String[] arguments) {
      try (var writer = TestFiles.writer(Path.of(arguments[0]))) {
        writer.onProgress(
            (phase, done, total) -> {
              if (phase.name().equals(arguments[2]) && done > 50_000) {
                System.out.println("halted");
                while (true) {
                  LockSupport.park();
                }
              }
            });
        long size = Long.parseLong(arguments[1]);
        for (long number = 0; number < size; number++) {
          writer.put("key " + number, number);
        }
        writer.commit();
        System.out.println("committed");
      } catch (IOException e) {
        System.out.println(e);
      }
    }

    private Writer() {}
  }

  /** Opens, reads and closes a file many times. */
  static final class Reopener {
    public static void main(String[] arguments) {
      Path path = Path.of(arguments[0]);
      int times = Integer.parseInt(arguments[1]);
      Codec<Long> values =
          arguments.length == 2
              ? Codec.longs()
              : TestFiles.codec("long", Long.class, Codec.longs()::encode, Codec.longs()::decode);
      long sum = 0;
      for (int round = 0; round < times; round++) {
        try (var file = FksFile.openUnverified(path, Codec.strings(), values)) {
          sum += file.get("key 1");
        } catch (IOException e) {
          System.out.println(e);
          return;
        }
      }
      System.out.println("opened " + sum + " times");
    }

    private Reopener() {}
  }
}
