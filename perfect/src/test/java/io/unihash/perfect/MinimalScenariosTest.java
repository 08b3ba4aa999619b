package io.unihash.perfect;

import static io.unihash.perfect.MinimalPerfectHashTest.assertIsMinimalAndPerfect;
import static io.unihash.perfect.TestFiles.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.SecondJvm;
import io.unihash.testing.Serialization;
import java.io.InvalidObjectException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Executors, iterables, codecs and heaps that go wrong, for functions and keyless dictionaries. */
class MinimalScenariosTest {
  private static final List<String> KEYS = List.of("cat", "horse", "hen");

  @Test
  void theCallerRunsWhatAPoolRefusesAndASmallBuildOffersNothing() {
    AtomicInteger refused = new AtomicInteger();
    Executor full =
        task -> {
          refused.incrementAndGet();
          throw new RejectedExecutionException();
        };
    assertEquals(3, LongMinimalPerfectHash.builder().executor(full).build(1, 2, 3).range());
    assertEquals(0, refused.get());
    long[] keys = LongStream.range(0, 1_100_000).toArray();
    assertEquals(keys.length, LongMinimalPerfectHash.builder().executor(full).build(keys).range());
    assertEquals(keys.length, LongKeylessDictionary.builder().executor(full).build(keys).size());
    assertEquals(8, refused.get());
  }

  @Test
  void otherKeysAreRefusedAtTheSecondPass() {
    Iterator<List<String>> passes =
        List.of(List.of("a", "b", "a"), List.of("x", "y", "z")).iterator();
    AtomicInteger pass = new AtomicInteger();
    for (Iterable<String> changing :
        List.<Iterable<String>>of(
            () -> passes.next().iterator(),
            () -> List.of("a" + pass.incrementAndGet(), "b", "a" + pass.get()).iterator())) {
      assertFails(
          IllegalArgumentException.class,
          "does not give the same keys twice",
          () -> MinimalPerfectHash.of(changing, Codec.strings()));
    }
    assertEquals(2, pass.get());
  }

  @Test
  void aCodecThatReturnsNullIsNamed() {
    Codec<String> broken =
        TestFiles.codec(
            "broken",
            String.class,
            key -> KEYS.contains(key) ? Codec.strings().encode(key) : null,
            Codec.strings()::decode);
    String message = "The codec \"broken\" returned null";
    assertFails(
        NullPointerException.class, message, () -> MinimalPerfectHash.of(List.of("a"), broken));
    assertFails(
        NullPointerException.class,
        message,
        () -> KeylessDictionary.builder(broken).build(List.of("a")));
    assertFails(
        NullPointerException.class, message, () -> MinimalPerfectHash.of(KEYS, broken).hash("a"));
  }

  @Test
  void aCodecMayReferBackWhicheverIsSerializedFirst() throws Exception {
    OwnedCodec codec = new OwnedCodec();
    codec.function = MinimalPerfectHash.of(KEYS, codec);
    codec.keyless = KeylessDictionary.builder(codec).build(KEYS, key -> key, String::length);
    for (Object first : List.of(codec, codec.function, codec.keyless)) {
      Object[] copies = Serialization.copy(new Object[] {first, codec, codec.function});
      OwnedCodec copy = (OwnedCodec) copies[1];
      assertSame(copies[2], copy.function);
      assertIsMinimalAndPerfect(copy.function, KEYS);
      assertEquals(5, copy.keyless.getOrDefault("horse", -1));
    }
  }

  @Test
  void aCodecThatComesBackUnderAnotherNameIsRefused() throws Exception {
    OwnedCodec renamed = new OwnedCodec();
    renamed.name = "owned 2";
    for (Object owner :
        List.of(
            MinimalPerfectHash.of(KEYS, new OwnedCodec()),
            KeylessDictionary.builder(new OwnedCodec()).build(KEYS))) {
      byte[] bytes =
          Serialization.write(owner, part -> part instanceof OwnedCodec ? renamed : part);
      assertFails(InvalidObjectException.class, "\"owned 2\"", () -> Serialization.read(bytes));
    }
  }

  @Test
  void aKeyThatComesVeryOftenTakesNoHeap() throws Exception {
    assertEquals("The key  is repeated; 700001 keys", build("-Xmx32m", 3_500_000, 8));
  }

  @Test
  @Tag("large")
  void tenMillionStreamedStringsBuildInLittleHeap() throws Exception {
    assertEquals("The key  is repeated; 7000001 keys", build("-Xmx110m", 10_000_000, 3));
    assertEquals("10000000 keys", build("-Xmx128m", 10_000_000, 0));
  }

  private static String build(String heap, int rows, int emptyInTen) throws Exception {
    List<String> command =
        SecondJvm.command(List.of(heap), Build.class.getName(), rows, emptyInTen);
    return SecondJvm.run(new ProcessBuilder(command));
  }

  /** Builds both kinds from so many strings, of which so many in ten are empty. */
  public static final class Build {
    private Build() {}

    public static void main(String[] arguments) {
      int emptyInTen = Integer.parseInt(arguments[1]);
      Iterable<String> keys =
          () ->
              IntStream.range(0, Integer.parseInt(arguments[0]))
                  .mapToObj(number -> number % 10 < emptyInTen ? "" : "key " + number)
                  .iterator();
      try {
        assertTrue(MinimalPerfectHash.of(keys, Codec.strings()).range() > 0);
      } catch (IllegalArgumentException repeated) {
        System.out.print(repeated.getMessage() + "; ");
      }
      var lengths =
          KeylessDictionary.builder(Codec.strings()).build(keys, key -> key, String::length);
      keys.forEach(key -> assertEquals(key.length(), lengths.getOrDefault(key, -1)));
      System.out.print(lengths.size() + " keys");
    }
  }
}
