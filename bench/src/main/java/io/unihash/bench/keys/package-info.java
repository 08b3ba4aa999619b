/** The keys that the benchmarks and the demo use. */
@NullMarked
package io.unihash.bench.keys;

import org.jspecify.annotations.NullMarked;
