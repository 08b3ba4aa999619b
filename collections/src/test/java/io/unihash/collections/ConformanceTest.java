package io.unihash.collections;

import com.google.common.collect.testing.ConcurrentMapTestSuiteBuilder;
import com.google.common.collect.testing.Helpers;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import io.unihash.testing.Suites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's Map and Set suites, with nothing suppressed. */
class ConformanceTest {
  /**
   * The suites use three keys, for which a table would stay small. Adding and removing this many
   * more leaves those three in chains, under a split hash code or in a crowd.
   */
  private static final int PASSING_KEYS = 20;

  @TestFactory
  Stream<DynamicTest> everyClassConforms() {
    return Variant.all().stream()
        .flatMap(variant -> Stream.of(suite(variant, 0), suite(variant, PASSING_KEYS)));
  }

  private static DynamicTest suite(Variant variant, int passingKeys) {
    var keys = new Keys(variant::key, variant.hasObjectKeys(), passingKeys);
    String name = variant + (passingKeys == 0 ? ", small" : "");
    return variant.isMap()
        ? mapSuite(name, variant::newMap, keys, variant)
        : setSuite(name, variant::newSet, keys);
  }

  @TestFactory
  Stream<DynamicTest> objectClassesConformInEveryMode() {
    var strings = new Variant("Object", "Object");
    return Arrays.stream(Mode.values())
        .flatMap(
            mode -> {
              var keys = new Keys(mode::key, true, PASSING_KEYS);
              return Stream.of(
                  mapSuite("map " + mode, () -> mode.newMap(1), keys, strings),
                  setSuite("set " + mode, () -> mode.newSet(1), keys));
            });
  }

  @TestFactory
  Stream<DynamicTest> soDoTheyWhileTheirKeysAreARun() {
    var keys = new Keys(Mode.ROOMY_IDS::key, true, 0);
    return Stream.of(
        mapSuite("map", () -> Mode.ROOMY_IDS.newMap(1), keys, new Variant("Object", "Object")),
        setSuite("set", () -> Mode.ROOMY_IDS.newSet(1), keys));
  }

  @TestFactory
  Stream<DynamicTest> theLinkedClassesConform() {
    var strings = new Variant("Object", "Object");
    return Stream.of(0, PASSING_KEYS)
        .map(passing -> new Keys(strings::key, true, passing))
        .flatMap(
            keys ->
                Stream.of(
                    mapSuite("map " + keys.passing(), UniversalLinkedHashMap::new, keys, strings),
                    setSuite("set " + keys.passing(), UniversalLinkedHashSet::new, keys)));
  }

  @TestFactory
  @SuppressWarnings("unchecked") // The values are Longs.
  Stream<DynamicTest> theConcurrentMapsConform() {
    return Arrays.stream(SharedKind.values())
        .map(
            kind -> {
              Supplier<Map<Object, Object>> factory =
                  () -> (Map<Object, Object>) (Map<?, ?>) kind.newMap(SharedKind.LOW);
              var keys = new Keys(kind::key, false, PASSING_KEYS);
              return Suites.asTest(
                  kind.name(),
                  () ->
                      ConcurrentMapTestSuiteBuilder.using(
                              generator(factory, keys, new Variant("Object", "Long")))
                          .named(kind.name())
                          .withFeatures(keys.features(null))
                          .withFeatures(
                              MapFeature.GENERAL_PURPOSE,
                              CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
                          .createTestSuite());
            });
  }

  @TestFactory
  DynamicTest[] soDoesTheConcurrentKeySet() {
    var keys = new Keys(SharedKind.STRINGS::key, false, PASSING_KEYS);
    return new DynamicTest[] {
      Suites.asTest(
          "newKeySet",
          () ->
              SetTestSuiteBuilder.using(generator(ConcurrentUniversalHashMap::newKeySet, keys))
                  .named("newKeySet")
                  .withFeatures(keys.features(null))
                  .withFeatures(SetFeature.GENERAL_PURPOSE)
                  .createTestSuite())
    };
  }

  private record Keys(IntFunction<Object> numbered, boolean objects, int passing) {
    List<Object> passingKeys() {
      return IntStream.range(5, 5 + passing).mapToObj(numbered).toList();
    }

    List<Feature<?>> features(Feature<?> ifObjects) {
      List<Feature<?>> features =
          new ArrayList<>(List.of(CollectionFeature.SERIALIZABLE, CollectionSize.ANY));
      if (objects) {
        features.addAll(List.of(CollectionFeature.KNOWN_ORDER, ifObjects));
      }
      return features;
    }
  }

  private static <E> SampleElements<E> firstFive(IntFunction<E> numbered) {
    return new SampleElements<>(
        numbered.apply(0),
        numbered.apply(1),
        numbered.apply(2),
        numbered.apply(3),
        numbered.apply(4));
  }

  private static TestSetGenerator<Object> generator(Supplier<Set<Object>> factory, Keys keys) {
    return new TestSetGenerator<Object>() {
      @Override
      public Set<Object> create(Object... elements) {
        Set<Object> set = factory.get();
        Collections.addAll(set, elements);
        set.addAll(keys.passingKeys());
        keys.passingKeys().forEach(set::remove);
        return set;
      }

      @Override
      public SampleElements<Object> samples() {
        return firstFive(keys.numbered());
      }

      @Override
      public Object[] createArray(int length) {
        return new Object[length];
      }

      @Override
      public Iterable<Object> order(List<Object> insertionOrder) {
        return insertionOrder;
      }
    };
  }

  private static DynamicTest setSuite(String name, Supplier<Set<Object>> factory, Keys keys) {
    return Suites.asTest(
        name,
        () ->
            SetTestSuiteBuilder.using(generator(factory, keys))
                .named(name)
                .withFeatures(keys.features(CollectionFeature.ALLOWS_NULL_VALUES))
                .withFeatures(
                    SetFeature.GENERAL_PURPOSE,
                    CollectionFeature.ALLOWS_NULL_QUERIES,
                    CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .createTestSuite());
  }

  private static TestMapGenerator<Object, Object> generator(
      Supplier<? extends Map<Object, Object>> factory, Keys keys, Variant values) {
    return new TestMapGenerator<Object, Object>() {
      @Override
      public Map<Object, Object> create(Object... entries) {
        Map<Object, Object> map = factory.get();
        for (Object entry : entries) {
          map.put(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
        }
        keys.passingKeys().forEach(key -> map.put(key, values.value(9)));
        keys.passingKeys().forEach(map::remove);
        return map;
      }

      @Override
      public SampleElements<Map.Entry<Object, Object>> samples() {
        return firstFive(
            number -> Helpers.mapEntry(keys.numbered().apply(number), values.value(number)));
      }

      @Override
      @SuppressWarnings("unchecked")
      public Map.Entry<Object, Object>[] createArray(int length) {
        return (Map.Entry<Object, Object>[]) new Map.Entry<?, ?>[length];
      }

      @Override
      public Object[] createKeyArray(int length) {
        return new Object[length];
      }

      @Override
      public Object[] createValueArray(int length) {
        return new Object[length];
      }

      @Override
      public Iterable<Map.Entry<Object, Object>> order(
          List<Map.Entry<Object, Object>> insertionOrder) {
        return insertionOrder;
      }
    };
  }

  private static DynamicTest mapSuite(
      String name, Supplier<Map<Object, Object>> factory, Keys keys, Variant values) {
    return Suites.asTest(
        name,
        () ->
            MapTestSuiteBuilder.using(generator(factory, keys, values))
                .named(name)
                .withFeatures(keys.features(MapFeature.ALLOWS_NULL_KEYS))
                .withFeatures(
                    values.hasObjectValues() ? List.of(MapFeature.ALLOWS_NULL_VALUES) : List.of())
                .withFeatures(
                    MapFeature.GENERAL_PURPOSE,
                    MapFeature.ALLOWS_ANY_NULL_QUERIES,
                    MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                    CollectionFeature.SUPPORTS_ITERATOR_REMOVE)
                .createTestSuite());
  }
}
