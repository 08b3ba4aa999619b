/**
 * Moduli, mixers and the arithmetic of the tables' functions. It knows nothing of keys, and uses no
 * other package.
 */
@NullMarked
package io.unihash.core.internal.math;

import org.jspecify.annotations.NullMarked;
