package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
  private static final List<IExpr> CONNECTIVES = List.of(S.Rule, S.And, S.Or, S.Not, S.Boole);

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine, BuiltIns.Host host) {
    IExpr substituted = host.answer(call, engine);
    if (!substituted.isPresent() || engine.isArbitraryMode()) {
      return substituted;
    }
    return careful(substituted, call.arg1(), engine);
  }

  private IExpr careful(IExpr substituted, IExpr source, EvalEngine engine) {
    if (Comparisons.isChain(substituted)) {
      return linkByLink(substituted, source, engine);
    }
    Shape shape = Shape.of(substituted);
    if (holdsSeparateForms(substituted, shape)) {
      return partByPart(substituted, source, engine);
    }
    if (!shape.hasDecimal() && !(shape.isConstant() && shape.hasForeignCall())) {
      return substituted;
    }
    boolean mayCancel = CancellingSums.mayBeIn(source);
    boolean isSuspect = mayCancel || shape.isDelicate();
    boolean mayMiscompare =
        shape.hasForeignCall() && (isSuspect || comparesRounded(substituted, shape));
    if (!mayCancel && !mayMiscompare) {
      return withDigits(substituted, shape, engine);
    }
    Accuracy accuracy =
        shape.hasMachineDecimal() ? Accuracy.MACHINE : Accuracy.of(engine, substituted);
    SecondOpinion opinion = opinion(accuracy, engine);
    IExpr decided =
        mayMiscompare ? new CarefulComparison(opinion, isSuspect).inAll(substituted) : substituted;
    if (!shape.hasDecimal() || !decided.isAST()) {
      return decided;
    }
    IExpr mended = mayCancel ? new CancellingSums(opinion, source).mended(decided) : decided;
    return withDigits(mended, Shape.of(mended), engine);
  }

  /** Whether it is a comparison of decimals, or of fractions that are too long to round safely. */
  private static boolean comparesRounded(IExpr expr, Shape shape) {
    Predicate<IExpr> isLong = part -> part.isRational() && Shape.length(part) > Integer.SIZE;
    return Comparisons.isComparison(expr)
        && (shape.hasDecimal() || Expressions.contains(expr, isLong));
  }

  /** Whether it is a rule, as Solve gives them, or a statement, or a list that may hold such. */
  private static boolean holdsSeparateForms(IExpr expr, Shape shape) {
    return expr.isList()
        ? shape.isActive() || expr.exists(Comparisons::isChain)
        : expr.isAST() && CONNECTIVES.contains(expr.head());
  }

  private IExpr partByPart(IExpr whole, IExpr source, EvalEngine engine) {
    boolean isParallel = source.head().equals(whole.head()) && source.size() == whole.size();
    IntFunction<IExpr> care =
        position ->
            careful(whole.getAt(position), (isParallel ? source : whole).getAt(position), engine);
    return Guards.isJunction(whole)
        ? new Guards(engine).junction(whole, care)
        : Expressions.withArguments(
            whole,
            Expressions.arguments(whole),
            IntStream.range(1, whole.size()).mapToObj(care).toList());
  }

  /** The chain as a conjunction, if one of its links needs care. */
  private IExpr linkByLink(IExpr chain, IExpr source, EvalEngine engine) {
    List<IExpr> links = Comparisons.links(chain);
    List<IExpr> careful = links.stream().map(link -> careful(link, source, engine)).toList();
    return careful.equals(links) ? chain : Expressions.call(S.And, careful);
  }

  private SecondOpinion opinion(Accuracy accuracy, EvalEngine engine) {
    return new SecondOpinion(S.ReplaceAll, accuracy, boundary, engine);
  }

  /** The expression with the digits of the special functions in it. */
  private IExpr withDigits(IExpr expr, Shape shape, EvalEngine engine) {
    if (!shape.hasMachineDecimal()) {
      boolean isLongArithmetic = shape.hasDecimal() && !shape.isActive();
      return isLongArithmetic ? Accuracy.of(engine, expr).evaluate(expr, engine) : expr;
    }
    if (!shape.isDelicate() && !isFragile(expr, shape)) {
      return expr;
    }
    if (expr.isList() || Shape.isInertCall(expr)) {
      return Expressions.mapArguments(expr, form -> withDigits(form, Shape.of(form), engine));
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
