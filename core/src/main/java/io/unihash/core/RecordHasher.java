package io.unihash.core;

import io.unihash.core.internal.keys.Content;
import io.unihash.core.internal.keys.PolynomialSink;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares and hashes a record by its components. */
final class RecordHasher<R extends Record> implements KeyHasher<R>, Serializable {
  private static final long serialVersionUID = 1;

  private interface Getter {
    @Nullable Object get(Object record) throws ReflectiveOperationException;
  }

  private final Class<R> type;
  private transient Getter[] getters;
  private transient String[] names;

  RecordHasher(Class<R> type) {
    this.type = Objects.requireNonNull(type, "type");
    this.getters = gettersOf(type);
    this.names = namesOf(type);
  }

  @Override
  public Class<?> keyType() {
    return type;
  }

  @Override
  public boolean equal(R a, R b) {
    for (Getter getter : getters) {
      if (!Objects.equals(read(getter, a), read(getter, b))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void feed(R key, KeySink sink) {
    for (int index = 0; index < getters.length; index++) {
      Content.putPart(names[index], read(getters[index], key), (PolynomialSink) sink);
    }
  }

  private static Getter[] gettersOf(Class<?> type) {
    if (!type.isRecord()) {
      throw new IllegalArgumentException(type.getName() + " is not a record class");
    }
    return Arrays.stream(type.getRecordComponents())
        .map(RecordHasher::getterOf)
        .toArray(Getter[]::new);
  }

  private static String[] namesOf(Class<?> type) {
    return Arrays.stream(type.getRecordComponents())
        .map(RecordComponent::getName)
        .toArray(String[]::new);
  }

  /** Prefers the field, which is what the implicit equals reads: an accessor may return a copy. */
  private static Getter getterOf(RecordComponent component) {
    Class<?> type = component.getDeclaringRecord();
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(component.getName()) && field.trySetAccessible()) {
        return field::get;
      }
    }
    Method accessor = component.getAccessor();
    if (accessor.trySetAccessible()) {
      return record -> accessor.invoke(record);
    }
    throw new IllegalArgumentException(
        "Cannot read the components of %s. Add \"opens %s to io.unihash.core;\" to %s."
            .formatted(type.getName(), type.getPackageName(), type.getModule()));
  }

  private static @Nullable Object read(Getter getter, Object record) {
    try {
      return getter.get(record);
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      throw new IllegalStateException("Cannot read a component of " + record.getClass(), e);
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (type == null || !type.isRecord()) {
      throw new InvalidObjectException("Not a record class: " + type);
    }
    getters = gettersOf(type);
    names = namesOf(type);
  }
}
