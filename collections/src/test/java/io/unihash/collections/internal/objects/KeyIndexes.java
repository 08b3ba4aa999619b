package io.unihash.collections.internal.objects;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.unihash.collections.internal.table.RedrawRule;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Shows the tests of other packages the inside of an index. */
public final class KeyIndexes {
  private KeyIndexes() {}

  public static long pairs(KeyIndex index) {
    return index.pairs();
  }

  public static int bucketOf(KeyIndex index, int code) {
    return index.bucketOf(code);
  }

  public static boolean isOverlong(KeyIndex index, int code) {
    return index.isOverlong(code);
  }

  public static void link(KeyIndex index, int position, int code) {
    index.link(position, code);
  }

  /** Links an entry a second time, as racing threads may. */
  public static void linkAgain(KeyIndex index, int position) {
    index.link(position, index.codeAt(position), 0);
  }

  /** Returns what the index knows of its keys. */
  public static String mode(KeyIndex index) {
    if (index.function() != null || (long) field(index, "twinBits") != 0) {
      return "SPECIAL";
    }
    if (field(index, "numbers") != null) {
      return "LONGS";
    }
    if ((int) field(index, "firstOther") < Integer.MAX_VALUE) {
      return "MIXED";
    }
    return (int) field(index, "signs") < 0 ? "INTEGERS" : "NATURALS";
  }

  public static boolean isCrowded(KeyIndex index, int position) {
    return field(index, "twins") instanceof Twins twins && twins.isCrowded(position);
  }

  /** Gives every content one code from now on, as if all keys were aimed at the function. */
  public static void leakContentFunction(KeyIndex index) throws ReflectiveOperationException {
    Object function =
        index.function() != null ? index.function() : field(field(index, "twins"), "content");
    for (String name : List.of("lowMultiplier", "highMultiplier")) {
      Field multiplier = KeyFunction.class.getDeclaredField(name);
      multiplier.setAccessible(true);
      multiplier.set(function, 0L);
    }
  }

  /** Makes every later function of the table the same one. */
  public static void leakAllDraws(KeyIndex index) throws ReflectiveOperationException {
    Field random = RedrawRule.class.getDeclaredField("random");
    random.setAccessible(true);
    random.set(index.rule(), (RandomGenerator) () -> 0L);
  }

  /** Checks the chains, the count of pairs and the twins against the positions of the entries. */
  public static void assertSound(KeyIndex index, int[] positions) {
    Set<Integer> unseen = new HashSet<>();
    Arrays.stream(positions).forEach(unseen::add);
    int[] heads = (int[]) field(index, "heads");
    long pairs = 0;
    for (int bucket = 0; bucket < heads.length; bucket++) {
      for (int link = heads[bucket]; link != 0; link = index.next(link, 0)) {
        int position = index.positionOf(link);
        int code = index.codeAt(position);
        assertTrue(unseen.remove(position) && index.hasTag(link, code));
        assertFalse(isCrowded(index, position));
        assertEquals(bucket, index.bucketOf(code));
        for (int later = index.next(link, 0); later != 0; later = index.next(later, 0)) {
          pairs += index.options().family() != null || !index.hasTag(later, code) ? 1 : 0;
        }
      }
    }
    assertEquals(pairs, index.pairs());
    unseen.forEach(position -> assertTrue(isCrowded(index, position)));
    if (field(index, "twins") instanceof Twins twins) {
      assertEquals(
          Arrays.stream(positions).filter(twins::holds).count(),
          IntStream.range(0, index.capacity()).filter(twins::holds).count(),
          "no free position has a note");
    }
  }

  private static Object field(Object owner, String name) {
    for (Class<?> type = owner.getClass(); ; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return assertDoesNotThrow(() -> field.get(owner));
        }
      }
    }
  }
}
