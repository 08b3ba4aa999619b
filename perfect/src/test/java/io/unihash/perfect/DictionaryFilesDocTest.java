package io.unihash.perfect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/dictionary-files.md. */
class DictionaryFilesDocTest {
  @TempDir Path directory;

  @Test
  void aMapIsWrittenAndOpened() throws IOException {
    Path path = directory.resolve("legs.fks");
    FksFile.write(path, Map.of("cat", 4L, "hen", 2L), Codec.strings(), Codec.longs());

    try (FksFile<String, Long> legs = FksFile.open(path, Codec.strings(), Codec.longs())) {
      assertEquals(4L, legs.get("cat"));
      assertNull(legs.get("fish"));
      assertEquals(2, legs.stats().size());
    }
  }

  @Test
  void aWriterStreamsAndReportsProgress() throws IOException {
    Path path = directory.resolve("pages.fks");
    List<String> log = new ArrayList<>();
    try (var writer = FksFile.writer(path, Codec.ints(), Codec.bytes())) {
      writer.onProgress((phase, done, total) -> log.add(phase + " " + done + "/" + total));
      for (int page = 0; page < 1_000; page++) {
        writer.put(page, new byte[4_096]);
      }
      writer.commit();
    }
    assertEquals("INDEXING 1000/1000", log.get(log.size() - 1));
    assertArrayEquals(new byte[4_096], FksFile.open(path, Codec.ints(), Codec.bytes()).get(999));
  }

  static final class UuidCodec implements Codec<UUID> {
    @Override
    public String name() {
      return "uuid";
    }

    @Override
    public Class<?> type() {
      return UUID.class;
    }

    @Override
    public byte[] encode(UUID id) {
      return ByteBuffer.allocate(16)
          .putLong(id.getMostSignificantBits())
          .putLong(id.getLeastSignificantBits())
          .array();
    }

    @Override
    public UUID decode(ByteBuffer bytes) {
      return new UUID(bytes.getLong(), bytes.getLong());
    }
  }

  @Test
  void aUsersCodecWorksForKeysAndValues() throws IOException {
    Path path = directory.resolve("ids.fks");
    Map<UUID, UUID> ids = Map.of(new UUID(1, 2), new UUID(3, 4));
    FksFile.write(path, ids, new UuidCodec(), new UuidCodec());
    assertEquals(ids, FksFile.open(path, new UuidCodec(), new UuidCodec()));
  }
}
