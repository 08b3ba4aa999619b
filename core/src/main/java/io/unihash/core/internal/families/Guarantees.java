package io.unihash.core.internal.families;

import static io.unihash.core.HashProperty.PAIRWISE_INDEPENDENT;
import static io.unihash.core.HashProperty.UNIFORM;
import static io.unihash.core.HashProperty.UNIFORM_DIFFERENCE;
import static io.unihash.core.HashProperty.UNIVERSAL;
import static io.unihash.core.HashProperty.XOR_UNIVERSAL;

import io.unihash.core.HashProperty;
import io.unihash.core.internal.math.WordArithmetic;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Which properties follow from which. */
public final class Guarantees {
  private Guarantees() {}

  /** Returns the properties and all that follow from them at this range, in declaration order. */
  public static Set<HashProperty> implied(long range, HashProperty... stated) {
    Set<HashProperty> all = EnumSet.noneOf(HashProperty.class);
    Collections.addAll(all, stated);
    if (all.contains(PAIRWISE_INDEPENDENT)) {
      Collections.addAll(all, UNIFORM, UNIFORM_DIFFERENCE, XOR_UNIVERSAL);
    }
    if (!WordArithmetic.isPowerOfTwo(range)) {
      all.remove(XOR_UNIVERSAL);
    }
    if (all.contains(UNIFORM_DIFFERENCE) || all.contains(XOR_UNIVERSAL)) {
      all.add(UNIVERSAL);
    }
    return Collections.unmodifiableSet(all);
  }

  /** Returns the properties of a k-independent family. */
  public static Set<HashProperty> ofIndependence(long range, int k) {
    return switch (k) {
      case 0 -> Set.of();
      case 1 -> implied(range, UNIFORM);
      default -> implied(range, PAIRWISE_INDEPENDENT);
    };
  }
}
