package io.unihash.spark;

import io.unihash.perfect.internal.shard.Manifest;
import java.io.IOException;
import java.io.Serial;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The function behind a lookup column. It carries its manifest, so a query keeps its version. */
final class Lookup implements UDF2<@Nullable Object, @Nullable Boolean, @Nullable Object> {
  @Serial private static final long serialVersionUID = 1;

  private final Directory directory;
  private final Manifest manifest;
  private final ColumnType keyType;

  /** Held until the task ends. Each task has its own copy of this function. */
  private transient @Nullable CachedVersion version;

  Lookup(Directory directory, Manifest manifest, ColumnType keyType) {
    this.directory = directory;
    this.manifest = manifest;
    this.keyType = keyType;
  }

  /** Takes a key, and what {@link ColumnType#isSound} says of it. */
  @Override
  public @Nullable Object call(@Nullable Object key, @Nullable Boolean sound) throws IOException {
    byte[] encoded = key == null ? null : keyType.encode(key);
    if (encoded == null || Boolean.FALSE.equals(sound)) {
      return null;
    }
    if (version != null) {
      return version.get(encoded, directory);
    }
    CachedVersion acquired = CachedVersion.acquire(directory, manifest);
    TaskContext task = TaskContext.get();
    if (task != null) {
      task.addTaskCompletionListener((TaskCompletionListener) ended -> acquired.release());
      version = acquired;
      return acquired.get(encoded, directory);
    }
    // The optimizer answers for literal rows on the driver, outside any task.
    try {
      return acquired.get(encoded, directory);
    } finally {
      acquired.release();
    }
  }
}
