/**
 * The collections of keys, values and entries over a table. It uses both layouts, and knows nothing
 * of the public classes.
 */
@NullMarked
package io.unihash.collections.internal.views;

import org.jspecify.annotations.NullMarked;
