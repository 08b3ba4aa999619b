/**
 * Universal hash families, key hashing and collision analysis. Start at {@link
 * io.unihash.core.HashFamilies} or {@link io.unihash.core.CollisionAnalysis}.
 *
 * <p>Beside the public types it holds one file for each family and key hasher, since serialized
 * collections name them. It may use all of this module's internal packages.
 */
@NullMarked
package io.unihash.core;

import org.jspecify.annotations.NullMarked;
