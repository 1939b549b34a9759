package org.discreteresidues.hypergeometric.spelling;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.Contiguity;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;

/**
 * Gauss's multiplication formula: the product of (α + j/m)_n over j &lt; m is (m·α)_(m·n)/m^(m·n).
 */
record Contraction<K>(Variable<K> n) {
  private static final int MAX_MULTIPLE = 12;

  /** The term contracted to Pochhammer symbols, and to factorials too. */
  List<HyperTerm<K>> of(HyperTerm<K> term) {
    HyperTerm<K> open = term;
    for (Factor<K> factor : term.factors().keySet()) {
      open =
          factor.kind() == Factor.Kind.POCHHAMMER && isRising(factor) ? open.opened(factor) : open;
    }
    HyperTerm<K> cancelled = Contiguity.cancelled(open);
    return Stream.of(contracted(cancelled, false), contracted(contracted(cancelled, true), false))
        .distinct()
        .filter(t -> !t.equals(term))
        .toList();
  }

  private boolean isRising(Factor<K> pochhammer) {
    return n.affine(pochhammer.last())
        .filter(m -> m.isInteger() && m.slope().signum() > 0)
        .isPresent();
  }

  private HyperTerm<K> contracted(HyperTerm<K> term, boolean toFactorials) {
    for (int m = MAX_MULTIPLE; m >= 2; m--) {
      for (Map.Entry<Factor<K>, Integer> power : term.factors().entrySet()) {
        int sign = Integer.signum(power.getValue());
        Optional<K> first = start(power.getKey());
        if (first.isPresent()
            && (toFactorials
                ? hasPrimitive(term, first.get(), m, sign)
                : hasAll(term, first.get(), m, sign))) {
          K alpha = toFactorials ? n.field().of(Rational.of(1, m)) : first.get();
          return contracted(
              Contiguity.cancelled(term.times(identity(alpha, m).pow(sign))), toFactorials);
        }
      }
    }
    return term;
  }

  /** The α of a factor Γ(n + α). */
  private Optional<K> start(Factor<K> factor) {
    boolean fits =
        factor.isBare()
            && factor.isOrdinary()
            && n.slope(factor.first()).equals(Optional.of(Rational.ONE));
    return fits
        ? Optional.of(n.field().subtract(factor.above().get(0), n.element()))
        : Optional.empty();
  }

  /** Whether all the α + j/m are there, and none of them is an integer. */
  private boolean hasAll(HyperTerm<K> term, K alpha, int m, int sign) {
    CanonicalField<K> field = n.field();
    return field.asInteger(field.multiply(alpha, field.of(m))).isEmpty()
        && IntStream.range(1, m)
            .allMatch(j -> holds(term, field.add(alpha, field.of(Rational.of(j, m))), sign));
  }

  /**
   * Whether α has the denominator m, and all such fractions are there. The others can be made up.
   */
  private boolean hasPrimitive(HyperTerm<K> term, K alpha, int m, int sign) {
    Predicate<Rational> isPrimitive = r -> r.denominator().equals(BigInteger.valueOf(m));
    return n.field().asRational(alpha).filter(isPrimitive).isPresent()
        && IntStream.range(1, m)
            .mapToObj(j -> Rational.of(j, m))
            .filter(isPrimitive)
            .allMatch(r -> holds(term, n.field().of(r), sign));
  }

  private boolean holds(HyperTerm<K> term, K alpha, int sign) {
    return term.bareFactors(sign).stream()
        .flatMap(factor -> start(factor).stream())
        .anyMatch(a -> n.field().asInteger(n.field().subtract(a, alpha)).isPresent());
  }

  /** The right side of the formula over its left side. */
  private HyperTerm<K> identity(K alpha, int m) {
    CanonicalField<K> field = n.field();
    K multiple = field.of(m);
    K length = field.multiply(multiple, n.element());
    HyperTerm<K> quotient =
        rising(field.multiply(multiple, alpha), length)
            .timesPower(field.pow(multiple, -m), n.element());
    for (int j = 0; j < m; j++) {
      quotient =
          quotient.times(
              rising(field.add(alpha, field.of(Rational.of(j, m))), n.element()).pow(-1));
    }
    return quotient;
  }

  private HyperTerm<K> rising(K start, K length) {
    CanonicalField<K> field = n.field();
    return HyperTerm.of(field, field.one())
        .times(Factor.gamma(field, field.add(start, length)), 1)
        .times(Factor.gamma(field, start), -1);
  }
}
