package io.unihash.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.shop.Target;
import io.unihash.collections.UniversalHashMap;
import io.unihash.core.Hashable;
import io.unihash.core.KeyAnalysis;
import io.unihash.core.KeyHasher;
import io.unihash.core.KeySink;
import io.unihash.perfect.FksMap;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.Pages;
import java.io.IOException;
import java.net.URI;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of docs/keys.md, which use all three modules. */
class KeysPageTest {
  private static final class Order implements Hashable {
    private final long number;
    private final URI shop = URI.create("https://example.org");
    private final List<String> tags = List.of("gift");

    Order(long number) {
      this.number = number;
    }

    @Override
    public void feed(KeySink sink) {
      sink.putLong(number).putObject(shop).putObject(tags);
    }
  }

  private static final class Customer {
    String getCountry() {
      return "NO";
    }

    String getName() {
      return "Fjord Supplies";
    }
  }

  @Test
  void thePageShowsTheseExamples() throws IOException {
    Pages.assertExamplesAreIn("keys.md", KeysPageTest.class);
  }

  @Test
  void theAnalysisNamesTheOpaquePart() throws IOException {
    record Route(String method, Target target) {}

    KeyAnalysis report = KeyAnalysis.of(List.of(new Route("GET", new Target("shop", 80))));
    Pages.assertShows(
        "keys.md", assertThrows(AssertionError.class, report::assertProtected).getMessage());
  }

  @Test
  void aHashableIsProtected() {
    assertTrue(KeyAnalysis.of(List.of(new Order(1), new Order(2))).isProtected());
  }

  @Test
  void aHasherOfPartsDecidesEquality() {
    KeyHasher<Customer> byName =
        KeyHasher.of(Customer.class, Customer::getCountry, Customer::getName);
    Map<Customer, Integer> visits =
        UniversalHashMap.<Customer, Integer>builder().keyHasher(byName).build();
    visits.merge(new Customer(), 1, Integer::sum);
    assertEquals(2, visits.merge(new Customer(), 1, Integer::sum));
  }

  @Test
  @SuppressWarnings("CollectionUndefinedEquality") // The hasher defines it.
  void aSliceIsFoundWithoutAllocation() {
    Map<CharSequence, Integer> headers =
        FksMap.<CharSequence, Integer>builder()
            .keyHasher(KeyHasher.asciiCaseInsensitive())
            .put("Host", 1)
            .put("Content-Length", 2)
            .build();
    CharBuffer slice = CharBuffer.wrap("HOST: example.org");
    int id = headers.get(slice.limit(4)); // 1
    long before = Fuzzer.allocatedBytes();
    for (int round = 0; round < 1_000; round++) {
      id += headers.get(slice);
    }
    assertTrue(Fuzzer.allocatedBytes() - before < 1_000);
    assertEquals(1_001, id);
  }
}
