package io.unihash.perfect.internal.shard;

import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.perfect.FksFileWriter.Phase;
import io.unihash.perfect.FksFileWriter.ProgressListener;
import io.unihash.perfect.internal.file.Header;
import io.unihash.perfect.internal.file.Layout;
import io.unihash.perfect.internal.file.NewFile;
import io.unihash.perfect.internal.file.Output;
import io.unihash.perfect.internal.file.Settings;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The next version of a sharded dictionary, written by one thread. */
public final class NewShards implements Output {
  private final Path directory;
  private final Store store;
  private final String keyCodec;
  private final String valueCodec;
  private final Router router;
  private final boolean madeDirectory;
  private final Versions.Next version;
  private final List<NewFile> files = new ArrayList<>();

  /** The shard of each entry, so that a repeat can be told by its place among all entries. */
  private final Path routes;

  private DataOutputStream routesOut = new DataOutputStream(OutputStream.nullOutputStream());
  private long entries;

  /** Makes the directory if need be, and a temporary file in it for each shard. */
  public NewShards(Path directory, int shards, String keyCodec, String valueCodec)
      throws IOException {
    this.directory = directory;
    this.store = new LocalStore(directory);
    this.keyCodec = keyCodec;
    this.valueCodec = valueCodec;
    router = Router.draw(shards);
    madeDirectory = makeIfAbsent(directory);
    version = Versions.next(store);
    routes = directory.resolve(version.temporaryPrefix() + "routes.tmp");
    Settings settings = Settings.DEFAULT.withTemporaryPrefix(version.temporaryPrefix());
    try {
      routesOut = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(routes)));
      for (int shard = 0; shard < shards; shard++) {
        files.add(
            new NewFile(
                directory.resolve(version.shardName(shard)), keyCodec, valueCodec, settings));
      }
    } catch (IOException | RuntimeException | Error e) {
      try {
        close();
      } catch (IOException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
  }

  private static boolean makeIfAbsent(Path directory) throws IOException {
    try {
      Files.createDirectory(directory);
      return true;
    } catch (NoSuchFileException noParent) {
      throw new NoSuchFileException(
          directory.toString(), null, "its parent directory does not exist");
    } catch (FileAlreadyExistsException exists) {
      if (!Files.isDirectory(directory)) {
        throw new FileSystemException(directory.toString(), null, "not a directory");
      }
      return false;
    }
  }

  @Override
  public long entries() {
    return entries;
  }

  @Override
  public void requireRoom(long more) {
    if (entries + more > (long) Layout.MAX_ENTRIES * files.size()) {
      throw new Full(directory + " needs more shards for " + (entries + more) + " entries");
    }
  }

  @Override
  public void append(byte[] key, byte[] value) throws IOException {
    int shard = router.shardOf(key);
    files.get(shard).append(key, value);
    routesOut.writeChar(shard);
    entries++;
  }

  @Override
  public void commit(ProgressListener listener, OnRepeat policy) throws IOException {
    version.requireLatest(store);
    routesOut.close();
    listener.progress(Phase.WRITING, entries, entries);
    List<Shard> shards = new ArrayList<>();
    long finished = 0;
    for (NewFile file : files) {
      long before = finished;
      int shard = shards.size();
      try {
        file.commit(
            (phase, done, total) ->
                listener.progress(
                    phase == Phase.WRITING ? Phase.HASHING : phase,
                    before + (phase == Phase.WRITING ? 0 : done),
                    entries),
            policy);
      } catch (Repeat repeat) {
        throw new Repeat(
            repeat.key(), amongAll(shard, repeat.first()), amongAll(shard, repeat.later()));
      }
      shards.add(
          Shard.of(
              version.shardName(shard), Header.read(directory.resolve(version.shardName(shard)))));
      finished += file.entries();
    }
    version.publish(store, new Manifest(version.number(), keyCodec, valueCodec, router, shards));
  }

  private long amongAll(int shard, long inShard) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(routes)))) {
      long entry = -1;
      for (long seen = 0; seen <= inShard; entry++) {
        seen += in.readChar() == shard ? 1 : 0;
      }
      return entry;
    }
  }

  /** Deletes this version's files, unless it is committed. */
  @Override
  public void close() throws IOException {
    try {
      routesOut.close();
    } catch (IOException unwritten) {
      // Nobody will read what it still held.
    }
    for (NewFile file : files) {
      file.close();
    }
    version.abandon(store);
    if (madeDirectory) {
      try {
        Files.deleteIfExists(directory);
      } catch (DirectoryNotEmptyException inUse) {
        // Another writer has begun in it.
      }
    }
  }
}
