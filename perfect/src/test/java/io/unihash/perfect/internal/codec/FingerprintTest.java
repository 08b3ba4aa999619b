package io.unihash.perfect.internal.codec;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.Codec;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
  private static <K> void assertIsThatOfTheEncoding(K key, Codec<K> codec, long word) {
    long point = Mersenne61.reduce(word);
    assertEquals(
        Fingerprint.of(codec.encode(key), point), Fingerprint.of(key, codec, point), key::toString);
  }

  @Property(seed = "1")
  void theShortcutsForBuiltInCodecsAgreeWithTheirEncodings(
      @ForAll @CharRange(from = 0, to = 0x7F) String ascii,
      @ForAll String text,
      @ForAll long number,
      @ForAll long point) {
    assertIsThatOfTheEncoding(ascii, Codec.strings(), point);
    assertIsThatOfTheEncoding(text, Codec.strings(), point);
    assertIsThatOfTheEncoding(number, Codec.longs(), point);
    assertIsThatOfTheEncoding((int) number, Codec.ints(), point);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x7F, 0x80, 0xFF, 0x100, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF})
  void everyLengthOfUtf8AgreesAtEveryPlace(int codePoint) {
    for (int before = 0; before < 16; before++) {
      for (int after = 0; after < 9; after++) {
        String text = "a".repeat(before) + Character.toString(codePoint) + "z".repeat(after);
        assertIsThatOfTheEncoding(text, Codec.strings(), 0x1234_5678_9abc_def1L);
      }
    }
  }
}
