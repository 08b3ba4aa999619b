package io.unihash.perfect.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosedFilesTest {
  @Test
  void onlyTheSpaceOfFilesThatAreGoneCounts(@TempDir Path directory) throws IOException {
    Path path = Files.write(directory.resolve("file"), new byte[5 << 20]);
    ClosedFiles closed = new ClosedFiles(disk -> 160 << 20);
    Object mapping = new Object();
    for (int index = 0; index < 20; index++) {
      Path link = Files.createLink(directory.resolve("link" + index), path);
      closed.add(originOf(link), mapping);
    }
    assertEquals(List.of(false, false, false), turns(closed));

    for (int index = 16; index < 19; index++) {
      Files.delete(directory.resolve("link" + index));
    }
    assertEquals(List.of(false, false, false), turns(closed));
    ClosedFiles.Origin last = originOf(directory.resolve("link19"));
    Files.move(
        Files.createFile(directory.resolve("new")),
        last.path(),
        StandardCopyOption.REPLACE_EXISTING);
    assertTrue(turns(closed).get(2));

    closed.remove(last, mapping);
    assertFalse(closed.takeTooMuchSpace() || closed.areGoneFilesReleased());
    closed.forgetGoneFiles();
    turns(closed);
    assertTrue(closed.areGoneFilesReleased());
  }

  private static ClosedFiles.Origin originOf(Path file) throws IOException {
    return ClosedFiles.Origin.of(file, Files.readAttributes(file, BasicFileAttributes.class));
  }

  private static List<Boolean> turns(ClosedFiles closed) {
    return Stream.generate(closed::takeTooMuchSpace).limit(3).toList();
  }
}
