package io.unihash.perfect.internal.shard;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.unihash.perfect.internal.file.Output.Repeat;
import io.unihash.perfect.internal.file.Transfers;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shard of each entry. A shard knows a repeat only by its place there, and the writer promises
 * the place among all entries. A small build keeps this on the heap, and a large one in a temporary
 * file of its version.
 */
final class Routes {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final ByteBuffer pending = ByteBuffer.allocate(BUFFER_BYTES);
  private @Nullable FileChannel spilled;

  Routes(Path path) {
    this.path = path;
  }

  void add(int shard) throws IOException {
    if (!pending.hasRemaining()) {
      if (spilled == null) {
        spilled = FileChannel.open(path, CREATE_NEW, READ, WRITE);
      }
      Transfers.write(spilled, pending.flip(), spilled.size());
      pending.clear();
    }
    pending.putChar((char) shard);
  }

  /** Returns the earliest of some shards' repeats, with its places among all entries. */
  Repeat earliest(Map<Integer, Repeat> byShard) throws IOException {
    InputStream older =
        spilled == null ? InputStream.nullInputStream() : Channels.newInputStream(spilled);
    InputStream newer = new ByteArrayInputStream(pending.array());
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(new SequenceInputStream(older, newer)));
    long[] seen = new long[Router.MAX_SHARDS];
    long[] firsts = new long[Router.MAX_SHARDS];
    for (long entry = 0; ; entry++) {
      int shard = in.readChar();
      Repeat repeat = byShard.get(shard);
      if (repeat != null && seen[shard] == repeat.later()) {
        return new Repeat(repeat.key(), firsts[shard], entry);
      }
      if (repeat != null && seen[shard]++ == repeat.first()) {
        firsts[shard] = entry;
      }
    }
  }

  void close() throws IOException {
    if (spilled != null) {
      spilled.close();
    }
  }
}
