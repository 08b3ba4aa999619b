package io.unihash.perfect.internal.index;

/**
 * Takes a 64-bit word, which is a primitive key, a hash code or a fingerprint, to the one
 * <em>cell</em> where its key can be: an index into the arrays of keys and values.
 *
 * <p>This is all that the FKS and the quadratic structure differ in.
 */
public abstract class WordIndex {
  /** The cell of a key that is not there. */
  public static final int ABSENT = -1;

  /** Returns a stored word's cell. For any other word it returns some cell or {@link #ABSENT}. */
  public abstract int find(long word);

  /** Returns a number above every cell. */
  public abstract int cellCount();

  /** Returns the figures of the construction. */
  public abstract IndexStats stats();

  /** Returns the cell of each word. */
  public final int[] findAll(long[] words) {
    int[] cells = new int[words.length];
    for (int position = 0; position < cells.length; position++) {
      cells[position] = find(words[position]);
    }
    return cells;
  }
}
