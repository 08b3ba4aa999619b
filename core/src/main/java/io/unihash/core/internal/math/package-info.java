/**
 * Moduli, primes, wide products, mixers and tail bounds. It knows nothing of keys, and uses no
 * other package.
 */
@NullMarked
package io.unihash.core.internal.math;

import org.jspecify.annotations.NullMarked;
