package org.discreteresidues.symja.convert;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Symbol;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates held arguments. The functions hold theirs for two reasons: decimals must become exact
 * before Symja rounds with them, and plain arithmetic is read faster, and within the limits, if
 * Symja does not work on it first.
 */
public final class Arguments {
  private Arguments() {}

  /** The value of an argument, with its decimals exact. It may be left as typed. */
  public static IExpr evaluate(IExpr held, EvalEngine engine) {
    IExpr typed =
        held instanceof ISymbol symbol
                && !symbol.isBuiltInSymbol()
                && symbol.hasAssignedSymbolValue()
            ? symbol.assignedValue()
            : held;
    if (isInert(typed, 0)) {
      return typed;
    }
    IExpr exact = exact(typed, 0);
    return isInert(exact, 0) ? exact : exact(engine.evaluate(exact), 0);
  }

  /** Whether evaluation could only rearrange the expression. */
  private static boolean isInert(IExpr expr, int depth) {
    if (TypedMonomial.base(expr) instanceof Symbol symbol) {
      return Predicates.isUndefinedSymbol(symbol);
    }
    if (expr instanceof IAST ast) {
      requireDepth(depth);
      boolean arithmetic =
          ast.isPlus()
              || ast.isTimes()
              || ast.isList()
              || (ast.isPower() && ast.arg2().isInteger());
      for (int i = 1; i < ast.size() && arithmetic; i++) {
        IExpr operand = ast.get(i);
        arithmetic =
            !isChained(ast, operand)
                && (ast.isList() || !operand.isList())
                && isInert(operand, depth + 1);
      }
      return arithmetic;
    }
    return expr instanceof IRational || Predicates.isUndefinedSymbol(expr);
  }

  /** The parser nests a + b − c + … one level for each change of sign, which is no true depth. */
  private static boolean isChained(IExpr expr, IExpr operand) {
    return (expr.isPlus() && operand.isPlus()) || (expr.isTimes() && operand.isTimes());
  }

  private static List<IExpr> unchained(IExpr expr) {
    List<IExpr> operands = new ArrayList<>();
    Deque<IExpr> pending = new ArrayDeque<>(Expressions.arguments(expr));
    while (!pending.isEmpty()) {
      IExpr next = pending.pop();
      if (isChained(expr, next)) {
        Expressions.arguments(next).forEach(pending::push);
      } else {
        operands.add(next);
      }
    }
    return operands;
  }

  static void requireDepth(int depth) {
    Cancellation.poll();
    Limits.require(Limits.Measure.NESTING, depth);
  }

  /**
   * The expression with exact decimals, and with powers of numbers worked out within the limits.
   */
  public static IExpr exact(IExpr expr) {
    return exact(expr, 0);
  }

  private static IExpr exact(IExpr expr, int depth) {
    if (expr instanceof IInexactNumber number) {
      return exactNumber(number);
    }
    if (expr instanceof IFraction fraction && fraction.toBigDenominator().signum() < 0) {
      // The parser leaves x/(-3) with the fraction 1/-3, which the host then misjudges.
      return Expressions.number(Expressions.rational(fraction).orElseThrow());
    }
    if (!expr.isAST() || expr.isAssociation()) {
      return expr;
    }
    requireDepth(depth);
    List<IExpr> given = unchained(expr);
    List<IExpr> arguments = new ArrayList<>();
    for (IExpr argument : given) {
      arguments.add(exact(argument, depth + 1));
    }
    if (expr.isPower()
        && arguments.get(0) instanceof IRational base
        && !base.isZero()
        && arguments.get(1) instanceof IInteger n) {
      return Expressions.number(
          RationalField.Q.pow(Expressions.rational(base).orElseThrow(), n.toBigNumerator()));
    }
    if (expr.isPower() && multipliesOut(arguments.get(0))) {
      Expressions.rational(arguments.get(1))
          .ifPresent(r -> Limits.require(Limits.Measure.DEGREE, r.floor().abs().doubleValue()));
    }
    return Expressions.withArguments(
        expr, given.size() == expr.size() - 1 ? given : List.of(), arguments);
  }

  /**
   * Whether Symja would work out a power of this at once, as it does (2x)^n, and uninterruptibly.
   */
  private static boolean multipliesOut(IExpr base) {
    if (base.isTimes()) {
      return Expressions.arguments(base).stream().anyMatch(Arguments::multipliesOut);
    }
    return base.isPower()
        ? multipliesOut(base.base())
        : base.isNumber()
            ? !base.abs().isOne()
            : base.isPlus() && Expressions.arguments(base).stream().allMatch(IExpr::isNumber);
  }

  private static IExpr exactNumber(IInexactNumber number) {
    Apcomplex value =
        Expressions.apcomplex(number)
            .orElseThrow(() -> DeclinedException.argument(number + " is not a finite number."));
    boolean machine = !(number instanceof ApfloatNum || number instanceof ApcomplexNum);
    IExpr re =
        exactDecimal(
            machine ? shortest(number.reDoubleValue()) : new BigDecimal(value.real().toString()));
    IExpr im =
        exactDecimal(
            machine ? shortest(number.imDoubleValue()) : new BigDecimal(value.imag().toString()));
    return im.isZero() ? re : F.CC((IRational) re, (IRational) im);
  }

  /**
   * The shortest decimal that rounds to this double: what was typed, if it had 15 digits or fewer.
   */
  private static BigDecimal shortest(double value) {
    for (int digits = 1; ; digits++) {
      BigDecimal decimal = new BigDecimal(value).round(new MathContext(digits));
      if (decimal.doubleValue() == value) {
        return decimal;
      }
    }
  }

  private static IExpr exactDecimal(BigDecimal decimal) {
    return Expressions.number(
        Rational.of(decimal.unscaledValue())
            .multiply(RationalField.Q.pow(Rational.of(10), -decimal.scale())));
  }
}
