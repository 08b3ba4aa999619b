package io.unihash.perfect.internal.minimal;

import io.unihash.core.internal.keys.ErrorText;
import io.unihash.core.internal.math.Mersenne61;
import io.unihash.core.internal.math.UniformDraws;
import io.unihash.perfect.internal.minimal.BuildOptions.Progress;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link KeylessIndex} in two passes: one numbers the distinct words, and one fills their
 * fields. Each of the two counts as half of the indexing.
 */
public final class KeylessIndexer {
  private static final int DEFAULT_CHECK_BITS = 16;

  private final BuildOptions options;

  /** Null for the fewest that will do. */
  private @Nullable Integer valueBits;

  private int checkBits = DEFAULT_CHECK_BITS;

  /** Creates an indexer that looks at the options whenever it builds. */
  public KeylessIndexer(BuildOptions options) {
    this.options = options;
  }

  /** Sets the width of a value. */
  public void setValueBits(int bits) {
    valueBits = checked("valueBits", bits, Long.SIZE);
  }

  /** Sets the width of a check. */
  public void setCheckBits(int bits) {
    checkBits = checked("checkBits", bits, KeylessIndex.MAX_CHECK_BITS);
  }

  private static int checked(String option, int bits, int most) {
    if (bits < 0 || bits > most) {
      throw new IllegalArgumentException(option + " must be from 0 to " + most + ", not " + bits);
    }
    return bits;
  }

  /** Returns the index of a source's rows, or refuses a key that has two values. */
  public KeylessIndex index(WordSource source) {
    source.limitValues(valueBits == null ? Long.SIZE : valueBits);
    RandomGenerator random = options.random();
    Progress progress = options.indexing();
    long point = Mersenne61.draw(random);
    for (int draw = 0; draw < MinimalIndexer.MAX_DRAWS; draw++) {
      Placement placement = new Placement(source, point, random, options);
      MinimalIndex numbers = placement.run((done, total) -> progress.report(done / 2, total));
      if (numbers != null) {
        KeylessIndex index = emptyIndex(numbers, source, random);
        if (new Filling(index, source, placement.hasTies(), random).run(progress)) {
          return index;
        }
        // The bound on false positives counts on this being the only reason for another point.
        point = Mersenne61.draw(random);
      }
    }
    throw MinimalIndexer.noDrawServed();
  }

  private KeylessIndex emptyIndex(MinimalIndex numbers, WordSource source, RandomGenerator random) {
    int bits = valueBits == null ? source.valueBits() : valueBits;
    return new KeylessIndex(
        numbers,
        bits,
        checkBits,
        UniformDraws.drawWords(KeylessIndex.CHECK_PARAMETERS, random),
        new long[KeylessIndex.lengthOfFields(numbers.size(), bits + checkBits)]);
  }

  /** The second pass. */
  private static final class Filling {
    private final KeylessIndex index;
    private final WordSource source;

    /**
     * For each number 0, or bits of its key's word at a second point. They tell a repeated key from
     * another with the same word, and are kept only if some word came twice.
     */
    private final int @Nullable [] witnesses;

    private final long secondPoint;
    private boolean areSeparate = true;

    /** Thrown only at the end, since a pass with other keys would cause a false one. */
    private @Nullable IllegalArgumentException conflict;

    Filling(KeylessIndex index, WordSource source, boolean hasTies, RandomGenerator random) {
      this.index = index;
      this.source = source;
      this.witnesses = hasTies ? new int[index.size()] : null;
      this.secondPoint = Mersenne61.draw(random);
    }

    /** Fills the fields, and returns false if two different keys share a word. */
    boolean run(Progress progress) {
      long size = index.size();
      source.forEach(
          index.point(),
          (done, rows) ->
              progress.report(done == rows ? size : (size + size * done / rows) / 2, size),
          this::fill);
      if (conflict != null) {
        throw conflict;
      }
      return areSeparate;
    }

    private void fill(long word) {
      int number = index.numbers().find(word);
      int witness = witnesses == null ? 0 : (int) source.word(secondPoint) | 1;
      if (witnesses == null || witnesses[number] == 0) {
        index.set(number, word, source.value());
        if (witnesses != null) {
          witnesses[number] = witness;
        }
      } else if (witnesses[number] != witness) {
        areSeparate = false;
      } else if (conflict == null && index.valueOr(number, 0) != source.value()) {
        conflict =
            new IllegalArgumentException(
                "The key %s is repeated, with the values %s and %s"
                    .formatted(
                        ErrorText.of(source.key()), index.valueOr(number, 0), source.value()));
      }
    }
  }
}
