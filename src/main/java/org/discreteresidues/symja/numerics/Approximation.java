package org.discreteresidues.symja.numerics;

import java.util.Optional;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.Estimate;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.INum;

/**
 * One call of N, whose argument needs no more exact work. The host's digits of a closed form are
 * checked, and digits are supplied where the host has none. All else is the host's.
 */
record Approximation(
    IAST call, Accuracy accuracy, BuiltIns.Host host, Boundary boundary, EvalEngine engine) {
  /**
   * At more than machine precision, the host may do a form that would lose fewer digits than this.
   */
  private static final double FEW_DIGITS = 1e-13;

  /** Past so many digits, the host takes seconds over one value of PolyGamma or ζ. */
  private static final int QUICK_DIGITS = 60;

  /** From about here on, rounding errors reach the units of a machine number. */
  private static final double NO_UNITS = 1e13;

  /** So many digits after the point tell a value from the integer beside it. */
  private static final int PAST_UNITS = 100;

  /** The digits of the value; {@code ours} if the plugin has just written it. */
  IExpr of(IExpr value, Shape shape, boolean ours) {
    IExpr digits = rounded(value, shape, ours);
    // Asking for the caller takes time. The host asks only about evaluated, exact expressions.
    boolean mayBeHosts =
        call.size() == 2 && value.isAST() && !shape.isAsTyped() && !shape.hasDecimal();
    boolean doubted =
        digits instanceof INum x && (shape.isDelicate() || Math.abs(x.doubleValue()) > NO_UNITS);
    boolean toUnits =
        mayBeHosts && doubted && isDoubtfulAsInteger(digits) && Engines.isRoundingToInteger();
    return toUnits ? withCertainUnits(value, (INum) digits) : digits;
  }

  /** Whether rounding the machine number to an integer might give another than the true value's. */
  private static boolean isDoubtfulAsInteger(IExpr digits) {
    if (!(digits instanceof INum x) || Accuracy.isLong(x)) {
      return false;
    }
    double halves = 2 * x.doubleValue();
    return halves != 0
        && Math.abs(halves - Math.rint(halves)) <= 10 * SecondOpinion.USUAL * Math.abs(halves);
  }

  /**
   * For the host's Floor and its like, which ask for a machine number and trust every unit of it.
   */
  private IExpr withCertainUnits(IExpr value, INum rough) {
    int whole = (int) Math.max(0, Math.log10(Math.abs(rough.doubleValue())));
    return new SecondOpinion(S.N, Accuracy.ofDigits(whole + PAST_UNITS), boundary, engine)
        .ours(value)
        .orElse(rough);
  }

  private IExpr rounded(IExpr value, Shape shape, boolean ours) {
    if (value.isListOrAssociation()) {
      return ours && value.isList()
          ? Expressions.list(Expressions.arguments(value), item -> of(item, Shape.of(item), true))
          : byHost(value);
    }
    if (shape.hasMachineDecimal() && !accuracy.machine()) {
      return new Approximation(call, Accuracy.MACHINE, host, boundary, engine)
          .of(value, shape, ours);
    }
    boolean watched = shape.isDelicate() || (ours && value.isAST() && !shape.hasDecimal());
    // Near z = 1, Lerch's function magnifies the rounding of its argument.
    boolean lone = watched && !ours && SecondOpinion.isLone(value) && !Known.isPolylogarithm(value);

    boolean isSlow = shape.isSlowInHost() && !watched && accuracy.wanted() > QUICK_DIGITS;
    if (isSlow && shape.isKnownConstant() && !shape.hasDecimal()) {
      return certain(value, false).orElseGet(() -> byHost(value));
    }
    if (!watched || (lone && accuracy.machine())) {
      return byHostUnlessLost(value, shape);
    }
    if (!shape.isKnownConstant()) {
      if (accuracy.machine()
          && (SecondOpinion.hasOutsizeCoefficient(value) || LateRounding.isKeptExact(value))) {
        return value;
      }
      if (accuracy.machine() && ours && !shape.isConstant() && CancellingSums.wouldSpoil(value)) {
        return engine.evaluate(LateRounding.keptExact(value));
      }
      IExpr repaired = opinion().withPartsRepaired(value, any -> true);
      return byHostUnlessLost(repaired, Shape.of(repaired));
    }
    Estimate estimate = Estimation.value(value);
    boolean isQuick = !shape.isSlowInHost() || (lone && accuracy.wanted() <= QUICK_DIGITS);
    boolean hostIsFit = accuracy.machine() || isQuick;
    return hostIsFit && estimate.isGoodTo(tolerance(ours, lone))
        ? opinion().checked(byHost(value), value, estimate)
        : certain(value, ours).orElseGet(() -> byHost(value));
  }

  private double tolerance(boolean ours, boolean lone) {
    if (ours) {
      return SecondOpinion.LAST_DIGIT;
    }
    return accuracy.machine() || lone ? SecondOpinion.USUAL : FEW_DIGITS;
  }

  private SecondOpinion opinion() {
    return new SecondOpinion(S.N, accuracy, boundary, engine);
  }

  @SuppressWarnings("ReferenceEquality") // Only to spare a copy.
  private IExpr byHost(IExpr value) {
    return host.answer(value == call.arg1() ? call : call.setAtCopy(1, value), engine);
  }

  /** The host's answer, unless an exact constant has overflowed on the way. */
  private IExpr byHostUnlessLost(IExpr value, Shape shape) {
    if (!shape.isConstant()
        || shape.hasDecimal()
        || value.isNumber()
        || value.isDirectedInfinity()) {
      return byHost(value);
    }
    Engines.Rehearsal theirs = Engines.rehearse(engine, () -> byHost(value));
    boolean wanted = isLost(theirs.value()) && (shape.isDelicate() || !Engines.isProbing());
    Optional<IExpr> ours = wanted ? certain(value, false) : Optional.empty();
    return ours.orElseGet(() -> theirs.warned() ? byHost(value) : theirs.value());
  }

  private static boolean isLost(IExpr answer) {
    if (answer instanceof IInexactNumber z && !Accuracy.isLong(z)) {
      return !Double.isFinite(z.reDoubleValue()) || !Double.isFinite(z.imDoubleValue());
    }
    return answer.isPresent()
        && !answer.isNumber()
        && Expressions.contains(answer, Approximation::isNoValue);
  }

  private static boolean isNoValue(IExpr part) {
    return part.isIndeterminate()
        || part.isComplexInfinity()
        || part.equals(S.Overflow)
        || part.equals(S.ArcCsch)
        || Known.isSpecial(part);
  }

  /**
   * The plugin's digits. Past the range of machine numbers they come as a long decimal, which
   * Symja's own code must not get: its Floor would pad the digits with zeros.
   */
  Optional<IExpr> certain(IExpr constant, boolean ours) {
    if (!accuracy.machine() || (!ours && Estimation.underflows(constant))) {
      return opinion().ours(constant);
    }
    if (Estimation.overflows(constant) && Engines.isProbing()) {
      return Optional.empty();
    }
    return opinion().certain(constant).flatMap(this::written);
  }

  Optional<IExpr> written(Ball z) {
    IExpr number = accuracy.writeAnySize(z);
    return Accuracy.isLong(number) && Engines.isProbing() ? accuracy.write(z) : Optional.of(number);
  }
}
