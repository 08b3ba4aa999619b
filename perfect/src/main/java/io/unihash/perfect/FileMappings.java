package io.unihash.perfect;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Counts the memory mappings that the collector has not yet released. Java 17 cannot unmap, and a
 * JVM that runs out of mappings crashes or hangs rather than throwing.
 */
final class FileMappings {
  /** A quarter of Linux's default limit of 65,530, which the JVM and other libraries share. */
  private static final int PROCESS_CAP = 16_384;

  /** Time for a concurrent collector to finish a cycle, and for the cleaner to follow it. */
  private static final long COLLECTION_WAIT_MILLIS = 2_000;

  static final FileMappings PROCESS = new FileMappings(PROCESS_CAP, COLLECTION_WAIT_MILLIS);

  /** Its thread starts with the first mapping, so small files and writers never start one. */
  private static final class Releases {
    static final Cleaner CLEANER = Cleaner.create();
  }

  private final int cap;
  private final long waitMillis;
  private final Semaphore available;

  FileMappings(int cap, long waitMillis) {
    this.waitMillis = waitMillis;
    this.cap = cap;
    this.available = new Semaphore(cap);
  }

  /** Maps part of a file for reading. It counts until the buffer and all its slices are gone. */
  ByteBuffer map(Path path, FileChannel channel, long position, long length) throws IOException {
    reserve(path);
    boolean mapped = false;
    try {
      ByteBuffer buffer = channel.map(FileChannel.MapMode.READ_ONLY, position, length);
      Releases.CLEANER.register(buffer, available::release);
      mapped = true;
      return buffer;
    } catch (UnsupportedOperationException e) {
      throw new IOException(path + " is on a file system that cannot map files into memory", e);
    } finally {
      if (!mapped) {
        available.release();
      }
    }
  }

  private void reserve(Path path) throws IOException {
    if (available.tryAcquire()) {
      return;
    }
    System.gc();
    try {
      if (available.tryAcquire(waitMillis, TimeUnit.MILLISECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new IOException(
        "Cannot map "
            + path
            + ": dictionary files hold the limit of "
            + cap
            + " memory mappings, and a collection released none. Open a file once and share it;"
            + " -XX:+DisableExplicitGC delays the release of closed files.");
  }
}
