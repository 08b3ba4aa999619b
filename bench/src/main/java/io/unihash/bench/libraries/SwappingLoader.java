package io.unihash.bench.libraries;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Loads the libraries and their jobs anew, with or without the one word changed. */
final class SwappingLoader extends ClassLoader {
  private static final List<String> RELOADED =
      List.of(
          Job.class.getName(),
          "org.jgrapht.",
          "org.jheaps.",
          "org.apache.commons.csv.",
          "org.json.",
          "com.fasterxml.jackson.",
          "org.yaml.",
          "com.google.common.");

  private static final Map<String, String> OURS =
      Stream.of("HashMap", "HashSet", "LinkedHashMap", "LinkedHashSet")
          .collect(
              Collectors.toMap(
                  name -> "java/util/" + name, name -> "io/unihash/collections/Universal" + name));

  private final Remapper names;

  /** Creates a loader under which the libraries use {@code HashMap} or {@code UniversalHashMap}. */
  SwappingLoader(String subject) {
    super(SwappingLoader.class.getClassLoader());
    Map<String, String> renamed =
        switch (subject) {
          case "HashMap" -> Map.of();
          case "UniversalHashMap" -> OURS;
          default -> throw new IllegalArgumentException("No library runs on " + subject);
        };
    names = new SimpleRemapper(Opcodes.ASM9, renamed);
  }

  /** Makes the input of the {@link Job} with a name in lower case, and returns the job. */
  LongSupplier prepare(String job) throws ReflectiveOperationException {
    return (LongSupplier)
        loadClass(Job.class.getName()).getMethod("prepare", String.class).invoke(null, job);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    if (RELOADED.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(in).accept(new ClassRemapper(writer, names), 0);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException absent) {
      throw new ClassNotFoundException(name, absent);
    }
  }
}
