package io.unihash.perfect;

import static io.unihash.perfect.Codec.bytes;
import static io.unihash.perfect.Codec.ints;
import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.list;
import static io.unihash.perfect.TestFiles.numbered;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Jimfs;
import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.testing.Floods;
import io.unihash.testing.Pages;
import io.unihash.testing.SecondJvm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShardedFksFileTest {
  @TempDir Path parent;
  private Path directory;

  @BeforeEach
  void nameADirectoryThatDoesNotExistYet() {
    directory = parent.resolve("prices");
  }

  private FksFileWriter<String, Long> writer(int shards) throws IOException {
    return ShardedFksFile.writer(directory, shards, strings(), longs());
  }

  private void write(int shards, Map<String, Long> entries) throws IOException {
    try (var writer = writer(shards)) {
      writer.putAll(entries);
      writer.commit();
    }
  }

  private ShardedFksFile<String, Long> open() throws IOException {
    return ShardedFksFile.open(directory, strings(), longs());
  }

  /** Returns the directory's names, with a shard's cut short after its version. */
  private List<String> names() throws IOException {
    return list(directory).stream()
        .map(
            file ->
                file.getFileName().toString().replaceAll("(shard-\\d+)-\\p{XDigit}{16}.*", "$1"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "1,100", "16,3", "7,50000"})
  @SuppressWarnings("CollectionIncompatibleType")
  void itIsTheMapThatWasWritten(int shards, int size) throws IOException {
    Map<String, Long> entries = numbered(size);
    write(shards, entries);
    ShardedFksFile<String, Long> dictionary = open();

    assertEquals(entries, dictionary);
    assertEquals(dictionary, entries);
    assertEquals(entries.hashCode(), dictionary.hashCode());
    assertEquals(size, dictionary.keySet().stream().filter(dictionary::containsKey).count());
    assertFalse(
        dictionary.containsKey("absent")
            || dictionary.containsKey(7)
            || dictionary.containsKey(null));
    assertNull(dictionary.get("\uD800"));
    assertThrows(UnsupportedOperationException.class, dictionary::clear);
    long bytes = list(directory).stream().skip(1).mapToLong(file -> file.toFile().length()).sum();
    assertEquals(
        new FksFileDescription("string", "long", dictionary.count(), bytes, shards),
        ShardedFksFile.describe(directory));
    dictionary.close();
    assertFails(IllegalStateException.class, "prices is closed", dictionary::count);
  }

  @Test
  void keysWithOneHashCodeSpreadEvenly() throws IOException {
    write(4, Floods.strings(14).stream().collect(Collectors.toMap(key -> key, key -> 0L)));
    for (Path shard : list(directory).subList(1, 5)) {
      // Each is a dictionary file of its own. The margin is 18 standard deviations.
      assertEquals(4_096, TestFiles.open(shard).size(), 1_000);
    }
  }

  @Test
  void aMissingForeignOrDamagedShardIsNamedAtOpen() throws IOException {
    write(3, numbered(300));
    Path shard = list(directory).get(2);
    String name = shard.getFileName().toString();
    byte[] bytes = Files.readAllBytes(shard);
    bytes[100]++;
    Files.write(shard, bytes);
    assertFails(IOException.class, name + " is damaged", this::open);
    assertEquals(300, ShardedFksFile.openUnverified(directory, strings(), longs()).count());
    Files.copy(list(directory).get(1), shard, StandardCopyOption.REPLACE_EXISTING);
    assertFails(IOException.class, name + " is a dictionary file, but not the shard", this::open);
    Files.delete(shard);
    assertFails(IOException.class, name + ": this shard is missing", this::open);
    assertFails(
        IOException.class, "no manifest", () -> ShardedFksFile.open(parent, strings(), longs()));
  }

  @Test
  void aCommitKeepsThePreviousVersionAndTouchesNothingElse() throws IOException {
    write(2, numbered(10));
    ShardedFksFile<String, Long> first = open();
    for (String own :
        List.of(
            "manifest-1", "manifest-000001.bak", "notes.txt", "shard-1.fks", ".unihash-0.tmp")) {
      Files.createFile(directory.resolve(own));
    }
    write(1, numbered(20));
    write(3, numbered(30));

    assertEquals(
        List.of(
            ".unihash-0.tmp",
            "manifest-000001.bak",
            "manifest-000002",
            "manifest-000003",
            "manifest-1",
            "notes.txt",
            "shard-000002",
            "shard-000003",
            "shard-000003",
            "shard-000003",
            "shard-1.fks"),
        names());
    assertEquals(numbered(30), open());
    assertEquals(numbered(10), first);
  }

  @Test
  void aFailedWriterLeavesNothingAndNamesARepeatAmongAllEntries() throws IOException {
    writer(4).close();
    assertEquals(List.of(), list(parent));
    write(1, numbered(3));
    try (var writer = writer(8)) {
      writer.putAll(numbered(1_000));
      writer.put("key 700", 0L);
      RepeatedKeyException repeat = assertThrows(RepeatedKeyException.class, writer::commit);
      assertEquals(List.of(700L, 1_000L), List.of(repeat.firstEntry(), repeat.secondEntry()));
    }
    assertEquals(List.of("manifest-000001", "shard-000001"), names());
    try (var writer = writer(8).onRepeat(OnRepeat.KEEP_LAST)) {
      writer.putAll(numbered(1_000));
      writer.put("key 700", 0L);
      writer.commit();
    }
    assertEquals(List.of(1_000L, 0L), List.of(open().count(), open().get("key 700")));
    assertFails(IllegalArgumentException.class, "1 to 8,192 shards", () -> writer(0));
  }

  @Test
  void whatAKilledWriterLeftIsIgnoredAndLaterRemoved() throws Exception {
    write(1, numbered(3));
    SecondJvm.run(
        new ProcessBuilder(SecondJvm.command(List.of(), Killed.class.getName(), directory)));
    assertTrue(names().containsAll(List.of("shard-000002", ".shard-000002")), names().toString());
    assertEquals(numbered(3), open());
    for (int round = 0; round < 3; round++) {
      write(1, numbered(4));
    }
    assertEquals(
        List.of("manifest-000003", "manifest-000004", "shard-000003", "shard-000004"), names());
  }

  /** Halts when half of its shards are finished. */
  static final class Killed {
    public static void main(String[] arguments) throws IOException {
      var writer = ShardedFksFile.writer(Path.of(arguments[0]), 4, strings(), longs());
      writer.putAll(numbered(1_000));
      writer.onProgress(
          (phase, done, total) -> {
            if (phase == FksFileWriter.Phase.INDEXING && done > 600) {
              Runtime.getRuntime().halt(0);
            }
          });
      writer.commit();
    }

    private Killed() {}
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aWriterThatOthersOvertookIsRefused(int commits) throws IOException {
    try (var late = writer(2)) {
      late.putAll(numbered(5));
      for (int round = 0; round < commits; round++) {
        write(1, numbered(9));
      }
      assertFails(IOException.class, "Another writer", late::commit);
    }
    assertEquals(numbered(9), open());
    assertEquals(2 * Math.min(commits, 2), names().size());
  }

  @Test
  void ofTwoCommitsAtOnceOneWinsAndReadersAlwaysSeeAWholeVersion() throws Exception {
    write(2, numbered(10));
    ExecutorService threads = Executors.newFixedThreadPool(3);
    AtomicBoolean finished = new AtomicBoolean();
    try {
      Future<?> reader =
          threads.submit(
              () -> {
                while (!finished.get()) {
                  try (var dictionary = open()) {
                    assertEquals(numbered(dictionary.size()), dictionary);
                  }
                }
                return null;
              });
      for (int round = 0; round < 25; round++) {
        CyclicBarrier together = new CyclicBarrier(2);
        List<Callable<Integer>> writers =
            List.of(() -> commitAfter(together, 20), () -> commitAfter(together, 30));
        int committed = 0;
        for (Future<Integer> result : threads.invokeAll(writers)) {
          committed += result.get();
        }
        assertEquals(committed, open().size());
      }
      finished.set(true);
      reader.get();
    } finally {
      finished.set(true);
      threads.shutdown();
    }
    assertEquals(6, names().size());
  }

  private int commitAfter(CyclicBarrier barrier, int size) throws Exception {
    try (var writer = writer(2)) {
      writer.putAll(numbered(size));
      barrier.await();
      writer.commit();
      return size;
    } catch (IOException refused) {
      assertTrue(refused.getMessage().contains("Another writer"), refused.toString());
      return 0;
    }
  }

  @Test
  void anOpenThatTwoCommitsOvertakeStartsAgain() throws IOException {
    write(3, numbered(10));
    AtomicBoolean overtaken = new AtomicBoolean();
    Codec<Long> overtaking =
        new Codec<>() {
          @Override
          public String name() {
            for (int round = overtaken.getAndSet(true) ? 2 : 0; round < 2; round++) {
              assertDoesNotThrow(() -> write(2, numbered(20)));
            }
            return "long";
          }

          @Override
          public Class<?> type() {
            return Long.class;
          }

          @Override
          public byte[] encode(Long value) {
            return longs().encode(value);
          }

          @Override
          public Long decode(ByteBuffer bytes) {
            return longs().decode(bytes);
          }
        };
    assertEquals(numbered(20), ShardedFksFile.open(directory, strings(), overtaking));
  }

  @Test
  void itWorksOnAFileSystemInMemory() throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem()) {
      directory = memory.getPath("prices");
      write(2, numbered(5));
      write(2, numbered(6));
      assertEquals(numbered(6), open());
    }
  }

  @Test
  void thePageShowsThisExample() throws IOException {
    Pages.assertExamplesAreIn("sharded-dictionaries.md", ShardedFksFileTest.class);
    long price;
    long entries;
    try (var writer = ShardedFksFile.writer(directory, 16, Codec.strings(), Codec.longs())) {
      writer.put("A-17", 250L);
      writer.commit();
    }
    try (var prices = ShardedFksFile.open(directory, Codec.strings(), Codec.longs())) {
      price = prices.get("A-17"); // 250
      entries = prices.count(); // 1
    }
    assertEquals(List.of(250L, 1L), List.of(price, entries));
  }

  @Test
  void aWriterCommitsThoughAnotherGivesUpTheDirectoryThatItMade() throws Exception {
    ExecutorService other = Executors.newSingleThreadExecutor();
    try {
      for (int round = 0; round < 300; round++) {
        directory = parent.resolve("round " + round);
        CyclicBarrier together = new CyclicBarrier(2);
        Future<?> quitter =
            other.submit(
                () -> {
                  together.await();
                  writer(1).close();
                  return null;
                });
        together.await();
        try (var writer = writer(1)) {
          quitter.get();
          if (round % 20 == 0) {
            writer.commit();
            assertEquals(Map.of(), open());
          }
        }
      }
    } finally {
      other.shutdown();
    }
  }

  @Test
  void commitsThatPassAtAnyPointOfAnotherAreNamedAsTheCause() throws IOException {
    for (int report = 0; report < 8; report++) {
      int[] left = {report};
      try (var late = writer(2)) {
        late.putAll(numbered(50));
        late.onProgress(
            (phase, done, total) -> {
              for (int commits = left[0]-- == 0 ? 3 : 0; commits > 0; commits--) {
                assertDoesNotThrow(() -> write(1, numbered(9)));
              }
            });
        assertFails(IOException.class, "Another writer has replaced", late::commit);
      }
      assertEquals(numbered(9), open());
      assertEquals(4, names().size());
    }
  }

  @Test
  void manySmallShardsOpenInLittleHeap() throws Exception {
    try (var writer = ShardedFksFile.writer(directory, 256, Codec.ints(), Codec.bytes())) {
      for (int key = 0; key < 5_000; key++) {
        writer.put(key, new byte[8_000]);
      }
      writer.commit();
    }
    List<String> command = SecondJvm.command(List.of("-Xmx10m"), Reader.class.getName(), directory);
    assertEquals("8000", SecondJvm.run(new ProcessBuilder(command)));
  }

  /** Prints the length of a value. */
  static final class Reader {
    public static void main(String[] arguments) throws IOException {
      Path path = Path.of(arguments[0]);
      System.out.print(ShardedFksFile.open(path, Codec.ints(), Codec.bytes()).get(7).length);
    }

    private Reader() {}
  }
}
