package io.unihash.spark;

import com.esotericsoftware.kryo.Kryo;
import io.unihash.perfect.LongMinimalPerfectHash;
import io.unihash.perfect.MinimalPerfectHash;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Teaches Kryo every unihash collection, minimal perfect hash and keyless dictionary, with their
 * options and default return values. Without it Kryo drops those from a mutable collection, and
 * cannot read a static one. Name it in {@code spark.kryo.registrator}.
 */
public final class UnihashKryoRegistrator implements KryoRegistrator {
  private static final List<String> KEYS = List.of("Object", "Int", "Long");
  private static final List<String> VALUES = List.of("Object", "Int", "Long", "Double");

  /** Each kind of table, by its package and the middle of its classes' names. */
  private static final List<String> KINDS =
      List.of("collections.%sUniversalHash", "perfect.%sFks", "perfect.%sQuadratic");

  /** Creates the registrator, as Spark does. */
  public UnihashKryoRegistrator() {}

  /**
   * Registers the classes that are on the class path, in a fixed order. The driver and the
   * executors must agree on whether those include {@code unihash-collections} and fastutil.
   */
  @Override
  public void registerClasses(Kryo kryo) {
    SerialFormSerializer serializer = new SerialFormSerializer();
    for (Class<?> type : classes(kryo.getClassLoader())) {
      kryo.register(type, serializer);
      // This one also serves a user's subclass.
      kryo.addDefaultSerializer(type, serializer);
    }
  }

  private static List<Class<?>> classes(ClassLoader loader) {
    List<Class<?>> classes =
        new ArrayList<>(List.of(MinimalPerfectHash.class, LongMinimalPerfectHash.class));
    for (String kind : KINDS) {
      for (String key : KEYS) {
        add(classes, kind.formatted(key.replace("Object", "")) + "Set", loader);
        for (String value : VALUES) {
          add(
              classes,
              kind.formatted((key + "2" + value).replace("Object2Object", "")) + "Map",
              loader);
        }
      }
    }
    // Later classes come last, so that the earlier ones keep their numbers.
    add(classes, "collections.UniversalLinkedHashMap", loader);
    add(classes, "collections.UniversalLinkedHashSet", loader);
    for (String types : List.of("", "Long2Long", "Long2Object")) {
      add(classes, "collections.Concurrent" + types + "UniversalHashMap", loader);
    }
    add(classes, "collections.ConcurrentKeySet", loader);
    add(classes, "perfect.KeylessDictionary", loader);
    add(classes, "perfect.LongKeylessDictionary", loader);
    return classes;
  }

  private static void add(List<Class<?>> classes, String name, ClassLoader loader) {
    try {
      classes.add(Class.forName("io.unihash." + name, false, loader));
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      // The job does without the mutable collections, or without fastutil.
    }
  }
}
