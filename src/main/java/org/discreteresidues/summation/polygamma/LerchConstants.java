package org.discreteresidues.summation.polygamma;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.polar.Sweep;

/**
 * A combination of Lerch values Φ(z, m, a) at rational a. Each a is brought into (0, 1], where like
 * values meet and where Φ is known in logarithms and polylogarithms.
 */
final class LerchConstants<K> {
  /** A higher power of a parameter stays a power, and is not multiplied into polynomials. */
  private static final BigInteger MAX_DEGREE = BigInteger.valueOf(24);

  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final Consumer<K> rationalPart;
  private final Map<Formula<K>, K> multiples = new LinkedHashMap<>();

  LerchConstants(CanonicalField<K> field, Consumer<K> rationalPart) {
    this.field = field;
    this.rationalPart = rationalPart;
    build = new Formulas<>(field);
  }

  static <K> boolean isShortPower(CanonicalField<K> field, K z, BigInteger n) {
    return n.abs().compareTo(field.parameters(z).isEmpty() ? Sweep.MAX_WRITTEN : MAX_DEGREE) <= 0;
  }

  /** Adds c·Φ(z, m, a), by Φ(z, m, a) = 1/a^m + z·Φ(z, m, a + 1). */
  void add(K z, int m, Rational a, K c) {
    BigInteger needed = Formulas.stepsPastUnitInterval(a);
    int steps = isShortPower(field, z, needed) ? needed.intValue() : 0;
    Rational reduced = a.subtract(Rational.of(steps));
    K weight = field.multiply(c, field.pow(z, -steps));
    List<K> skipped = new ArrayList<>();
    for (int j = Math.min(steps, 0); j < Math.max(steps, 0); j++) {
      skipped.add(field.multiply(field.pow(z, j), field.of(reduced.add(Rational.of(j)).pow(-m))));
    }
    K sum = field.multiply(weight, field.sum(skipped));
    rationalPart.accept(steps > 0 ? field.negate(sum) : sum);
    multiples.merge(new Formula.Lerch<>(z, m, build.of(field.of(reduced))), weight, field::add);
  }

  Formula<K> formula() {
    return build.combination(multiples);
  }
}
