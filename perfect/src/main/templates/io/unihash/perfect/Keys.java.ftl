<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}Keys">
package io.unihash.perfect;

import org.jspecify.annotations.Nullable;

/** The keys of a dictionary of ${K.type}s. A key is its own word, so there is only one tier. */
final class ${K.name}Keys extends KeyTable {
  static final ${K.name}Keys EMPTY = new ${K.name}Keys(new ${K.type}[0], 0);

  private final WordIndex index;

  /** The key in each cell. An empty cell repeats the first key, which never leads there. */
  private final ${K.type}[] keys;

  ${K.name}Keys(${K.type}[] byPosition, Placement<WordIndex> placement) {
    super(placement);
    index = placement.index();
    int[] positions = placement.positions();
    keys = new ${K.type}[positions.length];
    for (int cell = 0; cell < keys.length; cell++) {
      keys[cell] = byPosition[Math.max(0, positions[cell])];
    }
  }

  /** Creates a table that scans the first {@code size} keys of an array. */
  ${K.name}Keys(${K.type}[] byPosition, int size) {
    super(size);
    keys = byPosition;
    index =
        new WordIndex() {
          @Override
          int find(long word) {
            int cell = size - 1;
            while (cell >= 0 && byPosition[cell] != word) {
              cell--;
            }
            return cell;
          }
        };
  }

  /** Returns the cell of a key, or -1. */
  int cellOf(${K.type} key) {
    return confirm(key, candidate(key));
  }

  /** Returns the only cell that can hold a key, or -1, without reading the keys. */
  int candidate(${K.type} key) {
    return index.find(key);
  }

  /** Returns a candidate cell if it holds the key, else -1. */
  int confirm(${K.type} key, int cell) {
    return cell >= 0 && keys[cell] == key ? cell : WordIndex.ABSENT;
  }

  ${K.type} keyIn(int cell) {
    return keys[cell];
  }

  @Override
  int cellOfObject(@Nullable Object key) {
    return key instanceof ${K.boxed} boxed ? cellOf(boxed) : WordIndex.ABSENT;
  }

  @Override
  Object objectIn(int cell) {
    return keys[cell];
  }
}
</@types.class>
<@types.class name="${K.name}KeyDraft">
package io.unihash.perfect;

import ${K.pkg}.${K.name}Iterable;
import ${K.pkg}.${K.name}Iterator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keys of type ${K.type} collected for a dictionary. */
final class ${K.name}KeyDraft extends KeyDraft<${K.name}Keys> {
  private ${K.type}[] keys;

  ${K.name}KeyDraft(int expected) {
    keys = new ${K.type}[capacity(expected)];
  }

  static ${K.name}KeyDraft of(${K.type}[] keys) {
    ${K.name}KeyDraft draft = new ${K.name}KeyDraft(keys.length);
    for (${K.type} key : keys) {
      draft.add(key);
    }
    return draft;
  }

  void add(${K.type} key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, grow(size));
    }
    keys[size++] = key;
  }

  void addAll(Iterable<? extends ${K.boxed}> more) {
    if (more instanceof ${K.name}Iterable unboxed) {
      for (${K.name}Iterator iterator = unboxed.iterator(); iterator.hasNext(); ) {
        add(iterator.next${K.suffix}());
      }
    } else {
      more.forEach(key -> add(Objects.requireNonNull(key, NULL_KEY)));
    }
  }

  @Override
  @Nullable Placement<${K.name}Keys> tryIndex(Structure structure, Options options, Ties repeats) {
    long[] words = new long[size];
    for (int position = 0; position < words.length; position++) {
      words[position] = keys[position];
    }
    Placement<WordIndex> placement =
        structure.place(words, /* tagged= */ false, options.random(), repeats);
    return repeats.isEmpty() ? placement.withIndex(new ${K.name}Keys(keys, placement)) : null;
  }

  @Override
  ${K.name}KeyDraft without(BitSet positions) {
    ${K.name}KeyDraft rest = new ${K.name}KeyDraft(size - positions.cardinality());
    for (int position = 0; position < size; position++) {
      if (!positions.get(position)) {
        rest.add(keys[position]);
      }
    }
    return rest;
  }

  @Override
  Object objectAt(int position) {
    return keys[position];
  }

  @Override
  ${K.name}Keys unindexed(Options options) {
    return new ${K.name}Keys(keys, size);
  }
}
</@types.class>
</#list>
