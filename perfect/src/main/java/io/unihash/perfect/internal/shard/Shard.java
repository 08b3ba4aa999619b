package io.unihash.perfect.internal.shard;

import io.unihash.perfect.internal.file.Header;
import java.io.Serializable;

/**
 * What a manifest says of one file.
 *
 * @param checksum the one that ends the file's header
 */
public record Shard(String name, long length, int entries, int checksum) implements Serializable {
  /** Returns the line of a finished file. */
  static Shard of(String name, Header header) {
    return new Shard(name, header.fileLength(), header.layout().entries(), header.checksum());
  }

  String toText() {
    return name + " " + length + " " + entries + " " + checksum;
  }

  static Shard fromText(String text) {
    String[] parts = text.split(" ", -1);
    return new Shard(
        parts[0], Long.parseLong(parts[1]), Integer.parseInt(parts[2]), Integer.parseInt(parts[3]));
  }
}
