/** Uses the primitive maps. unihash requires fastutil only statically, so the user must name it. */
module example.primitives {
  requires io.unihash.collections;
  requires io.unihash.perfect;
  requires it.unimi.dsi.fastutil;
}
