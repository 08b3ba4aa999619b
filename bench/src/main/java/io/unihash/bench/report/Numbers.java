package io.unihash.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
final class Numbers {
  private Numbers() {}

  /** Returns three significant digits, but no more than two decimals. */
  static String amount(double value) {
    double rounded = new BigDecimal(value).round(new MathContext(3)).doubleValue();
    if (rounded >= 100) {
      return String.format(Locale.ROOT, "%,.0f", rounded);
    }
    return String.format(Locale.ROOT, rounded >= 10 ? "%.1f" : "%.2f", value);
  }

  /** Returns a ratio like an amount, except that a very small one keeps two digits. */
  static String ratio(double value) {
    return value >= 0.1
        ? amount(value)
        : new BigDecimal(value).round(new MathContext(2)).toPlainString();
  }

  /** Returns four significant digits, without separators or trailing zeros. */
  static String significant(double value) {
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a power of ten briefly, as 10k or 1M. */
  static String brief(double value) {
    if (value >= 1e6) {
      return significant(value / 1e6) + "M";
    }
    return value >= 1e3 ? significant(value / 1e3) + "k" : significant(value);
  }
}
