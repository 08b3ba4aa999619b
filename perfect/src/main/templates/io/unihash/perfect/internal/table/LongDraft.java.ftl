<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}Draft">
package io.unihash.perfect.internal.table;

import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.Ties;
import io.unihash.perfect.internal.index.WordIndex;
import ${K.pkg}.${K.name}Iterable;
import ${K.pkg}.${K.name}Iterator;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keys of type ${K.type} collected for a dictionary. */
public final class ${K.name}Draft extends Draft<${K.name}StaticKeys> {
  private ${K.type}[] keys;

  /** Creates an empty draft. */
  public ${K.name}Draft(int expected) {
    keys = new ${K.type}[capacity(expected)];
  }

  /** Returns a draft of an array's keys. */
  public static ${K.name}Draft of(${K.type}[] keys) {
    ${K.name}Draft draft = new ${K.name}Draft(keys.length);
    for (${K.type} key : keys) {
      draft.add(key);
    }
    return draft;
  }

  /** Adds a key. */
  public void add(${K.type} key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, grow(size));
    }
    keys[size++] = key;
  }

  /** Adds keys, without boxing if they are fastutil's, or refuses null. */
  public void addAll(Iterable<? extends ${K.boxed}> more) {
    if (more instanceof ${K.name}Iterable unboxed) {
      for (${K.name}Iterator iterator = unboxed.iterator(); iterator.hasNext(); ) {
        add(iterator.next${K.suffix}());
      }
    } else {
      more.forEach(key -> add(Objects.requireNonNull(key, NULL_KEY)));
    }
  }

  @Override
  @Nullable ${K.name}StaticKeys tryIndex(Structure structure, Options options, Ties repeats) {
    long[] words = new long[size];
    for (int position = 0; position < words.length; position++) {
      words[position] = keys[position];
    }
    WordIndex index = structure.indexNumbers(words, options.random(), repeats);
    return repeats.isEmpty() ? new ${K.name}StaticKeys(keys, index.findAll(words), index) : null;
  }

  @Override
  ${K.name}Draft without(BitSet positions) {
    ${K.name}Draft rest = new ${K.name}Draft(size - positions.cardinality());
    for (int position = 0; position < size; position++) {
      if (!positions.get(position)) {
        rest.add(keys[position]);
      }
    }
    return rest;
  }

  @Override
  Object keyAt(int position) {
    return keys[position];
  }

  @Override
  public ${K.name}StaticKeys unindexed(Options options) {
    return new ${K.name}StaticKeys(keys, size);
  }
}
</@types.class>
</#list>
