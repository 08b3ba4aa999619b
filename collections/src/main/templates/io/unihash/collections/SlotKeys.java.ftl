<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}Keys">
package io.unihash.collections;

import org.jspecify.annotations.Nullable;

/** The keys of a table with {@code ${K.type}} keys, and the search among them. */
abstract class ${K.name}Keys extends SlotTable {
  private static final ${K.type}[] NO_KEYS = new ${K.type}[NO_SLOTS];

  /** The key in each slot, and 0 in an empty one. */
  ${K.type}[] keys = NO_KEYS;

  ${K.name}Keys(TableOptions options) {
    super(options);
  }

  final ${K.type} keyAt(int slot) {
    return keys[slot];
  }

  @Override
  final int homeOf(int slot) {
    return hash(keys[slot]);
  }

  /** Returns the key's slot, or -1. */
  final int find(${K.type} key) {
    return find(key, hash(key));
  }

  final int findBoxed(@Nullable Object key) {
    return key instanceof ${K.boxed} boxed ? find(boxed) : -1;
  }

  final int find(${K.type} key, int home) {
    // Only the key 0 can match an empty slot, so other hits need not read the link.
    if (keys[home] == key && (key != 0 || links[home] != EMPTY)) {
      return home;
    }
    return links[home] > END ? findGuest(key, home) : -1;
  }

  private int findGuest(${K.type} key, int home) {
    int slot = home;
    do {
      slot = next(home, slot);
      if (keys[slot] == key) {
        return slot;
      }
    } while (goesOn(slot));
    return -1;
  }

  /** Adds a key that is absent, and returns its slot. The caller then sets the value. */
  final int insert(${K.type} key, int home) {
    int slot = admit(key, home);
    keys[slot] = key;
    return slot;
  }
}
</@types.class>
</#list>
