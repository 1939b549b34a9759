package org.discreteresidues.symja.sums;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.algebra.numeric.CertainDigits;
import org.discreteresidues.algebra.numeric.RationalSeries;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.numerics.Shape;
import org.discreteresidues.symja.road.Bounds;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.work.Balanced;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** The digits of an infinite sum or product of a rational function over ℚ, with no closed form. */
public final class SeriesDigits {
  /** Up to here, the digits of a closed form in the roots of a quadratic come as quickly. */
  private static final int FEW_DIGITS = 60;

  private static final int MAX_DEGREE = 1000;

  private SeriesDigits() {}

  /** A quotient in which nothing has been cancelled, so that it has each pole of its parts. */
  private record Quotient(IntegerPolynomial p, IntegerPolynomial q) {
    static final Quotient ONE = new Quotient(IntegerPolynomial.ONE, IntegerPolynomial.ONE);

    Quotient plus(Quotient other) {
      return q.equals(other.q)
          ? new Quotient(p.add(other.p), q)
          : new Quotient(p.multiply(other.q).add(other.p.multiply(q)), q.multiply(other.q));
    }

    Quotient times(Quotient other) {
      return new Quotient(p.multiply(other.p), q.multiply(other.q));
    }

    Quotient power(int n) {
      Quotient base = n < 0 ? new Quotient(q, p) : this;
      return Balanced.fold(Collections.nCopies(Math.abs(n), base), ONE, Quotient::times);
    }
  }

  /** Empty for any other call, and for one that diverges or has a pole. Looking has no effects. */
  public static Optional<Ball> of(IAST given, int digits, EvalEngine engine, Boundary boundary) {
    Optional<HeldCall> call = HeldCall.of(given).filter(SeriesDigits::isPlainSeries);
    return call.flatMap(
        held ->
            boundary.attempt(held.operation().symbol(), engine, () -> of(held, digits, engine)));
  }

  private static boolean isPlainSeries(HeldCall call) {
    return call.iterators().size() == 1
        && call.options().isEmpty()
        && call.iterators().get(0).isAST(S.List, 4)
        && call.hasInfiniteRange()
        && Iteration.boundsOf(call.iterators().get(0)).stream()
            .allMatch(
                bound ->
                    bound.equals(S.Infinity) || bound.isInfinity() || Shape.of(bound).isConstant())
        && Screening.admits(call.term(), call.variables(), Screening.Level.ARITHMETIC);
  }

  private static Optional<Ball> of(HeldCall call, int digits, EvalEngine engine) {
    Optional<Iteration> range =
        Iteration.of(
            call.iterators().get(0),
            bound -> Engines.exactly(engine, () -> engine.evaluate(bound)));
    Optional<Bounds> bounds =
        range
            .flatMap(Iteration::bounds)
            .filter(b -> b.lower().isInteger() && b.upper().isInfinity());
    if (bounds.isEmpty()) {
      return Optional.empty();
    }
    ISymbol k = F.Dummy("k");
    IExpr term =
        Engines.quietly(
            engine,
            () ->
                Locals.none(engine).with(range.orElseThrow().variable(), k).evaluate(call.term()));
    double degree = degree(term, k);
    boolean isTabulated =
        Expressions.operands(term, S.Times).stream()
            .noneMatch(factor -> Expressions.contains(factor, IExpr::isPlus));
    if (degree > MAX_DEGREE) {
      return Optional.empty();
    }
    Quotient f = read(term, k);
    if (f.q.isZero()
        || f.p.isZero()
        || (digits <= FEW_DIGITS && (isTabulated || f.q.degree() <= 2))) {
      return Optional.empty();
    }
    RationalSeries series =
        new RationalSeries(f.p, f.q, ((IInteger) bounds.get().lower()).toBigNumerator());
    boolean isSum = call.operation() == Operation.SUM;
    boolean isInReach = isSum ? series.hasSum() : series.hasProduct();
    return isInReach
        ? CertainDigits.of(isSum ? series::sum : series::product, digits, f.q.height() / 3)
        : Optional.empty();
  }

  /** A bound on those of numerator and denominator; infinite unless the term is rational over ℚ. */
  private static double degree(IExpr term, ISymbol k) {
    if (term.isRational() || term.equals(k)) {
      return term.isRational() ? 0 : 1;
    }
    if (term.isPower() && term.exponent().isInteger()) {
      return Math.abs(term.exponent().evalf()) * Math.max(1, degree(term.base(), k));
    }
    DoubleStream parts = Expressions.arguments(term).stream().mapToDouble(part -> degree(part, k));
    if (term.isPlus()
        && !Expressions.contains(term, part -> part.isPower() && part.exponent().isNegative())) {
      return parts.max().orElseThrow();
    }
    return term.isPlus() || term.isTimes() ? parts.sum() : Double.POSITIVE_INFINITY;
  }

  private static Quotient read(IExpr term, ISymbol k) {
    if (term.equals(k)) {
      return new Quotient(
          IntegerPolynomial.of(List.of(BigInteger.ZERO, BigInteger.ONE)), IntegerPolynomial.ONE);
    }
    if (term instanceof IRational number) {
      return new Quotient(
          IntegerPolynomial.constant(number.toBigNumerator()),
          IntegerPolynomial.constant(number.toBigDenominator()));
    }
    if (term.isPower()) {
      return read(term.base(), k).power(term.exponent().toIntDefault());
    }
    List<Quotient> parts = Expressions.arguments(term).stream().map(part -> read(part, k)).toList();
    return Balanced.fold(parts, Quotient.ONE, term.isPlus() ? Quotient::plus : Quotient::times);
  }
}
