/** Runs JMH one cell at a time and reads its results. */
@NullMarked
package io.unihash.bench.run;

import org.jspecify.annotations.NullMarked;
