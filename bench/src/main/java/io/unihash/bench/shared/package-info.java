/** Tables that two threads share. */
@NullMarked
package io.unihash.bench.shared;

import org.jspecify.annotations.NullMarked;
