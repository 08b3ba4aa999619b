/** Writes the benchmark page and its charts from stored results. */
@NullMarked
package io.unihash.bench.report;

import org.jspecify.annotations.NullMarked;
