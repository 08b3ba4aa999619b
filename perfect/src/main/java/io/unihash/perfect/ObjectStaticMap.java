package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** What {@link FksMap} and {@link QuadraticMap} share. {@link SerialForm} explains the fields. */
abstract class ObjectStaticMap<K, V> extends StaticMap<K, V> {
  private transient ObjectKeys keys = ObjectKeys.EMPTY;

  /** The value of each cell, at {@code 2 * cell + 1}. Once built, the keys are in between. */
  private transient Object[] pairs = {};

  /** Fills this map, before it is published. */
  final void build(MapDraft draft, Options options) {
    install(draft.keys.indexRefusingRepeats(options, draft::valueAt), draft::valueAt);
  }

  /** Fills this map, before it is published, with one call of a function for each distinct key. */
  final void build(
      Iterable<? extends K> source, Function<? super K, ? extends V> valueOf, Options options) {
    Objects.requireNonNull(valueOf, "The value function is null");
    Placement<ObjectKeys> placement = ObjectKeyDraft.of(source).indexDroppingRepeats(options);
    keys = placement.index();
    Object[] values = new Object[size()];
    for (int position = 0; position < values.length; position++) {
      values[position] = valueOf.apply(keyAt(position));
      if (values[position] == null) {
        throw KeyDraft.nullValue(keyAt(position));
      }
    }
    install(placement, position -> values[position]);
  }

  private void install(Placement<ObjectKeys> placement, IntFunction<Object> valueAt) {
    int[] positions = placement.positions();
    Object[] byCell = new Object[2 * positions.length];
    for (int cell = 0; cell < positions.length; cell++) {
      if (positions[cell] >= 0) {
        byCell[2 * cell + 1] = valueAt.apply(positions[cell]);
      }
    }
    keys = new ObjectKeys(placement.index(), byCell);
    pairs = byCell;
    VarHandle.releaseFence();
  }

  @Override
  final ObjectKeys table() {
    return keys;
  }

  @Override
  @SuppressWarnings("unchecked") // The array was built from values of type V.
  final V objectIn(int cell) {
    return (V) pairs[2 * cell + 1];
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
    keys = ObjectKeys.EMPTY;
    Options options = Options.forReading(structure);
    ObjectKeys.readOptions(in, options);
    MapDraft draft = new MapDraft(0);
    Streams.readEntries(
        in,
        () -> {
          draft.put(SerialForm.readNonNull(in), SerialForm.readNonNull(in));
          keys = draft.keys.unindexed(options);
          pairs = draft.pairs;
        });
    build(draft, options);
  }
}
