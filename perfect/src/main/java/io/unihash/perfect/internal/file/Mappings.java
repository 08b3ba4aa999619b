package io.unihash.perfect.internal.file;

import io.unihash.perfect.internal.file.ClosedFiles.Origin;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.FileStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes memory mappings, and asks for a collection when those that wait for one are too many or
 * hold too much disk space. Without {@link Arenas} only the collector can unmap, and a JVM that
 * runs out of mappings crashes or hangs rather than throwing.
 *
 * <p>Whoever maps a file also takes note of what has been collected. So there is no thread, which
 * would keep this library's class loader alive.
 */
public final class Mappings {
  /** A quarter of Linux's default limit of 65,530, which the JVM and other libraries share. */
  private static final int PROCESS_CAP = 16_384;

  /** Time for a concurrent collector to finish a cycle, before an open is refused. */
  private static final long COLLECTION_WAIT_MILLIS = 2_000;

  /** Time for the references of a finished collection to arrive. Nothing is refused after it. */
  private static final long RELEASE_WAIT_MILLIS = 100;

  /** Asks a disk how much more can be written to it. Tests make it small. */
  public interface FreeSpace {
    /** Returns the bytes. */
    long on(FileStore disk) throws IOException;
  }

  /** The mappings of all dictionary files. */
  public static final Mappings PROCESS =
      new Mappings(PROCESS_CAP, COLLECTION_WAIT_MILLIS, FileStore::getUsableSpace);

  private final int cap;
  private final long waitMillis;
  private final Semaphore available;
  private final Set<Mapping> unreleased = ConcurrentHashMap.newKeySet();
  private final ReferenceQueue<ByteBuffer> collected = new ReferenceQueue<>();
  private final ClosedFiles closed;

  /** Creates a count with a limit, and a time to wait at it. */
  public Mappings(int cap, long waitMillis, FreeSpace freeSpace) {
    this.closed = new ClosedFiles(freeSpace);
    this.waitMillis = waitMillis;
    this.cap = cap;
    this.available = new Semaphore(cap);
  }

  /**
   * Starts to map a file.
   *
   * @param buffersEscape whether anyone may keep a buffer and read it after the file is closed
   */
  Lease lease(Origin origin, boolean buffersEscape) {
    return new Lease(origin, buffersEscape ? null : Arenas.INSTANCE);
  }

  /**
   * Returns whether there is a mapping for a file that could be copied instead. Such files leave a
   * quarter of the limit to those that cannot, and ask for a collection only if closed files hold
   * another.
   */
  boolean hasRoom() {
    if (available.availablePermits() <= cap / 4 && closed.files() > cap / 4) {
      collectUntil(() -> closed.files() == 0, RELEASE_WAIT_MILLIS);
      closed.forgetAll();
    }
    return available.availablePermits() > cap / 4;
  }

  /** Asks for a collection if closed files that were replaced or deleted endanger their disk. */
  public void freeDiskSpace() {
    releaseCollected();
    if (closed.takeTooMuchSpace()) {
      collectUntil(closed::areGoneFilesReleased, RELEASE_WAIT_MILLIS);
      closed.forgetGoneFiles();
    }
  }

  private void reserve(Origin origin) throws IOException {
    if (!available.tryAcquire() && !collectUntil(available::tryAcquire, waitMillis)) {
      if (Thread.currentThread().isInterrupted()) {
        throw new ClosedByInterruptException();
      }
      throw new IOException(
          "Cannot map "
              + origin.path()
              + ": dictionary files hold the limit of "
              + cap
              + " memory mappings, and a collection released none. Open a file once and share it;"
              + " -XX:+DisableExplicitGC delays the release of closed files.");
    }
  }

  /** Asks for a collection, and returns whether its releases meet a condition in time. */
  private boolean collectUntil(BooleanSupplier condition, long millis) {
    System.gc();
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    for (releaseCollected(); !condition.getAsBoolean(); releaseCollected()) {
      if (System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted()) {
        return false;
      }
      // Waiting on the queue would miss what another thread takes from it.
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
    }
    return true;
  }

  private void releaseCollected() {
    for (Reference<?> next = collected.poll(); next != null; next = collected.poll()) {
      ((Mapping) next).release();
    }
  }

  /** The mappings of one open file. It does not keep them from being collected. */
  final class Lease {
    private final Origin origin;
    private final @Nullable Arenas arenas;
    private final List<Mapping> mappings = new ArrayList<>();

    private Lease(Origin origin, @Nullable Arenas arenas) {
      this.origin = origin;
      this.arenas = arenas;
    }

    /**
     * Maps a part of the file for reading. Whoever reads a slice must keep the result reachable.
     *
     * @throws UnsupportedOperationException if the file system cannot map
     */
    ByteBuffer map(FileChannel channel, long position, long length) throws IOException {
      reserve(origin);
      try {
        Arenas.Mapped inArena = arenas == null ? null : arenas.map(channel, position, length);
        ByteBuffer buffer =
            inArena == null
                ? channel.map(FileChannel.MapMode.READ_ONLY, position, length)
                : inArena.buffer();
        Mapping mapping = new Mapping(buffer, origin, inArena == null ? null : inArena.unmapper());
        mappings.add(mapping);
        unreleased.add(mapping);
        return buffer;
      } catch (ClosedByInterruptException mayBeMapped) {
        // The JDK can throw this after it has mapped, and then never unmaps. So it stays counted.
        throw mayBeMapped;
      } catch (IOException | RuntimeException | Error e) {
        available.release();
        throw e;
      }
    }

    /** Unmaps what can be unmapped, and leaves the rest to the collector. */
    void close() {
      mappings.forEach(Mapping::close);
    }
  }

  private final class Mapping extends PhantomReference<ByteBuffer> {
    private final Origin origin;
    private final Cleaner.@Nullable Cleanable unmapper;

    Mapping(ByteBuffer buffer, Origin origin, Cleaner.@Nullable Cleanable unmapper) {
      super(buffer, collected);
      this.origin = origin;
      this.unmapper = unmapper;
    }

    synchronized void close() {
      if (unmapper != null) {
        release();
      } else if (unreleased.contains(this)) {
        closed.add(origin, this);
      }
    }

    synchronized void release() {
      if (unreleased.remove(this)) {
        closed.remove(origin, this);
        available.release();
        if (unmapper != null) {
          unmapper.clean();
        }
      }
    }
  }
}
