package io.unihash.core.internal.keys;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keys that only a scan tells apart. In a tree, the first one stands for all. */
final class Peers implements Comparable<Peers> {
  Object[] keys = new Object[1];
  int[] positions = new int[1];
  int count;
  @Nullable Peers previous;
  @Nullable Peers next;

  Peers add(Object key, int position) {
    if (count == keys.length) {
      resize(2 * count);
    }
    keys[count] = key;
    positions[count++] = position;
    return this;
  }

  Peers addAll(Peers other) {
    for (int index = 0; index < other.count; index++) {
      add(other.keys[index], other.positions[index]);
    }
    return this;
  }

  int find(Object key, KeyEquality equality) {
    for (int index = 0; index < count; index++) {
      if (equality.equal(key, keys[index])) {
        return positions[index];
      }
    }
    return -1;
  }

  int indexOf(int position) {
    int index = count - 1;
    while (index >= 0 && positions[index] != position) {
      index--;
    }
    return index;
  }

  @SuppressWarnings("NullAway") // Nothing reads the arrays past the count.
  void remove(int position) {
    int index = indexOf(position);
    if (count < keys.length / 4) {
      resize(2 * count);
    }
    int last = count - 1;
    keys[index] = keys[last];
    positions[index] = positions[last];
    keys[last] = null;
    count = last;
  }

  private void resize(int capacity) {
    Object[] newKeys = Arrays.copyOf(keys, capacity);
    positions = Arrays.copyOf(positions, capacity);
    keys = newKeys;
  }

  @Override
  @SuppressWarnings("unchecked") // A tree holds the keys of one Comparable class.
  public int compareTo(Peers other) {
    return ((Comparable<Object>) keys[0]).compareTo(other.keys[0]);
  }
}
