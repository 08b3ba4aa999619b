package io.unihash.perfect;

import static io.unihash.perfect.Codec.longs;
import static io.unihash.perfect.Codec.strings;
import static io.unihash.perfect.TestFiles.assertFails;
import static io.unihash.perfect.TestFiles.numbered;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.perfect.internal.file.Mappings;
import io.unihash.perfect.internal.file.Opener;
import io.unihash.perfect.internal.file.Settings;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads, closing, and the mappings that a close leaves to the collector. */
class FksFileCloseTest {
  private static final int SIZE = 1_000;

  @TempDir Path directory;
  private Path path;

  @BeforeEach
  void writeTheFile() throws IOException {
    path = TestFiles.write(directory.resolve("file"), numbered(SIZE));
  }

  private FksFile<String, Long> map(Mappings mappings) throws IOException {
    return TestFiles.open(path, strings(), longs(), TestFiles.mapped(30, mappings));
  }

  @Test
  void everyMethodOfTheMapItsViewsAndIteratorsThrowsAfterClose() throws IOException {
    for (int size : new int[] {0, 3}) {
      FksFile<String, Long> file = TestFiles.open(TestFiles.write(path, numbered(size)));
      List<Collection<?>> views = List.of(file.keySet(), file.entrySet(), file.values());
      Iterator<?> iterator = file.entrySet().iterator();
      file.close();
      file.close();
      assertEveryMethodThrows(Map.class, file);
      assertEveryMethodThrows(Set.class, views.get(0));
      assertEveryMethodThrows(Set.class, views.get(1));
      assertEveryMethodThrows(Collection.class, views.get(2));
      assertEveryMethodThrows(Iterator.class, iterator);
      assertFails(IllegalStateException.class, path + " is closed", file::toString);
      assertThrows(IllegalStateException.class, file::stats);
    }
  }

  private static void assertEveryMethodThrows(Class<?> type, Object closed) {
    for (Method method : type.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers())) {
        Object[] arguments =
            Stream.of(method.getParameterTypes()).map(FksFileCloseTest::argument).toArray();
        Throwable thrown =
            assertThrows(
                InvocationTargetException.class,
                () -> method.invoke(closed, arguments),
                method.toString());
        assertInstanceOf(IllegalStateException.class, thrown.getCause(), method.toString());
      }
    }
  }

  private static Object argument(Class<?> type) {
    for (Object candidate :
        List.of("key 1", List.of(), Map.of(), new Object[0], (IntFunction<?>) Object[]::new)) {
      if (type.isInstance(candidate)) {
        return candidate;
      }
    }
    return Proxy.newProxyInstance(null, new Class<?>[] {type}, (proxy, method, arguments) -> null);
  }

  @Test
  void eightReadersGetRightAnswersUntilANinthCloses() throws Exception {
    FksFile<String, Long> file = map(Mappings.PROCESS);
    Map<String, Long> expected = numbered(SIZE);
    CountDownLatch reading = new CountDownLatch(8);
    List<FutureTask<Void>> readers = new ArrayList<>();
    for (int thread = 0; thread < 8; thread++) {
      FutureTask<Void> reader =
          new FutureTask<>(
              () -> {
                for (boolean first = true; ; first = false) {
                  expected.forEach((key, value) -> assertEquals(value, file.get(key)));
                  file.forEach((key, value) -> assertEquals(expected.get(key), value));
                  if (first) {
                    reading.countDown();
                  }
                }
              });
      readers.add(reader);
      new Thread(reader).start();
    }
    boolean allRead = reading.await(1, TimeUnit.MINUTES);
    file.close();
    System.gc();
    for (FutureTask<Void> reader : readers) {
      Throwable thrown = assertThrows(ExecutionException.class, reader::get).getCause();
      assertInstanceOf(IllegalStateException.class, thrown);
    }
    assertTrue(allRead);
  }

  @Test
  void aBufferThatACodecKeptOutlivesCloseAndCollection() throws IOException {
    Codec<ByteBuffer> keeper =
        TestFiles.codec("long", ByteBuffer.class, Codec.bytes()::decode, buffer -> buffer);
    Settings settings = TestFiles.mapped(30, Mappings.PROCESS);
    FksFile<String, ByteBuffer> file = TestFiles.open(path, strings(), keeper, settings);
    ByteBuffer kept = file.get("key 7");
    file.close();
    System.gc();
    assertEquals(7L, longs().decode(kept));
  }

  @Test
  void anInterruptedReaderHarmsNobody() throws IOException {
    FksFile<String, Long> file = map(Mappings.PROCESS);
    Thread.currentThread().interrupt();
    try {
      assertEquals(numbered(SIZE), file);
      assertEquals(file, numbered(SIZE));
      assertEquals(numbered(SIZE), map(Mappings.PROCESS));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals(numbered(SIZE), file);
  }

  @Test
  void closedFilesGiveTheirMappingsBackThoughTheyAndTheirViewsAreKept() throws IOException {
    Mappings mappings = new Mappings(4, 60_000, disk -> Long.MAX_VALUE);
    List<Object> kept = new ArrayList<>();
    for (int round = 0; round < 10; round++) {
      try (FksFile<String, Long> file = map(mappings)) {
        assertEquals(7L, file.get("key 7"));
        kept.add(List.of(file, file.values(), file.keySet().iterator()));
      }
    }
    assertEquals(10, kept.size());
  }

  @Test
  void pastTheCapAnOpenIsRefusedAndOpenFilesStillWork() throws IOException {
    Mappings mappings = new Mappings(2, 10, disk -> Long.MAX_VALUE);
    List<FksFile<String, Long>> files = List.of(map(mappings), map(mappings));
    assertFails(IOException.class, "the limit of 2 memory mappings", () -> map(mappings));
    files.forEach(file -> assertEquals(7L, file.get("key 7")));
  }

  @Test
  void smallShardsAreCopiedRatherThanTakeTheLastMappings() throws IOException {
    Mappings mappings = new Mappings(8, 10, disk -> Long.MAX_VALUE);
    Settings usual = new Settings(256 << 10, 30, mappings, 0, 0, 0, Settings.DEFAULT.draws());
    List<Map<String, Long>> open = new ArrayList<>();
    for (int shard = 0; shard < 20; shard++) {
      open.add(new FksFile<>(new Opener<>("", strings(), longs(), true, usual).open(path, 0)));
    }
    open.addAll(List.of(map(mappings), map(mappings)));
    assertFails(IOException.class, "the limit of 8", () -> map(mappings));
    open.forEach(file -> assertEquals(7L, file.get("key 7")));
  }
}
