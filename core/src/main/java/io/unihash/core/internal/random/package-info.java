/** Secret and seeded draws. It knows nothing of keys, and uses no other package. */
@NullMarked
package io.unihash.core.internal.random;

import org.jspecify.annotations.NullMarked;
