package io.unihash.spark;

import java.io.Serial;

/**
 * A row that no dictionary can hold. A task throws it, and the driver finds it among the causes.
 */
final class BadEntry extends IllegalArgumentException {
  @Serial private static final long serialVersionUID = 1;

  BadEntry(String message) {
    super(message);
  }
}
