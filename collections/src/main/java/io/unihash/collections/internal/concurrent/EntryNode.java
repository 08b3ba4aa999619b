package io.unihash.collections.internal.concurrent;

/** One key and its value. Its monitor is the lock of that key. */
public abstract class EntryNode extends Node {
  EntryNode() {}

  /** Returns whether a user's function is running on this entry. The caller holds its lock. */
  abstract boolean isBusy();

  /** Takes the value away for good. */
  abstract void kill();
}
