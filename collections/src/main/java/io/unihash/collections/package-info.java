/**
 * Mutable maps and sets that draw a new hash function when keys collide too often. Start at {@link
 * io.unihash.collections.UniversalHashMap}.
 *
 * <p>These classes translate the calls of {@code java.util} and fastutil into positions in a table.
 * They may use all of this module's internal packages. The engine for object keys is here too,
 * package-private, since it is a superclass of {@code UniversalHashMap}.
 */
@NullMarked
package io.unihash.collections;

import org.jspecify.annotations.NullMarked;
