package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.table.ObjectDraft;
import io.unihash.perfect.internal.table.ObjectStaticKeys;
import io.unihash.perfect.internal.table.Options;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** What {@link FksMap} and {@link QuadraticMap} share. {@link StaticMap} explains the field. */
abstract class ObjectStaticMap<K, V> extends StaticMap<K, V> {
  private transient ObjectStaticKeys keys;

  ObjectStaticMap() {
    this(ObjectStaticKeys.EMPTY);
  }

  ObjectStaticMap(ObjectStaticKeys keys) {
    this.keys = keys;
    VarHandle.releaseFence();
  }

  @Override
  final ObjectStaticKeys table() {
    return keys;
  }

  @Override
  @SuppressWarnings("unchecked") // The array was built from values of type V.
  final V objectIn(int cell) {
    return (V) keys.valueIn(cell);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    // Repeated here so that the calls stay direct, however many kinds of map a program uses.
    int cell = keys.cellOf(key);
    return cell < 0 ? null : objectIn(cell);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return keys.cellOf(key) >= 0;
  }

  /**
   * Returns the key at a position in insertion order, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public K keyAt(int index) {
    return keyIn(keys.cellAt(index));
  }

  final void writeTo(ObjectOutputStream out) throws IOException {
    keys.writeOptions(out);
    out.writeInt(size());
    for (int position = 0; position < size(); position++) {
      int cell = keys.cellAt(position);
      out.writeObject(keyIn(cell));
      out.writeObject(objectIn(cell));
    }
  }

  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    // Some serializers run no constructor.
    keys = ObjectStaticKeys.EMPTY;
    Options options = Options.read(in, structure);
    ObjectDraft draft = ObjectDraft.ofEntries(0);
    Streams.readEntries(
        in,
        () -> {
          draft.put(in.readObject(), in.readObject());
          keys = draft.unindexed(options);
        });
    keys = draft.indexEntries(options);
    VarHandle.releaseFence();
  }
}
