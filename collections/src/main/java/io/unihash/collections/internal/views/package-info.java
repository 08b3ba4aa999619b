/** Parts of the primitive collections' views that need no table. */
@NullMarked
package io.unihash.collections.internal.views;

import org.jspecify.annotations.NullMarked;
