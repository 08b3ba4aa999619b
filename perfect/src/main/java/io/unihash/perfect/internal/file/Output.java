package io.unihash.perfect.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serial;
import java.util.Optional;

/** Where a writer's encoded entries go: one file, or the shards of a dictionary. */
public interface Output extends Closeable {
  /** Returns the number of entries appended. */
  long entries();

  /** Throws {@link Full} if so many more entries cannot fit. */
  void requireRoom(long more);

  /** Appends an entry, or throws {@link Full} and stays as it was. */
  void append(byte[] key, byte[] value) throws IOException;

  /** Indexes the entries and publishes them, or returns the earliest repeat if that is refused. */
  Optional<Repeat> commit(Listener listener, Repeats policy) throws IOException;

  /** The public writer's phases, under the same names. */
  enum Step {
    WRITING,
    HASHING,
    INDEXING
  }

  /** The public writer's policies, under the same names. */
  enum Repeats {
    FAIL,
    KEEP_FIRST,
    KEEP_LAST
  }

  /** Hears how far a commit has come, and cancels it by throwing. */
  interface Listener {
    /** Reports the entries that a step has finished. */
    void progress(Step step, long done, long total);
  }

  /** A limit is reached. */
  final class Full extends IllegalStateException {
    @Serial private static final long serialVersionUID = 1;

    /** Takes a whole message. */
    public Full(String message) {
      super(message);
    }
  }

  /** Two entries have one key. They are numbered from 0, in the order appended. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Repeat(byte[] key, long first, long later) {}
}
