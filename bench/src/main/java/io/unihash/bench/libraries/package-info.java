/** Jobs of other people's libraries, timed with the JDK's hash tables and with ours. */
@NullMarked
package io.unihash.bench.libraries;

import org.jspecify.annotations.NullMarked;
