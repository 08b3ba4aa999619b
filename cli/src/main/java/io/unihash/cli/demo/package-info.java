/** The demo that {@code mvn -q -Pdemo package} runs. */
@NullMarked
package io.unihash.cli.demo;

import org.jspecify.annotations.NullMarked;
