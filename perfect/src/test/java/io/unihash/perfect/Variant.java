package io.unihash.perfect;

import com.google.common.primitives.Primitives;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the 30 public dictionaries, driven by reflection so that one test can cover them all. */
record Variant(String structure, Type key, Type value) {
  /** A type of key or value, with a sample for each number. The first few are the awkward ones. */
  enum Type {
    INT("Int", int.class, 0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE),
    LONG("Long", long.class, 0L, -1L, Long.MIN_VALUE, 1L << 32),
    DOUBLE("Double", double.class, 0.0, Double.NaN, 1.5, -0.0),
    OBJECT("Object", Object.class, "", "Aa", "BB", "\0");

    final String label;
    final Class<?> erased;

    @SuppressWarnings("ImmutableEnumChecker") // An immutable list of immutable values.
    private final List<Object> awkward;

    Type(String label, Class<?> erased, Object... awkward) {
      this.label = label;
      this.erased = erased;
      this.awkward = List.of(awkward);
    }

    Object sample(int number) {
      if (number < awkward.size()) {
        return awkward.get(number);
      }
      return switch (this) {
        case INT -> Integer.valueOf(1_000 * number);
        case LONG -> Long.valueOf(1_000L * number);
        case DOUBLE -> Double.valueOf(number);
        case OBJECT -> "sample " + number;
      };
    }

    List<Object> samples(int count) {
      return IntStream.range(0, count).mapToObj(this::sample).toList();
    }
  }

  static Stream<Variant> all() {
    List<Variant> all = new ArrayList<>();
    for (String structure : List.of("Fks", "Quadratic")) {
      for (Type key : List.of(Type.INT, Type.LONG, Type.OBJECT)) {
        all.add(new Variant(structure, key, null));
        for (Type value : Type.values()) {
          all.add(new Variant(structure, key, value));
        }
      }
    }
    return all.stream();
  }

  static Stream<Variant> maps() {
    return all().filter(Variant::isMap);
  }

  static Stream<Variant> sets() {
    return all().filter(variant -> !variant.isMap());
  }

  static Stream<Variant> primitiveMaps() {
    return maps().filter(Variant::isPrimitive);
  }

  static Stream<Variant> objectKeyed() {
    return all().filter(variant -> variant.key == Type.OBJECT);
  }

  static Stream<Variant> quadratic() {
    return all().filter(variant -> variant.structure.equals("Quadratic"));
  }

  boolean isMap() {
    return value != null;
  }

  boolean isPrimitive() {
    return key != Type.OBJECT || (isMap() && value != Type.OBJECT);
  }

  Class<?> type() {
    try {
      return Class.forName("io.unihash.perfect." + this);
    } catch (ClassNotFoundException missing) {
      throw new AssertionError(missing);
    }
  }

  Object builder() {
    return call(type(), "builder");
  }

  /** Adds keys to a builder, in a map each with the sample value of its position, and builds. */
  Object build(Object builder, List<?> keys) {
    for (int position = 0; position < keys.size(); position++) {
      if (isMap()) {
        call(builder, "put", keys.get(position), value.sample(position));
      } else {
        call(builder, "add", keys.get(position));
      }
    }
    return call(builder, "build");
  }

  Object sample(int size) {
    return build(builder(), key.samples(size));
  }

  /** Returns what {@link #sample} must equal, from java.util. */
  Object model(int size) {
    Map<Object, Object> model = new LinkedHashMap<>();
    for (int position = 0; position < size; position++) {
      model.put(key.sample(position), isMap() ? value.sample(position) : null);
    }
    return isMap() ? model : new LinkedHashSet<>(model.keySet());
  }

  static Set<?> keysOf(Object dictionary) {
    return dictionary instanceof Map<?, ?> map ? map.keySet() : (Set<?>) dictionary;
  }

  static DictionaryStats statsOf(Object dictionary) {
    return (DictionaryStats) call(dictionary, "stats");
  }

  /** Calls the public method that fits the arguments, with as many primitives as possible. */
  static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    Method best = null;
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name)
          && fit(method, arguments) > (best == null ? -1 : fit(best, arguments))) {
        best = method;
      }
    }
    if (best == null) {
      throw new AssertionError(type + " has no " + name + Arrays.toString(arguments));
    }
    return invoke(best, target, arguments);
  }

  static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(thrown);
    } catch (IllegalAccessException hidden) {
      throw new LinkageError("Not accessible: " + method, hidden);
    }
  }

  private static int fit(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    if (types.length != arguments.length) {
      return -1;
    }
    int primitives = 0;
    for (int i = 0; i < types.length; i++) {
      Class<?> boxed = Primitives.wrap(types[i]);
      if (arguments[i] == null ? types[i].isPrimitive() : !boxed.isInstance(arguments[i])) {
        return -1;
      }
      primitives += types[i].isPrimitive() ? 1 : 0;
    }
    return primitives;
  }

  @Override
  public String toString() {
    String prefix = !isPrimitive() ? "" : isMap() ? key.label + "2" + value.label : key.label;
    return prefix + structure + (isMap() ? "Map" : "Set");
  }
}
