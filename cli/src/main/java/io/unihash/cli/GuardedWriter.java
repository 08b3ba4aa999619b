package io.unihash.cli;

import io.unihash.perfect.FksFileWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Serial;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A writer that Ctrl-C closes, so that it leaves no file. A writer is for one thread, so the JVM's
 * hook waits for the call in progress, and a commit gives up at its next report of progress.
 */
final class GuardedWriter<K, V> implements Closeable {
  /** Starts a writer. */
  interface Start<K, V> {
    FksFileWriter<K, V> open() throws IOException;
  }

  /** The JVM is shutting down. */
  static final class Cancelled extends RuntimeException {
    @Serial private static final long serialVersionUID = 1;
  }

  private final Thread hook = new Thread(this::cancel);
  private volatile boolean cancelled;
  private @Nullable FksFileWriter<K, V> writer;

  synchronized void start(Start<K, V> start, FksFileWriter.ProgressListener listener)
      throws IOException {
    Runtime.getRuntime().addShutdownHook(hook);
    writer = start.open();
    writer.onProgress(
        (phase, done, total) -> {
          throwIfCancelled();
          listener.progress(phase, done, total);
        });
  }

  synchronized void put(K key, V value) throws IOException {
    checked().put(key, value);
  }

  synchronized void commit() throws IOException {
    checked().commit();
  }

  void throwIfCancelled() {
    if (cancelled) {
      throw new Cancelled();
    }
  }

  private FksFileWriter<K, V> checked() {
    throwIfCancelled();
    return Objects.requireNonNull(writer);
  }

  private void cancel() {
    cancelled = true;
    try {
      closeWriter();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void closeWriter() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }

  @Override
  public void close() throws IOException {
    closeWriter();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook finds nothing left to do.
    }
  }
}
