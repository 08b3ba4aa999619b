package io.unihash.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import junit.framework.Test;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.DynamicTest;

/** Runs a guava-testlib suite as one test, since reporting its thousands of cases is slow. */
public final class Suites {
  private Suites() {}

  public static DynamicTest asTest(String name, Supplier<? extends Test> suite) {
    return DynamicTest.dynamicTest(name, () -> assertPasses(name, suite.get()));
  }

  private static void assertPasses(String name, Test suite) {
    TestResult result = new TestResult();
    suite.run(result);
    assertTrue(result.runCount() > 0, name + " ran no case");
    List<TestFailure> failures = new ArrayList<>(Collections.list(result.failures()));
    failures.addAll(Collections.list(result.errors()));
    if (!failures.isEmpty()) {
      throw new AssertionError(
          "%s: %d of %d cases failed, among them %s"
              .formatted(
                  name, failures.size(), result.runCount(), failures.stream().limit(5).toList()),
          failures.get(0).thrownException());
    }
  }
}
