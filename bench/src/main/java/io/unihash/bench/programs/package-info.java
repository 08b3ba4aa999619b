/** Whole programs, of the kinds in which a user changes one word and takes the time. */
@NullMarked
package io.unihash.bench.programs;

import org.jspecify.annotations.NullMarked;
