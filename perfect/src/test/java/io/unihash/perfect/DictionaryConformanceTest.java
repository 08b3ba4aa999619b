package io.unihash.perfect;

import static io.unihash.perfect.Variant.call;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import io.unihash.core.HashFamilies;
import io.unihash.core.KeyHasher;
import io.unihash.testing.CountingKey;
import io.unihash.testing.Floods;
import io.unihash.testing.Suites;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's Map and Set suites, with nothing suppressed. */
class DictionaryConformanceTest {
  @TestFactory
  Stream<DynamicTest> everyClassKeepsTheContract() {
    return Variant.all()
        .map(variant -> suite(variant, "plain", variant.key()::sample, same -> same));
  }

  @TestFactory
  Stream<DynamicTest> objectKeysKeepItInEveryTierAndWithAFamily() {
    CountingKey.Calls calls = new CountingKey.Calls();
    return Variant.objectKeyed()
        .filter(variant -> !variant.isPrimitive() || variant.value() == Variant.Type.INT)
        .flatMap(
            variant ->
                Stream.of(
                    suite(variant, "hash codes", number -> "key " + number, same -> same),
                    suite(variant, "content", number -> Floods.string(number, 3), same -> same),
                    suite(variant, "order", id -> CountingKey.ordered(id, 7, calls), same -> same),
                    suite(variant, "scan", id -> new CountingKey(id, 7, calls), same -> same),
                    suite(
                        variant,
                        "key hasher",
                        number -> "key " + number,
                        builder -> call(builder, "keyHasher", KeyHasher.caseInsensitive())),
                    suite(
                        variant,
                        "family",
                        number -> (long) number,
                        builder -> call(builder, "family", HashFamilies.carterWegman()))));
  }

  private static DynamicTest suite(
      Variant variant, String mode, IntFunction<Object> keys, UnaryOperator<Object> options) {
    String name = variant + ", " + mode;
    Supplier<Object> builders = () -> options.apply(variant.builder());
    return Suites.asTest(
        name,
        () ->
            variant.isMap()
                ? MapTestSuiteBuilder.using(new Maps(builders, keys, variant.value()::sample))
                    .named(name)
                    .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        MapFeature.REJECTS_DUPLICATES_AT_CREATION,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES)
                    .createTestSuite()
                : SetTestSuiteBuilder.using(new Sets(builders, keys))
                    .named(name)
                    .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                    .createTestSuite());
  }

  private static <E> SampleElements<E> five(IntFunction<E> sample) {
    return new SampleElements<>(
        sample.apply(0), sample.apply(1), sample.apply(2), sample.apply(3), sample.apply(4));
  }

  private record Sets(Supplier<Object> builders, IntFunction<Object> keys)
      implements TestSetGenerator<Object> {
    @Override
    public SampleElements<Object> samples() {
      return five(keys);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Set<Object> create(Object... elements) {
      return (Set<Object>) call(call(builders.get(), "addAll", Arrays.asList(elements)), "build");
    }

    @Override
    public Object[] createArray(int length) {
      return new Object[length];
    }

    @Override
    public Iterable<Object> order(List<Object> insertionOrder) {
      return insertionOrder;
    }
  }

  private record Maps(
      Supplier<Object> builders, IntFunction<Object> keys, IntFunction<Object> values)
      implements TestMapGenerator<Object, Object> {
    @Override
    public SampleElements<Map.Entry<Object, Object>> samples() {
      return five(number -> new SimpleImmutableEntry<>(keys.apply(number), values.apply(number)));
    }

    @Override
    @SuppressWarnings("unchecked")
    public Map<Object, Object> create(Object... entries) {
      Object builder = builders.get();
      for (Object element : entries) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) element;
        call(builder, "putAll", Collections.singletonMap(entry.getKey(), entry.getValue()));
      }
      return (Map<Object, Object>) call(builder, "build");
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
    public Iterable<Map.Entry<Object, Object>> order(List<Map.Entry<Object, Object>> inserted) {
      return inserted;
    }
  }
}
