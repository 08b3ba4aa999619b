package io.unihash.perfect.internal.file;

import static java.lang.invoke.MethodType.methodType;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileChannel.MapMode;
import org.jspecify.annotations.Nullable;

/**
 * Mappings that can be released at once, through {@code java.lang.foreign.Arena}. That API is final
 * from JDK 22 on, and is looked up at run time so that one jar serves every JDK. A read of a
 * released mapping throws {@link IllegalStateException}, even if it began before the release.
 */
final class Arenas {
  /** Null if the JDK has no arenas. */
  static final @Nullable Arenas INSTANCE = Runtime.version().feature() >= 22 ? new Arenas() : null;

  /**
   * A mapped buffer. It is unmapped on request, or else once it is unreachable, whatever becomes of
   * its slices.
   */
  record Mapped(ByteBuffer buffer, Cleaner.Cleanable unmapper) {}

  /** Its thread ends once this class is unloaded and the last mapping is released. */
  private final Cleaner cleaner = Cleaner.create();

  private final MethodHandle ofShared;
  private final MethodHandle map;
  private final MethodHandle close;

  private Arenas() {
    try {
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      Class<?> arena = lookup.findClass("java.lang.foreign.Arena");
      Class<?> segment = lookup.findClass("java.lang.foreign.MemorySegment");
      ofShared = lookup.findStatic(arena, "ofShared", methodType(arena));
      close = lookup.findVirtual(arena, "close", methodType(void.class));
      map =
          MethodHandles.filterReturnValue(
              lookup.findVirtual(
                  FileChannel.class,
                  "map",
                  methodType(segment, MapMode.class, long.class, long.class, arena)),
              lookup.findVirtual(segment, "asByteBuffer", methodType(ByteBuffer.class)));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK's java.lang.foreign is not as specified", e);
    }
  }

  /** Maps part of a file for reading, or returns null if the channel does not take an arena. */
  @Nullable Mapped map(FileChannel channel, long position, long length) throws IOException {
    try {
      Object arena = ofShared.invoke();
      // A lambda would be a class of this library, which the cleaner's thread would keep loaded.
      Runnable unmap = MethodHandleProxies.asInterfaceInstance(Runnable.class, close.bindTo(arena));
      try {
        ByteBuffer buffer =
            (ByteBuffer) map.invoke(channel, MapMode.READ_ONLY, position, length, arena);
        return new Mapped(buffer, cleaner.register(buffer, unmap));
      } catch (Throwable failure) {
        unmap.run();
        throw failure;
      }
    } catch (UnsupportedOperationException refused) {
      return null;
    } catch (IOException | RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new IOException(undeclared);
    }
  }
}
