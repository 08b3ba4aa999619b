package io.unihash.perfect.internal.table;

import io.unihash.core.HashFamily;
import io.unihash.core.KeyHasher;
import io.unihash.core.internal.keys.KeyEquality;
import io.unihash.core.internal.random.Randomness;
import io.unihash.core.internal.serial.Streams;
import io.unihash.perfect.internal.index.QuadraticIndex;
import io.unihash.perfect.internal.index.Structure;
import io.unihash.perfect.internal.index.TwoLevels;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** How a dictionary is to be built: everything that a builder holds but the entries. */
public final class Options {
  private static final String[] UNITS = {"bytes", "kB", "MB", "GB", "TB", "PB"};

  private final Structure structure;
  private int maxKeys;
  private @Nullable Long seed;
  private KeyEquality equality = KeyEquality.NATURAL;
  private @Nullable HashFamily<?> family;

  /** Creates the defaults of a structure. */
  public Options(Structure structure) {
    this.structure = structure;
    maxKeys = structure == Structure.FKS ? TwoLevels.MAX_WORDS : QuadraticIndex.DEFAULT_MAX_KEYS;
  }

  /** Returns the options for reading a stream, whose writer may have raised the limit. */
  public static Options forReading(Structure structure) {
    Options options = new Options(structure);
    if (structure == Structure.QUADRATIC) {
      options.setMaxKeys(QuadraticIndex.MAX_KEYS);
    }
    return options;
  }

  /** Returns the same, with the key hasher and the family that come next in a stream. */
  public static Options read(ObjectInputStream in, Structure structure)
      throws IOException, ClassNotFoundException {
    Options options = forReading(structure);
    options.equality = KeyEquality.of(Streams.readHasher(in));
    options.family = Streams.readFamily(in);
    return options;
  }

  /** Makes the draws repeatable. */
  public void setSeed(long seed) {
    this.seed = seed;
  }

  /** Sets the equality of the keys. */
  public void setKeyHasher(KeyHasher<?> hasher) {
    equality = KeyEquality.of(Objects.requireNonNull(hasher, "The key hasher is null"));
  }

  /** Sets the family that every function is drawn from. */
  public void setFamily(HashFamily<?> family) {
    this.family = Objects.requireNonNull(family, "The hash family is null");
  }

  /** Sets the limit of a quadratic table. */
  public void setMaxKeys(int maxKeys) {
    if (maxKeys < 0 || maxKeys > QuadraticIndex.MAX_KEYS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The limit of a quadratic table must be from 0 to %,d keys, not %,d."
                  + " For more keys use FksMap or FksSet.",
              QuadraticIndex.MAX_KEYS,
              maxKeys));
    }
    this.maxKeys = maxKeys;
  }

  Structure structure() {
    return structure;
  }

  int maxKeys() {
    return maxKeys;
  }

  KeyEquality equality() {
    return equality;
  }

  @Nullable HashFamily<?> family() {
    return family;
  }

  /** Returns the random numbers for one build, which under a seed are the same each time. */
  RandomGenerator random() {
    return seed == null ? Randomness.secret() : Randomness.seeded(seed);
  }

  /** Returns the error for a quadratic table of more than {@link #maxKeys} keys. */
  IllegalArgumentException tooManyKeys(int count) {
    double amount = (double) count * count * Character.BYTES;
    int unit = 0;
    while (amount >= 10_000) {
      amount /= 1_000;
      unit++;
    }
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%,d keys need a quadratic table of about %,.0f %s; the limit is %,d keys."
                + " Use FksMap or FksSet%s.",
            count,
            amount,
            UNITS[unit],
            maxKeys,
            count <= QuadraticIndex.MAX_KEYS ? ", or raise the builder's maxKeys" : ""));
  }
}
