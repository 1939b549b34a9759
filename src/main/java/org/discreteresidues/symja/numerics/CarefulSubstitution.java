package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;

/**
 * Stands behind ReplaceAll, the one place where a closed form is seen whole with its decimals. A
 * moment later Symja has made Pochhammer[1.5, 200] infinite, and 1/200! zero.
 */
record CarefulSubstitution(Boundary boundary) implements Evaluators.Hook {
  /** From here on, two neighbouring tails agree in their first digits. */
  private static final double FAR_OUT = 100;

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, Evaluators.Host host) {
    IExpr substituted = host.answer(call, engine);
    return substituted.isPresent() && !engine.isArbitraryMode()
        ? withDigits(substituted, engine)
        : substituted;
  }

  private IExpr withDigits(IExpr expr, EvalEngine engine) {
    Shape shape = Shape.of(expr);
    if (!shape.isDelicate() || !shape.hasMachineDecimal()) {
      return expr;
    }
    if (expr.isList()) {
      return Expressions.list(Expressions.arguments(expr), item -> withDigits(item, engine));
    }
    SecondOpinion opinion = new SecondOpinion(S.ReplaceAll, Accuracy.MACHINE, boundary, engine);
    IExpr form = shape.isKnownConstant() ? expr : Cases.settled(expr, engine);
    if (!shape.isKnownConstant() && !Shape.of(form).isKnownConstant()) {
      return mayCancelLater(form)
          ? exactUnderADecimal(form)
          : withOverflowsExact(opinion.withPartsRepaired(form, Shape::hasMachineDecimal));
    }
    if (SecondOpinion.isLone(form)) {
      return expr;
    }
    Estimate estimate = Estimation.value(form);
    return estimate.isGoodTo(SecondOpinion.USUAL)
        ? opinion.checked(engine.evaluate(expr), form, estimate)
        : opinion.ours(form).orElseGet(() -> pastMachineNumbers(expr, form, opinion));
  }

  /** The host's Infinity will do for a value that is too large. Infinity/Infinity will not. */
  private static IExpr pastMachineNumbers(IExpr expr, IExpr form, SecondOpinion opinion) {
    EvalEngine engine = opinion.engine();
    Engines.Rehearsal theirs = Engines.rehearse(engine, () -> engine.evaluate(expr));
    if (theirs.value() instanceof INum x && Double.isInfinite(x.doubleValue())) {
      return theirs.value();
    }
    return opinion.certain(form).map(opinion.accuracy()::writeAnySize).orElse(expr);
  }

  /**
   * Whether a decimal has gone into a combination of tails of sums that still has a symbol. The
   * tails cancel when that gets its value, if they are far out or have partial fractions for
   * weights.
   */
  private static boolean mayCancelLater(IExpr form) {
    Set<IExpr> tails = Expressions.parts(form, CarefulSubstitution::isTail);
    List<IExpr> open = tails.stream().filter(tail -> !Shape.of(tail).isConstant()).toList();
    if (tails.size() < 2 || open.isEmpty() || Shape.of(form).isActive()) {
      return false;
    }
    Predicate<IExpr> isLarge =
        part -> part instanceof INum x && Math.abs(x.doubleValue()) > FAR_OUT;
    Predicate<IExpr> isWeight =
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && !part.base().isExactNumber()
                && !part.base().equals(S.Pi);
    return open.stream().anyMatch(tail -> Expressions.contains(tail, isLarge))
        || Expressions.contains(form, isWeight);
  }

  /**
   * Whether it is a form that {@link #exactUnderADecimal} wrote, which rounding would still spoil.
   */
  static boolean isKeptExact(IExpr form) {
    if (!form.isTimes() || !form.first().isInexactNumber()) {
      return false;
    }
    Predicate<IExpr> isLargeWeight = part -> part.isRational() && Math.abs(part.evalf()) > FAR_OUT;
    return Expressions.arguments(form).stream()
        .filter(sum -> sum.isPlus() && !Shape.of(sum).hasDecimal() && !Shape.of(sum).isConstant())
        .filter(sum -> Expressions.parts(sum, CarefulSubstitution::isTail).size() > 1)
        .anyMatch(sum -> mayCancelLater(form) || Expressions.contains(sum, isLargeWeight));
  }

  private static boolean isTail(IExpr part) {
    return Known.isReflected(part)
        || part.isAST(S.PolyGamma)
        || part.isAST(S.HarmonicNumber)
        || RootSum.isCall(part);
  }

  /**
   * 2.0·(a/2 + b/2) with a and b exact, so that the value is a decimal in the end. Symja drops 1.0.
   */
  private static IExpr exactUnderADecimal(IExpr form) {
    return Expressions.rewrite(
        Arguments.exact(form),
        part -> {
          if (isTail(part) || (part.isAST() && !part.isPlus() && !part.isTimes())) {
            return Optional.of(part);
          }
          if (!part.isPlus() || !Expressions.contains(part, CarefulSubstitution::isTail)) {
            return Optional.empty();
          }
          List<IExpr> halves =
              Expressions.arguments(part).stream()
                  .map(term -> Expressions.times(F.C1D2, term))
                  .toList();
          return Optional.of(Expressions.times(F.num(2.0), Expressions.plus(halves)));
        });
  }

  /** Beside a symbol, 200.0! would be infinite before the symbol had its value; 200! waits. */
  private static IExpr withOverflowsExact(IExpr expr) {
    boolean overflows =
        expr.isTimes()
            && Expressions.contains(
                expr, part -> Known.isSpecial(part) && Estimation.overflows(part))
            && Expressions.contains(
                expr, part -> Known.isSpecial(part) && !Shape.of(part).isConstant());
    return overflows || SecondOpinion.hasOutsizeCoefficient(expr) ? Arguments.exact(expr) : expr;
  }
}
