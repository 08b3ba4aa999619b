package io.unihash.core.internal.keys;

/** Folds the upper and lower case of a letter into one form, whatever the locale. */
public final class Cases {
  private static final long LANES = 0x0001_0001_0001_0001L;
  private static final long TOPS = LANES << 15;

  private Cases() {}

  /** Both steps, as in equalsIgnoreCase: neither alone joins all forms of i, k or sigma. */
  public static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  /** Takes A to Z to lower case, and nothing else. */
  public static char foldAscii(char letter) {
    return letter >= 'A' && letter <= 'Z' ? (char) (letter + ('a' - 'A')) : letter;
  }

  static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    text.codePoints().forEach(codePoint -> folded.appendCodePoint(fold(codePoint)));
    return folded.toString();
  }

  static String foldAscii(CharSequence text) {
    char[] folded = new char[text.length()];
    for (int index = 0; index < folded.length; index++) {
      folded[index] = foldAscii(text.charAt(index));
    }
    return new String(folded);
  }

  /** Folds each of the four characters in a word. A sum sets a lane's top bit from a limit on. */
  static long foldAsciiLanes(long word) {
    long low = word & ~TOPS;
    long fromA = low + (0x8000 - 'A') * LANES;
    long pastZ = low + (0x8000 - 'Z' - 1) * LANES;
    return word | ((fromA & ~pastZ & ~word & TOPS) >>> 10);
  }
}
