<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}StaticSet">
package io.unihash.perfect;

import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.table.${K.name}Draft;
import io.unihash.perfect.internal.table.${K.name}StaticKeys;
import io.unihash.perfect.internal.table.Options;
import io.unihash.core.internal.serial.Streams;
import ${K.pkg}.${K.name}Set;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** What both structures' sets of ${K.type}s share. {@link StaticMap} explains the field. */
@SuppressWarnings("deprecation") // fastutil deprecates the boxed methods that this inherits.
abstract class ${K.name}StaticSet extends Static${K.name}Collection implements ${K.name}Set {
  private transient ${K.name}StaticKeys keys;

  ${K.name}StaticSet() {
    this(${K.name}StaticKeys.EMPTY);
  }

  ${K.name}StaticSet(${K.name}StaticKeys keys) {
    this.keys = keys;
    VarHandle.releaseFence();
  }

  @Override
  final ${K.type} ${K.type}At(int position) {
    return keys.unboxedKeyIn(keys.cellAt(position));
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public boolean contains(${K.type} key) {
    return keys.cellOf(key) >= 0;
  }

  /** Always throws {@link UnsupportedOperationException}. */
  @Override
  public boolean remove(${K.type} key) {
    throw immutable();
  }

  /**
   * Returns the key's position in insertion order, or -1 if it is absent: a minimal perfect hash.
   * It costs a lookup. The first call also takes linear time, for a table of up to four bytes a
   * slot.
   */
  public int indexOf(${K.type} key) {
    return keys.positionOf(keys.cellOf(key));
  }

  /** Returns the position of a boxed key, or -1 if it is absent, null or of another type. */
  public int indexOf(@Nullable Object key) {
    return keys.positionOf(keys.cellOfObject(key));
  }

  /**
   * Returns the key at a position in insertion order, in constant time.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  public ${K.type} keyAt(int index) {
    return ${K.type}At(index);
  }

  /** Returns the figures of this set's construction, in constant time. */
  public DictionaryStats stats() {
    return new DictionaryStats(size(), keys.stats());
  }

  final void writeTo(ObjectOutputStream out) throws IOException {
    out.writeInt(size());
    for (int position = 0; position < size(); position++) {
      out.write${K.name}(${K.type}At(position));
    }
  }

  final void readFrom(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    // Some serializers run no constructor.
    keys = ${K.name}StaticKeys.EMPTY;
    ${K.name}Draft draft = new ${K.name}Draft(0);
    Streams.readEntries(in, () -> draft.add(in.read${K.name}()));
    keys = draft.indexDroppingRepeats(Options.forReading(structure));
    VarHandle.releaseFence();
  }
}
</@types.class>
</#list>
