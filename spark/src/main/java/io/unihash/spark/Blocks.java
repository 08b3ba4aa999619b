package io.unihash.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.Codec;
import io.unihash.perfect.FksFile;
import io.unihash.perfect.FksFileWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.unsafe.types.UTF8String;
import scala.Tuple2;

/**
 * Deals a partition's rows to their shards, in blocks of encoded entries. Spark shuffles one array
 * far faster than thousands of rows.
 */
final class Blocks implements Iterator<Tuple2<Integer, byte[]>> {
  /** What the unfinished blocks of all shards may take together, and one of them. */
  private static final int MAX_TOTAL_BYTES = 16 << 20;

  private static final int MAX_BLOCK_BYTES = 64 << 10;

  private final Iterator<Row> rows;
  private final WriteJob job;
  private final int blockBytes;
  private final Map<Integer, ByteArrayOutputStream> unfinished = new HashMap<>();

  Blocks(Iterator<Row> rows, WriteJob job) {
    this.rows = rows;
    this.job = job;
    this.blockBytes = Math.min(MAX_BLOCK_BYTES, MAX_TOTAL_BYTES / job.version().shards());
  }

  @Override
  public boolean hasNext() {
    return !unfinished.isEmpty() || rows.hasNext();
  }

  @Override
  public Tuple2<Integer, byte[]> next() {
    while (rows.hasNext()) {
      Row row = rows.next();
      if (row.isNullAt(0)) {
        throw new BadEntry(
            "The key column " + job.keyColumn() + " holds a null. Filter such rows out.");
      }
      if (row.isNullAt(1)) {
        throw new BadEntry(
            "The value column %s is null for the key %s. Filter such rows out."
                .formatted(job.valueColumn(), describeKey(row)));
      }
      byte[] key = encode(job.keyType(), row, 0, FksFile.MAX_KEY_BYTES);
      int shard = job.version().shardOf(key);
      ByteArrayOutputStream block =
          unfinished.computeIfAbsent(shard, unused -> new ByteArrayOutputStream());
      append(block, key);
      append(block, encode(job.valueType(), row, 1, FksFile.MAX_VALUE_BYTES));
      if (block.size() >= blockBytes) {
        return finish(shard);
      }
    }
    return finish(unfinished.keySet().iterator().next());
  }

  private byte[] encode(ColumnType type, Row row, int column, int limit) {
    Object cell = row.get(column);
    byte[] bytes = cell instanceof byte[] raw ? raw : Objects.requireNonNull(type.encode(cell));
    if (type == ColumnType.STRING && !UTF8String.fromBytes(bytes).isValid()) {
      throw new BadEntry(
          "The column %s is not UTF-8 in the row of the key %s. Read it in its own encoding, or cast it to binary."
              .formatted(column == 0 ? job.keyColumn() : job.valueColumn(), describeKey(row)));
    }
    if (bytes.length > limit) {
      throw new BadEntry(
          String.format(
              Locale.ROOT,
              "A cell in the row of the key %s has %,d bytes, and the limit is %,d",
              describeKey(row),
              bytes.length,
              limit));
    }
    return bytes;
  }

  private String describeKey(Row row) {
    Object key = row.get(0);
    return ErrorText.of(job.keyType() == ColumnType.STRING ? new String((byte[]) key, UTF_8) : key);
  }

  private Tuple2<Integer, byte[]> finish(int shard) {
    return new Tuple2<>(shard, Objects.requireNonNull(unfinished.remove(shard)).toByteArray());
  }

  private static void append(ByteArrayOutputStream block, byte[] bytes) {
    block.writeBytes(Codec.ints().encode(bytes.length));
    block.writeBytes(bytes);
  }

  /** Appends a block's entries to a file. */
  static void unpack(byte[] block, FksFileWriter<Object, Object> file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
    while (in.hasRemaining()) {
      file.put(take(in), take(in));
    }
  }

  private static byte[] take(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}
