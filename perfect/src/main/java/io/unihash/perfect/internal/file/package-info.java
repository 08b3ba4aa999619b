/**
 * The format of dictionary files: reading, writing and mapping them. It knows nothing of tables in
 * memory, and uses {@code index}, {@code codec}, {@code core} and the interface {@code Codec}.
 */
@NullMarked
package io.unihash.perfect.internal.file;

import org.jspecify.annotations.NullMarked;
