/** Uses everything but the primitive maps, and so does without fastutil. */
module example.objects {
  requires io.unihash.collections;
  requires io.unihash.perfect;

  // This lets the library read the fields of the records that serve as keys.
  opens example.objects to
      io.unihash.core;
}
