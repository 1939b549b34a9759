package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;

/** One pass over the input, before any arithmetic: is it rational in x, and over which field? */
final class InputScan {
  /** Things that are no numbers, whatever their arguments. */
  private static final Set<IExpr> NOT_SCALAR =
      Set.of(
          S.List,
          S.Rule,
          S.RuleDelayed,
          S.Equal,
          S.Unequal,
          S.Less,
          S.LessEqual,
          S.Greater,
          S.GreaterEqual,
          S.Inequality,
          S.And,
          S.Or,
          S.Not,
          S.True,
          S.False,
          S.Null,
          S.None,
          S.Function,
          S.Association,
          S.DirectedInfinity,
          S.Indeterminate,
          S.Undefined,
          S.Interval,
          S.$Failed,
          S.$Aborted);

  private final IExpr variable;
  private final EvalEngine engine;
  private final Set<IExpr> opaque;
  private final Set<IExpr> leaves = new LinkedHashSet<>();
  private final Map<IExpr, Constant> constants = new LinkedHashMap<>();
  private final Map<Constant.Atom, BigInteger> atoms = new LinkedHashMap<>();
  private final Set<Constant> algebraic = new LinkedHashSet<>();
  private final Set<BigInteger> integers = new LinkedHashSet<>();
  private final CoprimeBasis<BigInteger> basis;

  /** Radicals of the radicands in {@code opaque} count as parameters. */
  InputScan(List<IExpr> expressions, IExpr variable, Set<IExpr> opaque, EvalEngine engine) {
    this.engine = engine;
    this.variable = variable;
    this.opaque = opaque;
    expressions.forEach(expr -> visit(expr, 0));
    leaves.forEach(this::noteIntegers);
    basis = CoprimeBasis.ofIntegers(integers);
    leaves.forEach(leaf -> constants.put(leaf, analyse(leaf)));
  }

  /** Each irrational leaf of the input. */
  Map<IExpr, Constant> constants() {
    return constants;
  }

  /** The atoms, each with the index of the root of it that generates all its powers. */
  Map<Constant.Atom, BigInteger> atoms() {
    return atoms;
  }

  /** The radicals and the golden ratio, inner ones first. */
  Set<Constant> algebraic() {
    return algebraic;
  }

  private void visit(IExpr expr, int depth) {
    if (TypedMonomial.degree(expr, variable) >= 0) {
      return;
    }
    Arguments.requireDepth(depth);
    if (expr.isPlus() || expr.isTimes()) {
      for (IExpr operand : Expressions.arguments(expr)) {
        visit(operand, depth + 1);
      }
    } else if (expr.isPower() && expr.exponent().isInteger()) {
      visit(expr.base(), depth + 1);
    } else if (!leaves.contains(expr)) {
      if (!isConstant(expr, variable)) {
        throw notRational(expr, variable);
      }
      leaves.add(expr);
    }
  }

  static DeclinedException notRational(IExpr expr, IExpr variable) {
    return DeclinedException.argument(
        Messages.quote(expr) + " is not rational in " + Messages.quote(variable) + ".");
  }

  /** Whether the expression can stand for a number, and is free of the variable. */
  static boolean isConstant(IExpr expr, IExpr variable) {
    return (expr.isAST() || expr.isSymbol() || expr.isExactNumber())
        && !NOT_SCALAR.contains(expr.isAST() ? expr.head() : expr)
        && !Expressions.contains(expr, Predicate.isEqual(variable));
  }

  /**
   * Notes the integers under logarithms and symbolic powers, whose relations are multiplicative.
   */
  private void noteIntegers(IExpr expr) {
    if (expr.isAST(S.Log, 2) || (expr.isPower() && !expr.exponent().isRational())) {
      Expressions.rational(expr.first())
          .filter(r -> r.signum() != 0)
          .ifPresent(r -> integers.addAll(List.of(r.numerator().abs(), r.denominator())));
    }
    Expressions.arguments(expr).forEach(this::noteIntegers);
  }

  private Constant analyse(IExpr expr) {
    Optional<Rational> number = Expressions.rational(expr);
    if (number.isPresent()) {
      return new Constant.Exact(number.get());
    }
    if (expr instanceof IComplex z) {
      return new Constant.Sum(
          List.of(
              analyse(z.re()),
              new Constant.Product(List.of(analyse(z.im()), root(F.CN1, Rational.of(1, 2))))));
    }
    if (expr.isPlus() || expr.isTimes()) {
      List<Constant> operands = Expressions.arguments(expr).stream().map(this::analyse).toList();
      return expr.isPlus() ? new Constant.Sum(operands) : new Constant.Product(operands);
    }
    if (expr.isPower()) {
      return power(expr.base(), expr.exponent());
    }
    if (expr.equals(S.GoldenRatio)) {
      algebraic.add(new Constant.Golden());
      return new Constant.Golden();
    }
    if (isRationalLogarithm(expr)) {
      return new Constant.Sum(
          overBasis(
              Expressions.rational(expr.first()).orElseThrow(),
              (b, e) ->
                  new Constant.Product(
                      List.of(
                          new Constant.Exact(e),
                          atom(Expressions.call(S.Log, F.ZZ(b)), F.C1, Rational.ONE)))));
    }
    return atom(expr, F.C1, Rational.ONE);
  }

  private static boolean isRationalLogarithm(IExpr expr) {
    return expr.isAST(S.Log, 2) && expr.first().isRational() && expr.first().isPositive();
  }

  /** Splits a positive rational into powers of the basis. */
  private List<Constant> overBasis(Rational r, BiFunction<BigInteger, Rational, Constant> part) {
    List<Constant> parts = new ArrayList<>();
    for (BigInteger b : basis.elements()) {
      int exponent = basis.exponentInQuotient(r.numerator(), r.denominator(), b);
      if (exponent != 0) {
        parts.add(part.apply(b, Rational.of(exponent)));
      }
    }
    return parts;
  }

  /** b^(u + v) is b^u·b^v on every branch, so an exponent is taken term by term. */
  private Constant power(IExpr base, IExpr exponent) {
    IExpr expanded =
        exponent.isRational() ? exponent : engine.evaluate(Expressions.call(S.Expand, exponent));
    List<Constant> factors = new ArrayList<>();
    for (IExpr term : Expressions.operands(expanded, S.Plus)) {
      List<IExpr> parts = Expressions.operands(term, S.Times);
      boolean scaled = parts.get(0).isExactNumber();
      INumber coefficient = scaled ? (INumber) parts.get(0) : F.C1;
      IExpr unit = Expressions.times(parts.subList(scaled ? 1 : 0, parts.size()));
      Rational re = Expressions.rational(coefficient.re()).orElseThrow();
      Rational im = Expressions.rational(coefficient.im()).orElseThrow();
      if (re.signum() != 0) {
        factors.add(unit.isOne() ? root(base, re) : exponential(base, unit, re));
      }
      if (im.signum() != 0) {
        factors.add(
            base.equals(S.E) && unit.equals(S.Pi)
                ? root(F.CN1, im)
                : exponential(base, Expressions.times(F.CI, unit), im));
      }
    }
    return new Constant.Product(factors);
  }

  private Constant exponential(IExpr base, IExpr unit, Rational multiple) {
    Rational r = Expressions.rational(base).orElse(Rational.ZERO);
    if (r.signum() == 0) {
      return atom(base, unit, multiple);
    }
    List<Constant> factors =
        overBasis(
            r.signum() < 0 ? r.negate() : r, (b, e) -> atom(F.ZZ(b), unit, multiple.multiply(e)));
    if (r.signum() < 0) {
      factors.add(atom(F.CN1, unit, multiple));
    }
    return new Constant.Product(factors);
  }

  private Constant root(IExpr base, Rational exponent) {
    if (exponent.isInteger()) {
      return new Constant.Raised(analyse(base), exponent.numerator());
    }
    boolean compound =
        base.isNumber()
            || base.isPlus()
            || base.isTimes()
            || base.isPower()
            || base.equals(S.GoldenRatio)
            || isRationalLogarithm(base);
    if (!compound || opaque.contains(base)) {
      return atom(base, F.C1, exponent);
    }
    // Only a root of unity has a degree below its index, and never six times below.
    Limits.require(
        Limits.Measure.FIELD_DEGREE,
        exponent.denominator().doubleValue() / (base.isRational() && !base.isMinusOne() ? 1 : 6));
    Constant radical =
        new Constant.Radical(analyse(base), base, exponent.denominator().intValueExact());
    algebraic.add(radical);
    return new Constant.Raised(radical, exponent.numerator());
  }

  private Constant atom(IExpr base, IExpr unit, Rational multiple) {
    Constant.Atom atom = new Constant.Atom(base, unit);
    atoms.merge(atom, multiple.denominator(), Integers::lcm);
    return new Constant.Transcendental(atom, multiple);
  }
}
