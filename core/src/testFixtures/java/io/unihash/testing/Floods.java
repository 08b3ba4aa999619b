package io.unihash.testing;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Distinct keys that all have one hash code. */
public final class Floods {
  private Floods() {}

  /** Returns the 2^blocks strings whose blocks are each "Aa" or "BB". */
  public static List<String> strings(int blocks) {
    return IntStream.range(0, 1 << blocks).mapToObj(bits -> string(bits, blocks)).toList();
  }

  public static String string(int bits, int blocks) {
    StringBuilder text = new StringBuilder();
    for (int block = 0; block < blocks; block++) {
      text.append(((bits >> block) & 1) == 0 ? "Aa" : "BB");
    }
    return text.toString();
  }

  public static List<List<Integer>> lists(int count) {
    return IntStream.range(0, count).mapToObj(i -> List.of(i, -31 * i)).toList();
  }

  /** Returns a key inside so many sets of one element, which all have its hash code. */
  public static Object nestedSets(int depth, Object core) {
    Object key = core;
    for (int level = 0; level < depth; level++) {
      key = Collections.singleton(key);
    }
    return key;
  }
}
