/**
 * Keys, values and their order in memory: the drafts that collect them, and the tables that they
 * become. It knows nothing of files or of {@code java.util} views, and uses {@code index} and
 * {@code core}.
 */
@NullMarked
package io.unihash.perfect.internal.table;

import org.jspecify.annotations.NullMarked;
