package io.unihash.core;

import io.unihash.core.internal.keys.Keys;
import java.util.Objects;

/**
 * A split of a graph's vertices in two that cuts at least half its edges, found without randomness.
 * It need not be the largest cut, but has at least half as many edges. Immutable.
 *
 * <p>Vertex v goes to the side that bit v of {@link PairwiseBits} says. Over all seeds each edge is
 * then cut half the time, so the best seed cuts at least half the edges.
 */
public final class MaxCut {
  /** Keeps the number of seeds, at most twice the vertices, within the length of an array. */
  private static final int MAX_VERTICES = (1 << 30) - 1;

  private final int vertices;
  private final PairwiseBits sides;
  private final int size;

  private MaxCut(int vertices, PairwiseBits sides, int size) {
    this.vertices = vertices;
    this.sides = sides;
    this.size = size;
  }

  /**
   * Returns the cut of the best seed, the lowest among equals, in O(E + V log V) time and at most
   * 8V bytes. A repeated edge counts each time. Loops are never cut, and do not count.
   *
   * @param vertices how many there are; they are numbered from 0
   * @param edges pairs of vertices
   * @throws IllegalArgumentException if {@code vertices} is not from 0 to 2^30 - 1, or an edge is
   *     not a pair of vertices
   */
  public static MaxCut of(int vertices, int[][] edges) {
    if (vertices < 0 || vertices > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "vertices must be from 0 to " + MAX_VERTICES + ", not " + vertices);
    }
    int seedBits = PairwiseBits.seedBitsFor(vertices);
    // A seed cuts an edge if it has odd parity on the XOR of the ends' subsets. So transforming the
    // counts of those XORs gives, for every seed, the uncut edges less the cut ones.
    int[] balance = new int[1 << seedBits];
    for (int index = 0; index < edges.length; index++) {
      int[] edge = edges[index];
      checkEdge(edge, index, vertices);
      balance[(edge[0] + 1) ^ (edge[1] + 1)]++;
    }
    walshHadamard(balance);
    int best = 0;
    for (int seed = 1; seed < balance.length; seed++) {
      if (balance[seed] < balance[best]) {
        best = seed;
      }
    }
    int size = (int) (((long) edges.length - balance[best]) / 2);
    return new MaxCut(vertices, new PairwiseBits(seedBits, best), size);
  }

  /** Returns the number of edges whose ends are on different sides. */
  public int size() {
    return size;
  }

  /**
   * Returns which of the two sides the vertex is on, in constant time.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public boolean side(int vertex) {
    return sides.get(Objects.checkIndex(vertex, vertices));
  }

  /** Returns the number of cut edges and of vertices, in words. */
  @Override
  public String toString() {
    return "a cut of " + size + " edges among " + vertices + " vertices";
  }

  private static void checkEdge(int[] edge, int index, int vertices) {
    if (edge == null
        || edge.length != 2
        || Math.min(edge[0], edge[1]) < 0
        || Math.max(edge[0], edge[1]) >= vertices) {
      throw new IllegalArgumentException(
          "Edge %s must be two vertices, each at least 0 and below %s, not %s"
              .formatted(index, vertices, Keys.describe(edge)));
    }
  }

  /** Replaces each values[s] by the sum of values[t], negated where s AND t has odd parity. */
  private static void walshHadamard(int[] values) {
    for (int half = 1; half < values.length; half *= 2) {
      for (int start = 0; start < values.length; start += 2 * half) {
        for (int index = start; index < start + half; index++) {
          int even = values[index];
          int odd = values[index + half];
          values[index] = even + odd;
          values[index + half] = even - odd;
        }
      }
    }
  }
}
