/**
 * Immutable dictionaries with worst-case constant lookups. Start at {@link
 * io.unihash.perfect.FksMap}, or for a dictionary on disk at {@link io.unihash.perfect.FksFile}.
 *
 * <p>Beside the public types it holds their supertypes. It may use all of this module's internal
 * packages.
 */
@NullMarked
package io.unihash.perfect;

import org.jspecify.annotations.NullMarked;
