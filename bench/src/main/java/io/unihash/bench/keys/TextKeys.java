package io.unihash.bench.keys;

import io.unihash.bench.UsageException;
import io.unihash.cli.demo.UnicodeNames;
import io.unihash.cli.input.KeyFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;

/** An endless sequence of distinct strings made from real text. */
public final class TextKeys {
  /** The system property that names a word list to use in place of the Unicode names. */
  public static final String WORD_LIST_PROPERTY = "unihash.words";

  private static final String[] WORDS = shuffledWords();

  private TextKeys() {}

  /**
   * Returns a new string for the given position, sharing nothing with an earlier one and with no
   * hash code cached. When the words run out they return behind a number. A number at the end would
   * give runs of consecutive hash codes, which slow the peers that probe linearly.
   */
  public static String at(int position) {
    int lap = position / WORDS.length;
    StringBuilder key = new StringBuilder(64);
    if (lap > 0) {
      // No word holds a line break, so these keys differ from every word.
      key.append(lap).append('\n');
    }
    return key.append(WORDS[position % WORDS.length]).toString();
  }

  private static String[] shuffledWords() {
    String file = System.getProperty(WORD_LIST_PROPERTY);
    List<String> words =
        file == null
            ? UnicodeNames.all()
            : new ArrayList<>(new LinkedHashSet<>(KeyFile.read(file)));
    if (words.isEmpty()) {
      throw new UsageException(file + " holds no keys. Name a file with one key a line.");
    }
    Collections.shuffle(words, new Random(1));
    return words.toArray(String[]::new);
  }
}
