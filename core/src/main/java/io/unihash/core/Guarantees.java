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

  /** Returns the properties of a k-independent family. */
  static Set<HashProperty> ofIndependence(long range, int k) {
    return switch (k) {
      case 0 -> Set.of();
      case 1 -> implied(range, UNIFORM);
      default -> implied(range, PAIRWISE_INDEPENDENT);
    };
  }

  /**
   * Refuses a family that neither states the property at this range nor one that implies it.
   *
   * <p>A combinator's result is not asked, or each level of a stack would ask all below it. So the
   * caller must still make one call on the family that refuses an unsupported range.
   */
  static void require(HashFamily<?> family, long range, HashProperty needed) {
    if (isIndependentByConstruction(family) && ofIndependence(range, 2).contains(needed)) {
      return;
    }
    Ranges.checkSupported(family, range);
    Set<HashProperty> stated =
        implied(range, family.properties(range).toArray(HashProperty[]::new));
    if (!stated.contains(needed)
        && !ofIndependence(range, family.independence(range)).contains(needed)) {
      throw new IllegalArgumentException(
          ("This combinator needs the property %s, but %s at range %s has only %s. If it has"
                  + " it at another range, pass HashFamilies.withRange(family, range).")
              .formatted(needed, family, range, stated));
    }
  }

  /** Returns whether a combinator has made the family 2-independent at every range that it has. */
  private static boolean isIndependentByConstruction(HashFamily<?> family) {
    if (family instanceof ComposedFamily<?, ?> composed) {
      return isIndependentByConstruction(composed.base());
    }
    if (family instanceof DerivedFamily<?> derived) {
      return !(derived.derivation() instanceof Derivation.OneRange)
          || isIndependentByConstruction(derived.base());
    }
    return family instanceof OverPositions;
  }
}
