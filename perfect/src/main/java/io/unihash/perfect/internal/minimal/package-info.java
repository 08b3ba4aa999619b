/**
 * Minimal perfect hashes of 64-bit words and the keyless dictionaries on them: building, asking and
 * storing. It uses {@code index}, {@code codec}, {@code core} and the interface {@code Codec}.
 */
@NullMarked
package io.unihash.perfect.internal.minimal;

import org.jspecify.annotations.NullMarked;
