package io.unihash.perfect.internal.shard;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The versions of a dictionary in its directory. Each has a number, and the manifest with the
 * highest is the dictionary. A writer takes the next number, puts it and a random mark of its own
 * in the name of each of its files, and commits by creating the manifest, which only one can do.
 */
final class Versions {
  private static final Pattern MANIFEST = Pattern.compile("manifest-([0-9]{6,18})");
  private static final Pattern SHARD =
      Pattern.compile("shard-([0-9]{6,18})-[0-9a-f]{16}-[0-9]{1,9}(-[0-9]{1,19})?\\.fks");

  /** What a writer makes on the way, and leaves if it is killed. */
  private static final Pattern TEMPORARY =
      Pattern.compile("\\.shard-([0-9]{6,18})-[0-9a-f]{16}-[0-9a-z.-]+\\.tmp");

  private Versions() {}

  /** Returns the version in a name of this kind, or -1. */
  private static long numberIn(String name, Pattern kind) {
    Matcher matcher = kind.matcher(name);
    return matcher.matches() && padded(Long.parseLong(matcher.group(1))).equals(matcher.group(1))
        ? Long.parseLong(matcher.group(1))
        : -1;
  }

  static String padded(long number) {
    return String.format(Locale.ROOT, "%06d", number);
  }

  static String manifestName(long number) {
    return "manifest-" + padded(number);
  }

  static boolean isShardOf(String name, long number) {
    return number > 0 && numberIn(name, SHARD) == number;
  }

  /** Returns the number of the newest manifest, or 0 if there is none. */
  static long latestNumber(Store store) throws IOException {
    return store.list().stream().mapToLong(name -> numberIn(name, MANIFEST)).reduce(0, Math::max);
  }

  /** Returns whether a name is that of any file of a version below some number. */
  static boolean isBefore(String name, long number) {
    return Stream.of(MANIFEST, SHARD, TEMPORARY)
        .mapToLong(kind -> numberIn(name, kind))
        .anyMatch(found -> found >= 0 && found < number);
  }
}
