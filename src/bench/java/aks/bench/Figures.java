package aks.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the report prints them, whatever the locale. */
final class Figures {
  private Figures() {}

  /** Rounds to three significant digits. */
  static String rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
  }

  static String seconds(double value) {
    return rounded(value) + " s";
  }

  static String tenths(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  /** Prints a goal such as 2.2 or 15 without trailing zeros. */
  static String plain(double value) {
    return new BigDecimal(rounded(value)).stripTrailingZeros().toPlainString();
  }

  static String threads(int count) {
    return count + (count == 1 ? " thread" : " threads");
  }
}
