package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.control.Limits;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Principal;
import org.discreteresidues.hypergeometric.reduction.Reducer;
import org.discreteresidues.hypergeometric.reduction.Remainder;

/**
 * The remainders of t(n), t(n + 1), … for a term t = r·H. Each comes from the one before, so the
 * shifted terms, whose denominators grow, are never formed.
 */
public final class Remainders<K> {
  private final Reducer<K> reducer;
  private final Factored<K> quotient;
  private final Variable<K> n;
  private final List<Reducer.Reduced<K>> reduced = new ArrayList<>();

  /**
   * Reduces t itself.
   *
   * @param r its summands
   * @param quotient H(n + 1)/H(n)
   */
  public Remainders(Reducer<K> reducer, List<Fraction<K>> r, Factored<K> quotient, Variable<K> n) {
    this.reducer = reducer;
    this.quotient = quotient;
    this.n = n;
    reduced.add(reducer.reduce(r));
  }

  /** That of t(n + shift). */
  Remainder<K> at(int shift) {
    while (reduced.size() <= shift) {
      List<Fraction<K>> last = reduced.get(reduced.size() - 1).remainder().fractions();
      reduced.add(
          reducer.reduce(
              last.stream().map(f -> f.map(n::nextCoefficients).multiply(quotient)).toList()));
    }
    return reduced.get(shift).remainder();
  }

  /**
   * Abramov's criterion: a telescoper exists exactly when all poles that are left are like this.
   */
  boolean haveIntegerLinearPoles() {
    return at(0).poles().stream().map(Principal::pole).allMatch(this::isIntegerLinear);
  }

  /** Whether p is a polynomial in a·n + b·k, so that some shift of n takes its orbit to itself. */
  private boolean isIntegerLinear(Polynomial<K> p) {
    CanonicalField<K> field = n.field();
    Polynomial<K> next = n.nextCoefficients(p);
    K drift = field.subtract(PowerSums.mean(next), PowerSums.mean(p));
    Optional<Rational> slope = field.asRational(drift).filter(r -> next.translate(drift).equals(p));
    slope.ifPresent(r -> Limits.require(Limits.Measure.DEGREE, r.denominator().doubleValue()));
    return slope.isPresent();
  }

  /** The R with L(t) = Δ(R·H), for a telescoper L with these coefficients. */
  K certificate(List<K> operator, Variable<K> k) {
    CanonicalField<K> field = n.field();
    K step = Fraction.of(quotient).evaluate(k.element());
    K sum = field.zero();
    K ofShift = field.zero();
    for (int i = 0; i < operator.size(); i++) {
      K added = reducer.antidifference(reduced.get(i).preimage(), k);
      ofShift = field.add(field.multiply(n.next(ofShift), step), added);
      sum = field.add(sum, field.multiply(operator.get(i), ofShift));
    }
    return sum;
  }
}
