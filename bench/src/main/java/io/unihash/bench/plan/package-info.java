/** What the report measures: its sections, their cells and the targets. */
@NullMarked
package io.unihash.bench.plan;

import org.jspecify.annotations.NullMarked;
