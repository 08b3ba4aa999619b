package io.unihash.perfect.internal.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import io.unihash.core.internal.random.Randomness;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A temporary file that takes the place of its target in one step, or leaves no trace. */
public final class Replacement implements Closeable {
  /** As many links as Linux follows. */
  private static final int MAX_LINKS = 40;

  /**
   * A file to be written.
   *
   * @param temporaryPrefix how the names of temporary files begin
   * @param predecessor the file that passes on its permissions, if that is not the one at the path
   */
  public record Target(Path path, String temporaryPrefix, @Nullable Path predecessor) {
    /** Describes a dictionary of one file. */
    public Target(Path path) {
      this(path, ".unihash-", null);
    }
  }

  private final Path target;
  private final Path predecessor;
  private final String temporaryPrefix;
  private final Path temporary;
  private final FileChannel channel;
  private final List<Path> scratchFiles = new ArrayList<>();

  /** The predecessor's when the writing began, in case it is moved away before the commit. */
  private final @Nullable PosixFileAttributes firstAttributes;

  /** Makes the temporary file. */
  public Replacement(Target given) throws IOException {
    temporaryPrefix = given.temporaryPrefix();
    target = resolve(given.path());
    predecessor = Objects.requireNonNullElse(given.predecessor(), target);
    firstAttributes = oldAttributes();
    temporary = temporaryName();
    channel = create(temporary, Set.of(CREATE_NEW, READ, WRITE));
    try {
      // It tells a cleaner that this writer lives. On Windows a lock on real bytes would bar
      // others.
      FileLock unused =
          isOnDefaultFileSystem() ? channel.tryLock(Long.MAX_VALUE - 1, 1, false) : null;
    } catch (IOException noLocks) {
      // Then no cleaner gets one either.
    }
  }

  /**
   * Returns the digits with which the names of a target's temporary files go on after the prefix.
   */
  public static String markOf(Path target) {
    return HexFormat.of().toHexDigits(String.valueOf(target.getFileName()).hashCode());
  }

  /** Follows links, so that the file is replaced and a link to it stays a link. */
  public static Path followLinks(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  private static Path resolve(Path path) throws IOException {
    Path file = followLinks(path);
    try {
      // Asked of the path as given, so that the system's own rules on following links apply.
      if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        throw new FileSystemException(path.toString(), null, "not a regular file");
      }
    } catch (NoSuchFileException absent) {
      // It is a new file.
    }
    Path directory = file.getParent();
    if (directory == null || !Files.isDirectory(directory)) {
      throw new NoSuchFileException(path.toString(), null, "its directory does not exist");
    }
    // A link among the directories may point elsewhere by the time of the commit.
    return directory.toRealPath().resolve(file.getFileName());
  }

  /** The name leaves out the target's, which may already be as long as names can be. */
  private Path temporaryName() {
    String unique = HexFormat.of().toHexDigits(Randomness.secret().nextInt());
    return target.resolveSibling(temporaryPrefix + markOf(target) + unique + ".tmp");
  }

  /** What replaces an existing file is private until it is given that file's permissions. */
  private FileChannel create(Path file, Set<OpenOption> options) throws IOException {
    try {
      return firstAttributes == null
          ? FileChannel.open(file, options)
          : FileChannel.open(
              file, options, PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE)));
    } catch (UnsupportedOperationException e) {
      throw new IOException(target + " is on a file system that cannot write through a channel", e);
    }
  }

  private @Nullable PosixFileAttributes oldAttributes() throws IOException {
    try {
      return Files.readAttributes(predecessor, PosixFileAttributes.class);
    } catch (NoSuchFileException | UnsupportedOperationException none) {
      return null;
    }
  }

  /** Returns the temporary file. */
  public FileChannel channel() {
    return channel;
  }

  /** Opens another file beside the target, which the caller must close. */
  FileChannel openScratch() throws IOException {
    Path scratch = temporaryName();
    // Only the default file system honours this option, which also cleans up after a kill.
    if (isOnDefaultFileSystem()) {
      return create(scratch, Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE));
    }
    scratchFiles.add(scratch);
    return create(scratch, Set.of(CREATE_NEW, READ, WRITE));
  }

  private boolean isOnDefaultFileSystem() {
    return target.getFileSystem().equals(FileSystems.getDefault());
  }

  private void deleteScratchFiles() throws IOException {
    for (Path scratch : scratchFiles) {
      Files.deleteIfExists(scratch);
    }
  }

  /** Syncs the temporary file and renames it. */
  public void commit() throws IOException {
    deleteScratchFiles();
    PosixFileAttributes latest = oldAttributes();
    PosixFileAttributes old = latest == null ? firstAttributes : latest;
    // The long wait comes first, since changing the attributes gives up the lock.
    channel.force(true);
    if (!isOnDefaultFileSystem()) {
      // A jar has the file only once its channel is closed.
      channel.close();
    }
    if (old != null) {
      copyAttributes(old);
      if (channel.isOpen()) {
        channel.force(true);
      }
    }
    channel.close();
    // Whether an atomic move replaces unasked is up to the file system.
    Files.move(
        temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    syncDirectory(target.resolveSibling("."));
  }

  private void copyAttributes(PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(
            temporary, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    if (!view.readAttributes().isRegularFile()) {
      throw new FileSystemException(temporary.toString(), null, "no longer a regular file");
    }
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only a privileged process may give a file away; any other keeps it, as with any new file.
    }
    PosixFileAttributes own = view.readAttributes();
    Set<PosixFilePermission> permissions =
        own.group().equals(old.group()) ? old.permissions() : forAnotherGroup(old.permissions());
    // Some file systems refuse every change, and report one mode for all files.
    if (!own.permissions().equals(permissions)) {
      view.setPermissions(permissions);
    }
  }

  /** Under a new group, both the group and the others get only what both had: nobody gains. */
  static Set<PosixFilePermission> forAnotherGroup(Set<PosixFilePermission> permissions) {
    char[] mode = PosixFilePermissions.toString(permissions).toCharArray();
    for (int group = 3; group < 6; group++) {
      if (mode[group] != mode[group + 3]) {
        mode[group] = '-';
        mode[group + 3] = '-';
      }
    }
    return PosixFilePermissions.fromString(new String(mode));
  }

  /** Makes the rename survive a power failure, where the platform can. */
  public static void syncDirectory(Path path) {
    boolean interrupted = Thread.interrupted();
    try (FileChannel directory = FileChannel.open(path, READ)) {
      directory.force(true);
    } catch (IOException | UnsupportedOperationException unsupported) {
      // Windows cannot open a directory. The target is replaced, so this must not be a failure.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Deletes the temporary file, unless it has become the target. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
      deleteScratchFiles();
    }
  }
}
