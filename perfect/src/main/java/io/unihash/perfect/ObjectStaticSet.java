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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link FksSet} and {@link QuadraticSet} share. {@link StaticMap} explains the field. */
abstract class ObjectStaticSet<E> extends StaticCollection<E> implements Set<E> {
  private transient ObjectEntries keys;

  ObjectStaticSet() {
    this(ObjectDraft.EMPTY);
  }

  ObjectStaticSet(ObjectEntries keys) {
    this.keys = keys;
    VarHandle.releaseFence();
  }

  @Override
  @SuppressWarnings("unchecked") // The table was built from keys of type E.
  final E elementAt(int position) {
    return (E) keys.keyIn(keys.cellAt(position));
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
    return new DictionaryStats(size(), keys.stats());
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
    keys = ObjectDraft.EMPTY;
    Options options = Options.read(in, structure);
    ObjectDraft draft = ObjectDraft.ofKeys(0);
    Streams.readEntries(
        in,
        () -> {
          draft.add(in.readObject());
          keys = draft.unindexed(options);
        });
    keys = draft.indexDroppingRepeats(options);
    VarHandle.releaseFence();
  }
}
