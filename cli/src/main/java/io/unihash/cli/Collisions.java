package io.unihash.cli;

import io.unihash.cli.input.Failure;
import io.unihash.cli.input.KeyFile;
import io.unihash.cli.input.Source;
import io.unihash.collections.UniversalHashMap;
import io.unihash.collections.UniversalHashSet;
import io.unihash.core.BucketReport;
import io.unihash.core.CollisionBounds;
import io.unihash.core.HashFamilies;
import io.unihash.core.HashFunction;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "collisions",
    sortOptions = false,
    description = {"Show how String.hashCode and a randomly drawn function spread your keys."},
    footer = {"", "Example:", "  unihash collisions /usr/share/dict/words"})
final class Collisions implements Main.Subcommand {
  private static final int GROUPS_SHOWN = 5;
  private static final int KEYS_SHOWN = 4;

  @Parameters(
      paramLabel = "KEYS",
      description = "A text file with one key a line, or - for standard input.")
  String file;

  @Mixin EncodingOption encoding;

  @Override
  public int run(Terminal console) {
    Set<String> keys =
        new UniversalHashSet<>(KeyFile.read(Source.open(file, console.in()), encoding.charset));
    // As many as a HashMap of these keys has.
    long buckets = Math.max(16, Long.highestOneBit((long) Math.ceil(keys.size() / 0.75) * 2 - 1));
    BucketReport fixed = BucketReport.of(new AsHashMap(buckets), keys);
    BucketReport drawn =
        BucketReport.of(HashFamilies.strings().draw(buckets, new SecureRandom()), keys);
    CollisionBounds bounds = drawn.bounds();

    console.printf("Distinct keys: %,d. Buckets, as in a HashMap: %,d.", keys.size(), buckets);
    console.println("");
    console.printf(
        "%-16s %16s %16s %16s", "", "String.hashCode", "drawn function", "bound on mean");
    String row = "%-16s %,16d %,16d %,16.1f";
    console.printf(
        row,
        "colliding pairs",
        fixed.collidingPairs(),
        drawn.collidingPairs(),
        bounds.collidingPairs());
    console.printf(
        row,
        "largest bucket",
        fixed.largestBucket(),
        drawn.largestBucket(),
        bounds.largestBucket());
    console.println("");
    console.println(
        "The bound holds for a drawn function on any keys, on average. A fixed one has none.");
    printGroups(keys, console);
    return 0;
  }

  private static void printGroups(Set<String> keys, Terminal console) {
    Map<Integer, List<String>> byHashCode = new UniversalHashMap<>();
    keys.forEach(
        key -> byHashCode.computeIfAbsent(key.hashCode(), unused -> new ArrayList<>(1)).add(key));
    List<List<String>> groups =
        byHashCode.values().stream()
            .filter(group -> group.size() > 1)
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .toList();
    console.printf(
        "Hash codes that several keys share: %,d.%s",
        groups.size(), groups.isEmpty() ? "" : " The largest groups:");
    for (List<String> group : groups.subList(0, Math.min(GROUPS_SHOWN, groups.size()))) {
      String some =
          group.stream().limit(KEYS_SHOWN).map(Failure::quote).collect(Collectors.joining(", "));
      console.printf(
          "%,8d keys  %11d  %s%s",
          group.size(),
          group.get(0).hashCode(),
          Terminal.visible(some),
          group.size() > KEYS_SHOWN ? ", ..." : "");
    }
  }

  /** The bucket that {@code HashMap} gives a string. */
  private record AsHashMap(long range) implements HashFunction<String> {
    @Override
    public long hash(String key) {
      return (key.hashCode() ^ (key.hashCode() >>> 16)) & (range - 1);
    }
  }
}
