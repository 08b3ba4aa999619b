import org.jspecify.annotations.NullMarked;

/** Mutable maps and sets that draw a new hash function when keys collide too often. */
@NullMarked
module io.unihash.collections {
  requires transitive io.unihash.core;
  requires static it.unimi.dsi.fastutil;
  requires static org.jspecify;

  exports io.unihash.collections;
}
