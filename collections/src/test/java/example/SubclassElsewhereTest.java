package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.UniversalHashMap;
import io.unihash.collections.UniversalLinkedHashMap;
import io.unihash.testing.Serialization;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A user's subclass, which cannot see the engine's package. */
@SuppressWarnings("serial") // Each is read by the JVM that wrote it.
class SubclassElsewhereTest {
  /** Its methods have the names of the engine's, and must not take their place. */
  private static final class Index extends UniversalHashMap<String, Integer> {
    int find(Object key) {
      return -get(key);
    }

    @Override
    public int size() {
      return super.size() + 100;
    }
  }

  private static final class Recent extends UniversalLinkedHashMap<String, Integer> {}

  @Test
  void itIsReadFromAStreamAndKeepsItsOwnMethods() throws Exception {
    Index index = new Index();
    index.put("a", 1);
    Index copy = Serialization.copy(index);
    assertEquals(List.of(-1, 101, 1), List.of(copy.find("a"), copy.size(), copy.keySet().size()));
    Recent recent = new Recent();
    recent.put("b", 2);
    assertEquals(Map.of("b", 2), Serialization.copy(recent));
  }

  @Test
  void everyPublicMethodCanBeCalledByReflection() {
    for (Method method : UniversalLinkedHashMap.class.getMethods()) {
      assertTrue(Modifier.isPublic(method.getDeclaringClass().getModifiers()), method::toString);
    }
  }
}
