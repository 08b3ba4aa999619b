package io.unihash.spark;

import io.unihash.perfect.Codec;
import io.unihash.perfect.internal.file.OpenFile;
import io.unihash.perfect.internal.shard.Manifest;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shards of one version in this JVM. Each is fetched when a task first needs it, checked,
 * mapped, and then shared by all tasks.
 */
final class CachedVersion {
  /** As many as a directory keeps. A running task holds on to an older one by itself. */
  private static final int VERSIONS_KEPT = 2;

  /** For each directory its versions, with the one used last at the end. */
  private static final Map<String, List<CachedVersion>> BY_DIRECTORY = new HashMap<>();

  private final Manifest manifest;
  private final List<Slot> slots;

  /** The tasks that hold this version, plus one while it is in the cache. */
  private final AtomicInteger users = new AtomicInteger(1);

  private CachedVersion(Manifest manifest) {
    this.manifest = manifest;
    List<String> names = manifest.shardNames();
    this.slots =
        IntStream.range(0, names.size())
            .mapToObj(shard -> new Slot(shard, names.get(shard)))
            .toList();
  }

  /** Returns a version, which stays open at least until it is released. */
  static synchronized CachedVersion acquire(Directory directory, Manifest manifest) {
    List<CachedVersion> versions =
        BY_DIRECTORY.computeIfAbsent(directory.toString(), unused -> new ArrayList<>());
    CachedVersion version =
        versions.stream()
            .filter(known -> known.manifest.equals(manifest))
            .findFirst()
            .orElseGet(() -> new CachedVersion(manifest));
    versions.remove(version);
    versions.add(version);
    version.users.incrementAndGet();
    if (versions.size() > VERSIONS_KEPT) {
      versions.remove(0).release();
    }
    return version;
  }

  /** Ends one use. The last closes the shards, since their mappings hold disk space. */
  void release() {
    if (users.decrementAndGet() == 0) {
      slots.forEach(Slot::close);
    }
  }

  /** Returns the value of an encoded key, or null. */
  @Nullable Object get(byte[] key, Directory directory) throws IOException {
    Slot slot = slots.get(manifest.shardOf(key));
    OpenFile<?, ?> file = slot.file;
    return (file == null ? slot.fetch(directory) : file).valueOf(key);
  }

  private final class Slot {
    private final int shard;
    private final String name;
    private volatile @Nullable OpenFile<?, ?> file;

    Slot(int shard, String name) {
      this.shard = shard;
      this.name = name;
    }

    /** A failure is not remembered, so that Spark's next attempt fetches again. */
    synchronized OpenFile<?, ?> fetch(Directory directory) throws IOException {
      if (users.get() == 0) {
        throw new IllegalStateException(name + " is closed");
      }
      OpenFile<?, ?> open = file;
      if (open == null) {
        try (Scratch copy = Scratch.create()) {
          download(directory, copy.file());
          Codec<?> keys = ColumnType.ofCodec(manifest.keyCodec(), directory).codec();
          Codec<?> values = ColumnType.ofCodec(manifest.valueCodec(), directory).codec();
          open = manifest.openShard(shard, copy.file(), keys, values, /* verified= */ true);
        } catch (IOException e) {
          throw explained(e, directory);
        }
        file = open;
      }
      return open;
    }

    synchronized void close() {
      OpenFile<?, ?> open = file;
      file = null;
      if (open != null) {
        open.close();
      }
    }

    private void download(Directory directory, Path copy) throws IOException {
      try (InputStream in = directory.read(name);
          OutputStream out = Files.newOutputStream(copy)) {
        if (in == null) {
          throw new FileNotFoundException("it is missing");
        }
        in.transferTo(out);
      }
    }

    private IOException explained(IOException cause, Directory directory) throws IOException {
      long latest = Manifest.latestNumber(directory);
      return new IOException(
          latest >= manifest.number() + VERSIONS_KEPT
              ? "The dictionary %s was replaced twice since this lookup began with version %s, which is now removed. Call lookup again, for version %s."
                  .formatted(directory, manifest.number(), latest)
              : "Cannot fetch the shard %s of %s: %s"
                  .formatted(name, directory, cause.getMessage()),
          cause);
    }
  }
}
