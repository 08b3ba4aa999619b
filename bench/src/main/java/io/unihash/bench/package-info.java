/** The command line of the benchmarks. */
@NullMarked
package io.unihash.bench;

import org.jspecify.annotations.NullMarked;
