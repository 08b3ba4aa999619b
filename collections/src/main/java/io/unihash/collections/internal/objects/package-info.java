/**
 * The layout for object keys. It uses {@code table} and {@code core}, and knows nothing of the
 * other layout or of views.
 */
@NullMarked
package io.unihash.collections.internal.objects;

import org.jspecify.annotations.NullMarked;
