package io.unihash.core;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Each family's formula in BigInteger. A model draws the same words, in order, as its family. */
final class Models {
  static final BigInteger P61 = ONE.shiftLeft(61).subtract(ONE);
  static final BigInteger P89 = ONE.shiftLeft(89).subtract(ONE);
  private static final BigInteger WORD = ONE.shiftLeft(64);

  private final RandomGenerator random;
  private final BigInteger range;

  Models(long range, RandomGenerator random) {
    this.random = random;
    this.range = BigInteger.valueOf(range);
  }

  static BigInteger unsigned(long word) {
    return BigInteger.valueOf(word).mod(WORD);
  }

  BigInteger carterWegman(long key) {
    List<BigInteger> line = draw(2, this::below89);
    return line.get(0).signum() == 0
        ? carterWegman(key)
        : horner(line, unsigned(key), P89).mod(range);
  }

  BigInteger carterWegman(BigInteger prime, long key) {
    List<BigInteger> line = List.of(below(prime.subtract(ONE)).add(ONE), below(prime));
    return horner(line, unsigned(key), prime).mod(range);
  }

  BigInteger kIndependent(int k, long key) {
    return horner(draw(k, this::below89), unsigned(key), P89).mod(range);
  }

  BigInteger kIndependent(int k, BigInteger prime, long key) {
    return horner(draw(k, () -> below(prime)), unsigned(key), prime).mod(range);
  }

  BigInteger multiplyShift(long key) {
    return topBits(word().setBit(0).multiply(unsigned(key)));
  }

  BigInteger multiplyAddShift(long key) {
    return topBits(word().setBit(0).multiply(unsigned(key)).add(word().divide(range)));
  }

  BigInteger runPreserving(long key) {
    BigInteger high = unsigned(key).divide(range);
    BigInteger linear = word().multiply(high).add(word());
    BigInteger twisted = unsigned(Long.reverseBytes(high.longValue() * 0x9e3779b9));
    return unsigned(key).add(topBits(linear.add(high.multiply(twisted)))).mod(range);
  }

  BigInteger dotProduct(long key) {
    int width = range.bitLength() - 1;
    BigInteger sum = ZERO;
    for (int shift = 0; shift < 64; shift += width) {
      sum = sum.add(below(range).multiply(bits(unsigned(key), shift, width)));
    }
    return sum.mod(range);
  }

  BigInteger tabulation(long key) {
    int entryBytes = (range.bitLength() + 6) / 8;
    List<BigInteger> words = draw(256 * entryBytes, this::word);
    BigInteger hash = ZERO;
    for (int table = 0; table < 8; table++) {
      int entry = 256 * table + bits(unsigned(key), 8 * table, 8).intValue();
      for (int index = 0; index < entryBytes; index++) {
        int offset = entry * entryBytes + index;
        hash = hash.xor(bits(words.get(offset / 8), 8 * (offset % 8), 8).shiftLeft(8 * index));
      }
    }
    return hash.mod(range);
  }

  BigInteger vectorMultiplyShift(int maxLength, int[] key) {
    return topBits(dot(draw(maxLength + 1, () -> word().setBit(0)), key));
  }

  BigInteger multilinear(int maxLength, int[] key) {
    return topBits(dot(draw(maxLength + 1, this::word), key).add(word()));
  }

  BigInteger pairMultiply(int maxLength, int[] key) {
    List<BigInteger> offsets = draw((maxLength + 1) / 2 * 2, this::word);
    BigInteger sum = word().multiply(BigInteger.valueOf(key.length)).add(word());
    for (int index = 0; index < key.length; index += 2) {
      BigInteger left = element(key, index).add(offsets.get(index));
      sum = sum.add(left.multiply(element(key, index + 1).add(offsets.get(index + 1))));
    }
    return topBits(sum);
  }

  BigInteger polynomial(int[] key) {
    List<BigInteger> coefficients = new ArrayList<>(List.of(ONE));
    for (int index = 0; index < key.length; index++) {
      coefficients.add(element(key, index));
    }
    return scaled(horner(coefficients, below61(), P61).multiply(below61()).add(below61()));
  }

  /** The family of strings() and bytes(), on elements of the given number of bits. */
  BigInteger blocks(int width, int[] key) {
    List<BigInteger> blockKeys = draw(16, this::word);
    List<BigInteger> digestKeys = draw(3, this::below61);
    int word = 64 / width;
    List<BigInteger> leading = new ArrayList<>(List.of(ONE));
    List<BigInteger> last = new ArrayList<>();
    for (int start = 0; start + 2 * word < key.length; start += 2 * word) {
      last.addAll(List.of(pack(key, width, start, word), pack(key, width, start + word, word)));
      if (last.size() == 16) {
        leading.add(digest(nh(last, blockKeys), 0, digestKeys));
        last.clear();
      }
    }
    List<BigInteger> pair;
    if (key.length < word) {
      pair = List.of(partialWord(key, width), ZERO);
    } else {
      last.add(pack(key, width, Math.max(key.length - 2 * word, 0), word));
      last.add(pack(key, width, key.length - word, word));
      pair = key.length <= 2 * word ? last : nh(last, blockKeys);
    }
    BigInteger state = horner(leading, below61(), P61);
    return scaled(
        state.multiply(below61()).add(below61()).add(digest(pair, key.length, digestKeys)));
  }

  private static BigInteger partialWord(int[] key, int width) {
    if (key.length >= 4) {
      return pack(key, width, 0, 4).add(pack(key, width, key.length - 4, 4).shiftLeft(32));
    }
    return key.length == 0
        ? ZERO
        : pack(new int[] {key[0], key[key.length / 2], key[key.length - 1]}, width, 0, 3);
  }

  private static List<BigInteger> nh(List<BigInteger> words, List<BigInteger> keys) {
    BigInteger high = ZERO;
    BigInteger low = ZERO;
    for (int index = 0; index < words.size(); index += 2) {
      BigInteger left = signed(words.get(index).add(keys.get(index)));
      BigInteger product = left.multiply(signed(words.get(index + 1).add(keys.get(index + 1))));
      high = high.add(product.shiftRight(64));
      low = low.add(product);
    }
    return List.of(high.mod(WORD), low.mod(WORD));
  }

  private static BigInteger digest(List<BigInteger> pair, int length, List<BigInteger> keys) {
    BigInteger rest = BigInteger.valueOf(length);
    BigInteger product = ONE;
    for (int index = 0; index < 2; index++) {
      rest = rest.shiftLeft(4).add(pair.get(index).shiftRight(60));
      product = product.multiply(bits(pair.get(index), 0, 60).add(keys.get(index)));
    }
    return product.add(rest.multiply(keys.get(2)));
  }

  private static BigInteger pack(int[] key, int width, int start, int count) {
    BigInteger word = ZERO;
    for (int index = 0; index < count; index++) {
      word = word.add(bits(element(key, start + index), 0, width).shiftLeft(index * width));
    }
    return word;
  }

  /** The last multiplier is the length's. */
  private static BigInteger dot(List<BigInteger> multipliers, int[] key) {
    BigInteger sum = multipliers.get(multipliers.size() - 1).multiply(unsigned(key.length));
    for (int index = 0; index < key.length; index++) {
      sum = sum.add(multipliers.get(index).multiply(element(key, index)));
    }
    return sum;
  }

  private static BigInteger horner(List<BigInteger> terms, BigInteger point, BigInteger prime) {
    BigInteger sum = ZERO;
    for (BigInteger term : terms) {
      sum = sum.multiply(point).add(term).mod(prime);
    }
    return sum;
  }

  private static BigInteger element(int[] key, int index) {
    return index < key.length ? unsigned(Integer.toUnsignedLong(key[index])) : ZERO;
  }

  private static BigInteger signed(BigInteger number) {
    return BigInteger.valueOf(number.longValue());
  }

  private static BigInteger bits(BigInteger number, int from, int count) {
    return number.shiftRight(from).mod(ONE.shiftLeft(count));
  }

  private static List<BigInteger> draw(int count, Supplier<BigInteger> source) {
    return Stream.generate(source).limit(count).toList();
  }

  private BigInteger topBits(BigInteger sum) {
    return sum.mod(WORD).multiply(range).shiftRight(64);
  }

  private BigInteger scaled(BigInteger sum) {
    return sum.mod(P61).multiply(range).shiftRight(61);
  }

  private BigInteger word() {
    return unsigned(random.nextLong());
  }

  private BigInteger below(BigInteger bound) {
    return firstBelow(bound, () -> bits(word(), 0, bound.subtract(ONE).bitLength()));
  }

  private BigInteger below61() {
    return firstBelow(P61, () -> word().shiftRight(3));
  }

  private BigInteger below89() {
    return firstBelow(P89, () -> bits(word(), 0, 25).shiftLeft(64).add(word()));
  }

  private static BigInteger firstBelow(BigInteger bound, Supplier<BigInteger> source) {
    return Stream.generate(source)
        .filter(number -> number.compareTo(bound) < 0)
        .findFirst()
        .orElseThrow();
  }
}
