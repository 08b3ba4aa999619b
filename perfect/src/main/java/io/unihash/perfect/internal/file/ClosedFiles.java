package io.unihash.perfect.internal.file;

import static java.util.stream.Collectors.toMap;

import io.unihash.perfect.internal.file.Mappings.FreeSpace;
import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the disk space of files that are closed and still mapped. Such a file costs nothing until
 * it is replaced or deleted; from then on it is <em>gone</em>, and only its mappings keep its
 * space.
 */
final class ClosedFiles {
  /** Gone files may hold this fraction of the space that is free on their disk. */
  private static final int FREE_SPACE_SHARE = 10;

  /** Files looked at in one turn. An open adds at most one, so every file's turn comes. */
  private static final int FILES_PER_TURN = 8;

  /** A file as it was when it was opened. */
  record Origin(Path path, @Nullable Object fileKey, long length) {
    static Origin of(Path path, BasicFileAttributes attributes) {
      return new Origin(path, attributes.fileKey(), attributes.size());
    }

    private boolean isGone() {
      try {
        return !Files.exists(path)
            || !equals(of(path, Files.readAttributes(path, BasicFileAttributes.class)));
      } catch (IOException | ClosedFileSystemException unreachable) {
        return true;
      }
    }

    /** Returns the disk of the nearest directory that is left, if it can be asked. */
    private Optional<FileStore> disk() {
      for (Path above = path.getParent(); above != null; above = above.getParent()) {
        try {
          return Optional.of(Files.getFileStore(above));
        } catch (IOException | RuntimeException goneOrUnsupported) {
          // The next directory may answer.
        }
      }
      return Optional.empty();
    }
  }

  /** The closed mappings of each file, with the file that has waited longest for its turn first. */
  private final Map<Origin, Set<Object>> mappings = new LinkedHashMap<>();

  private final Map<Origin, Optional<FileStore>> gone = new HashMap<>();
  private final FreeSpace freeSpace;

  ClosedFiles(FreeSpace freeSpace) {
    this.freeSpace = freeSpace;
  }

  synchronized int files() {
    return mappings.size();
  }

  synchronized void add(Origin origin, Object mapping) {
    mappings.computeIfAbsent(origin, unused -> new HashSet<>()).add(mapping);
  }

  /** Notes that a mapping is released. It need not have been added. */
  synchronized void remove(Origin origin, Object mapping) {
    Set<Object> ofFile = mappings.get(origin);
    if (ofFile != null && ofFile.remove(mapping) && ofFile.isEmpty()) {
      mappings.remove(origin);
      gone.remove(origin);
    }
  }

  /** Looks at a few files, and returns whether those known to be gone take too much space. */
  boolean takeTooMuchSpace() {
    // The file system is asked without the lock, since it may be slow.
    Map<Origin, Optional<FileStore>> found =
        nextTurn().stream().filter(Origin::isGone).collect(toMap(origin -> origin, Origin::disk));
    return addGone(found).entrySet().stream()
        .anyMatch(held -> held.getValue() > freeOn(held.getKey()) / FREE_SPACE_SHARE);
  }

  private long freeOn(Optional<FileStore> disk) {
    try {
      return disk.isPresent() ? freeSpace.on(disk.get()) : Long.MAX_VALUE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return Long.MAX_VALUE;
    }
  }

  private synchronized List<Origin> nextTurn() {
    List<Origin> turn = mappings.keySet().stream().limit(FILES_PER_TURN).toList();
    turn.forEach(origin -> mappings.put(origin, Objects.requireNonNull(mappings.remove(origin))));
    return turn.stream().filter(origin -> !gone.containsKey(origin)).toList();
  }

  /** Returns the bytes that all gone files hold on each disk. */
  private synchronized Map<Optional<FileStore>, Long> addGone(
      Map<Origin, Optional<FileStore>> found) {
    found.keySet().retainAll(mappings.keySet());
    gone.putAll(found);
    return gone.keySet().stream().collect(toMap(gone::get, Origin::length, Long::sum));
  }

  synchronized boolean areGoneFilesReleased() {
    return gone.isEmpty();
  }

  /** Stops counting the files that a collection did not release: another would do no better. */
  synchronized void forgetGoneFiles() {
    gone.keySet().forEach(mappings::remove);
    gone.clear();
  }

  synchronized void forgetAll() {
    mappings.clear();
    gone.clear();
  }
}
