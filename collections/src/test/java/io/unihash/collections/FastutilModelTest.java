package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Random calls of the primitive methods give the same results as on fastutil's open hash maps. */
class FastutilModelTest {
  private static final String KEYED_METHODS =
      "(get|put|remove|replace|compute|merge|addTo|add|containsKey|contains)"
          + "(Int|Long|Double)?(OrDefault|IfAbsent|IfPresent)?(Nullable|Partial)?";

  @Provide
  Arbitrary<Variant> primitiveClasses() {
    return Arbitraries.of(Variant.all().stream().filter(Variant::isPrimitive).toList());
  }

  @Property(seed = "4", tries = 200)
  void everyPrimitiveClassActsAsFastutils(
      @ForAll("primitiveClasses") Variant variant,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 500) int keys)
      throws ReflectiveOperationException {
    Object ours = variant.seeded(seed);
    Class<?> modelType = variant.fastutil(variant.isMap() ? "OpenHashMap" : "OpenHashSet");
    Object model = modelType.getConstructor().newInstance();
    List<Method> methods = primitiveMethods(variant, modelType);
    assertTrue(methods.size() >= (variant.isMap() ? 14 : 3), methods::toString);
    if (variant.isMap()) {
      Class<?> valueType = modelType.getMethod("defaultReturnValue").getReturnType();
      callBoth(model, ours, modelType.getMethod("defaultReturnValue", valueType), variant.value(3));
    }
    SplittableRandom random = new SplittableRandom(seed);
    for (int step = 0; step < 1_500; step++) {
      Method method = methods.get(random.nextInt(methods.size()));
      Object[] arguments = new Object[method.getParameterCount()];
      Arrays.setAll(arguments, index -> argument(variant, method, index, random));
      arguments[0] = variant.key(random.nextInt(keys));
      callBoth(model, ours, method, arguments);
      if (step % 300 == 299) {
        removeWhileIterating(Variant.keys(ours), Variant.keys(model), random);
        assertEquals(model, ours);
        assertEquals(ours, model);
        Engines.assertSound(ours);
        Variant.call(ours, "trim");
      }
    }
  }

  /** Returns fastutil's methods that take a key, less those that only box their arguments. */
  private static List<Method> primitiveMethods(Variant variant, Class<?> modelType) {
    return Arrays.stream(modelType.getMethods())
        .filter(method -> method.getName().matches(KEYED_METHODS))
        .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
        .filter(method -> method.getParameterCount() > 0)
        .filter(
            method ->
                variant.hasObjectKeys()
                    ? method.getParameterTypes()[0] == Object.class
                        && method.getReturnType().isPrimitive()
                    : method.getParameterTypes()[0].isPrimitive())
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  private static Object argument(
      Variant variant, Method method, int index, SplittableRandom random) {
    if (index == 0) {
      return null;
    }
    Class<?> type = method.getParameterTypes()[index];
    Object value = variant.value(random.nextInt(5));
    if (!type.isInterface()) {
      return value;
    }
    boolean declines = random.nextInt(4) == 0;
    // Where a function for an object value returns null, fastutil stores it and java.util does not.
    boolean returnsNull =
        declines && !(variant.hasObjectValues() && method.getName().contains("IfAbsent"));
    InvocationHandler function =
        (proxy, called, given) ->
            called.getName().equals("containsKey")
                ? (Object) !declines
                : returnsNull && !called.getReturnType().isPrimitive() ? null : value;
    return Proxy.newProxyInstance(
        FastutilModelTest.class.getClassLoader(), new Class<?>[] {type}, function);
  }

  private static void callBoth(Object model, Object ours, Method method, Object... arguments)
      throws ReflectiveOperationException {
    Method same = ours.getClass().getMethod(method.getName(), method.getParameterTypes());
    assertEquals(method.invoke(model, arguments), same.invoke(ours, arguments), method::toString);
  }

  private static void removeWhileIterating(
      Collection<?> ours, Collection<?> model, SplittableRandom random) {
    Set<Object> before = new HashSet<>(model);
    List<Object> visited = new ArrayList<>();
    for (var keys = ours.iterator(); keys.hasNext(); ) {
      Object key = keys.next();
      visited.add(key);
      if (random.nextBoolean()) {
        keys.remove();
        model.remove(key);
      }
    }
    assertEquals(before.size(), visited.size());
    assertEquals(before, new HashSet<>(visited));
  }
}
