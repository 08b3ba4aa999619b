package io.unihash.cli;

import com.sun.management.UnixOperatingSystemMXBean;
import io.unihash.cli.input.Failure;
import io.unihash.cli.input.Source;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileDescription;
import io.unihash.perfect.FksFileWriter;
import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.perfect.ShardedFksFile;
import io.unihash.perfect.internal.codec.FormatHead;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code build} that say what to write, and the checks of what is there. */
final class Destination {
  /** About how many descriptors a JVM and a commit need besides those of the shards. */
  private static final int OTHER_DESCRIPTORS = 64;

  enum Repeat {
    ERROR,
    FIRST,
    LAST
  }

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DICTIONARY",
      description = "The file to write, or with --shards the directory.")
  String output;

  @Option(
      names = "--on-repeat",
      paramLabel = "first|last",
      description = "Which row of a repeated key stays. By default a repeat is an error.")
  Repeat onRepeat = Repeat.ERROR;

  @Option(names = "--shards", paramLabel = "N", description = "Write a directory of so many files.")
  @Nullable Integer shards;

  @Option(names = "--force", description = "Replace a file that is not a dictionary.")
  boolean force;

  /** Refuses a target that cannot be written, or whose contents would be lost. */
  void check(String input) throws IOException {
    Path target = Source.path(output);
    if (output.equals("-")) {
      throw new Failure("a dictionary cannot go to standard output. Name a file after -o.");
    }
    if (shards == null && Files.isDirectory(target)) {
      throw new Failure(
          output
              + " is a directory. Name a file, or pass --shards to write a sharded dictionary there.");
    }
    if (shards != null && (shards < 1 || shards > ShardedFksFile.MAX_SHARDS)) {
      throw new Failure("--shards takes a number from 1 to " + ShardedFksFile.MAX_SHARDS + ".");
    }
    if (!input.equals("-")
        && Files.exists(target)
        && Files.isSameFile(Source.path(input), target)) {
      throw new Failure(output + " is the input, which would be lost. Name another file after -o.");
    }
    if (!force && shards == null && holdsSomethingElse(target)) {
      String what =
          output.matches("(?i).*\\.(csv|tsv|jsonl|ndjson|txt|gz)")
              ? " looks like a table, which"
              : " is not a dictionary, and";
      throw new Failure(
          output + what + " would be lost. Name another file after -o, or pass --force.");
    }
  }

  private boolean holdsSomethingElse(Path target) throws IOException {
    if (!Files.isRegularFile(target)
        || Files.size(target) == 0
        || output.matches("(?is).*\\.fks")) {
      return false;
    }
    try {
      FksFile.describe(target);
      return false;
    } catch (FormatHead.Foreign | AccessDeniedException foreignOrUnknown) {
      return true;
    } catch (IOException damaged) {
      return false;
    }
  }

  /** Returns the entries of the dictionary that is to be replaced, or -1 if there is none. */
  long oldEntries() {
    try {
      return describe().entries();
    } catch (IOException none) {
      return -1;
    }
  }

  FksFileDescription describe() throws IOException {
    return shards == null
        ? FksFile.describe(Source.path(output))
        : ShardedFksFile.describe(Source.path(output));
  }

  <K, V> FksFileWriter<K, V> open(Codec<K> keys, Codec<V> values) throws IOException {
    Path target = Source.path(output);
    Leftovers.removeFor(target);
    return (shards == null
            ? FksFile.writer(target, keys, values)
            : ShardedFksFile.writer(target, shards, keys, values))
        .onRepeat(
            switch (onRepeat) {
              case ERROR -> OnRepeat.FAIL;
              case FIRST -> OnRepeat.KEEP_FIRST;
              case LAST -> OnRepeat.KEEP_LAST;
            });
  }

  /** Returns what to say of a failure to write. */
  Failure failure(IOException e) {
    if (shards != null
        && e.getClass() == FileSystemException.class
        && ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean system
        && shards + OTHER_DESCRIPTORS > system.getMaxFileDescriptorCount()) {
      return new Failure(
          output
              + ": "
              + ((FileSystemException) e).getReason()
              + ". Use fewer --shards, or raise ulimit -n.");
    }
    return Failure.of(output, e);
  }
}
