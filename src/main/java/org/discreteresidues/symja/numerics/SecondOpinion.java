package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplexNum;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Chooses between the host's digits of a closed form and the plugin's. The host's stand wherever a
 * quick estimate shows that they are right; only otherwise does ball arithmetic come in.
 *
 * @param function the built-in that asks, which a message about a bug names
 */
record SecondOpinion(ISymbol function, Accuracy accuracy, Boundary boundary, EvalEngine engine) {
  /** The relative error that machine arithmetic may bring into an expression that a user typed. */
  static final double USUAL = 1e-12;

  /** A few units in the last place. */
  static final double LAST_DIGIT = 2e-15;

  /** The host's special functions are right to about this, where they are right at all. */
  private static final double AGREEMENT = 1e-13;

  /** The value in ball arithmetic. */
  Optional<Ball> certain(IExpr constant) {
    return boundary.attempt(
        function, engine, () -> Enclosure.of(constant, accuracy.wanted(), engine));
  }

  /** The value; empty if it is too large for the machine number that is wanted. */
  Optional<IExpr> ours(IExpr constant) {
    if (accuracy.machine() && Estimation.underflows(constant)) {
      return Optional.of(F.num(0.0));
    }
    return accuracy.machine() && Estimation.overflows(constant)
        ? Optional.empty()
        : certain(constant).flatMap(accuracy::write);
  }

  /** The host's value if the estimate bears it out, and else the plugin's, if it has one. */
  IExpr checked(IExpr theirs, IExpr constant, Estimate estimate) {
    boolean borneOut =
        accuracy.isMetBy(theirs)
            && theirs instanceof INumber z
            && estimate.admits(z.reDoubleValue(), z.imDoubleValue(), AGREEMENT);
    if (borneOut) {
      return withoutImaginaryNoise(theirs, constant, estimate);
    }
    return accuracy.machine() && estimate.isGoodTo(isLone(constant) ? AGREEMENT / 4 : LAST_DIGIT)
        ? withoutImaginaryNoise(
            Accuracy.machineNumber(estimate.re(), estimate.im()), constant, estimate)
        : ours(constant).orElse(theirs);
  }

  /**
   * Conjugate terms leave a complex number, which the host will neither compare nor print in full.
   */
  private IExpr withoutImaginaryNoise(IExpr value, IExpr constant, Estimate estimate) {
    if (!(value instanceof IComplexNum z)
        || isLone(constant)
        || Math.abs(z.imDoubleValue()) > 4 * estimate.error()) {
      return value;
    }
    return accuracy.machine() && z.imDoubleValue() == 0 ? z.re() : ours(constant).orElse(value);
  }

  /** The host's value if the plugin's bears it out, where no estimate is good enough to tell. */
  IExpr checkedInFull(IExpr theirs, IExpr constant) {
    IExpr ours = ours(constant).orElse(theirs);
    boolean borneOut =
        accuracy.isMetBy(theirs)
            && theirs instanceof INumber z
            && ours instanceof INumber certain
            && new Estimate(certain.reDoubleValue(), certain.imDoubleValue(), 0)
                .admits(z.reDoubleValue(), z.imDoubleValue(), AGREEMENT);
    return borneOut ? theirs : ours;
  }

  /** Whether it is one call on plain numbers, or a power of one: nothing can cancel. */
  static boolean isLone(IExpr expr) {
    if (expr.isPower() && expr.exponent().isNumber()) {
      return isLone(expr.base());
    }
    if (!(expr instanceof IAST call)
        || call.isPlus()
        || call.isTimes()
        || call.isPower()
        || RootSum.isCall(call)) {
      return false;
    }
    for (int i = 1; i < call.size(); i++) {
      if (Shape.of(call.get(i)).isDelicate()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The expression with digits for those constants in it on which the host would fail.
   *
   * @param wanted tells the constants that are to become decimals
   */
  IExpr withPartsRepaired(IExpr expr, Predicate<Shape> wanted) {
    Shape shape = Shape.of(expr);
    if (!shape.isDelicate()) {
      return expr;
    }
    if (shape.isKnownConstant()) {
      boolean safe = !wanted.test(shape) || isLone(expr) || Estimation.value(expr).isGoodTo(USUAL);
      // A factor that is out of range must wait for the others, and not become 0.
      return safe || Estimation.underflows(expr) ? expr : ours(expr).orElse(expr);
    }
    Optional<IExpr> stored = Shape.valueOf(expr);
    if (stored.isPresent()) {
      return withPartsRepaired(stored.get(), wanted);
    }
    if (!(expr instanceof IAST call) || !Shape.isPlain(call.head()) || RootSum.isCall(call)) {
      return expr;
    }
    List<IExpr> operands = withConstantsTogether(call);
    List<IExpr> repaired = operands.stream().map(part -> withPartsRepaired(part, wanted)).toList();
    return repaired.equals(operands) ? expr : Expressions.call(call.head(), repaired);
  }

  /** Whether it is like (1 + a)·…·(300 + a)/300!, whose coefficient alone would round to 0. */
  static boolean hasOutsizeCoefficient(IExpr expr) {
    List<IExpr> factors = Expressions.operands(expr, S.Times);
    return factors.stream().filter(IExpr::isPlus).count() > 1
        && !Shape.of(expr).isConstant()
        && factors.stream()
            .anyMatch(factor -> factor.isRational() && !Estimation.value(factor).isInRange());
  }

  /** The arguments of a call. In a sum or a product, all the constants count as one. */
  static List<IExpr> withConstantsTogether(IAST call) {
    if (!call.isPlus() && !call.isTimes()) {
      return Expressions.arguments(call);
    }
    List<IExpr> constants = new ArrayList<>();
    List<IExpr> operands = new ArrayList<>();
    for (IExpr operand : Expressions.arguments(call)) {
      (Shape.of(operand).isKnownConstant() ? constants : operands).add(operand);
    }
    operands.add(call.isPlus() ? Expressions.plus(constants) : Expressions.times(constants));
    return operands;
  }
}
