/**
 * What both layouts of table share: options, the redraw rule and the head of a stream. It uses only
 * {@code core}.
 */
@NullMarked
package io.unihash.collections.internal.table;

import org.jspecify.annotations.NullMarked;
