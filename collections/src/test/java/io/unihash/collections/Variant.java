package io.unihash.collections;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One of the fifteen mutable classes, by the names of its key and value types. */
record Variant(String keyType, String valueType) {
  static List<Variant> maps() {
    List<Variant> maps = new ArrayList<>();
    for (String key : List.of("Object", "Int", "Long")) {
      for (String value : List.of("Object", "Int", "Long", "Double")) {
        maps.add(new Variant(key, value));
      }
    }
    return maps;
  }

  static List<Variant> primitiveMaps() {
    return maps().stream().filter(Variant::isPrimitive).toList();
  }

  static List<Variant> sets() {
    return List.of(
        new Variant("Object", null), new Variant("Int", null), new Variant("Long", null));
  }

  static List<Variant> all() {
    List<Variant> all = maps();
    all.addAll(sets());
    return all;
  }

  boolean isMap() {
    return valueType != null;
  }

  boolean hasObjectKeys() {
    return keyType.equals("Object");
  }

  boolean hasObjectValues() {
    return "Object".equals(valueType);
  }

  boolean isPrimitive() {
    return !hasObjectKeys() || (isMap() && !hasObjectValues());
  }

  /** Returns the start of the class name, such as Int2Long. */
  String prefix() {
    return !isPrimitive() ? "" : isMap() ? keyType + "2" + valueType : keyType;
  }

  Class<?> type() {
    return load("io.unihash.collections." + this);
  }

  /** Returns fastutil's class with this prefix and a suffix such as Map or OpenHashSet. */
  Class<?> fastutil(String suffix) {
    String group = keyType.toLowerCase(Locale.ROOT) + "s.";
    return load("it.unimi.dsi.fastutil." + group + prefix() + suffix);
  }

  Object key(int number) {
    return sample(keyType, number);
  }

  Object value(int number) {
    return sample(valueType, number);
  }

  @SuppressWarnings("unchecked")
  Map<Object, Object> newMap() {
    return (Map<Object, Object>) create();
  }

  @SuppressWarnings("unchecked")
  Set<Object> newSet() {
    return (Set<Object>) create();
  }

  /** Calls the constructor without arguments, or the one from a size and a load factor. */
  Object create(Object... sizeAndLoad) {
    try {
      return sizeAndLoad.length == 0
          ? type().getConstructor().newInstance()
          : type().getConstructor(int.class, float.class).newInstance(sizeAndLoad);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }

  Object seeded(long seed) {
    try {
      Object builder = type().getMethod("builder").invoke(null);
      builder.getClass().getMethod("seed", long.class).invoke(builder, seed);
      return call(builder, "build");
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds the key with this number, in a map with the value of the same number. */
  void add(Object table, int number) {
    addKey(table, key(number), number);
  }

  @SuppressWarnings("unchecked")
  void addKey(Object table, Object key, int valueNumber) {
    if (isMap()) {
      ((Map<Object, Object>) table).put(key, value(valueNumber));
    } else {
      ((Set<Object>) table).add(key);
    }
  }

  <T> T fill(T table, int count) {
    for (int number = 0; number < count; number++) {
      add(table, number);
    }
    return table;
  }

  static Collection<?> keys(Object table) {
    return table instanceof Map<?, ?> map ? map.keySet() : (Set<?>) table;
  }

  static ChainStats stats(Object table) {
    return (ChainStats) call(table, "stats");
  }

  static Object call(Object target, String method) {
    try {
      return target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String toString() {
    return prefix() + (isMap() ? "UniversalHashMap" : "UniversalHashSet");
  }

  /** Number 0 is the type's zero, and number 1 its most awkward value. */
  private static Object sample(String type, int number) {
    return switch (type) {
      case "Int" -> Integer.valueOf(number == 1 ? Integer.MIN_VALUE : -number);
      case "Long" -> Long.valueOf(number == 1 ? Long.MIN_VALUE : -number * 0x100000001L);
      case "Double" -> Double.valueOf(number == 1 ? Double.NaN : number == 2 ? -0.0 : number);
      default -> number == 0 ? "" : "s" + number;
    };
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
