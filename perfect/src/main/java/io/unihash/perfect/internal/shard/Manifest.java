package io.unihash.perfect.internal.shard;

import io.unihash.core.internal.math.Mersenne61;
import io.unihash.perfect.internal.codec.CodecRules;
import java.io.IOException;
import java.io.Serializable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** One version of a sharded dictionary, as docs/sharded-format.md lays it out. */
public record Manifest(
    long number, String keyCodec, String valueCodec, Router router, List<Shard> shards)
    implements Serializable {
  private static final byte[] MAGIC = {(byte) 0x89, 'F', 'K', 'M', '\r', '\n', 0x1A, '\n'};
  private static final int VERSION = 1;

  /** Above the most that the fixed fields, or one shard's, can take. */
  private static final int PART_BYTES = 600;

  static final int MAX_BYTES = PART_BYTES * (1 + Router.MAX_SHARDS);

  /** Returns the number of entries. */
  public long entries() {
    return shards.stream().mapToLong(Shard::entries).sum();
  }

  byte[] toBytes() {
    ByteBuffer out =
        ByteBuffer.allocate(PART_BYTES * (1 + shards.size())).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(VERSION).putLong(number);
    out.putLong(router.point())
        .putLong(router.multiplier())
        .putLong(router.addend())
        .putInt(shards.size());
    putName(putName(out, keyCodec), valueCodec);
    for (Shard shard : shards) {
      putName(out, shard.name())
          .putLong(shard.length())
          .putInt(shard.entries())
          .putInt(shard.checksum());
    }
    out.putInt(checksum(out.array(), out.position()));
    return Arrays.copyOf(out.array(), out.position());
  }

  private static ByteBuffer putName(ByteBuffer out, String name) {
    byte[] bytes = CodecRules.encodeName(name);
    return out.put((byte) bytes.length).put(bytes);
  }

  /** Checks and reads a manifest. {@code name} is what messages call it. */
  static Manifest parse(String name, byte[] bytes) throws IOException {
    int compared = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, compared, MAGIC, 0, compared)) {
      throw new IOException(name + " is not a manifest: its magic number is wrong");
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(compared);
      long version = Integer.toUnsignedLong(in.getInt());
      if (version != VERSION) {
        throw new IOException(
            name + " has the format version " + version + "; this library reads " + VERSION);
      }
      int end = bytes.length - Integer.BYTES;
      if (in.getInt(end) != checksum(bytes, end)) {
        throw new IOException(name + " is damaged or truncated: its checksum is wrong");
      }
      Manifest manifest = readFields(in.limit(end));
      if (in.hasRemaining() || !manifest.isPossible()) {
        throw new IOException(name + " is damaged: it holds impossible values");
      }
      return manifest;
    } catch (BufferUnderflowException e) {
      throw new IOException(name + " is truncated", e);
    }
  }

  private static Manifest readFields(ByteBuffer in) {
    long number = in.getLong();
    Router router = new Router(in.getLong(), in.getLong(), in.getLong(), in.getInt());
    String keyCodec = getName(in);
    String valueCodec = getName(in);
    List<Shard> shards = new ArrayList<>();
    while (shards.size() < router.shards()) {
      shards.add(new Shard(getName(in), in.getLong(), in.getInt(), in.getInt()));
    }
    return new Manifest(number, keyCodec, valueCodec, router, List.copyOf(shards));
  }

  private static String getName(ByteBuffer in) {
    byte[] bytes = new byte[Byte.toUnsignedInt(in.get())];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** The rule for names keeps a manifest from leading out of its directory. */
  private boolean isPossible() {
    return router.point() >= 0
        && router.point() < Mersenne61.PRIME
        && router.shards() >= 1
        && router.shards() <= Router.MAX_SHARDS
        && shards.stream()
            .allMatch(
                shard ->
                    Versions.isShardOf(shard.name(), number)
                        && shard.entries() >= 0
                        && shard.length() > 0);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
