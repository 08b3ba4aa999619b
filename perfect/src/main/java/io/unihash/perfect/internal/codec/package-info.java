/**
 * Keys and values as bytes, and their fingerprints. It uses the public interface {@code Codec} and
 * the arithmetic of {@code core}.
 */
@NullMarked
package io.unihash.perfect.internal.codec;

import org.jspecify.annotations.NullMarked;
