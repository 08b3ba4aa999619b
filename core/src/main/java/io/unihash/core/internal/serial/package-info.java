/**
 * What every collection does to read a stream safely. It knows nothing of tables, and uses {@code
 * families} and the public interfaces.
 */
@NullMarked
package io.unihash.core.internal.serial;

import org.jspecify.annotations.NullMarked;
