package io.unihash.core.internal.keys;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;

/** The {@link Content} of the JDK's values that hold no object of the user's. */
final class Atoms {
  private Atoms() {}

  /** Adds an object as one field and returns true, or adds nothing if it is of no such type. */
  static boolean tryPut(Object value, PolynomialSink sink) {
    if (value instanceof Double number) {
      sink.putWide(FieldKind.DOUBLE, Double.doubleToLongBits(number));
    } else if (value instanceof Float number) {
      sink.putHeader(FieldKind.FLOAT, Float.floatToIntBits(number));
    } else if (value instanceof Short number) {
      sink.putHeader(FieldKind.SHORT, number);
    } else if (value instanceof Byte number) {
      sink.putHeader(FieldKind.BYTE, number);
    } else if (value instanceof Character character) {
      sink.putHeader(FieldKind.CHARACTER, character);
    } else if (value instanceof Boolean truth) {
      sink.putHeader(FieldKind.BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof UUID id) {
      sink.putWide(FieldKind.UUID, id.getMostSignificantBits());
      sink.putLong(id.getLeastSignificantBits());
    } else if (value instanceof BigInteger number && SpecifiedEquality.isInherited(number)) {
      sink.putHeader(FieldKind.BIG_INTEGER, 0);
      sink.putBytes(number.toByteArray());
    } else if (value instanceof BigDecimal number && SpecifiedEquality.isInherited(number)) {
      sink.putHeader(FieldKind.BIG_DECIMAL, number.scale());
      sink.putBytes(number.unscaledValue().toByteArray());
    } else if (value instanceof ByteBuffer buffer) {
      putRemaining(buffer, sink);
    } else if (value instanceof BitSet bits && SpecifiedEquality.holdsFor(bits)) {
      sink.putHeader(FieldKind.BIT_SET, 0);
      sink.putBytes(bits.toByteArray());
    } else {
      return Times.tryPut(value, sink) || Names.tryPut(value, sink) || tryPutOptional(value, sink);
    }
    return true;
  }

  /** Reads by index, which leaves the buffer's position alone. */
  private static void putRemaining(ByteBuffer buffer, PolynomialSink sink) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(buffer.position(), bytes);
    sink.putHeader(FieldKind.BYTE_BUFFER, 0);
    sink.putBytes(bytes);
  }

  private static boolean tryPutOptional(Object value, PolynomialSink sink) {
    if (value instanceof OptionalInt number) {
      sink.putHeader(FieldKind.OPTIONAL_INT, number.isPresent() ? 1 : 0);
      sink.putInt(number.orElse(0));
    } else if (value instanceof OptionalLong number) {
      sink.putHeader(FieldKind.OPTIONAL_LONG, number.isPresent() ? 1 : 0);
      sink.putLong(number.orElse(0));
    } else if (value instanceof OptionalDouble number) {
      sink.putHeader(FieldKind.OPTIONAL_DOUBLE, number.isPresent() ? 1 : 0);
      sink.putLong(Double.doubleToLongBits(number.orElse(0)));
    } else {
      return false;
    }
    return true;
  }
}
