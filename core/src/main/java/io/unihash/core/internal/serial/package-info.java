/** What every collection does to read a stream safely. It knows of families, and not of tables. */
@NullMarked
package io.unihash.core.internal.serial;

import org.jspecify.annotations.NullMarked;
