package io.unihash.perfect;

/**
 * An index fresh from construction, with what is needed to fill its cells.
 *
 * @param positions for each cell, the position of the key that belongs in it, or -1
 * @param stats the figures of this index
 * @param <I> the type of index
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier of arrays that is never compared.
record Placement<I>(I index, int[] positions, DictionaryStats stats) {
  /** Returns the references, given in order of position, in the order of their cells. */
  Object[] gather(Object[] byPosition) {
    // Scattered stores would each pay for the collector's write barrier.
    Object[] byCell = new Object[positions.length];
    for (int cell = 0; cell < byCell.length; cell++) {
      if (positions[cell] >= 0) {
        byCell[cell] = byPosition[positions[cell]];
      }
    }
    return byCell;
  }

  <T> Placement<T> withIndex(T other) {
    return new Placement<>(other, positions, stats);
  }
}
