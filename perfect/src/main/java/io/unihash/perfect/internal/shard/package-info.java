/**
 * Dictionaries of many files: the manifest, the versions in a directory, and reading and writing
 * the shards. It uses {@code file}, {@code codec}, {@code core} and the interface {@code Codec}.
 */
@NullMarked
package io.unihash.perfect.internal.shard;

import org.jspecify.annotations.NullMarked;
