package io.unihash.bench.programs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Ten small programs, written as one would with {@code HashMap}. Each makes its keys as it goes,
 * and returns a number that depends on every answer but not on the order of iteration.
 */
enum Program {
  /** Counts the words of a text. */
  WORDS {
    @Override
    long run(Tables tables, Corpus corpus) {
      Map<String, Integer> counts = tables.newMap();
      String text = corpus.text;
      for (int start = 0, end; (end = text.indexOf(' ', start)) >= 0; start = end + 1) {
        counts.merge(text.substring(start, end), 1, Integer::sum);
      }
      return sumOfSquares(counts);
    }
  },

  /** Groups names by a computed key: the sorted letters of their last word. */
  GROUPS {
    @Override
    long run(Tables tables, Corpus corpus) {
      Map<String, List<String>> groups = tables.newMap();
      for (String name : corpus.names) {
        char[] letters = name.substring(name.lastIndexOf(' ') + 1).toCharArray();
        Arrays.sort(letters);
        groups.computeIfAbsent(new String(letters), key -> new ArrayList<>()).add(name);
      }
      long sum = 0;
      for (List<String> group : groups.values()) {
        sum += (long) group.size() * group.size();
      }
      return sum;
    }
  },

  /** Counts the pairs of neighbouring words, as list keys. */
  PAIRS {
    @Override
    long run(Tables tables, Corpus corpus) {
      Map<List<String>, Integer> counts = tables.newMap();
      String text = corpus.text;
      String previous = "";
      for (int start = 0, end; (end = text.indexOf(' ', start)) >= 0; start = end + 1) {
        String word = text.substring(start, end);
        counts.merge(List.of(previous, word), 1, Integer::sum);
        previous = word;
      }
      return sumOfSquares(counts);
    }
  },

  /** Makes a map of 3 to 16 fields for each row of a table, then reads three fields of each. */
  ROWS {
    @Override
    long run(Tables tables, Corpus corpus) {
      List<Map<String, Object>> table = new ArrayList<>();
      for (Object[] cells : corpus.rows) {
        Map<String, Object> row = tables.newMap();
        for (int column = 0; column < cells.length; column++) {
          row.put(Corpus.COLUMNS.get(column), cells[column]);
        }
        table.add(row);
      }
      long sum = 0;
      for (Map<String, Object> row : table) {
        if (row.get("name") != null && row.containsKey("upper")) {
          sum += (Integer) row.getOrDefault("category", 0);
        }
      }
      return sum;
    }
  },

  /** Joins orders to customers on an integer id. */
  JOIN {
    @Override
    long run(Tables tables, Corpus corpus) {
      return join(tables, corpus.names, corpus.customers, corpus.orders);
    }
  },

  /** Does the same on ids that have wide gaps and arrive in no order. */
  SCATTERED {
    @Override
    long run(Tables tables, Corpus corpus) {
      return join(tables, corpus.names, corpus.scatteredCustomers, corpus.scatteredOrders);
    }
  },

  /** Memoises the lengths of the Collatz sequences from 1 to 50,000, on {@code Long}s. */
  MEMO {
    @Override
    long run(Tables tables, Corpus corpus) {
      Map<Long, Integer> lengths = tables.newMap();
      long sum = 0;
      for (long start = 1; start <= 50_000; start++) {
        sum += length(start, lengths);
      }
      return sum;
    }

    private int length(long number, Map<Long, Integer> lengths) {
      Integer known = number == 1 ? Integer.valueOf(1) : lengths.get(number);
      if (known != null) {
        return known;
      }
      int length = 1 + length(number % 2 == 0 ? number / 2 : 3 * number + 1, lengths);
      lengths.put(number, length);
      return length;
    }
  },

  /** Searches a maze of 300 by 300 cells breadth first, with record keys. */
  GRID {
    private static final int SIDE = 300;

    @Override
    long run(Tables tables, Corpus corpus) {
      Set<Point> seen = tables.newSet();
      Queue<Point> frontier = new ArrayDeque<>(List.of(new Point(SIDE / 2, SIDE / 2)));
      long sum = 0;
      for (Point at; (at = frontier.poll()) != null; sum += at.x() + at.y()) {
        for (int direction = 0; direction < 4; direction++) {
          int step = direction % 2 == 0 ? 1 : -1;
          Point next =
              direction < 2 ? new Point(at.x() + step, at.y()) : new Point(at.x(), at.y() + step);
          if (isOpen(next, corpus.text) && seen.add(next)) {
            frontier.add(next);
          }
        }
      }
      return sum;
    }

    /** The text is the maze, with a wall at each letter E. */
    private boolean isOpen(Point cell, String text) {
      return Math.min(cell.x(), cell.y()) >= 0
          && Math.max(cell.x(), cell.y()) < SIDE
          && text.charAt(cell.x() * SIDE + cell.y()) != 'E';
    }
  },

  /** Tracks the last 1,000 requests by their ascending ids, and looks up a recent one for each. */
  WINDOW {
    private static final int WIDTH = 1_000;

    @Override
    long run(Tables tables, Corpus corpus) {
      Map<Long, String> open = tables.newMap();
      long id = 5_000_000_000L;
      long sum = 0;
      for (int customer : corpus.orders) {
        open.put(++id, corpus.names.get(customer & 0x3fff));
        sum += open.containsKey(id - (customer & 0x1ff)) ? 1 : 0;
        sum += open.remove(id - WIDTH) == null ? 0 : 2;
      }
      return sum;
    }
  },

  /** Tracks 1,000 open requests by their ascending ids; they finish in no order. */
  REQUESTS {
    private static final int WIDTH = 1_000;

    @Override
    long run(Tables tables, Corpus corpus) {
      Map<Long, String> open = tables.newMap();
      long[] workers = new long[WIDTH];
      long id = 5_000_000_000L;
      long sum = 0;
      for (int customer : corpus.orders) {
        int worker = customer % WIDTH;
        sum += open.remove(workers[worker]) == null ? 0 : 2;
        workers[worker] = ++id;
        open.put(id, corpus.names.get(customer & 0x3fff));
      }
      return sum;
    }
  };

  private record Point(int x, int y) {}

  abstract long run(Tables tables, Corpus corpus);

  private static long join(Tables tables, List<String> names, int[] ids, int[] orders) {
    Map<Integer, String> customers = tables.newMap();
    for (int id : ids) {
      customers.put(id, names.get(id % names.size()));
    }
    long sum = 0;
    for (int id : orders) {
      String name = customers.get(id);
      sum += name == null ? 0 : name.length();
    }
    return sum;
  }

  private static long sumOfSquares(Map<?, Integer> counts) {
    long sum = 0;
    for (Map.Entry<?, Integer> entry : counts.entrySet()) {
      sum += (long) entry.getValue() * entry.getValue();
    }
    return sum;
  }
}
