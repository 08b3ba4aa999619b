package io.unihash.perfect.internal.file;

import java.io.IOException;
import java.nio.file.ClosedFileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the disk space of files that are closed and still mapped. Such a file costs nothing until
 * it is replaced or deleted; from then on it is <em>gone</em>, and only its mappings keep its
 * space.
 */
final class ClosedFiles {
  /** So much space is worth a collection. Writing it takes about as long as a short one. */
  private static final long MAX_GONE_BYTES = 16 << 20;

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
  }

  /** The closed mappings of each file, with the file that has waited longest for its turn first. */
  private final Map<Origin, Set<Object>> mappings = new LinkedHashMap<>();

  private final Set<Origin> gone = new HashSet<>();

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
    return addGone(nextTurn().stream().filter(Origin::isGone).toList()) >= MAX_GONE_BYTES;
  }

  private synchronized List<Origin> nextTurn() {
    List<Origin> turn = mappings.keySet().stream().limit(FILES_PER_TURN).toList();
    turn.forEach(origin -> mappings.put(origin, Objects.requireNonNull(mappings.remove(origin))));
    return turn;
  }

  private synchronized long addGone(List<Origin> found) {
    found.stream().filter(mappings::containsKey).forEach(gone::add);
    return gone.stream().mapToLong(Origin::length).sum();
  }

  synchronized boolean areGoneFilesReleased() {
    return gone.isEmpty();
  }

  /** Stops counting the files that a collection did not release: another would do no better. */
  synchronized void forgetGoneFiles() {
    gone.forEach(mappings::remove);
    gone.clear();
  }
}
