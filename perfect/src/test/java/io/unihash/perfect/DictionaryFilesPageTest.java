package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.unihash.testing.Pages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/dictionary-files.md. */
class DictionaryFilesPageTest {
  @TempDir Path directory;
  private final List<String> log = new ArrayList<>();

  @Test
  void thePageShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("dictionary-files.md", DictionaryFilesPageTest.class);
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The task runs until the scheduler ends.
  void aServiceFollowsItsFile() throws IOException {
    Path path = directory.resolve("prices.fks");
    List<Runnable> scheduled = new ArrayList<>();
    ScheduledExecutorService scheduler =
        new ScheduledThreadPoolExecutor(0) {
          @Override
          public ScheduledFuture<?> scheduleWithFixedDelay(
              Runnable task, long first, long delay, TimeUnit unit) {
            scheduled.add(task);
            return null;
          }
        };
    long total;
    long entries;
    Object missing;
    record Product(String name, long cents, List<String> tags) {}

    Codec<Product> products = Codec.ofRecord(Product.class);
    Map<String, Product> catalogue =
        Map.of(
            "A-17",
            new Product("bolt", 250, List.of("steel")),
            "B-2",
            new Product("nut", 40, null));
    FksFile.write(path, catalogue, Codec.strings(), products);
    var prices = ReloadingDictionary.open(path, Codec.strings(), products);
    scheduler.scheduleWithFixedDelay(
        () -> {
          try {
            prices.refresh();
          } catch (IOException e) {
            log.add("The old prices serve on: " + e.getMessage());
          }
        },
        1,
        1,
        TimeUnit.MINUTES);

    Product bolt = prices.get("A-17"); // on any thread
    try (FileDictionary<String, Product> one = prices.snapshot()) {
      total = one.get("A-17").cents() + one.get("B-2").cents();
      entries = one.count();
    }
    try (FileDictionary<String, Product> all =
        FileDictionary.open(path, Codec.strings(), products)) {
      missing = all.get("Z-9"); // null
    }

    assertEquals(List.of(catalogue.get("A-17"), 290L, 2L), List.of(bolt, total, entries));
    assertNull(missing);

    Files.delete(path);
    scheduled.get(0).run();
    assertEquals(List.of(bolt, 1), List.of(prices.get("A-17"), log.size()));
    FksFile.write(path, Map.of(), Codec.strings(), products);
    scheduled.get(0).run();
    assertNull(prices.get("A-17"));
  }

  @Test
  void aWriterStreamsAndReportsProgress() throws IOException {
    Path path = directory.resolve("pages.fks");
    try (var writer = FksFile.writer(path, Codec.ints(), Codec.bytes())) {
      writer.onProgress((phase, done, total) -> log.add(phase + " " + done + "/" + total));
      for (int page = 0; page < 1_000; page++) {
        writer.put(page, new byte[4_096]);
      }
      writer.commit(); // without it, nothing changes
    }

    assertEquals("INDEXING 1000/1000", log.get(log.size() - 1));
    assertArrayEquals(new byte[4_096], FksFile.open(path, Codec.ints(), Codec.bytes()).get(999));
  }

  @SuppressWarnings("MissingOverride") // The page leaves them out.
  static final class DayCodec implements Codec<LocalDate> {
    public String name() {
      return "day";
    }

    public Class<?> type() {
      return LocalDate.class;
    }

    public byte[] encode(LocalDate day) {
      return ByteBuffer.allocate(8).putLong(day.toEpochDay()).array();
    }

    public LocalDate decode(ByteBuffer bytes) {
      return LocalDate.ofEpochDay(bytes.getLong());
    }
  }

  @Test
  void aUsersCodecWorksForKeysAndValues() throws IOException {
    Path path = directory.resolve("days.fks");
    Map<LocalDate, LocalDate> days = Map.of(LocalDate.MIN, LocalDate.of(2026, 12, 24));
    FksFile.write(path, days, new DayCodec(), new DayCodec());
    assertEquals(days, FksFile.open(path, new DayCodec(), new DayCodec()));
  }
}
