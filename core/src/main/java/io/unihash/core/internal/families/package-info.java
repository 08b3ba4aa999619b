/**
 * What the families share, and the guards around a user's family: ranges, properties, and the
 * functions that several families draw. It uses {@code keys}, {@code math}, {@code random} and the
 * public interfaces.
 */
@NullMarked
package io.unihash.core.internal.families;

import org.jspecify.annotations.NullMarked;
