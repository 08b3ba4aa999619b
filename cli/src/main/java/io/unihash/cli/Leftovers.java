package io.unihash.cli;

import io.unihash.perfect.internal.file.Replacement;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Removes the temporary files of builds that were killed. A writer that lives locks those that it
 * fills with entries, and while one does, all stay.
 */
final class Leftovers {
  /** A writer is without its lock for a moment when it begins, and just before its rename. */
  private static final long SECOND_LOOK_MILLIS = 500;

  private Leftovers() {}

  /** Cleans up beside a file, or inside the directory of shards. No failure matters to a build. */
  static void removeFor(Path target) {
    try {
      Path real = Replacement.followLinks(target);
      List<Path> found =
          Files.isDirectory(real)
              ? list(real, ".shard-*.tmp")
              : list(
                  real.resolveSibling("."),
                  ".unihash-" + Replacement.markOf(real) + "????????.tmp");
      if (!found.isEmpty() && found.stream().allMatch(Leftovers::isUnlocked)) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SECOND_LOOK_MILLIS));
        if (found.stream().allMatch(Leftovers::isUnlocked)) {
          found.forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // The build says what is wrong with its target.
    }
  }

  private static List<Path> list(Path directory, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
      files.forEach(found::add);
    }
    return found;
  }

  private static boolean isUnlocked(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return channel.tryLock(0, Long.MAX_VALUE, /* shared= */ true) != null;
    } catch (IOException | OverlappingFileLockException inDoubt) {
      return false;
    }
  }
}
