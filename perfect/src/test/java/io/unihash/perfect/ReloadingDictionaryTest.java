package io.unihash.perfect;

import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.numbered;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReloadingDictionaryTest {
  private static final int KEYS = 40;

  /** Large enough that the file and each shard are mapped. */
  private static final int VALUE_BYTES = 40_000;

  @TempDir Path directory;
  private Path path;

  @BeforeEach
  void nameThePath() throws IOException {
    path = directory.toRealPath().resolve("prices");
  }

  private ReloadingDictionary<String, Long> open() throws IOException {
    return ReloadingDictionary.open(path, Codec.strings(), Codec.longs());
  }

  /** Writes large values, each of which holds the number of its version at both ends. */
  private void writeVersion(OnDisk kind, int version, Codec<byte[]> codec) throws IOException {
    byte[] value =
        ByteBuffer.allocate(VALUE_BYTES)
            .putInt(0, version)
            .putInt(VALUE_BYTES - 4, version)
            .array();
    Map<Integer, byte[]> entries = new HashMap<>();
    IntStream.range(0, KEYS).forEach(key -> entries.put(key, value));
    kind.write(path, entries, Codec.ints(), codec);
  }

  private static int versionOf(byte[] value) {
    int version = ByteBuffer.wrap(value).getInt();
    assertEquals(version, ByteBuffer.wrap(value).getInt(VALUE_BYTES - 4));
    return version;
  }

  @ParameterizedTest
  @EnumSource
  void readsFollowARefreshAndSnapshotsDoNot(OnDisk kind) throws IOException {
    kind.write(path, Map.of("a", 1L));
    ReloadingDictionary<String, Long> prices = open();
    FileDictionary<String, Long> first = prices.snapshot();
    FileDictionary<String, Long> closedTwice = prices.snapshot();
    kind.writer(path).close();
    assertFalse(prices.refresh());
    kind.write(path, Map.of("b", 2L));
    assertEquals(1L, prices.get("a"));
    assertTrue(prices.refresh());
    assertFalse(prices.refresh());

    assertNull(prices.get("a"));
    assertEquals(
        List.of(-1L, 2L), List.of(prices.getOrDefault("a", -1L), prices.getOrDefault("b", -1L)));
    assertTrue(prices.containsKey("b") && !prices.containsKey(null) && !prices.containsKey(7));
    FileDictionary<String, Long> second = prices.snapshot();
    closedTwice.close();
    closedTwice.close();
    prices.close();
    prices.close();
    assertEquals(List.of(Map.of("a", 1L), Map.of("b", 2L)), List.of(first, second));
    assertEquals(1, second.count());
    assertFails(IllegalStateException.class, "prices is closed", closedTwice::size);
    assertFails(IllegalStateException.class, "prices is closed", () -> prices.get("b"));
    assertFails(IllegalStateException.class, "prices is closed", () -> prices.containsKey("b"));
    assertFails(IllegalStateException.class, "prices is closed", prices::snapshot);
    assertFails(IllegalStateException.class, "prices is closed", prices::refresh);
  }

  @Test
  void aReplacementOfTheSameLengthAndTimeIsNoticedEvenInTheSameInode() throws IOException {
    FileTime time = Files.getLastModifiedTime(OnDisk.FILE.write(path, Map.of("a", 1L)));
    try (var prices = open()) {
      Path other = OnDisk.FILE.write(directory.resolve("other"), Map.of("a", 2L));
      Files.setLastModifiedTime(Files.write(path, Files.readAllBytes(other)), time);
      assertTrue(prices.refresh());
      assertEquals(2L, prices.get("a"));

      Files.setLastModifiedTime(OnDisk.FILE.write(other, Map.of("a", 3L)), time);
      Files.move(other, path, StandardCopyOption.ATOMIC_MOVE);
      assertTrue(prices.refresh());
      assertEquals(3L, prices.get("a"));
    }
  }

  @Test
  void soIsADirectoryThatBeginsAgainAtTheSameNumberAndAFileInItsPlace() throws IOException {
    OnDisk.SHARDS.write(path, Map.of("a", 1L));
    try (var prices = open()) {
      for (OnDisk kind : List.of(OnDisk.SHARDS, OnDisk.FILE)) {
        for (Path file : OnDisk.filesIn(path)) {
          Files.delete(file);
        }
        Files.delete(path);
        kind.write(path, Map.of(kind.name(), 2L));
        assertTrue(prices.refresh());
        assertEquals(2L, prices.get(kind.name()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingHalfCopiedOrDamagedVersionIsRefusedAndTheOldOneServesOn(OnDisk kind)
      throws IOException {
    kind.write(path, Map.of("a", 1L));
    try (var prices = open()) {
      List<Path> files = OnDisk.filesIn(kind.write(path, numbered(100)));
      Path file = files.get(files.size() - 1);
      byte[] whole = Files.readAllBytes(file);
      byte[] damaged = whole.clone();
      damaged[100]++;
      Files.delete(file);
      assertThrows(NoSuchFileException.class, prices::refresh);
      for (byte[] bytes : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), damaged)) {
        TestFiles.recreate(file, bytes);
        assertThrows(IOException.class, prices::refresh);
        assertEquals(1L, prices.get("a"));
      }
      TestFiles.recreate(file, whole);
      assertTrue(prices.refresh());
      assertEquals(7L, prices.get("key 7"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRefreshWithNothingNewReadsNoEntry(OnDisk kind) throws IOException {
    List<Path> files = OnDisk.filesIn(kind.write(path, numbered(100)));
    try (var prices = open()) {
      // Damage to the entries that only reading them could show.
      Path file = files.get(files.size() - 1);
      FileTime time = Files.getLastModifiedTime(file);
      byte[] bytes = Files.readAllBytes(file);
      bytes[100]++;
      Files.setLastModifiedTime(Files.write(file, bytes), time);
      assertFalse(prices.refresh());
    }
  }

  @Test
  void readsGoOnWhileARefreshIsUnderWay() throws Exception {
    OnDisk.FILE.write(path, Map.of("a", 1L));
    List<Runnable> whenOpening = new ArrayList<>();
    Codec<Long> watched =
        new Codec<>() {
          @Override
          public String name() {
            whenOpening.forEach(Runnable::run);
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
    try (var prices = ReloadingDictionary.open(path, Codec.strings(), watched)) {
      OnDisk.FILE.write(path, Map.of("a", 2L));
      FutureTask<Long> read = new FutureTask<>(() -> prices.get("a") + prices.snapshot().get("a"));
      whenOpening.add(
          () -> {
            new Thread(read).start();
            assertEquals(2L, assertDoesNotThrow(() -> read.get(1, TimeUnit.MINUTES)));
          });
      assertTrue(prices.refresh() && read.isDone());
    }
  }

  /** Replaces the version in the middle of a read, from the constructor of its first part. */
  record Interrupter(int number) {
    static final List<Callable<?>> PENDING = new ArrayList<>();

    Interrupter {
      if (!PENDING.isEmpty()) {
        assertDoesNotThrow(PENDING.remove(0)::call);
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Page(Interrupter first, byte[] rest) {}

  @Test
  void aReadThatARefreshOvertakesGivesAWholeValue() throws IOException {
    Codec<Page> pages = Codec.ofRecord(Page.class);
    FksFile.write(
        path, Map.of(1, new Page(new Interrupter(1), new byte[300_001])), Codec.ints(), pages);
    try (var site = ReloadingDictionary.open(path, Codec.ints(), pages)) {
      FksFile.write(
          path, Map.of(1, new Page(new Interrupter(2), new byte[300_002])), Codec.ints(), pages);
      Interrupter.PENDING.add(site::refresh);
      Page page = site.get(1);
      assertEquals(300_000 + page.first().number(), page.rest().length);
      assertEquals(List.of(), Interrupter.PENDING);
    }
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  @EnabledForJreRange(minVersion = 22)
  void aVersionIsUnmappedWhenItsLastSnapshotHasLeft(OnDisk kind) throws IOException {
    writeVersion(kind, 1, Codec.bytes());
    var prices = ReloadingDictionary.open(path, Codec.ints(), Codec.bytes());
    List<String> first = OnDisk.mappingsOf(path);
    FileDictionary<Integer, byte[]> snapshot = prices.snapshot();
    writeVersion(kind, 2, Codec.bytes());
    prices.refresh();
    prices.close();
    assertEquals(first.size(), OnDisk.mappingsOf(path).size());
    assertEquals(1, versionOf(snapshot.get(0)));
    snapshot.close();
    assertEquals(List.of(), OnDisk.mappingsOf(path));
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void hundredsOfReplacementsUnderReadersFailNoReadAndLeaveNothingMapped(OnDisk kind)
      throws Exception {
    writeVersion(kind, 0, Codec.bytes());
    ExecutorService threads = Executors.newFixedThreadPool(2);
    AtomicBoolean finished = new AtomicBoolean();
    try (var prices = ReloadingDictionary.open(path, Codec.ints(), Codec.bytes())) {
      Future<?> single =
          threads.submit(
              () -> {
                for (int key = 0, newest = 0; !finished.get(); key = (key + 1) % KEYS) {
                  int version = versionOf(prices.get(key));
                  assertTrue(version >= newest && prices.containsKey(key));
                  newest = version;
                }
              });
      Future<?> whole =
          threads.submit(
              () -> {
                while (!finished.get()) {
                  try (var one = prices.snapshot()) {
                    assertEquals(
                        1, one.values().stream().map(value -> versionOf(value)).distinct().count());
                  }
                }
              });
      for (int version = 1; version <= 200; version++) {
        writeVersion(kind, version, Codec.bytes());
        assertTrue(prices.refresh());
        assertEquals(version, versionOf(prices.get(0)));
        // At most the current version and that of a snapshot, where a close unmaps.
        assertTrue(Runtime.version().feature() < 22 || OnDisk.mappingsOf(path).size() <= 2 * 3);
      }
      finished.set(true);
      single.get();
      whole.get();
      FksFileUnmappingTest.collectUntil(() -> OnDisk.mappingsOf(path).size() <= 3);
      assertTrue(OnDisk.filesIn(directory).size() <= 2 * (1 + 3));
    } finally {
      finished.set(true);
      threads.shutdown();
    }
  }
}
