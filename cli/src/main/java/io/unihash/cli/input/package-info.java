/** Reads text, tables and lists of keys as people save them. It knows nothing of dictionaries. */
@NullMarked
package io.unihash.cli.input;

import org.jspecify.annotations.NullMarked;
