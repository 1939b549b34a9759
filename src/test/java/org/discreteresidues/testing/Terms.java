package org.discreteresidues.testing;

import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.parameter.ParameterField;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Variable;

/** Builds hypergeometric terms in k and n. */
public final class Terms {
  public static final ParameterField FIELD = new ParameterField(2);
  public static final Variable<ParameterFraction> K = Variable.of(FIELD, FIELD.parameter(0));
  public static final Variable<ParameterFraction> N = Variable.of(FIELD, FIELD.parameter(1));
  public static final HyperTerm<ParameterFraction> ONE = HyperTerm.of(FIELD, FIELD.one());

  private Terms() {}

  /** a·k + b·n + c. */
  public static ParameterFraction linear(long a, long b, long c) {
    return FIELD.sum(
        List.of(
            FIELD.multiply(FIELD.of(a), K.element()),
            FIELD.multiply(FIELD.of(b), N.element()),
            FIELD.of(c)));
  }

  public static HyperTerm<ParameterFraction> call(
      Factor.Kind kind, ParameterFraction... arguments) {
    return ONE.times(Factor.of(FIELD, kind, List.of(arguments)), 1);
  }

  /** The value of a constant that must be a rational number. */
  public static Rational number(HyperTerm<ParameterFraction> constant) {
    return Optional.of(constant)
        .filter(HyperTerm::isRational)
        .flatMap(c -> FIELD.asRational(c.coefficient()))
        .orElseThrow();
  }

  /** The value of a sum of terms in one variable. */
  public static Rational valueAt(
      List<HyperTerm<ParameterFraction>> terms, Variable<ParameterFraction> x, long point) {
    return terms.stream()
        .map(term -> number(Poles.valueAt(term, x, point).orElseThrow()))
        .reduce(Rational.ZERO, Rational::add);
  }
}
