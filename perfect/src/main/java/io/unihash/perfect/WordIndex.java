package io.unihash.perfect;

/**
 * Takes a 64-bit word, which is a primitive key, a hash code or a fingerprint, to the one
 * <em>cell</em> where its key can be. A cell is an index into the arrays of keys and values; a
 * <em>position</em> is a key's place in insertion order.
 *
 * <p>This is all that the FKS and the quadratic structure differ in.
 */
abstract class WordIndex {
  /** The cell of a key that is not there, and the position of an empty cell. */
  static final int ABSENT = -1;

  /** Returns a stored word's cell. For any other word it returns some cell or {@link #ABSENT}. */
  abstract int find(long word);

  /** As {@link #find}, but may spend a read to turn away more of the words that are not stored. */
  int findLikely(long word) {
    return find(word);
  }
}
