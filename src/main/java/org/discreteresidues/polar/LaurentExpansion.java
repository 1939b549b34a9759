package org.discreteresidues.polar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Bezout;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Balanced;
import org.discreteresidues.work.Stages;
import org.jspecify.annotations.Nullable;

/** The polar parts of one fraction A/b, where b is a product of coprime squarefree polynomials. */
final class LaurentExpansion<K> {
  /** From this degree on, an inverse modulo P is far larger than a partial fraction tends to be. */
  private static final int SWELLING_DEGREE = 4;

  /** Up to this order, dividing two series at a point costs less than the differential equation. */
  private static final int LOW_ORDER = 6;

  private final CanonicalField<K> field;
  private final List<Power<K>> numerator;
  private final List<Power<K>> denominator;

  /** R, the product of b's factors, and T = R·b′/b; only multiple poles need them. */
  private final @Nullable Equation<K> equation;

  /** 1/b is a solution of R·u′ + T·u = 0. */
  private record Equation<K>(Polynomial<K> r, Polynomial<K> t) {
    Equation<K> times(Equation<K> other) {
      return new Equation<>(r.multiply(other.r), t.multiply(other.r).add(other.t.multiply(r)));
    }
  }

  LaurentExpansion(CanonicalField<K> field, List<Power<K>> numerator, List<Power<K>> denominator) {
    this.field = field;
    this.numerator = numerator;
    this.denominator = denominator;
    equation = denominator.stream().anyMatch(this::needsSeries) ? equation() : null;
  }

  private Equation<K> equation() {
    return Balanced.fold(
        denominator.stream()
            .map(p -> new Equation<>(p.base(), p.base().derivative().scale(field.of(p.exponent()))))
            .toList(),
        new Equation<>(field.polynomial(1), field.polynomial()),
        Equation::times);
  }

  private boolean needsSeries(Power<K> pole) {
    return pole.exponent() > 1 && !isLowPoint(pole) && (denominator.size() == 1 || !swells(pole));
  }

  /** Whether the polar part at this factor is dearer than the partial fraction, and far larger. */
  static boolean swells(Power<?> pole) {
    return pole.base().degree() >= Math.max(SWELLING_DEGREE, pole.exponent());
  }

  private boolean isLowPoint(Power<K> pole) {
    return pole.base().degree() == 1 && pole.exponent() <= LOW_ORDER && !field.hasParameters();
  }

  /** The polar part at the roots of the denominator's factor with this index. */
  PolarPart<K> at(int index) {
    Power<K> pole = denominator.get(index);
    if (isLowPoint(pole)) {
      return atPoint(index);
    }
    return needsSeries(pole) ? bySeries(index) : byDivision(index);
  }

  /** Whether these are the only two factors, and one division serves both. */
  boolean isPair(List<Integer> indices) {
    return indices.size() == 2
        && denominator.size() == 2
        && !field.hasParameters()
        && denominator.stream().allMatch(pole -> pole.base().degree() > 1 && !needsSeries(pole));
  }

  /** The polar parts at the factors with these indices, which ascend. */
  List<PolarPart<K>> at(List<Integer> indices) {
    if (!isPair(indices)) {
      return indices.stream().map(this::at).toList();
    }
    List<Polynomial<K>> partials = partialFractions(indices);
    return indices.stream().map(i -> alone(partials.get(i), denominator.get(i))).toList();
  }

  /** The numerators of the partial fractions at the factors with these indices, which ascend. */
  List<Polynomial<K>> partialFractions(List<Integer> indices) {
    if (!isPair(indices)) {
      return indices.stream().map(this::partialFraction).toList();
    }
    Polynomial<K> m = denominator.get(0).base().pow(denominator.get(0).exponent());
    Polynomial<K> n = denominator.get(1).base().pow(denominator.get(1).exponent());
    Polynomial<K> top = numeratorBelow((long) m.degree() + n.degree(), () -> m.multiply(n));
    Bezout<K> partial = field.bezout(top, m, n);
    return List.of(partial.first(), partial.second());
  }

  private Polynomial<K> partialFraction(int index) {
    Power<K> pole = denominator.get(index);
    Polynomial<K> modulus = pole.base().pow(pole.exponent());
    return field
        .divisionModulo(without(index), modulus)
        .apply(field.productModulo(numerator, modulus));
  }

  /** The denominator's factor with this index. */
  Power<K> pole(int index) {
    return denominator.get(index);
  }

  /** The numerator modulo a polynomial of this degree, which is formed only if it is needed. */
  private Polynomial<K> numeratorBelow(long degree, Supplier<Polynomial<K>> modulus) {
    long own =
        numerator.stream()
            .mapToLong(a -> (long) Math.max(a.base().degree(), 0) * a.exponent())
            .sum();
    return own < degree
        ? Polynomial.product(
            field, numerator.stream().map(a -> a.base().pow(a.exponent())).toList())
        : field.productModulo(numerator, modulus.get());
  }

  /** The polar part of a partial fraction. */
  private PolarPart<K> alone(Polynomial<K> partial, Power<K> pole) {
    return pole.exponent() == 1
        ? new PolarPart<>(pole.base(), List.of(partial))
        : new LaurentExpansion<>(field, List.of(new Power<>(partial, 1)), List.of(pole)).at(0);
  }

  /**
   * Divides the Taylor series of the numerator and of the other factors, at a pole in the field.
   */
  PolarPart<K> atPoint(int index) {
    Polynomial<K> p = denominator.get(index).base();
    int m = denominator.get(index).exponent();
    K point = field.negate(p.coefficient(0));
    List<K> above = padded(field.seriesAt(numerator, point, m), m);
    List<K> below = padded(field.seriesAt(without(index), point, m), m);
    K unit = field.inverse(below.get(0));
    List<K> quotient = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      K rest = above.get(i);
      for (int j = 0; j < i; j++) {
        rest = field.subtract(rest, field.multiply(quotient.get(j), below.get(i - j)));
      }
      quotient.add(field.multiply(rest, unit));
    }
    Collections.reverse(quotient);
    return new PolarPart<>(p, quotient.stream().map(field::constant).toList());
  }

  private List<K> padded(Polynomial<K> series, int terms) {
    return IntStream.range(0, terms).mapToObj(series::coefficient).toList();
  }

  private List<Power<K>> without(int index) {
    List<Power<K>> others = new ArrayList<>(denominator);
    others.remove(index);
    return others;
  }

  /** Splits off the partial fraction with this pole first. */
  PolarPart<K> byDivision(int index) {
    return alone(partialFraction(index), denominator.get(index));
  }

  /** Expands at a multiple pole in t = x − α, with coefficients in K[α] = K[x]/P. */
  PolarPart<K> bySeries(int index) {
    Polynomial<K> p = denominator.get(index).base();
    int m = denominator.get(index).exponent();
    List<Power<K>> others = without(index);
    Equation<K> ode = equation == null ? equation() : equation;
    // R′(α), factor by factor.
    List<Power<K>> slope =
        Stream.concat(Stream.of(p.derivative()), others.stream().map(Power::base))
            .map(factor -> new Power<>(factor, 1))
            .toList();
    List<Polynomial<K>> r = taylor(ode.r, p, m + 1);
    Polynomial<K> overSlope =
        field.hasParameters()
            ? field.divisionModulo(slope, p).apply(field.polynomial(1))
            : field.polynomial(1).divideModulo(r.get(1), p);
    List<Polynomial<K>> series = reciprocalSeries(r, taylor(ode.t, p, m), overSlope, p, m);
    List<Polynomial<K>> top = taylor(numeratorBelow((long) m * p.degree(), () -> p.pow(m)), p, m);
    // 1/b starts with t^−m over P′^m and the other factors; N_k = c_k·P′ takes one P′ back.
    others.add(new Power<>(p.derivative(), m - 1));
    Polynomial<K> unit =
        denominator.size() == 1
            ? field.productModulo(List.of(new Power<>(overSlope, m - 1)), p)
            : field.divisionModulo(others, p).apply(field.polynomial(1));
    List<Polynomial<K>> numerators = new ArrayList<>();
    for (int i = m - 1; i >= 0; i--) {
      List<Polynomial<K>> products = new ArrayList<>();
      for (int j = 0; j <= i && j < top.size(); j++) {
        products.add(top.get(j).multiply(series.get(i - j)));
      }
      numerators.add(timesModulo(field.sumOf(products), unit, p));
    }
    return new PolarPart<>(p, numerators);
  }

  /**
   * The first m coefficients of t^m/b, scaled to start with 1. The differential equation gives each
   * from deg R earlier ones, where dividing series would use all of them.
   */
  private List<Polynomial<K>> reciprocalSeries(
      List<Polynomial<K>> r, List<Polynomial<K>> t, Polynomial<K> unit, Polynomial<K> p, int m) {
    List<Polynomial<K>> s = new ArrayList<>(List.of(field.polynomial(1)));
    long size = 0;
    for (int i = 1; i < m; i++) {
      Stages.progress("expanding at a pole, order", i, m);
      List<Polynomial<K>> terms = new ArrayList<>();
      for (int j = 1; j <= i && j < t.size(); j++) {
        Polynomial<K> weight = r.get(j + 1).scale(field.of((long) i - j - m)).add(t.get(j));
        terms.add(weight.multiply(s.get(i - j)));
      }
      Polynomial<K> step = unit.scale(field.of(Rational.of(-1, i)));
      s.add(timesModulo(field.sumOf(terms), step, p));
      size += s.get(i).size();
      Limits.require(Limits.Measure.ANSWER_BITS, (double) size);
    }
    return s;
  }

  private Polynomial<K> timesModulo(Polynomial<K> a, Polynomial<K> b, Polynomial<K> p) {
    return field.productModulo(List.of(new Power<>(a, 1), new Power<>(b, 1)), p);
  }

  /**
   * Up to {@code count} Taylor coefficients of a at a root of p; those left out at the end are 0.
   */
  private List<Polynomial<K>> taylor(Polynomial<K> a, Polynomial<K> p, int count) {
    Polynomial<K> rest = a.degree() > 2L * count * p.degree() ? a.remainder(p.pow(count)) : a;
    int length = Math.min(count, a.degree() + 1);
    if (p.degree() == 1) {
      Polynomial<K> moved = rest.translate(field.negate(p.coefficient(0)));
      return IntStream.range(0, length)
          .mapToObj(i -> field.constant(moved.coefficient(i)))
          .toList();
    }
    List<Polynomial<K>> coefficients = new ArrayList<>();
    for (int i = 1; i <= length; i++) {
      coefficients.add(rest.remainder(p));
      rest = rest.derivative().scale(field.of(Rational.of(1, i)));
    }
    return coefficients;
  }
}
