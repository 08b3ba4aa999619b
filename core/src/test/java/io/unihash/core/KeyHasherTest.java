package io.unihash.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.core.internal.keys.ContentHash;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.random.Randomness;
import io.unihash.testing.Serialization;
import java.io.InvalidObjectException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class KeyHasherTest {
  private static final ContentHash FUNCTION = new ContentHash(Randomness.seeded(1));

  /** Asserts that the keys are equal and hash alike, or neither. */
  private static <K> void assertJudges(KeyHasher<K> hasher, boolean equal, K a, K b) {
    KeyEquality equality = KeyEquality.of(hasher);
    assertTrue(equality.admits(a));
    assertEquals(equal, hasher.equal(a, b), () -> a + " and " + b);
    assertEquals(
        equal,
        FUNCTION.fingerprint(a, equality) == FUNCTION.fingerprint(b, equality),
        () -> a + " and " + b);
  }

  @Test
  void arraysAreComparedByContent() {
    assertJudges(KeyHasher.byteArrays(), true, new byte[] {1, 2}, new byte[] {1, 2});
    assertJudges(KeyHasher.byteArrays(), false, new byte[] {1}, new byte[] {1, 0});
    assertJudges(KeyHasher.intArrays(), true, new int[] {1, 2}, new int[] {1, 2});
    assertJudges(KeyHasher.intArrays(), false, new int[] {1, 2}, new int[] {2, 1});
    assertJudges(KeyHasher.longArrays(), true, new long[] {1, 2}, new long[] {1, 2});
    assertJudges(KeyHasher.longArrays(), false, new long[] {0}, new long[] {1L << 32});
  }

  @Test
  void caseInsensitiveAgreesWithEqualsIgnoreCaseOnEveryCodePoint() {
    for (int codePoint = 0; codePoint < 0x20000; codePoint++) {
      String text = "x" + Character.toString(codePoint);
      for (int other :
          new int[] {
            Character.toUpperCase(codePoint),
            Character.toLowerCase(codePoint),
            Character.toTitleCase(codePoint),
            codePoint + 1
          }) {
        String otherText = "X" + Character.toString(other);
        assertJudges(
            KeyHasher.caseInsensitive(), text.equalsIgnoreCase(otherText), text, otherText);
      }
    }
    assertJudges(KeyHasher.caseInsensitive(), true, "\u0130\u03c2", "\u0131\u03c3");
  }

  @Test
  void caseInsensitiveEqualityAndHashAgreeAroundLoneSurrogates() {
    String units = "aA\uD801\uDC00\uDC28";
    List<String> texts =
        Enumeration.tuples(5, 5, 5).stream()
            .map(
                at ->
                    ""
                        + units.charAt((int) at[0])
                        + units.charAt((int) at[1])
                        + units.charAt((int) at[2]))
            .toList();
    KeyHasher<String> hasher = KeyHasher.caseInsensitive();
    for (String a : texts) {
      for (String b : texts) {
        assertJudges(hasher, a.toLowerCase(Locale.ROOT).equals(b.toLowerCase(Locale.ROOT)), a, b);
      }
    }
    assertJudges(hasher, false, "\uD801\uD801\uDC00", "\uD801\uDC28\uDC00");
    assertJudges(hasher, false, "a", "ab");
  }

  private record Sloppy(String name, double weight, List<Integer> parts) {
    @Override
    public List<Integer> parts() {
      throw new AssertionError("the implicit equals does not call accessors");
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Sloppy;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void recordsAreComparedByComponentWhateverTheirOwnEqualsSays() throws Exception {
    KeyHasher<Sloppy> hasher = Serialization.copy(KeyHasher.ofRecord(Sloppy.class));
    Sloppy key = new Sloppy("Aa", Double.NaN, List.of(0, 0));
    assertThrows(AssertionError.class, key::parts);
    assertJudges(hasher, true, key, new Sloppy("Aa", Double.NaN, new ArrayList<>(List.of(0, 0))));
    assertJudges(hasher, false, key, new Sloppy("BB", Double.NaN, List.of(0, 0)));
    assertJudges(hasher, false, key, new Sloppy("Aa", Double.NaN, List.of(1, -31)));
    assertJudges(hasher, false, new Sloppy(null, 0.0, null), new Sloppy(null, -0.0, null));
  }

  @Test
  void aClassThatIsNoRecordIsRefusedByName() {
    var error =
        assertThrows(IllegalArgumentException.class, () -> KeyHasher.ofRecord(Record.class));
    assertEquals("java.lang.Record is not a record class", error.getMessage());
  }

  @Test
  void theStatelessHashersSurviveSerialization() throws Exception {
    for (KeyHasher<?> hasher :
        List.of(
            KeyHasher.byteArrays(),
            KeyHasher.intArrays(),
            KeyHasher.longArrays(),
            KeyHasher.caseInsensitive(),
            KeyHasher.asciiCaseInsensitive())) {
      assertSame(hasher, Serialization.copy(hasher));
    }
  }

  @Test
  void asciiCaseInsensitiveFoldsAToZAndNothingElseAtEveryOffset() {
    KeyHasher<CharSequence> hasher = KeyHasher.asciiCaseInsensitive();
    for (int unit = 0; unit <= Character.MAX_VALUE; unit++) {
      boolean isLetter = unit < 128 && Character.isLetter(unit);
      int length = 1 + unit % 11;
      StringBuilder text = new StringBuilder("x".repeat(length));
      StringBuilder other = new StringBuilder("X".repeat(length));
      text.setCharAt(unit % length, (char) unit);
      other.setCharAt(unit % length, (char) (unit ^ 0x20));
      assertJudges(hasher, isLetter, text.toString(), other);
    }
    assertJudges(hasher, false, "k", "\u212a");
    assertJudges(hasher, false, "a", "a\0");
  }

  @Test
  void anotherHasherMayDelegateToTheAsciiOne() {
    KeyHasher<CharSequence> hasher = KeyHasher.asciiCaseInsensitive();
    Hashable lower = sink -> hasher.feed("content-type", sink);
    Hashable mixed = sink -> hasher.feed("Content-Type", sink);
    assertEquals(FUNCTION.fingerprintUnlessOpaque(lower), FUNCTION.fingerprintUnlessOpaque(mixed));
  }

  @Test
  @SuppressWarnings("serial") // The methods are public.
  void aHasherOfPartsComparesJustThoseAndArraysByContent() throws Exception {
    KeyHasher<StringBuilder> hasher =
        Serialization.copy(
            KeyHasher.of(
                StringBuilder.class,
                StringBuilder::length,
                text -> text.isEmpty() ? null : new char[] {text.charAt(0)}));
    assertJudges(hasher, true, new StringBuilder("ab"), new StringBuilder("ac"));
    assertJudges(hasher, true, new StringBuilder(), new StringBuilder());
    assertJudges(hasher, false, new StringBuilder("ab"), new StringBuilder("bb"));
    assertJudges(hasher, false, new StringBuilder("ab"), new StringBuilder("a"));
  }

  @Test
  void aHasherOfPartsNeedsAPartAndAClassOfObjects() {
    assertThrows(IllegalArgumentException.class, () -> KeyHasher.of(String.class));
    assertThrows(IllegalArgumentException.class, () -> KeyHasher.of(int.class, n -> n));
    assertThrows(
        NullPointerException.class, () -> KeyHasher.of(String.class, String::length, null));
    assertThrows(NullPointerException.class, () -> KeyHasher.of(null, String::valueOf));
  }

  @Test
  void aStreamWithoutThePartsIsRefused() throws Exception {
    byte[] bytes =
        Serialization.write(
            KeyHasher.of(URI.class, Host.PART), part -> part instanceof Object[] ? null : part);
    assertThrows(InvalidObjectException.class, () -> Serialization.read(bytes));
  }

  private enum Host implements KeyHasher.Part<URI> {
    PART;

    @Override
    public Object apply(URI uri) {
      return uri.getHost();
    }
  }

  static List<Object> keptInstances() {
    return new ArrayList<>(
        List.of(
            KeyHasher.asciiCaseInsensitive(), KeyHasher.of(URI.class, Host.PART, URI::getPort)));
  }

  @Test
  @SuppressWarnings("unchecked")
  void theKeptHashersOpen() throws Exception {
    List<?> kept;
    try (var in = KeyHasherTest.class.getResourceAsStream("hashers-version1.ser")) {
      kept = (List<?>) Serialization.read(in.readAllBytes());
    }
    assertSame(keptInstances().get(0), kept.get(0));
    KeyHasher<URI> server = (KeyHasher<URI>) kept.get(1);
    assertJudges(server, true, URI.create("//a:1/x"), URI.create("//a:1/y"));
    assertJudges(server, false, URI.create("//a:1/x"), URI.create("//a:2/x"));
    assertJudges(server, false, URI.create("//a:1/x"), URI.create("//b:1/x"));
  }
}
