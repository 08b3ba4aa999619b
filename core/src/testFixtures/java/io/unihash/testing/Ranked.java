package io.unihash.testing;

import java.util.List;
import java.util.SplittableRandom;

/** Keys whose order reads a rank that equality ignores, and that changes while they are stored. */
public abstract class Ranked {
  int rank;

  /** Gives the keys new ranks at random. */
  public static void shuffle(List<? extends Ranked> keys, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    keys.forEach(key -> ((Ranked) key).rank = random.nextInt());
  }

  /** Equal by name; its own class declares the order. */
  public static final class Job extends Ranked implements Comparable<Job> {
    private final String name;

    public Job(String name) {
      this.name = name;
    }

    @Override
    public int compareTo(Job other) {
      return Integer.compare(rank, other.rank);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Job job && name.equals(job.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  private abstract static class Node extends Ranked implements Comparable<Node> {
    @Override
    public int compareTo(Node other) {
      return Integer.compare(rank, other.rank);
    }
  }

  /** Equal by place; it inherits the order. */
  public static final class Cell extends Node {
    private final int x;
    private final int y;

    public Cell(int x, int y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && x == cell.x && y == cell.y;
    }

    @Override
    public int hashCode() {
      return 31 * x + y;
    }
  }
}
