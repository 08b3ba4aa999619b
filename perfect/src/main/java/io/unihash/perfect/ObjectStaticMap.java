package io.unihash.perfect;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@link FksMap} and {@link QuadraticMap} share. {@link SerialForm} explains the fields. */
abstract class ObjectStaticMap<K, V> extends StaticMap<K, V> {
  private ObjectKeys keys = ObjectKeys.EMPTY;
  private Object[] values = {};

  /** Fills this map, before it is published. */
  final void build(MapDraft draft, Options options) {
    Placement<ObjectKeys> placement =
        draft.keys.indexRefusingRepeats(options, position -> draft.values[position]);
    install(placement.index(), placement.gather(draft.values));
  }

  /** Fills this map, before it is published, with one call of a function for each distinct key. */
  final void build(
      Iterable<? extends K> source, Function<? super K, ? extends V> valueOf, Options options) {
    Objects.requireNonNull(valueOf, "The value function is null");
    keys = ObjectKeyDraft.of(source).indexDroppingRepeats(options);
    Object[] byCell = new Object[keys.cellCount()];
    for (int position = 0; position < keys.size(); position++) {
      int cell = keys.cellAt(position);
      byCell[cell] = valueOf.apply(keyIn(cell));
      if (byCell[cell] == null) {
        throw KeyDraft.nullValue(keyIn(cell));
      }
    }
    install(keys, byCell);
  }

  private void install(ObjectKeys keys, Object[] values) {
    this.keys = keys;
    this.values = values;
    VarHandle.releaseFence();
  }

  @Override
  final ObjectKeys table() {
    return keys;
  }

  @Override
  @SuppressWarnings("unchecked") // The array was built from values of type V.
  final V objectIn(int cell) {
    return (V) values[cell];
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
      out.writeObject(values[cell]);
    }
  }

  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    Options options = Options.forReading(structure);
    ObjectKeys.readOptions(in, options);
    MapDraft draft = new MapDraft(0);
    SerialForm.readEntries(
        in,
        () -> {
          draft.put(SerialForm.readNonNull(in), SerialForm.readNonNull(in));
          install(draft.keys.unindexed(options), draft.values);
        },
        () -> build(draft, options));
  }
}
