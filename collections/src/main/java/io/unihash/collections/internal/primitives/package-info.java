/**
 * The layout for primitive keys. It uses {@code table} and {@code core}, and knows nothing of the
 * other layout or of the public classes.
 */
@NullMarked
package io.unihash.collections.internal.primitives;

import org.jspecify.annotations.NullMarked;
