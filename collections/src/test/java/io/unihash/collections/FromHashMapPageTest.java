package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.Pages;
import io.unihash.testing.SecondJvm;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FromHashMapPageTest {
  @Test
  void thePageShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("from-hashmap.md", FromHashMapPageTest.class);
  }

  @Test
  void itIsAMap() {
    Map<String, Integer> ages = new UniversalHashMap<>();
    ages.put("Ada", 36);
    assertEquals(Map.of("Ada", 36), ages);
  }

  @Test
  @SuppressWarnings("serial") // It is not written.
  void aCacheForgetsWhatWasNotUsedForLongest() {
    Map<String, String> recent =
        new UniversalLinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
            return size() > 10_000;
          }
        };
    IntStream.range(0, 10_000).forEach(number -> recent.put("page " + number, ""));
    recent.get("page 0");
    recent.put("one more", "");
    assertEquals(
        List.of(true, false), List.of(recent.containsKey("page 0"), recent.containsKey("page 1")));
  }

  @Test
  void afterTheLineForStartUpNoTableAsksSecureRandom() throws Exception {
    assertEquals("1000", SecondJvm.outputOf(EventLoop.class, UniversalHashMap.class));
  }

  static final class EventLoop {
    private EventLoop() {}

    public static void main(String[] arguments) {
      new UniversalHashSet<String>(100).add("start");
      SecondJvmTest.EntropyProbe.breakSecureRandom();
      Set<String> names = new UniversalHashSet<>();
      IntStream.range(0, 1_000).forEach(number -> names.add("name " + number));
      System.out.print(names.size());
    }
  }

  @Test
  void arraysAreFoundByContent() {
    var blobs =
        UniversalHashMap.<byte[], String>builder()
            .expectedSize(10_000)
            .keyHasher(KeyHasher.byteArrays())
            .build();
    blobs.put(new byte[] {1, 2}, "first");
    String found = blobs.get(new byte[] {1, 2}); // "first"
    assertEquals("first", found);
  }

  @Test
  void statisticsPrintAsShown() throws IOException {
    var classic =
        UniversalHashMap.<Long, String>builder().family(HashFamilies.carterWegman()).build();
    classic.put(7L, "seven");
    String summary = classic.stats().toString();
    Pages.assertShows("from-hashmap.md", summary);
  }
}
