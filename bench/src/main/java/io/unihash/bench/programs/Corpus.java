package io.unihash.bench.programs;

import io.unihash.cli.demo.UnicodeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The programs' input: real data that every JDK carries, and seeded numbers. */
final class Corpus {
  /** The names of the columns of {@link #rows}. */
  static final List<String> COLUMNS =
      List.of(
          "code",
          "name",
          "category",
          "block",
          "script",
          "direction",
          "width",
          "upper",
          "lower",
          "title",
          "digit",
          "mirrored",
          "alphabetic",
          "identifier",
          "space",
          "plane");

  private static final int FEWEST_COLUMNS = 3;
  private static final int FIRST_ID = 1_700_000;
  private static final int ORDERS_A_CUSTOMER = 4;
  private static final int SCATTERED_GAP = 50;

  /** The names of the Unicode characters. */
  final List<String> names = UnicodeNames.all();

  /** Those names as one text of some 130,000 words, each followed by a space. */
  final String text = String.join(" ", names) + " ";

  /** For each named character, the first 3 to 16 of its properties. */
  final List<Object[]> rows = new ArrayList<>();

  /** Ascending ids, of which one in twenty was deleted. */
  final int[] customers = new int[100_000];

  /** The customer of each order; some of those are deleted. */
  final int[] orders;

  /** As many ids in no order, from a range that is fifty times as wide. */
  final int[] scatteredCustomers;

  /** One of those for each order. */
  final int[] scatteredOrders;

  Corpus() {
    SplittableRandom random = new SplittableRandom(1);
    for (String name : names) {
      int columns = random.nextInt(FEWEST_COLUMNS, COLUMNS.size() + 1);
      rows.add(properties(rows.size(), name).subList(0, columns).toArray());
    }
    int id = FIRST_ID;
    for (int index = 0; index < customers.length; index++) {
      id += random.nextInt(20) == 0 ? 2 : 1;
      customers[index] = id;
    }
    orders = random.ints(ORDERS_A_CUSTOMER * (long) customers.length, FIRST_ID, id).toArray();
    int[] scattered =
        random
            .ints(FIRST_ID, FIRST_ID + SCATTERED_GAP * customers.length)
            .distinct()
            .limit(customers.length)
            .toArray();
    scatteredCustomers = scattered;
    scatteredOrders =
        random.ints(orders.length, 0, scattered.length).map(index -> scattered[index]).toArray();
  }

  private static List<Object> properties(int code, String name) {
    return List.of(
        code,
        name,
        Character.getType(code),
        String.valueOf(Character.UnicodeBlock.of(code)),
        Character.UnicodeScript.of(code),
        Character.getDirectionality(code),
        Character.charCount(code),
        Character.toUpperCase(code),
        Character.toLowerCase(code),
        Character.toTitleCase(code),
        Character.digit(code, 10),
        Character.isMirrored(code),
        Character.isAlphabetic(code),
        Character.isJavaIdentifierPart(code),
        Character.isWhitespace(code),
        code >> Character.SIZE);
  }
}
