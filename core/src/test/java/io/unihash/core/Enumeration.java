package io.unihash.core;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Every function of a family at a toy size, applied to every key: exact probabilities. */
final class Enumeration {
  private final long range;

  /** One row of hashes a function, by the key's position. */
  private final List<long[]> rows = new ArrayList<>();

  /**
   * Takes one function for each tuple of parameters, of which the i-th is below {@code limits[i]}.
   */
  <K> Enumeration(List<K> keys, Function<long[], HashFunction<K>> functionOf, int... limits) {
    List<long[]> tuples = tuples(limits);
    range = functionOf.apply(tuples.get(0)).range();
    for (long[] parameters : tuples) {
      rows.add(keys.stream().mapToLong(functionOf.apply(parameters)::hash).toArray());
    }
  }

  static List<long[]> tuples(int... limits) {
    List<long[]> tuples = new ArrayList<>();
    int count = 1;
    for (int limit : limits) {
      count *= limit;
    }
    for (int number = 0; number < count; number++) {
      long[] tuple = new long[limits.length];
      int rest = number;
      for (int index = 0; index < limits.length; index++) {
        tuple[index] = rest % limits[index];
        rest /= limits[index];
      }
      tuples.add(tuple);
    }
    return tuples;
  }

  double collisionProbability(int first, int second) {
    int collisions = 0;
    for (long[] row : rows) {
      collisions += row[first] == row[second] ? 1 : 0;
    }
    return (double) collisions / rows.size();
  }

  /** Returns the collision probabilities of all pairs. */
  DoubleSummaryStatistics pairs() {
    return subsets(2).stream()
        .mapToDouble(pair -> collisionProbability(pair.get(0), pair.get(1)))
        .summaryStatistics();
  }

  /** Returns the largest k such that every k keys get independent, uniform hashes. */
  int independence() {
    int k = 0;
    while (k < keys() && subsets(k + 1).stream().allMatch(this::areIndependent)) {
      k++;
    }
    return k;
  }

  private int keys() {
    return rows.get(0).length;
  }

  private boolean areIndependent(List<Integer> positions) {
    Map<Long, Integer> counts = new HashMap<>();
    for (long[] row : rows) {
      long outcome = 0;
      for (int position : positions) {
        outcome = outcome * range + row[position];
      }
      counts.merge(outcome, 1, Integer::sum);
    }
    double outcomes = Math.pow((double) range, positions.size());
    return counts.values().stream().allMatch(count -> count * outcomes == rows.size());
  }

  private List<List<Integer>> subsets(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> subsets = new ArrayList<>();
    for (List<Integer> smaller : subsets(size - 1)) {
      for (int next = size == 1 ? 0 : smaller.get(size - 2) + 1; next < keys(); next++) {
        List<Integer> subset = new ArrayList<>(smaller);
        subset.add(next);
        subsets.add(subset);
      }
    }
    return subsets;
  }
}
