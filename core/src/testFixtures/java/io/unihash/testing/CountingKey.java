package io.unihash.testing;

import java.io.Serializable;

/** A key with opaque content and a chosen hash code, which counts the calls that it gets. */
public class CountingKey implements Serializable {
  private static final long serialVersionUID = 1;

  /** The calls made on the keys that share this counter. */
  public static final class Calls implements Serializable {
    private static final long serialVersionUID = 1;

    public long hashCodes;
    public long equalities;
    public long comparisons;

    public void reset() {
      hashCodes = 0;
      equalities = 0;
      comparisons = 0;
    }
  }

  public final int id;
  private final int hash;
  final Calls calls;

  public CountingKey(int id, int hash, Calls calls) {
    this.id = id;
    this.hash = hash;
    this.calls = calls;
  }

  /** Returns a key that inherits its order, and that equals an unordered key with its id. */
  public static CountingKey ordered(int id, int hash, Calls calls) {
    return new InheritsOrder(id, hash, calls);
  }

  @Override
  public final boolean equals(Object other) {
    calls.equalities++;
    return other instanceof CountingKey key && id == key.id && hash == key.hash;
  }

  @Override
  public final int hashCode() {
    calls.hashCodes++;
    return hash;
  }

  @Override
  public String toString() {
    return "key" + id;
  }

  private abstract static class Ordered extends CountingKey implements Comparable<Ordered> {
    private static final long serialVersionUID = 1;

    Ordered(int id, int hash, Calls calls) {
      super(id, hash, calls);
    }

    @Override
    public int compareTo(Ordered other) {
      calls.comparisons++;
      return Integer.compare(id, other.id);
    }
  }

  private static final class InheritsOrder extends Ordered {
    private static final long serialVersionUID = 1;

    InheritsOrder(int id, int hash, Calls calls) {
      super(id, hash, calls);
    }
  }
}
