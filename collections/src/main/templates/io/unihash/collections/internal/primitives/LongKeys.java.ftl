<#import "/@codegen/types.ftl" as types>
<@pp.dropOutputFile/>
<#list types.primitiveKeys as K>
<@types.class name="${K.name}Keys">
package io.unihash.collections.internal.primitives;

import io.unihash.collections.internal.table.TableOptions;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The keys of a table with {@code ${K.type}} keys, and the search among them. */
public abstract class ${K.name}Keys extends SlotTable {
  private static final ${K.type}[] NO_KEYS = new ${K.type}[NO_SLOTS];

  /** The key in each slot, and 0 in an empty one. */
  private ${K.type}[] keys = NO_KEYS;

  ${K.name}Keys(TableOptions options) {
    super(options);
  }

  /** Returns the key in a slot. */
  public final ${K.type} keyAt(int slot) {
    return keys[slot];
  }

  /** Returns the key's slot, or a negative number. */
  public final int find(${K.type} key) {
    return find(key, hash(key));
  }

  /** Returns the slot of a boxed key, or a negative number, also for an object of another type. */
  public final int findBoxed(@Nullable Object key) {
    return key instanceof ${K.boxed} boxed ? find(boxed) : -1;
  }

  /** Returns the slot of a key with this home, or a negative number for an insertion. */
  public final int find(${K.type} key, int home) {
    // Only the key 0 can match an empty slot, so other hits need not read the link.
    if (keys[home] == key && (key != 0 || linkAt(home) != EMPTY)) {
      return home;
    }
    return linkAt(home) > END ? findGuest(key, home) : -1;
  }

  /** Adds a key that a search did not find, and returns its slot for the caller's value. */
  public final int insert(${K.type} key, int home, int notFound) {
    int slot = admit(key, home, -notFound);
    keys[slot] = key;
    return slot;
  }

  @Override
  final long wideKeyAt(int slot) {
    return keys[slot];
  }

  final void setKeyAt(int slot, ${K.type} key) {
    keys[slot] = key;
  }

  final void openKeys(int slots) {
    keys = new ${K.type}[slots];
  }

  final void adoptKeys(${K.name}Keys other) {
    keys = other.keys;
  }

  final void eraseKeys(int from, int to) {
    Arrays.fill(keys, from, to, 0);
  }

  /** Returns the key's slot, or else the length of its chain, negated. */
  private int findGuest(${K.type} key, int home) {
    int length = 1;
    int slot = home;
    do {
      slot = next(home, slot, length++);
      if (keys[slot] == key) {
        return slot;
      }
    } while (goesOn(slot));
    return -length;
  }
}
</@types.class>
</#list>
