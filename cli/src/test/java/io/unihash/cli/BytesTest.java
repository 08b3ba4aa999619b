package io.unihash.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings and compression. */
class BytesTest extends Builds {
  @Test
  void aMarkThatContradictsTheNamedEncodingIsRefused() throws IOException {
    build("\uFEFFa,b\n", "--encoding windows-1252").failedWith("byte-order mark of UTF-8");
    byte[] wide = "\uFEFFa,b\n".getBytes(UTF_16LE);
    build(wide, "--encoding UTF-16BE").failedWith("byte-order mark of UTF-16LE");
    assertBuilds(Map.of("a", "b"), build(wide, "--encoding UTF-16"));
  }

  @ParameterizedTest
  @CsvSource({
    "fd377a585a00,xz",
    "425a6839314159265359,bzip2",
    "28b52ffd,zstd",
    "504b0304,spreadsheet",
    "d0cf11e0a1b11ae1,workbook"
  })
  void whatIsNoTextIsCalledByItsName(String start, String name) throws IOException {
    build(HexFormat.of().parseHex(start + "00ff0a"), "").failedWith(name);
  }

  @Test
  void gzipMayHaveEmptyMembersAndZerosAtItsEnd() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(gzip("a,1\n"));
    byte[] empty = gzip("");
    for (int member = 0; member < 10_000; member++) {
      bytes.write(empty);
    }
    bytes.write(gzip("b,2\n"));
    bytes.write(new byte[100_000]);
    assertBuilds(Map.of("a", "1", "b", "2"), build(bytes.toByteArray(), ""));
    bytes.write(1);
    build(bytes.toByteArray(), "").failedWith("damaged");
  }

  @Test
  void aReadErrorAfterAMemberIsNotTheEnd() throws IOException {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("Input/output error");
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            return read();
          }
        };
    // The member is longer than what detection reads ahead.
    String rows =
        new Random(1).longs(5_000).mapToObj(key -> key + ",1\n").collect(Collectors.joining());
    InputStream input = new SequenceInputStream(new ByteArrayInputStream(gzip(rows)), failing);
    Run.on(false, input, "build", "-", "-o", target).failedWith("Input/output error");
    assertFalse(Files.exists(target));
  }

  @Test
  void keysWithZeroBytesAreNotTakenForWideText() throws IOException {
    FksFile.write(target, Map.of("k\0001", "x", "k\0002", "y"), Codec.strings(), Codec.strings());
    byte[] keys = "k\0001\nk\0002\n".getBytes(UTF_8);
    Run.fed(keys, "get", target).failedWith("--encoding");
    assertEquals("x\ny\n", Run.fed(keys, "get", target, "--encoding", "UTF-8").out());
  }

  @Test
  void getDropsAMarkBeforeALaterKeyUnlessThatIsAKey() throws IOException {
    FksFile.write(
        target, Map.of("a", "1", "b", "2", "\uFEFFb", "3"), Codec.strings(), Codec.strings());
    assertEquals(
        new Run(0, "2\n1\n3\n", ""),
        Run.fed("b\n\uFEFFa\n\uFEFFb\n".getBytes(UTF_8), "get", target));
  }
}
