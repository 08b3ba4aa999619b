package io.unihash.core;

import static io.unihash.core.HashProperty.PAIRWISE_INDEPENDENT;
import static io.unihash.core.HashProperty.UNIFORM;
import static io.unihash.core.HashProperty.UNIFORM_DIFFERENCE;
import static io.unihash.core.HashProperty.UNIVERSAL;
import static io.unihash.core.HashProperty.XOR_UNIVERSAL;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Which properties follow from which. */
final class Guarantees {
  private Guarantees() {}

  /** Returns the properties and all that follow from them at this range, in declaration order. */
  static Set<HashProperty> implied(long range, HashProperty... stated) {
    Set<HashProperty> all = EnumSet.noneOf(HashProperty.class);
    Collections.addAll(all, stated);
    if (all.contains(PAIRWISE_INDEPENDENT)) {
      Collections.addAll(all, UNIFORM, UNIFORM_DIFFERENCE, XOR_UNIVERSAL);
    }
    if (!Ranges.isPowerOfTwo(range)) {
      all.remove(XOR_UNIVERSAL);
    }
    if (all.contains(UNIFORM_DIFFERENCE) || all.contains(XOR_UNIVERSAL)) {
      all.add(UNIVERSAL);
    }
    return Collections.unmodifiableSet(all);
  }
}
