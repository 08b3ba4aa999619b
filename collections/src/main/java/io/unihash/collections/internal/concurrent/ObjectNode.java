package io.unihash.collections.internal.concurrent;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The entry of an object key. It has room for no more than a code, the key and the value. */
public final class ObjectNode extends EntryNode {
  /** A code has 31 bits, since the entry needs the other. */
  static final int CODE_MASK = Integer.MAX_VALUE;

  private static final VarHandle VALUE =
      Handles.field(MethodHandles.lookup(), "value", Object.class);

  final Object key;

  /** The code, which never changes, and in the sign whether the entry is busy. */
  int bits;

  /** Null until a function has given the first, and after removal. */
  private volatile @Nullable Object value;

  /** Creates an entry that is busy. */
  ObjectNode(Object key, int code) {
    this.key = key;
    bits = code | ~CODE_MASK;
  }

  ObjectNode(Object key, int code, Object value) {
    this.key = key;
    bits = code;
    // No fence is due: whatever publishes this entry comes later.
    VALUE.set(this, value);
  }

  /** Returns the key. */
  public Object key() {
    return key;
  }

  /** Returns the value, or null if there is none. */
  public @Nullable Object value() {
    return value;
  }

  void setValue(Object newValue) {
    value = newValue;
  }

  int code() {
    return bits & CODE_MASK;
  }

  void setBusy() {
    bits |= ~CODE_MASK;
  }

  @Override
  long word() {
    return code();
  }

  @Override
  boolean isPresent() {
    return value != null;
  }

  @Override
  boolean isBusy() {
    return bits < 0;
  }

  @Override
  void kill() {
    value = null;
  }
}
