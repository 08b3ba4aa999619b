package io.unihash.cli;

import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileDescription;
import java.util.Collections;
import java.util.Locale;
import java.util.SortedMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "info",
    sortOptions = false,
    description = {"Show the codecs, the counts, the size, and how full the buckets are."},
    footer = {"", "Example:", "  unihash info prices.fks"})
final class Info implements Main.Subcommand {
  private static final int LONGEST_BAR = 40;

  @Mixin OpenedDictionary.Arguments dictionary;

  @Override
  public int run(Terminal console) {
    OpenedDictionary<?, ?> open = dictionary.open();
    FksFileDescription description = open.description();
    SortedMap<Integer, Long> sizes = open.bucketSizes();
    console.printf("keys      %s", Terminal.visible(description.keyCodec()));
    console.printf("values    %s", Terminal.visible(description.valueCodec()));
    console.printf("entries   %,d", description.entries());
    String each =
        String.format(
            Locale.ROOT, " (%,.1f an entry)", (double) description.bytes() / description.entries());
    console.printf("bytes     %,d%s", description.bytes(), description.entries() == 0 ? "" : each);
    console.printf("buckets   %,d", sizes.values().stream().mapToLong(count -> count).sum());
    if (open.map() instanceof FksFile<?, ?> file) {
      console.printf("slots     %,d", file.stats().slots());
      console.printf("draws     %,d", file.stats().draws());
    } else {
      console.printf("shards    %,d", description.shards());
    }
    console.println("");
    console.printf("%4s %13s", "keys", "buckets");
    long most = Collections.max(sizes.values());
    sizes.forEach(
        (size, buckets) ->
            console.printf(
                "%4d %,13d  %s",
                size, buckets, "#".repeat((int) Math.ceil((double) LONGEST_BAR * buckets / most))));
    return 0;
  }
}
