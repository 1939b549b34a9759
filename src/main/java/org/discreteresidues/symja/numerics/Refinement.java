package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The digits of an exact closed form. Its terms may cancel, and its factors overflow, so the
 * working precision rises until two values agree.
 */
public final class Refinement {
  /** Digits beyond those wanted, round by round. The last one decides that a value is zero. */
  private static final List<Integer> EXTRA = List.of(8, 20, 60, 200);

  /** Long numbers get digits of their own, as 1 is lost beside 10^40; but no more than this. */
  private static final int MAX_FOR_NUMBERS = 150;

  /** Beyond this, apfloat would want disk storage to convert an integer, which Symja forbids. */
  private static final int MAX_CONVERTED_BITS = 100_000;

  private Refinement() {}

  /** The value as a decimal like those in {@code source}; empty if it is no number. */
  public static Optional<IExpr> like(IExpr source, IExpr exact, EvalEngine engine) {
    return of(
        exact,
        Accuracy.of(engine, List.copyOf(Expressions.parts(source, IExpr::isInexactNumber))),
        engine);
  }

  static Optional<IExpr> of(IExpr exact, Accuracy accuracy, EvalEngine engine) {
    if (Expressions.contains(
            exact, part -> part.isInexactNumber() || part.equals(S.Sum) || part.equals(S.Product))
        || !Expressions.parts(exact, Expressions::isVariable).stream()
            .allMatch(part -> SystemSymbols.isNamed(part, "RootSum"))) {
      return Optional.empty();
    }
    int base = accuracy.wanted() + (int) Math.min(MAX_FOR_NUMBERS, longestBits(exact) * 3 / 10);
    Apcomplex previous = Apcomplex.ZERO;
    Apcomplex value = Apcomplex.ZERO;
    for (int extra : EXTRA) {
      Optional<Apcomplex> next = at(exact, base + extra, engine);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      previous = value;
      value = next.get();
      if (!Precision.isZero(value)
          && Precision.isNegligible(
              new Precision(base + extra).subtract(value, previous), value, accuracy.wanted())) {
        break;
      }
    }
    // What shrinks as the precision grows is rounding error.
    Apcomplex z =
        Precision.isNegligible(value, previous, accuracy.wanted())
            ? Apcomplex.ZERO
            : Precision.isNegligible(value.imag(), value, accuracy.wanted()) ? value.real() : value;
    return Optional.of(accuracy.writeAnySize(z));
  }

  private static long longestBits(IExpr exact) {
    return Expressions.parts(exact, IExpr::isExactNumber).stream()
        .flatMap(z -> Stream.of(z.re(), z.im()))
        .flatMap(part -> Expressions.rational(part).stream())
        .mapToLong(RationalField.Q::size)
        .max()
        .orElse(0);
  }

  private static Optional<Apcomplex> at(IExpr exact, int digits, EvalEngine engine) {
    IExpr shortened =
        Expressions.rewrite(
            exact,
            part ->
                Expressions.rational(part)
                    .filter(r -> RationalField.Q.size(r) > MAX_CONVERTED_BITS)
                    .map(r -> Accuracy.exactly(digits, new Precision(digits).of(r))));
    try {
      return Accuracy.read(
          Engines.quietly(
              engine,
              () ->
                  Engines.numerically(
                      engine, digits, () -> engine.evalWithoutNumericReset(shortened))));
    } catch (ArithmeticException | ApfloatRuntimeException e) {
      return Optional.empty();
    }
  }
}
