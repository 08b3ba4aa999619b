package io.unihash.perfect.internal.file;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.random.Randomness;
import io.unihash.perfect.internal.codec.Fingerprint;
import io.unihash.perfect.internal.file.Output.Listener;
import io.unihash.perfect.internal.file.Output.Repeat;
import io.unihash.perfect.internal.file.Output.Repeats;
import io.unihash.perfect.internal.file.Output.Step;
import io.unihash.perfect.internal.index.WordFunction;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds every repeated key among a file's records, exactly and in little memory. It deals the keys
 * into piles on disk by a secret hash, so that equal ones meet, and reads one pile at a time.
 */
final class RepeatSearch {
  /** What a pile gathers on the heap before it is written. */
  private static final int CHUNK_BYTES = 16 << 10;

  /** What a key takes in a hash map, beside its own bytes. */
  private static final int KEY_OVERHEAD = 160;

  private final RecordScanner records;
  private final Layout layout;
  private final FileChannel scratch;
  private final Listener listener;
  private final List<Pile> piles = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private @Nullable Repeat earliest;

  RepeatSearch(
      RecordScanner records, Layout layout, long keyBytes, FileChannel scratch, Listener listener) {
    this.records = records;
    this.layout = layout;
    this.scratch = scratch;
    this.listener = listener;
    // So many piles make the chunks of all about as large as the map of one.
    double count =
        Math.sqrt((double) (keyBytes + (long) KEY_OVERHEAD * layout.entries()) / CHUNK_BYTES);
    while (piles.size() <= count) {
      piles.add(new Pile());
    }
  }

  /** Returns whether the policy of the search drops an entry. */
  boolean drops(int entry) {
    return dropped.get(entry);
  }

  /** Searches, and returns the earliest repeat. */
  Optional<Repeat> run(Repeats policy) throws IOException {
    long point = Mersenne61.draw(Randomness.secret());
    long position = layout.recordsStart();
    for (int entry = 0; entry < layout.entries(); entry++) {
      if (entry % NewFile.PROGRESS_STEP == 0) {
        listener.progress(Step.HASHING, entry, layout.entries());
      }
      RecordSpan record = records.recordAt(position);
      byte[] key = records.key(record);
      piles.get(WordFunction.scale(Fingerprint.of(key, point), piles.size())).add(entry, key);
      position = record.end();
    }
    long done = 0;
    for (Pile pile : piles) {
      listener.progress(Step.INDEXING, done, layout.entries());
      done += pile.search(policy);
    }
    return Optional.ofNullable(earliest);
  }

  private record Chunk(long position, int length) {}

  /** Keys in the order written, each behind its entry's number and its length. */
  private final class Pile {
    private final List<Chunk> chunks = new ArrayList<>();
    private ByteBuffer pending = ByteBuffer.allocate(CHUNK_BYTES);

    void add(int entry, byte[] key) throws IOException {
      int length = 2 * Integer.BYTES + key.length;
      if (length > pending.remaining()) {
        flush();
      }
      if (length > pending.capacity()) {
        pending = ByteBuffer.allocate(length);
      }
      pending.putInt(entry).putInt(key.length).put(key);
      if (length > CHUNK_BYTES) {
        flush();
      }
    }

    private void flush() throws IOException {
      Chunk chunk = new Chunk(scratch.size(), pending.position());
      Transfers.write(scratch, pending.flip(), chunk.position());
      chunks.add(chunk);
      pending =
          pending.capacity() == CHUNK_BYTES ? pending.clear() : ByteBuffer.allocate(CHUNK_BYTES);
    }

    /** Marks the entries to drop, and returns how many the pile has. */
    int search(Repeats policy) throws IOException {
      flush();
      // Buffers are comparable, so keys that share a hash code cost only a logarithm.
      Map<ByteBuffer, Integer> kept = new HashMap<>();
      int count = 0;
      for (Chunk chunk : chunks) {
        ByteBuffer in = ByteBuffer.wrap(Transfers.read(scratch, chunk.position(), chunk.length()));
        for (; in.hasRemaining(); count++) {
          int entry = in.getInt();
          byte[] key = new byte[in.getInt()];
          in.get(key);
          Integer other =
              policy == Repeats.KEEP_LAST
                  ? kept.put(ByteBuffer.wrap(key), entry)
                  : kept.putIfAbsent(ByteBuffer.wrap(key), entry);
          if (other != null) {
            dropped.set(policy == Repeats.KEEP_LAST ? other : entry);
            if (earliest == null || entry < earliest.later()) {
              earliest = new Repeat(key, other, entry);
            }
          }
        }
      }
      return count;
    }
  }
}
