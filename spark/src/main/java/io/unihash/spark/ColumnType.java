package io.unihash.spark;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.perfect.Codec;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** The types of column that a dictionary holds, each with its built-in codec. */
enum ColumnType {
  STRING,
  INT,
  LONG,
  BINARY;

  DataType dataType() {
    return switch (this) {
      case STRING -> DataTypes.StringType;
      case INT -> DataTypes.IntegerType;
      case LONG -> DataTypes.LongType;
      case BINARY -> DataTypes.BinaryType;
    };
  }

  Codec<?> codec() {
    return switch (this) {
      case STRING -> Codec.strings();
      case INT -> Codec.ints();
      case LONG -> Codec.longs();
      case BINARY -> Codec.bytes();
    };
  }

  /**
   * Returns a column as the writer takes it. Strings come as their bytes: Spark's may hold any, and
   * on the way to a Java string all that are not UTF-8 would become one character.
   */
  Column stored(Column cells) {
    return this == STRING ? cells.cast(DataTypes.BinaryType) : cells;
  }

  /** Returns a column that is false where a key would change in that way. */
  Column isSound(Column keys) {
    return this == STRING ? functions.is_valid_utf8(keys) : functions.lit(true);
  }

  static ColumnType ofColumn(String name, DataType type) {
    DataType plain = type instanceof StringType ? DataTypes.StringType : type;
    return Stream.of(values())
        .filter(candidate -> candidate.dataType().equals(plain))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The column %s has the type %s, but a dictionary takes string, int, bigint or binary. Cast it."
                        .formatted(name, type.simpleString())));
  }

  static ColumnType ofCodec(String name, Directory directory) {
    return Stream.of(values())
        .filter(candidate -> candidate.codec().name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has the codec \"%s\", which is no type of column"
                        .formatted(directory, name)));
  }

  /**
   * Returns a cell's encoding, or null for a number that this type cannot hold. As in a join, whole
   * numbers of any width compare by their value.
   *
   * @throws IllegalArgumentException for a cell of another kind
   */
  byte @Nullable [] encode(Object cell) {
    if (cell instanceof String text && this == STRING) {
      return Codec.strings().encode(text);
    }
    if (cell instanceof byte[] bytes && this == BINARY) {
      return bytes;
    }
    if (cell instanceof Long
        || cell instanceof Integer
        || cell instanceof Short
        || cell instanceof Byte) {
      long number = ((Number) cell).longValue();
      if (this == LONG) {
        return Codec.longs().encode(number);
      }
      if (this == INT) {
        return (int) number == number ? Codec.ints().encode((int) number) : null;
      }
    }
    throw new IllegalArgumentException(
        "The dictionary's keys have the type %s, but %s is a %s. Cast the column."
            .formatted(
                dataType().simpleString(), ErrorText.of(cell), cell.getClass().getSimpleName()));
  }
}
