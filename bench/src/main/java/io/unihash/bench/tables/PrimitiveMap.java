package io.unihash.bench.tables;

import io.unihash.bench.keys.KeyArray;

/**
 * A primitive map of any library and type behind one pair of calls, which the compiler inlines
 * because a fork meets only one map. Every value is 1, so a sum of lookups counts the hits.
 */
record PrimitiveMap(Object map, Getter getter, Putter putter) {
  PrimitiveMap putAll(KeyArray keys) {
    int length = keys.length();
    for (int index = 0; index < length; index++) {
      putter.put(keys, index);
    }
    return this;
  }

  interface Getter {
    long get(KeyArray keys, int index);
  }

  interface Putter {
    void put(KeyArray keys, int index);
  }
}
