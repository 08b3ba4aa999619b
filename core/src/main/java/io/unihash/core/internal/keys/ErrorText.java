package io.unihash.core.internal.keys;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Names keys and values in error messages. */
public final class ErrorText {
  /** Enough to recognise a key without flooding a log. */
  private static final int MAX_LENGTH = 200;

  private ErrorText() {}

  /** Returns the object as text: an array by its elements, and cut short if long. */
  public static String of(@Nullable Object key) {
    String bracketed = Arrays.deepToString(new Object[] {key});
    String text = bracketed.substring(1, bracketed.length() - 1);
    return text.length() <= MAX_LENGTH ? text : text.substring(0, MAX_LENGTH) + "...";
  }
}
