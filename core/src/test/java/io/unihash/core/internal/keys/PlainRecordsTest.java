package io.unihash.core.internal.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** A record is read by its fields only when that is certain to agree with its equals. */
class PlainRecordsTest {
  record Point(int x, int y) {}

  record Empty() {}

  /** Has constants of every width, other bootstrap methods, and an accessor that lies. */
  record Busy<T>(T first, List<Long> parts) implements Supplier<String> {
    static final long WIDE = 1L << 40;

    @Override
    public T first() {
      throw new AssertionError();
    }

    @Override
    public String get() {
      Supplier<String> text = () -> WIDE * 1.5 * parts.size() + "x" + 2.5f * parts.size();
      return text.get();
    }

    @Override
    public String toString() {
      return "busy";
    }
  }

  record IgnoresCase(String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof IgnoresCase that && name.equalsIgnoreCase(that.name);
    }

    @Override
    public int hashCode() {
      return name.toLowerCase(Locale.ROOT).hashCode();
    }
  }

  record IgnoresAField(int id, int note) {
    @Override
    public final boolean equals(Object other) {
      return other instanceof IgnoresAField that && id == that.id;
    }

    @Override
    public final int hashCode() {
      return id;
    }
  }

  record OwnHashCode(int id) {
    @Override
    public final int hashCode() {
      return 7;
    }
  }

  @SuppressWarnings({"EqualsHashCode", "overrides"}) // The implicit hashCode is the point.
  record OwnEquals(int id) {
    @Override
    public final boolean equals(Object other) {
      return other instanceof OwnEquals;
    }
  }

  record Pair(String getKey, String getValue) implements Map.Entry<String, String> {
    @Override
    public String setValue(String value) {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aRecordWithTheImplicitMethodsIsReadByItsFields() {
    assertEquals(List.of("x", "y"), names(Point.class));
    assertEquals(List.of(), names(Empty.class));
    assertEquals(List.of("first", "parts"), names(Busy.class));
  }

  private static List<String> names(Class<?> type) {
    return Arrays.stream(PlainRecords.fieldsOf(type)).map(Field::getName).toList();
  }

  @Test
  void aRecordWithAMethodOfItsOwnIsOpaqueWhetherOrNotThatIsFinal() {
    for (Class<?> type :
        List.of(IgnoresCase.class, IgnoresAField.class, OwnHashCode.class, OwnEquals.class)) {
      assertNull(PlainRecords.fieldsOf(type), type::getName);
    }
  }

  @Test
  void aRecordThatIsAContainerIsLeftToItsInterface() {
    assertNull(PlainRecords.fieldsOf(Pair.class));
  }

  @Test
  void aRecordInAClosedModuleIsOpaque() throws ClassNotFoundException {
    assertNull(PlainRecords.fieldsOf(Class.forName("jdk.net.UnixDomainPrincipal")));
  }

  @Test
  void aClassFileThatIsMissingDamagedOrAnothersMakesARecordOpaque() throws IOException {
    assertNotNull(PlainRecords.fieldsOf(pointWithFile(file -> file, null)));
    byte[] another = fileOf(Empty.class);
    List<UnaryOperator<byte[]>> faults =
        List.of(
            file -> null,
            file -> Arrays.copyOf(file, file.length / 2),
            file -> another,
            file -> replace(file, "toString", "toStrong"),
            file -> replace(file, "runtime/ObjectMethods", "runtime/ObjectMothods"));
    for (UnaryOperator<byte[]> fault : faults) {
      assertNull(PlainRecords.fieldsOf(pointWithFile(fault, null)));
    }
  }

  @Test
  void anErrorWhileReadingTheFileMakesARecordOpaqueForGood() throws IOException {
    AtomicBoolean refused = new AtomicBoolean();
    Class<?> point =
        pointWithFile(
            file -> {
              if (!refused.getAndSet(true)) {
                throw new Error("Blocking call");
              }
              return file;
            },
            null);
    assertNull(PlainRecords.fieldsOf(point));
    assertNull(PlainRecords.fieldsOf(point));
  }

  @Test
  void aCallThatNamesOneFieldTwiceMakesARecordOpaque() throws IOException {
    String file = new String(fileOf(Point.class), ISO_8859_1);
    // Two handles that get fields follow each other in the constant pool.
    String twice = file.replaceFirst("(?s)(\\x0f\\x01..)\\x0f\\x01..", "$1$1");
    assertNotEquals(file, twice);
    assertNull(PlainRecords.fieldsOf(pointWithFile(unused -> twice.getBytes(ISO_8859_1), null)));
  }

  @Test
  void aRecordWhoseLoadersParentHasAFileOfItsNameIsOpaque() throws IOException {
    assertNull(PlainRecords.fieldsOf(pointWithFile(file -> file, Point.class.getClassLoader())));
  }

  private static byte[] replace(byte[] file, String text, String replacement) {
    return new String(file, ISO_8859_1).replace(text, replacement).getBytes(ISO_8859_1);
  }

  private static byte[] fileOf(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in.readAllBytes();
    }
  }

  /** Defines Point again, in a loader that serves a changed file for it. */
  private static Class<?> pointWithFile(UnaryOperator<byte[]> change, ClassLoader parent)
      throws IOException {
    byte[] file = fileOf(Point.class);
    return new ClassLoader(parent) {
      final Class<?> point = defineClass(Point.class.getName(), file, 0, file.length);

      @Override
      public InputStream getResourceAsStream(String name) {
        byte[] served = change.apply(file);
        return served == null ? null : new ByteArrayInputStream(served);
      }
    }.point;
  }
}
