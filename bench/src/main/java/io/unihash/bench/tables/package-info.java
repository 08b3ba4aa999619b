/** JMH benchmarks of the in-memory tables and their peers. */
@NullMarked
package io.unihash.bench.tables;

import org.jspecify.annotations.NullMarked;
