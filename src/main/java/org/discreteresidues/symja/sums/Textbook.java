package org.discreteresidues.symja.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.road.Options;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The sums and products that the host looks up in a table, in a tenth of our time and in the form
 * that we would write: c·k, c/k^p and x^k summed, and c·k^p multiplied. The plain geometric series
 * is as common, and is written here directly.
 */
final class Textbook {
  /** The host's ζ(p) is right up to here at least. */
  private static final int MAX_POWER = 20;

  private Textbook() {}

  /** Whether the host can be left to do this term, as typed, over this one iteration. */
  static boolean lists(Operation operation, IExpr term, Iteration iteration) {
    if (iteration.bounds().filter(bounds -> bounds.step().isOne()).isEmpty()) {
      return false;
    }
    ISymbol k = iteration.variable();
    IExpr lower = iteration.bounds().get().lower();
    IExpr upper = iteration.bounds().get().upper();
    boolean symbolic = upper.isSymbol() && !upper.isBuiltInSymbol() && !upper.equals(k);
    if (operation == Operation.SUM && lower.equals(F.C0)) {
      return symbolic && isFiniteGeometric(term, k, upper);
    }
    OptionalInt degree = lower.equals(F.C1) ? degree(term, k, upper) : OptionalInt.empty();
    if (degree.isEmpty() || Math.abs(degree.getAsInt()) > MAX_POWER) {
      return false;
    }
    if (operation == Operation.PRODUCT) {
      return symbolic;
    }
    return symbolic ? degree.getAsInt() <= 1 : upper.isInfinity() && degree.getAsInt() <= -2;
  }

  /** With a coefficient, the host's answer would hold k. */
  private static boolean isFiniteGeometric(IExpr term, ISymbol k, IExpr upper) {
    boolean isInteger = term.isPower() && term.base().isInteger() && term.base().evalf() > 1;
    return term.isPower()
        && term.exponent().equals(k)
        && (isInteger || isParameter(term.base(), k, upper));
  }

  /** Σ c·x^k from 0 on is c/(1 − x), for a parameter x of which nothing is assumed. */
  static Optional<IExpr> geometricSeries(Operation operation, IExpr term, Iteration iteration) {
    ISymbol k = iteration.variable();
    boolean fits =
        operation == Operation.SUM
            && iteration.bounds().equals(Optional.of(new Bounds(F.C0, F.CInfinity, F.C1)))
            && Options.ambientAssumptions().isTrue();
    List<IExpr> factors = new ArrayList<>(fits ? Expressions.operands(term, S.Times) : List.of());
    List<IExpr> varying =
        factors.stream().filter(f -> !degree(f, k, F.CInfinity).equals(OptionalInt.of(0))).toList();
    IExpr power = varying.size() == 1 ? varying.get(0) : F.C1;
    if (!power.isPower()
        || !power.exponent().equals(k)
        || !isParameter(power.base(), k, F.CInfinity)) {
      return Optional.empty();
    }
    factors.remove(power);
    factors.add(Expressions.power(Expressions.minus(F.C1, power.base()), -1));
    // A factor such as k/k has the degree 0 too.
    return Optional.of(Expressions.times(factors))
        .filter(form -> !Expressions.contains(form, Predicate.isEqual(k)));
  }

  private static boolean isParameter(IExpr expr, ISymbol k, IExpr upper) {
    return expr.isSymbol()
        && !expr.isBuiltInSymbol()
        && !expr.equals(k)
        && !expr.equals(upper)
        && Shape.valueOf(expr).isEmpty();
  }

  /** The p in c·k^p, where c is made of parameters and rational numbers other than 0. */
  private static OptionalInt degree(IExpr term, ISymbol k, IExpr upper) {
    if (term.equals(k)) {
      return OptionalInt.of(1);
    }
    if (term.isPower()
        && term.exponent() instanceof IntegerSym power
        && Math.abs(power.doubleValue()) <= MAX_POWER) {
      OptionalInt base = degree(term.base(), k, upper);
      return base.isEmpty() || Math.abs(base.getAsInt()) > MAX_POWER
          ? OptionalInt.empty()
          : OptionalInt.of(base.getAsInt() * power.toIntDefault());
    }
    if (term.isTimes()) {
      int sum = 0;
      for (IExpr factor : Expressions.arguments(term)) {
        OptionalInt part = degree(factor, k, upper);
        if (part.isEmpty()) {
          return part;
        }
        sum += part.getAsInt();
      }
      return OptionalInt.of(sum);
    }
    IExpr value = Shape.valueOf(term).orElse(term);
    return (value.isRational() && !value.isZero()) || isParameter(term, k, upper)
        ? OptionalInt.of(0)
        : OptionalInt.empty();
  }
}
