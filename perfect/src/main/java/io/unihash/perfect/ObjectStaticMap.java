package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.table.ObjectDraft;
import io.unihash.perfect.internal.table.ObjectEntries;
import io.unihash.perfect.internal.table.Options;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** What {@link FksMap} and {@link QuadraticMap} share. {@link StaticMap} explains the field. */
abstract class ObjectStaticMap<K, V> extends StaticMap<K, V> {
  /** Null for no entries and no options, so that an empty map is one small object. */
  private transient @Nullable ObjectEntries keys;

  ObjectStaticMap() {}

  ObjectStaticMap(ObjectEntries keys) {
    this.keys = keys.isBlank() ? null : keys;
    VarHandle.releaseFence();
  }

  @Override
  final ObjectEntries table() {
    return keys == null ? ObjectDraft.EMPTY : keys;
  }

  @Override
  @SuppressWarnings("unchecked") // The array was built from values of type V.
  final V valueIn(int cell) {
    return (V) table().valueIn(cell);
  }

  @Override
  @SuppressWarnings("unchecked") // The array was built from values of type V.
  public @Nullable V get(@Nullable Object key) {
    // Repeated here so that the calls stay direct, however many kinds of map a program uses.
    ObjectEntries table = table();
    int cell = table.cellOf(key);
    return cell < 0 ? null : (V) table.valueIn(cell);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table().cellOf(key) >= 0;
  }

  /**
   * Returns the key at a position in insertion order, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public K keyAt(int index) {
    return keyIn(table().cellAt(index));
  }

  final void writeTo(ObjectOutputStream out) throws IOException {
    table().writeOptions(out);
    out.writeInt(size());
    for (int position = 0; position < size(); position++) {
      int cell = table().cellAt(position);
      out.writeObject(keyIn(cell));
      out.writeObject(valueIn(cell));
    }
  }

  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {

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
