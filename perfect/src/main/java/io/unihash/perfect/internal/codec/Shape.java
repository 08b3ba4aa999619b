package io.unihash.perfect.internal.codec;

import io.unihash.perfect.Codec;
import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodType;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The type of a record or of one of its parts, with its name and its encoding as
 * docs/file-format.md lays them out. Each value has one encoding, so a record can be a key.
 * Whatever cannot be written or read is an {@link IllegalArgumentException}.
 */
public final class Shape {
  /** A part of a record. */
  record Component(String name, Shape shape, Function<Object, @Nullable Object> getter) {}

  /** The shapes without parts, by their classes. */
  static final Map<Class<?>, Shape> LEAVES = leaves();

  private final String name;
  private final BiConsumer<@Nullable Object, ByteArrayOutputStream> writer;
  private final Function<ByteBuffer, @Nullable Object> reader;

  private Shape(
      String name,
      BiConsumer<@Nullable Object, ByteArrayOutputStream> writer,
      Function<ByteBuffer, @Nullable Object> reader) {
    this.name = name;
    this.writer = writer;
    this.reader = reader;
  }

  /** Returns the name, which holds those of all parts. */
  public String name() {
    return name;
  }

  /** Returns a value's encoding. */
  public byte[] encode(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.accept(value, out);
    return out.toByteArray();
  }

  /** Returns what all the bytes stand for. It allocates in proportion to them. */
  public Object decode(ByteBuffer bytes) {
    ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    try {
      Object value = reader.apply(in);
      require(!in.hasRemaining(), "bytes follow the record");
      return Objects.requireNonNull(value);
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("the record is cut short", e);
    }
  }

  /** Returns the shape of a record that is never null, and is made from its parts in order. */
  static Shape ofRecord(List<Component> components, Function<@Nullable Object[], Object> maker) {
    return new Shape(
        components.stream()
            .map(part -> part.name + ":" + part.shape.name)
            .collect(Collectors.joining(",", "record(", ")")),
        (record, out) ->
            components.forEach(part -> write(part, Objects.requireNonNull(record), out)),
        in -> {
          @Nullable Object[] parts = new Object[components.size()];
          for (int index = 0; index < parts.length; index++) {
            parts[index] = components.get(index).shape.reader.apply(in);
          }
          return maker.apply(parts);
        });
  }

  private static void write(Component part, Object record, ByteArrayOutputStream out) {
    try {
      part.shape.writer.accept(part.getter.apply(record), out);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(part.name + ": " + e.getMessage(), e);
    }
  }

  static Shape ofEnum(Function<String, Object> byName) {
    return ofBytes(
        "enum",
        constant -> Codec.strings().encode(((Enum<?>) constant).name()),
        bytes -> byName.apply(Codec.strings().decode(bytes)));
  }

  static Shape ofList(Shape element) {
    return new Shape(
        "list<" + element.name + ">",
        (value, out) -> {
          @Nullable Object[] elements = value == null ? null : ((List<?>) value).toArray();
          writeCount(elements == null ? -1 : elements.length, out);
          for (int index = 0; elements != null && index < elements.length; index++) {
            element.writer.accept(elements[index], out);
          }
        },
        in -> {
          // Every element may be null, and so takes at least a byte.
          int count = readCount(in);
          List<@Nullable Object> elements = new ArrayList<>();
          while (elements.size() < count) {
            elements.add(element.reader.apply(in));
          }
          return count < 0 ? null : Collections.unmodifiableList(elements);
        });
  }

  /** Returns this shape behind a byte that says whether a value follows. */
  Shape orNull(String newName) {
    return new Shape(
        newName,
        (value, out) -> {
          out.write(value == null ? 0 : 1);
          if (value != null) {
            writer.accept(value, out);
          }
        },
        in -> flag(in.get()) ? reader.apply(in) : null);
  }

  private static Map<Class<?>, Shape> leaves() {
    Map<Class<?>, Shape> leaves = new HashMap<>();
    leaves.put(
        boolean.class, ofNumber("boolean", 1, value -> (Boolean) value ? 1 : 0, Shape::flag));
    leaves.put(byte.class, ofNumber("byte", 1, value -> (Byte) value, bits -> (byte) bits));
    leaves.put(short.class, ofNumber("short", 2, value -> (Short) value, bits -> (short) bits));
    leaves.put(char.class, ofNumber("char", 2, value -> (Character) value, bits -> (char) bits));
    leaves.put(int.class, ofNumber("int", 4, value -> (Integer) value, bits -> (int) bits));
    leaves.put(long.class, ofNumber("long", 8, value -> (Long) value, bits -> bits));
    leaves.put(
        float.class,
        ofNumber(
            "float",
            4,
            value -> Float.floatToIntBits((Float) value),
            bits -> Float.intBitsToFloat((int) bits)));
    leaves.put(
        double.class,
        ofNumber(
            "double",
            8,
            value -> Double.doubleToLongBits((Double) value),
            Double::longBitsToDouble));
    Map.copyOf(leaves)
        .forEach(
            (type, shape) ->
                leaves.put(
                    MethodType.methodType(type).wrap().returnType(),
                    shape.orNull(shape.name + "?")));
    leaves.put(
        String.class,
        ofBytes(
            "string",
            text -> Codec.strings().encode((String) text),
            bytes -> Codec.strings().decode(bytes)));
    leaves.put(
        byte[].class, ofBytes("bytes", byte[].class::cast, bytes -> Codec.bytes().decode(bytes)));
    Shape half = Objects.requireNonNull(leaves.get(long.class));
    leaves.put(
        UUID.class,
        ofRecord(
                List.of(
                    new Component("high", half, id -> ((UUID) id).getMostSignificantBits()),
                    new Component("low", half, id -> ((UUID) id).getLeastSignificantBits())),
                halves ->
                    new UUID(
                        (Long) Objects.requireNonNull(halves[0]),
                        (Long) Objects.requireNonNull(halves[1])))
            .orNull("uuid"));
    return Map.copyOf(leaves);
  }

  private static Shape ofNumber(
      String name, int width, ToLongFunction<Object> toBits, LongFunction<Object> fromBits) {
    return new Shape(
        name,
        (value, out) -> {
          long bits = toBits.applyAsLong(Objects.requireNonNull(value));
          for (int index = 0; index < width; index++) {
            out.write((int) (bits >>> (index * Byte.SIZE)));
          }
        },
        in ->
            fromBits.apply(
                switch (width) {
                  case Byte.BYTES -> in.get();
                  case Short.BYTES -> in.getShort();
                  case Integer.BYTES -> in.getInt();
                  default -> in.getLong();
                }));
  }

  private static Shape ofBytes(
      String name, Function<Object, byte[]> toBytes, Function<ByteBuffer, Object> fromBytes) {
    return new Shape(
        name,
        (value, out) -> {
          byte[] bytes = value == null ? new byte[0] : toBytes.apply(value);
          writeCount(value == null ? -1 : bytes.length, out);
          out.writeBytes(bytes);
        },
        in -> {
          int length = readCount(in);
          if (length < 0) {
            return null;
          }
          ByteBuffer bytes = in.slice(in.position(), length);
          in.position(in.position() + length);
          return fromBytes.apply(bytes);
        });
  }

  /** Writes one more than a count as a varint, so that 0 can stand for null. */
  private static void writeCount(int count, ByteArrayOutputStream out) {
    long rest = count + 1L;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  /** Returns -1 for null, or a count that the remaining bytes can hold. */
  private static int readCount(ByteBuffer in) {
    long value = 0;
    byte group = -1;
    for (int shift = 0; group < 0; shift += 7) {
      group = in.get();
      require(shift == 0 || (group != 0 && shift < Integer.SIZE), "a length is malformed");
      value |= (group & 0x7FL) << shift;
    }
    require(value - 1 <= in.remaining(), "a length passes the end of the record");
    return (int) (value - 1);
  }

  private static boolean flag(long value) {
    require(value == 0 || value == 1, "a flag is neither 0 nor 1");
    return value == 1;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
