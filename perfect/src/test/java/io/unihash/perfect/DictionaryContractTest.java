package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;
import static io.unihash.perfect.Variant.keysOf;
import static io.unihash.perfect.Variant.statsOf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import io.unihash.perfect.internal.index.IndexStats;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What all 30 classes promise beyond the interfaces. */
class DictionaryContractTest {
  private static final String ALL = "io.unihash.perfect.Variant#all";
  private static final String MAPS = "io.unihash.perfect.Variant#maps";

  @Test
  void thereAreThirtyPublicClasses() {
    assertEquals(
        30, Variant.all().filter(each -> Modifier.isPublic(each.type().getModifiers())).count());
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aUserCanReflectOnEveryMethod(Variant variant) throws Exception {
    Method lookup = variant.type().getMethod(variant.isMap() ? "get" : "contains", Object.class);
    assertEquals(variant.type(), lookup.getDeclaringClass());
    for (Class<?> type : List.of(variant.type(), variant.builder().getClass())) {
      for (Method method : type.getMethods()) {
        assertTrue(
            method.isBridge() || Modifier.isPublic(method.getDeclaringClass().getModifiers()),
            method::toString);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void indexOfAndKeyAtNumberTheKeysInInsertionOrder(Variant variant) {
    List<Object> keys = variant.key().samples(300);
    Object dictionary = variant.sample(300);
    assertEquals(keys, new ArrayList<>(keysOf(dictionary)));
    assertEquals(keys, keysOf(dictionary).parallelStream().toList());
    for (int position = 0; position < keys.size(); position++) {
      assertEquals(position, call(dictionary, "indexOf", keys.get(position)));
      assertEquals(keys.get(position), call(dictionary, "keyAt", position));
    }
    assertEquals(-1, call(dictionary, "indexOf", variant.key().sample(300)));
    assertThrows(IndexOutOfBoundsException.class, () -> call(dictionary, "keyAt", -1));
    assertThrows(IndexOutOfBoundsException.class, () -> call(dictionary, "keyAt", 300));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void itEqualsHashesAndPrintsAsJavaUtilDoes(Variant variant) {
    Object dictionary = variant.sample(20);
    Object model = variant.model(20);
    assertEquals(model, dictionary);
    assertEquals(dictionary, model);
    assertEquals(model.hashCode(), dictionary.hashCode());
    assertEquals(model.toString(), dictionary.toString());
    assertEquals(dictionary, call(variant.type(), "copyOf", model));
    assertEquals(model.toString(), call(variant.type(), "copyOf", dictionary).toString());
    assertNotEquals(dictionary, variant.model(21));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void nullAndKeysOfAnotherTypeAreAbsent(Variant variant) {
    Object dictionary = variant.sample(5);
    Object wider = variant.key() == Variant.Type.LONG ? Integer.valueOf(0) : (Object) 0L;
    for (Object stranger : Arrays.asList(null, wider, (short) 0, new Object())) {
      assertFalse(keysOf(dictionary).contains(stranger));
      assertEquals(-1, call(dictionary, "indexOf", stranger));
      if (dictionary instanceof Map<?, ?> map) {
        assertNull(map.get(stranger));
        assertNull(map.getOrDefault(stranger, null));
        assertFalse(map.containsKey(stranger));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void anEmptyDictionaryHasNoSlotsAndNoKeyNotEvenZero(Variant variant) {
    Object empty = variant.sample(0);
    assertEquals(new DictionaryStats(0, new IndexStats(0, 0, 0, 0)), statsOf(empty));
    variant.key().samples(2_000).forEach(key -> assertFalse(keysOf(empty).contains(key)));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void everyMutatorThrowsEvenIfItWouldChangeNothing(Variant variant) {
    for (int size : new int[] {0, 5}) {
      Object dictionary = variant.sample(size);
      assertMutatorsThrow(variant.type(), dictionary, variant);
      if (dictionary instanceof Map<?, ?> map) {
        for (Collection<?> view : List.of(map.keySet(), map.values(), map.entrySet())) {
          for (Class<?> type = view.getClass(); type != null; type = type.getSuperclass()) {
            Stream.of(type.getInterfaces())
                .forEach(face -> assertMutatorsThrow(face, view, variant));
          }
        }
      }
    }
  }

  private static void assertMutatorsThrow(Class<?> type, Object target, Variant variant) {
    String mutators = "(put|add|rem|retain|replace|compute|merge|clear).*";
    for (Method method : type.getMethods()) {
      if (method.getName().matches(mutators)
          || (method.getName().equals("defaultReturnValue") && method.getParameterCount() == 1)) {
        Object[] arguments =
            Stream.of(method.getParameterTypes()).map(DictionaryContractTest::anyOf).toArray();
        if (method.isBridge() && Arrays.asList(method.getParameterTypes()).contains(Object.class)) {
          // A bridge casts its arguments first, and null passes every cast.
          Arrays.setAll(
              arguments, i -> method.getParameterTypes()[i] == Object.class ? null : arguments[i]);
        }
        assertThrows(
            UnsupportedOperationException.class,
            () -> Variant.invoke(method, target, arguments),
            () -> variant + ": " + method);
      }
    }
  }

  private static Object anyOf(Class<?> type) {
    if (type.isInterface()) {
      return Proxy.newProxyInstance(
          Variant.class.getClassLoader(),
          new Class<?>[] {type},
          (proxy, method, arguments) -> null);
    }
    if (type == Object.class) {
      return null;
    }
    return type == Long.class ? Long.valueOf(0) : type == Double.class ? (Object) 0.0 : (Object) 0;
  }

  @ParameterizedTest
  @MethodSource(MAPS)
  void aRepeatedKeyIsNamedWithBothValues(Variant variant) {
    Object repeated = variant.key().sample(7);
    List<Object> keys =
        List.of(
            variant.key().sample(8),
            repeated,
            variant.key().sample(9),
            repeated,
            variant.key().sample(8));
    assertEquals(
        "The key %s is repeated, with the values %s and %s"
            .formatted(repeated, variant.value().sample(1), variant.value().sample(3)),
        assertThrows(IllegalArgumentException.class, () -> variant.build(variant.builder(), keys))
            .getMessage());
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#sets")
  void aSetDropsRepeatsAndTheyDoNotCountTowardsALimit(Variant variant) {
    List<Object> keys =
        IntStream.range(0, 10_000).mapToObj(i -> variant.key().sample(i % 50)).toList();
    Object set = call(variant.type(), "copyOf", keys);
    assertEquals(variant.key().samples(50), new ArrayList<>(keysOf(set)));
    assertTrue(statsOf(set).slots() <= (variant.structure().equals("Fks") ? 200 : 2_500));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void aBuilderGoesOnAfterABuildWithoutChangingIt(Variant variant) {
    Object builder = variant.builder();
    Object first = variant.build(builder, variant.key().samples(8));
    Object second = variant.build(builder, List.of(variant.key().sample(8)));
    assertEquals(variant.model(8), first);
    assertEquals(variant.key().samples(9), new ArrayList<>(keysOf(second)));
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#quadratic")
  void aQuadraticTableKeepsToItsLimit(Variant variant) {
    Object builder = call(variant.builder(), "maxKeys", 10);
    assertEquals(10, statsOf(variant.build(builder, variant.key().samples(10))).size());
    assertEquals(
        "11 keys need a quadratic table of about 242 bytes; the limit is 10 keys."
            + " Use FksMap or FksSet, or raise the builder's maxKeys.",
        assertThrows(
                IllegalArgumentException.class,
                () -> variant.build(builder, List.of(variant.key().sample(10))))
            .getMessage());
    call(call(builder, "maxKeys", 32_768), "maxKeys", 0);
    assertThrows(IllegalArgumentException.class, () -> call(builder, "maxKeys", 32_769));
    assertThrows(IllegalArgumentException.class, () -> call(builder, "maxKeys", -1));
  }

  @Test
  void theQuadraticLimitIs4096KeysAndItsErrorNamesTheBytes() {
    assertEquals(
        4_096 * 4_096, IntQuadraticSet.copyOf(IntStream.range(0, 4_096).toArray()).stats().slots());
    assertThrows(
        IllegalArgumentException.class,
        () -> IntQuadraticSet.copyOf(IntStream.range(0, 4_097).toArray()));
    List<Integer> keys = IntStream.range(0, 100_000).boxed().toList();
    assertEquals(
        "100,000 keys need a quadratic table of about 20 GB; the limit is 4,096 keys."
            + " Use FksMap or FksSet.",
        assertThrows(IllegalArgumentException.class, () -> QuadraticMap.toMap(keys, key -> key))
            .getMessage());
  }

  @Test
  void toMapCallsItsFunctionOnceForEachDistinctKeyInOrder() {
    List<String> calls = new ArrayList<>();
    List<String> keys = List.of("x", "yy", "x", "zzz");
    Function<String, Integer> length = key -> calls.add(key) ? key.length() : -1;
    assertEquals("{x=1, yy=2, zzz=3}", FksMap.toMap(keys, length).toString());
    assertEquals(List.of("x", "yy", "zzz"), calls);
    assertEquals("{x=1, yy=2, zzz=3}", QuadraticMap.toMap(keys, length).toString());
    assertEquals(
        "The value for the key x is null",
        assertThrows(NullPointerException.class, () -> FksMap.toMap(keys, key -> null))
            .getMessage());
  }

  @Test
  void ofTakesUpToFiveEntries() {
    for (Class<?> type : List.of(FksMap.class, QuadraticMap.class)) {
      Map<Object, Object> model = new LinkedHashMap<>();
      for (int size = 0; size <= 5; size++) {
        assertEquals(
            model.toString(),
            call(type, "of", IntStream.range(0, 2 * size).boxed().toArray()).toString());
        model.put(2 * size, 2 * size + 1);
      }
    }
    assertEquals("[b, a]", FksSet.of("b", "a", "b").toString());
    assertEquals("[b, a]", QuadraticSet.of("b", "a", "b").toString());
  }

  @Test
  void collectorsKeepEncounterOrderInParallel() {
    List<Integer> keys = IntStream.range(0, 500).map(i -> i * 7 % 500).boxed().toList();
    String model = FksMap.toMap(keys, key -> -key).toString();
    assertEquals(
        model, keys.parallelStream().collect(FksMap.collector(key -> key, key -> -key)).toString());
    assertEquals(
        model,
        keys.parallelStream().collect(QuadraticMap.collector(key -> key, key -> -key)).toString());
    assertEquals(keys, List.copyOf(keys.parallelStream().collect(FksSet.collector())));
    assertEquals(keys, List.copyOf(keys.parallelStream().collect(QuadraticSet.collector())));
  }

  @Test
  void threadsThatRaceForTheFirstIndexOfAllGetPositions() {
    for (int round = 0; round < 20; round++) {
      IntFksSet set = IntFksSet.copyOf(IntStream.range(0, 5_000).toArray());
      assertTrue(IntStream.range(0, 5_000).parallel().allMatch(key -> set.indexOf(key) == key));
    }
  }

  @ParameterizedTest
  @MethodSource("io.unihash.perfect.Variant#maps")
  void theValuesOfAMapEqualThemselvesAndNoOthers(Variant variant) {
    Map<?, ?> map = (Map<?, ?>) variant.sample(3);
    new EqualsTester()
        .addEqualityGroup(map.values(), map.values())
        .addEqualityGroup(((Map<?, ?>) variant.sample(3)).values())
        .addEqualityGroup(map.keySet())
        .testEquals();
  }
}
