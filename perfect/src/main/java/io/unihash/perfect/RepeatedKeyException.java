package io.unihash.perfect;

import java.io.Serial;
import java.nio.file.Path;

/** Two entries that were put to an {@link FksFileWriter} have the same key. */
public final class RepeatedKeyException extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  /** The key as text. */
  private final String key;

  /** The number of its first entry. */
  private final long firstEntry;

  /** The number of its second entry. */
  private final long secondEntry;

  RepeatedKeyException(String key, Path path, long firstEntry, long secondEntry) {
    super("The key " + key + " is repeated in " + path);
    this.key = key;
    this.firstEntry = firstEntry;
    this.secondEntry = secondEntry;
  }

  /** Returns the key as the message has it: cut short if it is long. */
  public String key() {
    return key;
  }

  /**
   * Returns how many entries were put before the first with this key. Refused ones do not count.
   */
  public long firstEntry() {
    return firstEntry;
  }

  /** Returns how many entries were put before the second with this key. */
  public long secondEntry() {
    return secondEntry;
  }
}
