/** Universal hash families, key hashing and collision analysis. */
@NullMarked
package io.unihash.core;

import org.jspecify.annotations.NullMarked;
