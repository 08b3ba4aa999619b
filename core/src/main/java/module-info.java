import org.jspecify.annotations.NullMarked;

/** Universal hash families, key hashing and collision analysis. */
@NullMarked
@SuppressWarnings("module") // The modules that see the internals are compiled after this one.
module io.unihash.core {
  requires static org.jspecify;

  exports io.unihash.core;
  exports io.unihash.core.internal.families to
      io.unihash.collections,
      io.unihash.perfect;
  exports io.unihash.core.internal.keys to
      io.unihash.collections,
      io.unihash.perfect;
  exports io.unihash.core.internal.math to
      io.unihash.collections,
      io.unihash.perfect;
  exports io.unihash.core.internal.serial to
      io.unihash.collections,
      io.unihash.perfect;
  exports io.unihash.core.internal.random to
      io.unihash.collections,
      io.unihash.perfect;
}
