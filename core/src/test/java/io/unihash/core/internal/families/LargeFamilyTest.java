package io.unihash.core.internal.families;

import static io.unihash.core.HashFamilies.fullyRandom;
import static io.unihash.core.HashFamilies.kIndependent;
import static io.unihash.core.HashFamilies.multilinear;
import static io.unihash.core.HashFamilies.multiplyShift;
import static io.unihash.core.HashFamilies.tabulation;
import static io.unihash.core.HashFamilies.xorConstant;
import static io.unihash.core.HashFamilies.xorOverPositions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LargeFamilyTest {
  @Test
  void aFamilyStatesTheWordsThatItsFunctionHolds() {
    assertEquals(LargeFamily.USUAL_WORDS, LargeFamily.drawnWords(multiplyShift(), 16));
    assertEquals(2 * 9, LargeFamily.drawnWords(kIndependent(9), 16));
    assertEquals(9, LargeFamily.drawnWords(kIndependent(9, 101), 16));
    assertEquals(50, LargeFamily.drawnWords(multilinear(50), 16));
    assertEquals(2 * 256, LargeFamily.drawnWords(tabulation(), 1 << 9));
    assertEquals(
        1 + 70,
        LargeFamily.drawnWords(
            xorConstant(fullyRandom(70)).<Integer>compose(Integer::longValue), 16));
    assertEquals(3 * (70 + 1), LargeFamily.drawnWords(xorOverPositions(fullyRandom(70), 3), 16));
  }
}
