/** Keys and values as bytes. It uses only the public interface {@code Codec}. */
@NullMarked
package io.unihash.perfect.internal.codec;

import org.jspecify.annotations.NullMarked;
