/**
 * The unihash command: one class for each subcommand. It uses the libraries through their public
 * classes alone.
 */
@NullMarked
package io.unihash.cli;

import org.jspecify.annotations.NullMarked;
