package io.unihash.core;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.math.UniformDraws;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/**
 * A split of a graph's vertices in two that cuts many of its edges. It need not be the largest cut.
 * Immutable.
 *
 * <p>If a coin picks each vertex's side, every edge is cut half the time: that is {@link #random}.
 * The argument needs only pairwise independent coins, and those of {@link PairwiseBits} have so few
 * seeds that {@link #of} tries them all. The best seed cuts at least half the edges.
 */
public final class MaxCut {
  /** Keeps the number of seeds, at most twice the vertices, within the length of an array. */
  private static final int MAX_VERTICES = (1 << 30) - 1;

  private final int vertices;
  private final IntPredicate sides;
  private final int size;

  private MaxCut(int vertices, IntPredicate sides, int size) {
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
    checkGraph(vertices, edges);
    int seedBits = PairwiseBits.seedBitsFor(vertices);
    // A seed cuts an edge if it has odd parity on the XOR of the ends' subsets. So transforming the
    // counts of those XORs gives, for every seed, the uncut edges less the cut ones.
    int[] balance = new int[1 << seedBits];
    for (int[] edge : edges) {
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
    return new MaxCut(vertices, new PairwiseBits(seedBits, best)::get, size);
  }

  /**
   * Returns the cut that puts each vertex on a random side, in O(E + V) time and V bits. On average
   * it cuts half the edges that are not loops, and so at least half as many as the largest cut; one
   * draw may cut fewer. A repeated edge counts each time.
   *
   * @param vertices how many there are; they are numbered from 0
   * @param edges pairs of vertices
   * @throws IllegalArgumentException if {@code vertices} is not from 0 to 2^30 - 1, or an edge is
   *     not a pair of vertices
   */
  public static MaxCut random(int vertices, int[][] edges, RandomGenerator random) {
    checkGraph(vertices, edges);
    BitSet sides = BitSet.valueOf(UniformDraws.drawWords(1 + vertices / Long.SIZE, random));
    long size =
        Arrays.stream(edges).filter(edge -> sides.get(edge[0]) != sides.get(edge[1])).count();
    return new MaxCut(vertices, sides::get, (int) size);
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
    return sides.test(Objects.checkIndex(vertex, vertices));
  }

  /** Returns the number of cut edges and of vertices, in words. */
  @Override
  public String toString() {
    return "a cut of " + size + " edges among " + vertices + " vertices";
  }

  private static void checkGraph(int vertices, int[][] edges) {
    if (vertices < 0 || vertices > MAX_VERTICES) {
      throw new IllegalArgumentException(
          "vertices must be from 0 to " + MAX_VERTICES + ", not " + vertices);
    }
    for (int index = 0; index < edges.length; index++) {
      checkEdge(edges[index], index, vertices);
    }
  }

  private static void checkEdge(int[] edge, int index, int vertices) {
    if (edge == null
        || edge.length != 2
        || Math.min(edge[0], edge[1]) < 0
        || Math.max(edge[0], edge[1]) >= vertices) {
      throw new IllegalArgumentException(
          "Edge %s must be two vertices, each at least 0 and below %s, not %s"
              .formatted(index, vertices, ErrorText.of(edge)));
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
