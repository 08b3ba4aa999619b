/** Mutable maps and sets that draw a new hash function when keys collide too often. */
@NullMarked
package io.unihash.collections;

import org.jspecify.annotations.NullMarked;
