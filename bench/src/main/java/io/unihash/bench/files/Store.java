package io.unihash.bench.files;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.linkedin.paldb.api.PalDB;
import com.linkedin.paldb.api.StoreReader;
import com.linkedin.paldb.api.StoreWriter;
import com.spotify.sparkey.CompressionType;
import com.spotify.sparkey.Sparkey;
import com.spotify.sparkey.SparkeyReader;
import com.spotify.sparkey.SparkeyWriter;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.ReloadingDictionary;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A file from strings to longs, in a directory of its own. Each key's value is its number, which
 * suits PalDB: it packs small numbers into fewer than the eight bytes that the others take.
 */
enum Store {
  FKS_FILE {
    @Override
    void write(Path directory, int size, IntFunction<String> keys) throws IOException {
      try (var writer = FksFile.writer(file(directory).toPath(), Codec.strings(), Codec.longs())) {
        for (int number = 0; number < size; number++) {
          writer.put(keys.apply(number), (long) number);
        }
        writer.commit();
      }
    }

    @Override
    Reader open(Path directory) throws IOException {
      FksFile<String, Long> file =
          FksFile.open(file(directory).toPath(), Codec.strings(), Codec.longs());
      return new Reader(file::get, file);
    }
  },

  /** The same file, opened as the peers open theirs: without reading it all. */
  FKS_FILE_UNVERIFIED {
    @Override
    void write(Path directory, int size, IntFunction<String> keys) throws IOException {
      FKS_FILE.write(directory, size, keys);
    }

    @Override
    Reader open(Path directory) throws IOException {
      FksFile<String, Long> file =
          FksFile.openUnverified(file(directory).toPath(), Codec.strings(), Codec.longs());
      return new Reader(file::get, file);
    }
  },

  /** The same file, read as a service reads it. */
  RELOADING {
    @Override
    void write(Path directory, int size, IntFunction<String> keys) throws IOException {
      FKS_FILE.write(directory, size, keys);
    }

    @Override
    Reader open(Path directory) throws IOException {
      var file = ReloadingDictionary.open(file(directory).toPath(), Codec.strings(), Codec.longs());
      return new Reader(file::get, file);
    }
  },

  PALDB {
    @Override
    void write(Path directory, int size, IntFunction<String> keys) {
      StoreWriter writer = PalDB.createWriter(file(directory));
      for (int number = 0; number < size; number++) {
        writer.put(keys.apply(number), (long) number);
      }
      writer.close();
    }

    @Override
    Reader open(Path directory) {
      StoreReader reader = PalDB.createReader(file(directory));
      return new Reader(reader::get, reader::close);
    }
  },

  /** Uncompressed and through the reader for one thread, which is Sparkey at its fastest. */
  SPARKEY {
    @Override
    void write(Path directory, int size, IntFunction<String> keys) throws IOException {
      try (SparkeyWriter writer = Sparkey.createNew(file(directory), CompressionType.NONE, 0)) {
        for (int number = 0; number < size; number++) {
          writer.put(keys.apply(number).getBytes(UTF_8), Codec.longs().encode((long) number));
        }
        writer.writeHash();
      }
    }

    @Override
    Reader open(Path directory) throws IOException {
      SparkeyReader reader = Sparkey.openSingleThreadedReader(file(directory));
      return new Reader(
          key -> {
            byte[] value = reader.getAsByteArray(key.getBytes(UTF_8));
            return value == null ? null : ByteBuffer.wrap(value).order(LITTLE_ENDIAN).getLong();
          },
          reader);
    }
  };

  /** PalDB logs every open. A logger keeps its level only while something refers to it. */
  private static final Logger PALDB_LOG = Logger.getLogger("com.linkedin.paldb");

  /** Returns a key's value, or null. */
  interface Getter {
    @Nullable Long get(String key) throws IOException;
  }

  /** An open store. */
  record Reader(Getter getter, Closeable handle) implements Closeable {
    @Override
    public void close() throws IOException {
      handle.close();
    }
  }

  static Store named(String subject) {
    PALDB_LOG.setLevel(Level.WARNING);
    return switch (subject) {
      case "FksFile" -> FKS_FILE;
      case "FksFile.openUnverified" -> FKS_FILE_UNVERIFIED;
      case "ReloadingDictionary" -> RELOADING;
      case "PalDB" -> PALDB;
      case "Sparkey" -> SPARKEY;
      default -> throw new IllegalArgumentException("No such store: " + subject);
    };
  }

  private static File file(Path directory) {
    return directory.resolve("store").toFile();
  }

  /** Returns whether threads can use one reader. Neither peer's can be shared. */
  boolean sharesReaders() {
    return this != PALDB && this != SPARKEY;
  }

  abstract void write(Path directory, int size, IntFunction<String> keys) throws IOException;

  abstract Reader open(Path directory) throws IOException;
}
