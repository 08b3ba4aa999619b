package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.collections4.map.AbstractMapTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** The map suite of Apache Commons Collections. */
class DictionaryCommonsSuiteTest {
  @Nested
  class Fks extends ImmutableMapSuite {
    @Override
    Map<String, String> copyOf(Map<String, String> entries) {
      return FksMap.copyOf(entries);
    }
  }

  @Nested
  class Quadratic extends ImmutableMapSuite {
    @Override
    Map<String, String> copyOf(Map<String, String> entries) {
      return QuadraticMap.copyOf(entries);
    }
  }

  /**
   * Two cases expect {@code computeIfPresent} on an absent key to return quietly. Ours throws, as
   * that of {@code Map.of()} does, so those two must end in that exception.
   */
  static final class MutatorsAlwaysThrow implements InvocationInterceptor {
    @Override
    public void interceptTestMethod(
        Invocation<Void> invocation,
        ReflectiveInvocationContext<Method> call,
        ExtensionContext context)
        throws Throwable {
      if (call.getExecutable().getName().startsWith("testMapComputeIfPresent")) {
        assertThrows(UnsupportedOperationException.class, invocation::proceed);
      } else {
        invocation.proceed();
      }
    }
  }

  @ExtendWith(MutatorsAlwaysThrow.class)
  abstract static class ImmutableMapSuite
      extends AbstractMapTest<Map<String, String>, String, String> {
    abstract Map<String, String> copyOf(Map<String, String> entries);

    @Override
    public Map<String, String> makeObject() {
      return copyOf(Map.of());
    }

    @Override
    public Map<String, String> makeFullMap() {
      Map<String, String> entries = makeConfirmedMap();
      addSampleMappings(entries);
      return copyOf(entries);
    }

    @Override
    public Map<String, String> makeConfirmedMap() {
      return new LinkedHashMap<>();
    }

    /** Its kept streams are those of its own classes; ours have a test of their own. */
    @Override
    protected boolean skipSerializedCanonicalTests() {
      return true;
    }

    @Override
    public boolean isAllowNullKey() {
      return false;
    }

    @Override
    public boolean isAllowNullValue() {
      return false;
    }

    @Override
    public boolean isPutAddSupported() {
      return false;
    }

    @Override
    public boolean isPutChangeSupported() {
      return false;
    }

    @Override
    public boolean isRemoveSupported() {
      return false;
    }

    @Override
    public boolean isReplaceAllSupported() {
      return false;
    }

    @Override
    public boolean isSetValueSupported() {
      return false;
    }

    @Override
    public boolean isFailFastExpected() {
      return false;
    }
  }
}
