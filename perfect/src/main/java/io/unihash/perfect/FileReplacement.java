package io.unihash.perfect;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.unihash.core.internal.random.Randomness;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A temporary file that takes the place of its target in one step, or leaves no trace. */
final class FileReplacement implements Closeable {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;

  FileReplacement(Path path) throws IOException {
    target = resolve(path);
    temporary = temporaryName();
    channel = FileChannel.open(temporary, Set.of(CREATE_NEW, READ, WRITE), creationAttributes());
  }

  /** Follows links, so that the file is replaced and a link to it stays a link. */
  private static Path resolve(Path path) throws IOException {
    if (Files.exists(path)) {
      if (!Files.isRegularFile(path)) {
        throw new FileSystemException(path.toString(), null, "not a regular file");
      }
      return path.toRealPath();
    }
    Path absolute = path.toAbsolutePath();
    Path directory = absolute.getParent();
    if (directory == null || !Files.isDirectory(directory)) {
      throw new NoSuchFileException(path.toString(), null, "its directory does not exist");
    }
    return absolute;
  }

  /** The name leaves out the target's, which may already be as long as names can be. */
  private Path temporaryName() {
    String unique = HexFormat.of().toHexDigits(Randomness.secret().nextLong());
    return target.resolveSibling(".unihash-" + unique + ".tmp");
  }

  /** What replaces an existing file is private until it is given that file's permissions. */
  private FileAttribute<?>[] creationAttributes() throws IOException {
    return targetAttributes() == null
        ? new FileAttribute<?>[0]
        : new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        };
  }

  private @Nullable PosixFileAttributes targetAttributes() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      return view == null ? null : view.readAttributes();
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  FileChannel channel() {
    return channel;
  }

  /** Opens another file beside the target, which disappears when it is closed. */
  FileChannel openScratch() throws IOException {
    return FileChannel.open(
        temporaryName(), Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE), creationAttributes());
  }

  void commit() throws IOException {
    copyAttributes();
    channel.force(true);
    channel.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    syncDirectory();
  }

  private void copyAttributes() throws IOException {
    PosixFileAttributes old = targetAttributes();
    if (old == null) {
      return;
    }
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only a privileged process may give a file away; any other keeps it, as with any new file.
    }
    // Some file systems refuse every change, and report one mode for all files.
    if (!view.readAttributes().permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
  }

  /** Makes the rename survive a power failure, where the platform can. */
  private void syncDirectory() {
    try (FileChannel directory = FileChannel.open(target.resolveSibling("."), READ)) {
      directory.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a directory. The target is replaced, so this must not be a failure.
    }
  }

  /** Deletes the temporary file, unless it has become the target. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
