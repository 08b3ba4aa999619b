package io.unihash.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.unihash.testing.Floods;
import io.unihash.testing.SecondJvm;
import io.unihash.testing.Serialization;
import it.unimi.dsi.fastutil.HashCommon;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandomSpi;
import java.security.Security;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SecondJvmTest {
  @Test
  void theObjectClassesRunWithoutFastutilAndRepeatUnderASeed() throws Exception {
    assertEquals(
        ObjectProbe.report(1), SecondJvm.outputOf(ObjectProbe.class, UniversalHashMap.class));
    assertNotEquals(ObjectProbe.report(1), ObjectProbe.report(2));
  }

  @Test
  void thePrimitiveClassesRepeatTheirOrderUnderASeed() throws Exception {
    assertEquals(
        PrimitiveProbe.report(1),
        SecondJvm.outputOf(PrimitiveProbe.class, UniversalHashMap.class, HashCommon.class));
    assertNotEquals(PrimitiveProbe.report(1), PrimitiveProbe.report(2));
  }

  @Test
  void aFailureOfSecureRandomLosesNothingAndTheNextDrawTriesAgain() throws Exception {
    assertEquals(
        "failed at 16; 40 entries", SecondJvm.outputOf(EntropyProbe.class, UniversalHashMap.class));
  }

  static final class EntropyProbe {
    private EntropyProbe() {}

    static void breakSecureRandom() {
      Provider broken =
          new Provider("broken", "1", "") {
            private static final long serialVersionUID = 1;

            {
              put("SecureRandom.Broken", NoEntropy.class.getName());
            }
          };
      Security.insertProviderAt(broken, 1);
    }

    public static void main(String[] arguments) {
      breakSecureRandom();
      var set = new UniversalHashSet<Integer>();
      while (set.size() < 40) {
        try {
          set.add(2 * set.size());
        } catch (ProviderException noEntropy) {
          System.out.print("failed at " + set.size() + "; ");
          Security.removeProvider("broken");
        }
      }
      System.out.print(IntStream.range(0, 99).filter(set::contains).count() + " entries");
    }
  }

  public static final class NoEntropy extends SecureRandomSpi {
    private static final long serialVersionUID = 1;

    @Override
    protected void engineSetSeed(byte[] seed) {}

    @Override
    protected void engineNextBytes(byte[] bytes) {
      throw new ProviderException("No entropy");
    }

    @Override
    protected byte[] engineGenerateSeed(int length) {
      throw new ProviderException("No entropy");
    }
  }

  static final class ObjectProbe {
    private ObjectProbe() {}

    public static void main(String[] arguments) throws Exception {
      System.out.print(report(1));
    }

    static String report(long seed) throws Exception {
      var map = UniversalHashMap.<String, Integer>builder().seed(seed).build();
      map.put(null, null);
      Floods.strings(11).forEach(key -> map.merge(key, 1, Integer::sum));
      var set = UniversalHashSet.<String>builder().seed(seed).build();
      set.addAll(map.keySet());
      var shared = ConcurrentUniversalHashMap.<String, Integer>builder().seed(seed).build();
      Floods.strings(5).forEach(key -> shared.merge(key, 1, Integer::sum));
      return List.of(
              shared.entrySet(),
              shared.values().stream().toList(),
              Serialization.copy(shared.keySet()).size(),
              map.stats(),
              set.stats(),
              map.values(),
              map.clone(),
              Serialization.copy(List.of(map, set)))
          .toString();
    }
  }

  static final class PrimitiveProbe {
    private PrimitiveProbe() {}

    public static void main(String[] arguments) {
      System.out.print(report(1));
    }

    static String report(long seed) {
      StringBuilder report = new StringBuilder();
      for (Variant variant : Variant.all()) {
        Object table = variant.fill(variant.seeded(seed), 300);
        report.append(table).append(Variant.stats(table));
      }
      return report.toString();
    }
  }
}
