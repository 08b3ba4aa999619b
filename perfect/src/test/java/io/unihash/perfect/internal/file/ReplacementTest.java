package io.unihash.perfect.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacementTest {
  @ParameterizedTest
  @CsvSource({"rw-r-----,rw-------", "rwxrwxr--,rwxr--r--", "rw----r--,rw-------"})
  void nobodyGainsAccessIfTheGroupCannotBeKept(String old, String expected) {
    assertEquals(
        PosixFilePermissions.fromString(expected),
        Replacement.forAnotherGroup(PosixFilePermissions.fromString(old)));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege")
  void aTemporaryFileThatBecameALinkChangesNoOtherFile(
      @TempDir Path directory, @TempDir Path elsewhere) throws IOException {
    Path target = Files.createFile(directory.resolve("target"));
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-rw-rw-"));
    Path other = Files.createFile(elsewhere.resolve("other"));
    var mode = Files.getPosixFilePermissions(other);
    try (Replacement replacement = new Replacement(new Replacement.Target(target, "", null));
        var temporaries = Files.newDirectoryStream(directory, "*.tmp")) {
      Path temporary = temporaries.iterator().next();
      Files.delete(temporary);
      Files.createSymbolicLink(temporary, other);
      assertThrows(IOException.class, replacement::commit);
    }
    assertEquals(mode, Files.getPosixFilePermissions(other));
    assertFalse(Files.isSymbolicLink(target));
  }
}
