package io.unihash.cli;

import io.unihash.cli.input.Json;
import io.unihash.perfect.internal.codec.Shape;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints what {@code Codec.ofRecord} wrote as JSON, without the record's class. */
final class RecordJson {
  private RecordJson() {}

  static String of(Shape shape, byte[] encoded) {
    return json(shape.decode(ByteBuffer.wrap(encoded)));
  }

  private static String json(@Nullable Object value) {
    if (value instanceof Map<?, ?> record) {
      return record.entrySet().stream()
          .map(part -> json(part.getKey()) + ":" + json(part.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(RecordJson::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof byte[] bytes) {
      return Json.quote(Base64.getEncoder().encodeToString(bytes));
    } else if (value instanceof Character half && Character.isSurrogate(half)) {
      return "\"\\u" + Integer.toHexString(half) + "\"";
    }
    // JSON has no number for NaN or an infinity.
    boolean isBare =
        value == null
            || value instanceof Boolean
            || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    return isBare ? String.valueOf(value) : Json.quote(String.valueOf(value));
  }
}
