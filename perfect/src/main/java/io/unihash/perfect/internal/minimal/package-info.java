/**
 * Minimal perfect hashes of 64-bit words: building, asking and storing them. It uses {@code index},
 * {@code codec}, {@code core} and the public interfaces.
 */
@NullMarked
package io.unihash.perfect.internal.minimal;

import org.jspecify.annotations.NullMarked;
