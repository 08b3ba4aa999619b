package io.unihash.perfect;

import static io.unihash.perfect.TestFiles.assertFails;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Preconditions;
import com.google.common.base.Throwables;
import com.google.common.hash.Hashing;
import io.unihash.perfect.internal.codec.ShapeParser;
import io.unihash.testing.Fuzzer;
import io.unihash.testing.Serialization;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.WithNull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Jazzer calls this class too. The reference files must never be written again. */
@SuppressWarnings("ArrayRecordComponent") // Encodings are compared instead.
public class RecordCodecTest {
  enum Size {
    SMALL,
    LARGE {}
  }

  record Part(String name, Size size) {}

  record Numbers(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  record Boxes(Boolean z, Byte b, Short s, Character c, Integer i, Long l, Float f, Double d) {}

  record Item(
      UUID id, byte[] blob, Part part, List<Part> spares, List<? extends List<Integer>> grid) {}

  record Everything(Numbers numbers, Boxes boxes, Item item) {}

  private static final Codec<Everything> EVERYTHING = Codec.ofRecord(Everything.class);

  static final Everything SAMPLE =
      new Everything(
          new Numbers(true, (byte) -2, (short) 3, 'é', -5, 6, 0.5f, -0.0),
          new Boxes(false, null, (short) -1, null, 7, null, Float.NaN, null),
          new Item(
              new UUID(1, 2),
              new byte[] {9},
              new Part("é", Size.LARGE),
              Arrays.asList(null, new Part(null, null)),
              List.of(List.of(), Arrays.asList(1, null))));

  private static <R> R roundTrip(Codec<R> codec, R value) {
    R copy = codec.decode(ByteBuffer.wrap(codec.encode(value)).asReadOnlyBuffer());
    assertArrayEquals(codec.encode(value), codec.encode(copy));
    return copy;
  }

  @Property(seed = "1", tries = 300)
  void everyNumberComesBackAndSoDoesItsBoxOrNull(@ForAll long bits, @ForAll byte nulls) {
    Numbers n =
        new Numbers(
            bits < 0,
            (byte) bits,
            (short) bits,
            (char) bits,
            (int) bits,
            bits,
            Float.intBitsToFloat((int) bits),
            Double.longBitsToDouble(bits));
    Boxes boxes =
        new Boxes(
            unless(nulls, 0, n.z),
            unless(nulls, 1, n.b),
            unless(nulls, 2, n.s),
            unless(nulls, 3, n.c),
            unless(nulls, 4, n.i),
            unless(nulls, 5, n.l),
            unless(nulls, 6, n.f),
            unless(nulls, 7, n.d));
    assertEquals(
        new Everything(n, boxes, null), roundTrip(EVERYTHING, new Everything(n, boxes, null)));
  }

  private static <T> T unless(byte nulls, int bit, T value) {
    return ((nulls >> bit) & 1) == 0 ? value : null;
  }

  @Property(seed = "2", tries = 300)
  void soDoTextsListsAndRecordsInside(
      @ForAll List<@WithNull String> names,
      @ForAll @net.jqwik.api.constraints.Size(max = 9) List<@WithNull List<@WithNull Integer>> grid,
      @ForAll byte[] blob,
      @ForAll long id,
      @ForAll byte nulls) {
    List<Part> spares = new ArrayList<>();
    names.forEach(name -> spares.add(new Part(name, unless(nulls, spares.size() % 8, Size.LARGE))));
    Item item =
        new Item(
            unless(nulls, 0, new UUID(id, ~id)),
            unless(nulls, 1, blob),
            unless(nulls, 2, new Part("", Size.SMALL)),
            unless(nulls, 3, spares),
            unless(nulls, 4, grid));
    Item copy = roundTrip(Codec.ofRecord(Item.class), item);
    assertArrayEquals(item.blob, copy.blob);
    assertEquals(item, new Item(copy.id, item.blob, copy.part, copy.spares, copy.grid));
  }

  @Test
  void theReferenceFileHoldsTheBytesThatThePageSpecifies() throws Exception {
    String expected =
        "01"
            + "01 fe 0300 e900 fbffffff 0600000000000000 0000003f 0000000000000080"
            + "01"
            + "0100 00 01ffff 00 0107000000 00 010000c07f 00"
            + "01"
            + "01 0100000000000000 0200000000000000 0209 01 03c3a9 064c41524745"
            + "03 00 010000"
            + "03 01 03 0101000000 00";
    assertEquals(expected.replace(" ", ""), HexFormat.of().formatHex(EVERYTHING.encode(SAMPLE)));

    List<?> codecs =
        (List<?>) Serialization.read(MinimalFormatTest.resource("records-version1.ser"));
    Path path = Path.of("src/test/resources/io/unihash/perfect/records-version1.fks");
    try (var file = FksFile.open(path, (Codec<?>) codecs.get(0), (Codec<?>) codecs.get(1))) {
      Everything read = (Everything) file.get(new Part("bolt", Size.SMALL));
      assertArrayEquals(EVERYTHING.encode(SAMPLE), EVERYTHING.encode(read));
    }
  }

  @Test
  void theNameHoldsTheShapeOrItsDigest() {
    String part = "record(name:string,size:enum)";
    String item =
        "record(id:uuid,blob:bytes,part:%s,spares:list<%s>,grid:list<list<int?>>)"
            .formatted(part, part);
    assertEquals(item, Codec.ofRecord(Item.class).name());
    String whole =
        "record(numbers:record(z:boolean,b:byte,s:short,c:char,i:int,l:long,f:float,d:double),"
            + "boxes:record(z:boolean?,b:byte?,s:short?,c:char?,i:int?,l:long?,f:float?,d:double?),"
            + "item:"
            + item
            + ")";
    assertEquals("record#" + Hashing.sha256().hashString(whole, UTF_8), EVERYTHING.name());
    assertEquals(whole, ShapeParser.parse(whole).orElseThrow().name());
    for (int length = 0; length < item.length(); length++) {
      assertEquals(Optional.empty(), ShapeParser.parse(item.substring(0, length)));
    }
    assertEquals(Optional.empty(), ShapeParser.parse(item + ")"));
  }

  @Test
  void anotherShapeIsRefusedAtOpenButNotAnotherClassOrConstant(@TempDir Path directory)
      throws IOException {
    enum Wider {
      HUGE,
      LARGE
    }
    record Renamed(String name, Wider size) {}
    record Swapped(Size size, String name) {}
    Path path = directory.resolve("parts");
    Map<Integer, Part> parts = Map.of(1, new Part("a", Size.LARGE), 2, new Part("b", Size.SMALL));
    FksFile.write(path, parts, Codec.ints(), Codec.ofRecord(Part.class));
    assertFails(
        IOException.class,
        "not \"record(size:enum,name:string)\"",
        () -> FksFile.open(path, Codec.ints(), Codec.ofRecord(Swapped.class)));
    var renamed = FksFile.open(path, Codec.ints(), Codec.ofRecord(Renamed.class));
    assertEquals(new Renamed("a", Wider.LARGE), renamed.get(1));
    Throwable unknown = assertThrows(UncheckedIOException.class, () -> renamed.get(2));
    assertTrue(Throwables.getRootCause(unknown).getMessage().endsWith("no constant SMALL"));
  }

  record Tree(List<Branch> branches) {}

  record Branch(Tree tree) {}

  @Test
  void aComponentThatCannotBeEncodedIsRefusedByName() {
    record Dated(int id, java.time.Instant when) {}
    record Outer(List<Dated> rows) {}
    record Generic<T>(T value) {}
    record Numbered(int[] numbers) {}
    record Anything(List<?> things) {}
    record Mapped(Set<String> names) {}
    Map.of(
            Outer.class, "Outer.rows[].when, which has the type java.time.Instant",
            Generic.class, "Generic.value",
            Numbered.class, "Numbered.numbers",
            Anything.class, "Anything.things[]",
            Mapped.class, "Mapped.names",
            Tree.class, "Tree.branches[].tree: the type " + Tree.class.getName() + " is recursive",
            Record.class, "not a record class")
        .forEach(
            (type, message) ->
                assertFails(IllegalArgumentException.class, message, () -> Codec.ofRecord(type)));
    assertFails(
        IllegalArgumentException.class,
        "part: name: UTF-8 cannot encode",
        () ->
            Codec.ofRecord(Item.class)
                .encode(new Item(null, null, new Part("\uD800", null), null, null)));
  }

  @Test
  void aConstructorThatThrowsIsNoClosedFile(@TempDir Path directory) throws IOException {
    record Loose(int count) {}
    record Strict(int count) {
      Strict {
        Preconditions.checkState(count >= 0, "negative");
      }
    }
    assertEquals(new Strict(1), roundTrip(Codec.ofRecord(Strict.class), new Strict(1)));
    Path path = directory.resolve("counts");
    FksFile.write(path, Map.of(1, new Loose(-1)), Codec.ints(), Codec.ofRecord(Loose.class));
    var strict = FksFile.open(path, Codec.ints(), Codec.ofRecord(Strict.class));
    Throwable thrown = assertThrows(UncheckedIOException.class, () -> strict.get(1));
    assertEquals("negative", Throwables.getRootCause(thrown).getMessage());
  }

  @Test
  void everyTruncationAndEveryLongerSpellingIsRefused() {
    byte[] whole = EVERYTHING.encode(SAMPLE);
    for (int length = 0; length <= whole.length + 1; length++) {
      assertEquals(length == whole.length, decodes(Arrays.copyOf(whole, length)));
    }
    for (String bytes : List.of("810000", "ffffffff0f00", "80808080800100", "02ff00")) {
      assertThrows(
          IllegalArgumentException.class,
          () -> Codec.ofRecord(Part.class).decode(ByteBuffer.wrap(HexFormat.of().parseHex(bytes))));
    }
  }

  @Test
  void anyBytesGiveARecordOrAnIllegalArgumentException(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path directory) throws Exception {
    Fuzzer.run(RecordCodecTest.class, List.of(EVERYTHING.encode(SAMPLE), new byte[3]), directory);
  }

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    boolean unused = Fuzzer.withLittleMemory(() -> decodes(input));
  }

  private static boolean decodes(byte[] bytes) {
    Everything value;
    try {
      value = EVERYTHING.decode(ByteBuffer.wrap(bytes));
    } catch (IllegalArgumentException expected) {
      return false;
    }
    // Only the bits of a NaN can change.
    assertEquals(bytes.length, EVERYTHING.encode(roundTrip(EVERYTHING, value)).length);
    return true;
  }
}
