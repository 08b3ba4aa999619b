/** Uses everything but the primitive maps, and so does without fastutil. */
module example.objects {
  requires io.unihash.collections;
  requires io.unihash.perfect;

  // Only KeyHasher.ofRecord needs this, to read a record that is not public and exported.
  opens example.objects to
      io.unihash.core;
}
