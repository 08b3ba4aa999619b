/** The sheet of measured cells, and the tables and charts made from it. */
@NullMarked
package io.unihash.bench.report;

import org.jspecify.annotations.NullMarked;
