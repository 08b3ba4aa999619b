package io.unihash.perfect;

import io.unihash.core.internal.serial.Streams;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link FksSet} and {@link QuadraticSet} share. {@link SerialForm} explains the field. */
abstract class ObjectStaticSet<E> extends StaticCollection<E> implements Set<E> {
  private transient ObjectKeys keys = ObjectKeys.EMPTY;

  /** Fills this set, before it is published. */
  final void build(ObjectKeyDraft draft, Options options) {
    keys = draft.indexDroppingRepeats(options).index();
    VarHandle.releaseFence();
  }

  @Override
  @SuppressWarnings("unchecked") // The table was built from keys of type E.
  final E elementAt(int position) {
    return (E) keys.objectIn(keys.cellAt(position));
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public boolean contains(@Nullable Object key) {
    return keys.cellOf(key) >= 0;
  }

  /**
   * Returns the key's position in insertion order, or -1 if it is absent: a minimal perfect hash.
   * It costs a lookup. The first call also takes linear time, for a table of up to four bytes a
   * slot.
   */
  public int indexOf(@Nullable Object key) {
    return keys.positionOf(keys.cellOf(key));
  }

  /**
   * Returns the key at a position in insertion order, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public E keyAt(int index) {
    return elementAt(index);
  }

  /** Returns the figures of this set's construction, in constant time. */
  public DictionaryStats stats() {
    return keys.stats();
  }

  final void writeTo(ObjectOutputStream out) throws IOException {
    keys.writeOptions(out);
    out.writeInt(size());
    for (E key : this) {
      out.writeObject(key);
    }
  }

  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    // Some serializers run no constructor.
    keys = ObjectKeys.EMPTY;
    Options options = Options.forReading(structure);
    ObjectKeys.readOptions(in, options);
    ObjectKeyDraft draft = new ObjectKeyDraft(0);
    Streams.readEntries(
        in,
        () -> {
          draft.add(SerialForm.readNonNull(in));
          keys = draft.unindexed(options);
        });
    build(draft, options);
  }
}
