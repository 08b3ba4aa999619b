package io.unihash.collections.internal.concurrent;

/** The entry of a {@code long} key, which is its own word. */
public abstract class LongNode extends EntryNode {
  private final long key;
  boolean busy;

  LongNode(long key, boolean busy) {
    this.key = key;
    this.busy = busy;
  }

  /** Returns the key. */
  public final long key() {
    return key;
  }

  final void setBusy() {
    busy = true;
  }

  @Override
  final long word() {
    return key;
  }

  @Override
  final boolean isBusy() {
    return busy;
  }
}
