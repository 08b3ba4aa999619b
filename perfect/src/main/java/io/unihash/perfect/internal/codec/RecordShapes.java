package io.unihash.perfect.internal.codec;

import io.unihash.perfect.internal.codec.Shape.Component;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Shape} of a record class. */
public final class RecordShapes {
  private interface Call {
    @Nullable Object run() throws ReflectiveOperationException;
  }

  /** The records that enclose the component in hand. */
  private final Set<Class<?>> enclosing = new HashSet<>();

  private RecordShapes() {}

  /** Returns the shape, or throws an {@link IllegalArgumentException} that names the component. */
  public static Shape of(Class<?> type) {
    if (!type.isRecord()) {
      throw new IllegalArgumentException(type.getName() + " is not a record class");
    }
    return new RecordShapes().ofRecord(type, type.getSimpleName());
  }

  private Shape ofRecord(Class<?> type, String path) {
    if (!enclosing.add(type)) {
      throw new IllegalArgumentException(
          "Cannot encode %s: the type %s is recursive".formatted(path, type.getName()));
    }
    List<Component> components = new ArrayList<>();
    for (RecordComponent part : type.getRecordComponents()) {
      Shape shape = ofPart(part.getGenericType(), path + "." + part.getName());
      Method accessor = accessible(part.getAccessor(), type);
      components.add(
          new Component(
              part.getName(), shape, record -> call(() -> accessor.invoke(record), type)));
    }
    enclosing.remove(type);
    Constructor<?> constructor = accessible(canonicalConstructor(type), type);
    return Shape.ofRecord(
        components,
        parts -> Objects.requireNonNull(call(() -> constructor.newInstance(parts), type)));
  }

  private Shape ofPart(Type type, String path) {
    Shape leaf = Shape.LEAVES.get(type);
    if (leaf != null) {
      return leaf;
    } else if (type instanceof Class<?> plain && plain.isRecord()) {
      Shape record = ofRecord(plain, path);
      return record.orNull(record.name());
    } else if (type instanceof Class<?> plain && plain.isEnum()) {
      return ofEnum(plain);
    } else if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
      return Shape.ofList(ofPart(list.getActualTypeArguments()[0], path + "[]"));
    } else if (type instanceof WildcardType wildcard && wildcard.getLowerBounds().length == 0) {
      return ofPart(wildcard.getUpperBounds()[0], path);
    }
    throw new IllegalArgumentException(
        ("Cannot encode %s, which has the type %s. A component may be a primitive, its box, String,"
                + " byte[], UUID, an enum, such a record, or a List of one of those.")
            .formatted(path, type.getTypeName()));
  }

  private static Shape ofEnum(Class<?> type) {
    Map<String, Object> constants = new HashMap<>();
    Stream.of(type.getEnumConstants())
        .forEach(each -> constants.put(((Enum<?>) each).name(), each));
    return Shape.ofEnum(
        name -> {
          Object constant = constants.get(name);
          if (constant == null) {
            throw new IllegalArgumentException(type.getName() + " has no constant " + name);
          }
          return constant;
        });
  }

  private static Constructor<?> canonicalConstructor(Class<?> type) {
    try {
      return type.getDeclaredConstructor(
          Stream.of(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type.getName() + " has no canonical constructor", e);
    }
  }

  private static <T extends AccessibleObject> T accessible(T member, Class<?> type) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          "Cannot reach the components of %s. Add \"opens %s to io.unihash.perfect;\" to %s."
              .formatted(type.getName(), type.getPackageName(), type.getModule()));
    }
    return member;
  }

  /** A reader takes an {@code IllegalStateException} for a closed file, so none may get out. */
  private static @Nullable Object call(Call call, Class<?> type) {
    try {
      return call.run();
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new IllegalArgumentException(type.getName() + " threw " + cause, cause);
    }
  }
}
