/** The engine of the concurrent maps. The comment of {@code SharedTable} explains it. */
@NullMarked
package io.unihash.collections.internal.concurrent;

import org.jspecify.annotations.NullMarked;
