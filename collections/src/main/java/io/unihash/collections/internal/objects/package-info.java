/**
 * The parts of a table with object keys that need not see the table: its order, its chains and its
 * twins. The comment of {@code io.unihash.collections.KeyTable} gives the terms and shows how they
 * fit together.
 */
@NullMarked
package io.unihash.collections.internal.objects;

import org.jspecify.annotations.NullMarked;
