/** Dictionary files beside PalDB and Sparkey. */
@NullMarked
package io.unihash.bench.files;

import org.jspecify.annotations.NullMarked;
