package io.unihash.perfect.internal.file;

import io.unihash.perfect.FksFileWriter.OnRepeat;
import io.unihash.perfect.FksFileWriter.ProgressListener;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serial;

/** Where a writer's encoded entries go: one file, or the shards of a dictionary. */
public interface Output extends Closeable {
  /** Returns the number of entries appended. */
  long entries();

  /** Throws {@link Full} if so many more entries cannot fit. */
  void requireRoom(long more);

  /** Appends an entry, or throws {@link Full} and stays as it was. */
  void append(byte[] key, byte[] value) throws IOException;

  /** Indexes the entries and publishes them, or throws {@link Repeat} if the policy says so. */
  void commit(ProgressListener listener, OnRepeat policy) throws IOException;

  /** A limit is reached. */
  final class Full extends IllegalStateException {
    @Serial private static final long serialVersionUID = 1;

    /** Takes a whole message. */
    public Full(String message) {
      super(message);
    }
  }

  /** Two entries have one key. They are numbered from 0, in the order appended. */
  final class Repeat extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;

    private final byte[] key;
    private final long first;
    private final long later;

    /** Takes the encoded key and the two numbers. */
    public Repeat(byte[] key, long first, long later) {
      this.key = key;
      this.first = first;
      this.later = later;
    }

    /** Returns the encoded key. */
    public byte[] key() {
      return key;
    }

    /** Returns the number of the first entry with the key. */
    public long first() {
      return first;
    }

    /** Returns the number of the second. */
    public long later() {
      return later;
    }
  }
}
