/**
 * Takes 64-bit words to slots, without collisions. It knows nothing of keys, values or files, and
 * uses only the arithmetic of {@code core}.
 */
@NullMarked
package io.unihash.perfect.internal.index;

import org.jspecify.annotations.NullMarked;
