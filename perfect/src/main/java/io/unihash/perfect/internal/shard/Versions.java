package io.unihash.perfect.internal.shard;

import io.unihash.core.internal.random.Randomness;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The versions of a dictionary in its directory. Each has a number, and the manifest with the
 * highest is the dictionary. A writer takes the next number, puts it and a random mark of its own
 * in the name of each of its files, and commits by creating the manifest, which only one can do.
 */
public final class Versions {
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

  private static String padded(long number) {
    return String.format(Locale.ROOT, "%06d", number);
  }

  static boolean isShardOf(String name, long number) {
    return number > 0 && numberIn(name, SHARD) == number;
  }

  /** Returns the number of the newest manifest, or 0 if there is none. */
  public static long latestNumber(Store store) throws IOException {
    return store.list().stream().mapToLong(name -> numberIn(name, MANIFEST)).reduce(0, Math::max);
  }

  /** Reads the newest manifest. */
  public static Manifest latest(Store store) throws IOException {
    for (long number = latestNumber(store), tried = -1;
        number != tried;
        tried = number, number = latestNumber(store)) {
      String name = "manifest-" + padded(number);
      // It is gone if two commits have passed since the listing.
      try (InputStream in = store.read(name)) {
        if (in != null) {
          Manifest manifest = Manifest.parse(store + "/" + name, in.readNBytes(Manifest.MAX_BYTES));
          if (manifest.number() != number) {
            throw new IOException(
                store + "/" + name + " is the manifest of version " + manifest.number());
          }
          return manifest;
        }
      }
    }
    throw new IOException(store + " holds no sharded dictionary: it has no manifest");
  }

  /** Starts the next version. */
  public static Next next(Store store) throws IOException {
    return new Next(
        latestNumber(store) + 1, HexFormat.of().toHexDigits(Randomness.secret().nextLong()));
  }

  /**
   * A version that is being written.
   *
   * @param mark tells this writer's files from another's
   */
  public record Next(long number, String mark) implements Serializable {
    private String prefix() {
      return "shard-" + padded(number) + "-" + mark + "-";
    }

    /** Returns the name of a shard. */
    public String shardName(int shard) {
      return prefix() + shard + ".fks";
    }

    /** Returns the name of one attempt at a shard, where several may run. */
    public String shardName(int shard, long attempt) {
      return prefix() + shard + "-" + attempt + ".fks";
    }

    /** Returns how the names of this writer's temporary files begin. They end in {@code .tmp}. */
    public String temporaryPrefix() {
      return "." + prefix();
    }

    /**
     * Commits, and removes what no reader needs any more. It throws if another writer came first.
     */
    public void publish(Store store, Manifest manifest) throws IOException {
      // The listing catches a writer so late that the manifest of its number has come and gone.
      requireLatest(store);
      if (!store.create(
          "manifest-" + padded(number), manifest.toBytes(), temporaryPrefix() + "manifest.tmp")) {
        throw overtaken(store);
      }
      Set<String> kept = manifest.shards().stream().map(Shard::name).collect(Collectors.toSet());
      try {
        // Sorted, manifests go before their shards.
        for (String name : store.list().stream().sorted().toList()) {
          if (isOld(name) || (isOwn(name) && !kept.contains(name))) {
            store.delete(name);
          }
        }
      } catch (IOException leftForTheNextCommit) {
        // The dictionary is replaced, so this must not be a failure.
      }
    }

    void requireLatest(Store store) throws IOException {
      if (latestNumber(store) >= number) {
        throw overtaken(store);
      }
    }

    private static IOException overtaken(Store store) {
      return new IOException(
          "Another writer has replaced the dictionary in "
              + store
              + " since this one began. Its version stays.");
    }

    private boolean isOld(String name) {
      return Stream.of(MANIFEST, SHARD, TEMPORARY)
          .mapToLong(kind -> numberIn(name, kind))
          .anyMatch(found -> found >= 0 && found < number - 1);
    }

    private boolean isOwn(String name) {
      return name.startsWith(prefix()) || name.startsWith(temporaryPrefix());
    }

    /** Deletes this writer's files after a failure, unless its commit went through all the same. */
    public void abandon(Store store) throws IOException {
      try (InputStream in = store.read("manifest-" + padded(number))) {
        if (in != null
            && new String(in.readNBytes(Manifest.MAX_BYTES), StandardCharsets.ISO_8859_1)
                .contains(prefix())) {
          return;
        }
      }
      for (String name : store.list()) {
        if (isOwn(name)) {
          store.delete(name);
        }
      }
    }
  }
}
