/** Immutable dictionaries and dictionary files with worst-case constant lookups. */
@NullMarked
package io.unihash.perfect;

import org.jspecify.annotations.NullMarked;
