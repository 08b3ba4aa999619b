package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.unihash.collections.ScenariosTest.EveryClass;
import io.unihash.testing.Serialization;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.MockMakers;
import org.mockito.Mockito;
import org.objenesis.strategy.StdInstantiatorStrategy;

/** Frameworks that make or copy a collection without its constructors. */
class FrameworksTest {
  private static final StdInstantiatorStrategy NO_CONSTRUCTOR = new StdInstantiatorStrategy();

  @EveryClass
  void kryoReadsACollectionWithoutCallingAConstructor(Variant variant) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(NO_CONSTRUCTOR);
    for (int size : new int[] {0, 3, 50}) {
      Object table = variant.fill(variant.create(), size);
      Output out = new Output(4_096);
      kryo.writeClassAndObject(out, table);
      Object read = kryo.readClassAndObject(new Input(out.toBytes()));
      assertEquals(List.of(variant.type(), table), List.of(read.getClass(), read));
    }
  }

  @Test
  void kryoAndJacksonReadTheConcurrentMaps() throws Exception {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(NO_CONSTRUCTOR);
    ObjectMapper jackson = new ObjectMapper();
    for (SharedKind kind :
        List.of(SharedKind.STRINGS, SharedKind.LONG_TO_LONG, SharedKind.LONG_TO_OBJECT)) {
      Map<Object, Long> map = kind.filled(50);
      Output out = new Output(4_096);
      kryo.writeClassAndObject(out, map);
      assertEquals(map, kryo.readClassAndObject(new Input(out.toBytes())));
      Map<?, ?> read = jackson.readValue(jackson.writeValueAsString(map), map.getClass());
      assertEquals(map.keySet(), read.keySet());
    }
  }

  @EveryClass
  void theStateOfAllZerosIsAnEmptyCollection(Variant variant) throws Exception {
    Object blank = NO_CONSTRUCTOR.newInstantiatorOf(variant.type()).newInstance();
    Collection<?> keys = Variant.keys(blank);
    assertFalse(
        keys.contains(variant.key(1)) || keys.remove(variant.key(1)) || keys.iterator().hasNext());
    keys.clear();
    assertEquals(0, Variant.stats(blank).size());
    for (Object empty : List.of(Serialization.copy(blank), Variant.call(blank, "clone"), blank)) {
      assertEquals(variant.fill(variant.create(), 40), variant.fill(empty, 40));
    }
    assertEquals(40, keys.size());
    assertEquals(0, Variant.keys(variant.create()).size());
  }

  @EveryClass
  void writingToASpyOfAnEmptyCollectionLeavesTheOriginalEmpty(Variant variant) {
    for (Object original :
        List.of(variant.create(), variant.create(100, 0.5f), variant.seeded(1))) {
      assertEquals(variant.isMap() ? "{}" : "[]", original.toString());
      // The default maker would rewrite AbstractMap for the other tests too. Both copy the fields.
      Object spy =
          Mockito.mock(
              variant.type(),
              Mockito.withSettings()
                  .mockMaker(MockMakers.SUBCLASS)
                  .spiedInstance(original)
                  .defaultAnswer(Mockito.CALLS_REAL_METHODS));
      variant.fill(spy, 3);
      assertEquals(List.of(3, 0), List.of(Variant.keys(spy).size(), Variant.keys(original).size()));
      assertFalse(Variant.keys(original).contains(variant.key(1)));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HASH_CODES", "INTEGER_IDS", "NUMBERED_LONGS", "CONTENT"})
  void aDeepCloneByReflectionKeepsEveryKeyAndNullToo(Mode mode) throws Exception {
    for (int size : new int[] {3, 50}) {
      for (Object table : List.of(mode.newMap(1), mode.newIntMap(1), mode.newSet(1))) {
        var variant = new Variant("Object", table instanceof Map ? "Int" : null);
        IntStream.range(0, size).forEach(number -> variant.addKey(table, mode.key(number), number));
        variant.addKey(table, null, 7);
        Object clone = deepClone(table, new IdentityHashMap<>());
        assertEquals(table.toString(), clone.toString());
        assertTrue(Variant.keys(clone).contains(null));
        IntStream.range(size, 600)
            .forEach(number -> variant.addKey(clone, mode.key(number), number));
        assertEquals(size + 1, Variant.keys(table).size());
        Engines.assertSound(clone);
      }
    }
  }

  /** Copies every array and every object of this library, constants too, as such tools do. */
  private static Object deepClone(Object original, IdentityHashMap<Object, Object> clones)
      throws Exception {
    if (original == null || clones.containsKey(original)) {
      return clones.get(original);
    }
    Class<?> type = original.getClass();
    if (type.isArray()) {
      Object clone = Array.newInstance(type.componentType(), Array.getLength(original));
      clones.put(original, clone);
      for (int index = 0; index < Array.getLength(original); index++) {
        Array.set(clone, index, deepClone(Array.get(original, index), clones));
      }
      return clone;
    }
    if (!type.getName().startsWith("io.unihash.")) {
      return original;
    }
    Object clone = NO_CONSTRUCTOR.newInstantiatorOf(type).newInstance();
    clones.put(original, clone);
    for (; type.getName().startsWith("io.unihash."); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          field.set(clone, deepClone(field.get(original), clones));
        }
      }
    }
    return clone;
  }

  /** Reflection loads the types in every signature, and an older fastutil lacks some. */
  @EveryClass
  void noMethodNamesATypeThatTheOldestFastutilLacks(Variant variant) {
    for (Method method : variant.type().getDeclaredMethods()) {
      assertFalse(method.toString().matches(".*fastutil[.\\w]*BiConsumer.*"), method::toString);
    }
  }
}
