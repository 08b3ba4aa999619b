import org.jspecify.annotations.NullMarked;

/** Immutable dictionaries and dictionary files with worst-case constant lookups. */
@NullMarked
module io.unihash.perfect {
  requires transitive io.unihash.core;
  requires static com.fasterxml.jackson.annotation;
  requires static it.unimi.dsi.fastutil;
  requires static org.jspecify;

  exports io.unihash.perfect;
}
