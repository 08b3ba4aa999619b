package io.unihash.collections;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import io.unihash.testing.Suites;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ObjectConformanceTest {
  @TestFactory
  Stream<DynamicTest> suites() {
    return Stream.of(
        Suites.asTest(
            "map",
            () ->
                MapTestSuiteBuilder.using(
                        new TestStringMapGenerator() {
                          @Override
                          protected Map<String, String> create(
                              Map.Entry<String, String>[] entries) {
                            Map<String, String> map = new UniversalHashMap<>();
                            for (var entry : entries) {
                              map.put(entry.getKey(), entry.getValue());
                            }
                            return map;
                          }
                        })
                    .named("map")
                    .withFeatures(
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_NULL_KEYS,
                        MapFeature.ALLOWS_NULL_VALUES,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES,
                        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionSize.ANY)
                    .createTestSuite()),
        Suites.asTest(
            "set",
            () ->
                SetTestSuiteBuilder.using(
                        new TestStringSetGenerator() {
                          @Override
                          protected Set<String> create(String[] elements) {
                            Set<String> set = new UniversalHashSet<>();
                            Collections.addAll(set, elements);
                            return set;
                          }
                        })
                    .named("set")
                    .withFeatures(
                        SetFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_VALUES,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionSize.ANY)
                    .createTestSuite()));
  }
}
