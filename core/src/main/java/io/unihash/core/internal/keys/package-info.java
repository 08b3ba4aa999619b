/**
 * Which keys are equal, what their content is, and what to do with keys that nothing separates. It
 * knows nothing of tables, and uses {@code math}, {@code random} and the public interfaces.
 */
@NullMarked
package io.unihash.core.internal.keys;

import org.jspecify.annotations.NullMarked;
