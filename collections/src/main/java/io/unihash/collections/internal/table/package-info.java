/**
 * What both layouts of table share: options, the redraw rule and fail-fast iteration. It uses only
 * {@code core}.
 */
@NullMarked
package io.unihash.collections.internal.table;

import org.jspecify.annotations.NullMarked;
