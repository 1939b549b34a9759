package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;

/**
 * Stands behind ReplaceAll, the one place where a closed form is seen whole with its decimals. A
 * moment later Symja has made Pochhammer[1.5, 200] infinite, and 1/200! zero.
 */
record CarefulSubstitution(Boundary boundary) implements BuiltIns.Hook {
  private static final List<IExpr> FRAGILE = List.of(S.Log, S.ArcTan, S.ArcTanh, S.Cosh);

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IExpr substituted = host.answer(call, engine);
    if (!substituted.isPresent() || engine.isArbitraryMode()) {
      return substituted;
    }
    return careful(substituted, call.arg1(), engine);
  }

  /** Whether it is a rule or a list of such, as Solve gives them. */
  private static boolean isSolution(IExpr expr) {
    return expr.isAST(S.Rule, 3) || (expr.isList() && expr.size() > 1 && isSolution(expr.first()));
  }

  private IExpr careful(IExpr substituted, IExpr source, EvalEngine engine) {
    if (isSolution(substituted) || substituted.isAST(S.And) || substituted.isAST(S.Or)) {
      List<IExpr> parts = Expressions.arguments(substituted);
      boolean isParallel =
          source.head().equals(substituted.head()) && source.size() == substituted.size();
      List<IExpr> careful = new ArrayList<>();
      for (IExpr part : parts) {
        careful.add(careful(part, isParallel ? source.getAt(careful.size() + 1) : part, engine));
      }
      return Expressions.withArguments(substituted, parts, careful);
    }
    if (substituted.isAST(S.Inequality)) {
      return linkByLink(substituted, source, engine);
    }
    Shape shape = Shape.of(substituted);
    if (!shape.hasDecimal() && !(shape.isConstant() && CancellingSums.isInequality(substituted))) {
      return substituted;
    }
    if (!CancellingSums.mayBeIn(source)) {
      return withDigits(substituted, shape, engine);
    }
    Accuracy accuracy =
        shape.hasMachineDecimal() ? Accuracy.MACHINE : Accuracy.of(engine, substituted);
    IExpr mended = new CancellingSums(opinion(accuracy, engine), source).mended(substituted);
    return withDigits(mended, Shape.of(mended), engine);
  }

  /** A chain such as a &lt; b ≤ c, as a conjunction if one of its links needs care. */
  private IExpr linkByLink(IExpr chain, IExpr source, EvalEngine engine) {
    List<IExpr> links = new ArrayList<>();
    for (int i = 2; i + 1 < chain.size(); i += 2) {
      links.add(Expressions.call(chain.getAt(i), chain.getAt(i - 1), chain.getAt(i + 1)));
    }
    List<IExpr> careful = links.stream().map(link -> careful(link, source, engine)).toList();
    return careful.equals(links) ? chain : Expressions.call(S.And, careful);
  }

  private SecondOpinion opinion(Accuracy accuracy, EvalEngine engine) {
    return new SecondOpinion(S.ReplaceAll, accuracy, boundary, engine);
  }

  /** The expression with the digits of the special functions in it. */
  private IExpr withDigits(IExpr expr, Shape shape, EvalEngine engine) {
    if (!shape.hasMachineDecimal() || !(shape.isDelicate() || isFragile(expr, shape))) {
      return expr;
    }
    if (expr.isList() || Shape.isInertCall(expr)) {
      List<IExpr> forms = Expressions.arguments(expr);
      List<IExpr> careful =
          forms.stream().map(form -> withDigits(form, Shape.of(form), engine)).toList();
      return Expressions.withArguments(expr, forms, careful);
    }
    SecondOpinion opinion = opinion(Accuracy.MACHINE, engine);
    IExpr form = shape.isKnownConstant() ? expr : SettledSteps.of(expr, engine);
    if (!shape.isKnownConstant() && !Shape.of(form).isKnownConstant()) {
      return LateRounding.mayCancelLater(form)
          ? LateRounding.exactUnderADecimal(form)
          : LateRounding.withOverflowsExact(
              opinion.withPartsRepaired(form, Shape::hasMachineDecimal));
    }
    if (SecondOpinion.isLone(form)) {
      return expr;
    }
    Estimate estimate = Estimation.value(form);
    if (estimate.isGoodTo(SecondOpinion.USUAL)) {
      return opinion.checked(engine.evaluate(expr), form, estimate);
    }
    return opinion.ours(form).orElseGet(() -> pastMachineNumbers(expr, form, opinion));
  }

  /**
   * Whether it is an elementary number of a kind that sums leave, such as (x + log(1 − x))/x², csc
   * x·sin 5x − 5 or (x^(n + 1) − 1)/(x − 1). Those cancel near a pole of their terms, or overflow.
   */
  private static boolean isFragile(IExpr expr, Shape shape) {
    if (!shape.isConstant()) {
      return false;
    }
    Predicate<IExpr> divides =
        part -> part.isPower() && part.exponent().isNegative() && !part.base().isExactNumber();
    Predicate<IExpr> isPowerAtBound = part -> part.isPower() && part.exponent().isPlus();
    boolean isQuotient =
        Expressions.contains(expr, divides)
            && Expressions.contains(expr, isPowerAtBound.or(FRAGILE::contains));
    return isQuotient
        || Expressions.contains(expr, part -> part.equals(S.Csc) || part.equals(S.Csch))
        || LateRounding.isSumOfPowersKeptExact(expr);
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
}
