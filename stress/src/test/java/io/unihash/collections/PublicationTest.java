package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.testing.SecondJvm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs jcstress on {@link Publication}, in JVMs of its own. */
class PublicationTest {
  private static final String OPTIONS = System.getProperty("jcstress.options", "-m sanity");

  @Test
  void readersSeeEachWriteWholeOrNotAtAll() throws Exception {
    Path directory = Files.createDirectories(Path.of("target", "jcstress"));
    List<String> command =
        SecondJvm.command(
            List.of(), "org.openjdk.jcstress.Main", (Object[]) OPTIONS.split(" ", -1));
    String output = SecondJvm.run(new ProcessBuilder(command).directory(directory.toFile()));
    int tests = Publication.class.getClasses().length;
    assertTrue(output.contains("All remaining tests: " + tests + " matching"), output);
  }
}
