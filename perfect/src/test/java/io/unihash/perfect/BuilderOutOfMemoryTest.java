package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.FailingAllocations;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class BuilderOutOfMemoryTest {
  @Test
  void aPutInWhichMemoryRunsOutLeavesTheBuilderAsItWas() throws ReflectiveOperationException {
    Class<?> trials = new FailingAllocations().loadClass(Trials.class.getName());
    assertTrue(((IntSupplier) trials.getConstructor().newInstance()).getAsInt() > 100);
  }

  /** Fails each allocation of twenty puts in turn, and returns how many failed. */
  public static final class Trials implements IntSupplier {
    @Override
    public int getAsInt() {
      return Variant.all().mapToInt(Trials::failEach).sum();
    }

    private static int failEach(Variant variant) {
      for (int allowed = 0; ; allowed++) {
        Object builder = variant.builder();
        FailingAllocations.failAfter(allowed);
        for (int number = 0; number < 20; number++) {
          try {
            add(variant, builder, number);
          } catch (IllegalStateException wrapped) {
            assertInstanceOf(OutOfMemoryError.class, wrapped.getCause().getCause());
            assertEquals(variant.model(number), Variant.call(builder, "build"));
            add(variant, builder, number);
          }
        }
        boolean failed = FailingAllocations.failAfter(-1) < 0;
        assertEquals(variant.model(20), Variant.call(builder, "build"));
        if (!failed) {
          return allowed;
        }
      }
    }

    private static void add(Variant variant, Object builder, int number) {
      if (variant.isMap()) {
        Variant.call(builder, "put", variant.key().sample(number), variant.value().sample(number));
      } else {
        Variant.call(builder, "add", variant.key().sample(number));
      }
    }
  }
}
