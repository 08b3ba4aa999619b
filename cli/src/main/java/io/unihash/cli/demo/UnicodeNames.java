package io.unihash.cli.demo;

import java.util.ArrayList;
import java.util.List;

/** Real text that every JDK carries: the names of the Unicode characters. */
public final class UnicodeNames {
  /** Beyond the first two planes nearly every character is an ideograph or for private use. */
  private static final int LAST_CODE_POINT = 0x1FFFF;

  private UnicodeNames() {}

  /** Returns some 33,000 names, without those that the JDK makes up from a block and a number. */
  public static List<String> all() {
    List<String> names = new ArrayList<>();
    for (int codePoint = 0; codePoint <= LAST_CODE_POINT; codePoint++) {
      if (hasOwnName(codePoint)) {
        names.add(Character.getName(codePoint));
      }
    }
    return names;
  }

  private static boolean hasOwnName(int codePoint) {
    boolean hangulSyllable = codePoint >= 0xAC00 && codePoint <= 0xD7A3;
    return switch (Character.getType(codePoint)) {
      case Character.UNASSIGNED, Character.PRIVATE_USE, Character.SURROGATE, Character.CONTROL ->
          false;
      default -> !hangulSyllable && !Character.isIdeographic(codePoint);
    };
  }
}
