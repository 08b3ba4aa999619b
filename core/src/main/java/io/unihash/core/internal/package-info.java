/** What the tables share. Not for users: anything here may change in any release. */
@NullMarked
package io.unihash.core.internal;

import org.jspecify.annotations.NullMarked;
