package org.discreteresidues.symja.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The words in a picture. */
final class Labels {
  /** A number with more zeros than these is written with a power of ten. */
  private static final int MAX_ZEROS = 5;

  /** The residues of further orders are left out. */
  private static final int MAX_ORDERS = 4;

  private Labels() {}

  static String number(BigDecimal x, int digits) {
    BigDecimal rounded = x.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (x.signum() == 0 || Math.abs(exponent) <= MAX_ZEROS) {
      return rounded.toPlainString();
    }
    String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
    return (mantissa + "×10^" + exponent).replaceFirst("^(-?)1×", "$1");
  }

  static String complex(String real, String imaginary) {
    if (imaginary.equals("0")) {
      return real;
    }
    boolean isNegative = imaginary.startsWith("-");
    String size = imaginary.substring(isNegative ? 1 : 0);
    String multiple =
        (size.contains("/") ? size.replace("/", " i/") : size + " i").replaceFirst("^1 i", "i");
    return real.equals("0")
        ? (isNegative ? "-" : "") + multiple
        : real + (isNegative ? " - " : " + ") + multiple;
  }

  /** A line for each residue of an orbit. */
  static List<String> residues(Orbit orbit) {
    List<String> lines = new ArrayList<>();
    orbit.residues().forEach((order, value) -> lines.add("order " + order + ": " + value));
    return lines.size() <= MAX_ORDERS
        ? lines
        : Stream.concat(
                lines.stream().limit(MAX_ORDERS - 1),
                Stream.of("and " + (lines.size() - MAX_ORDERS + 1) + " more"))
            .toList();
  }
}
