package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.KeyHasher;
import io.unihash.testing.Pages;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of docs/from-concurrenthashmap.md. */
class FromConcurrentHashMapPageTest {
  static final class RateLimiter {
    private record Window(long second, int requests) {}

    private final ConcurrentMap<InetAddress, Window> windows = new ConcurrentUniversalHashMap<>();

    boolean admits(InetAddress client, long second) {
      Window window =
          windows.merge(
              client,
              new Window(second, 1),
              (old, fresh) ->
                  old.second() < second ? fresh : new Window(old.second(), old.requests() + 1));
      return window.requests() <= 100;
    }

    /** Call this now and then. The map gives the memory back. */
    void forgetBefore(long second) {
      windows.values().removeIf(window -> window.second() < second);
    }
  }

  @Test
  void thePageShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("from-concurrenthashmap.md", FromConcurrentHashMapPageTest.class);
  }

  @Test
  void theLimiterAdmitsAHundredRequestsFromEachAddress() {
    RateLimiter limiter = new RateLimiter();
    assertEquals(
        5_000,
        IntStream.range(0, 20_000)
            .parallel()
            .filter(request -> limiter.admits(address(request % 50), 1))
            .count());
    assertTrue(limiter.admits(address(7), 2));
    limiter.forgetBefore(2);
    assertEquals(Set.of(address(7)), limiter.windows.keySet());
  }

  private static InetAddress address(int number) {
    return assertDoesNotThrow(
        () -> InetAddress.getByAddress(new byte[] {(byte) 192, 0, 2, (byte) number}));
  }

  @Test
  void anAbsentCounterIsZero() {
    var hits = new ConcurrentLong2LongUniversalHashMap();
    hits.addTo(404, 1);
    long missing = hits.get(404L); // 1
    long moved = hits.get(301L); // 0, the default return value
    assertEquals(List.of(1L, 0L), List.of(missing, moved));
  }

  @Test
  void theBuilderTakesAKeyHasher() {
    ConcurrentMap<String, String> headers =
        ConcurrentUniversalHashMap.<String, String>builder()
            .expectedSize(1_000)
            .keyHasher(KeyHasher.asciiCaseInsensitive())
            .build();
    headers.put("Accept", "*/*");
    assertEquals("*/*", headers.get("accept"));
  }
}
