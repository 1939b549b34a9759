package org.discreteresidues.algebra.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.discreteresidues.work.Cancellation;

/** All roots of a squarefree polynomial, by the Aberth–Ehrlich iteration. */
public final class ComplexRoots {
  /** Far from the roots the digits do not matter, so the search runs on this many. */
  private static final int SEARCH_DIGITS = 24;

  private ComplexRoots() {}

  /**
   * The roots of the polynomial with these coefficients of 1, x, x², …, each to half the working
   * precision or better; empty if they are too ill-conditioned for that.
   */
  public static Optional<List<Apcomplex>> of(List<Apcomplex> coefficients, Precision precision) {
    List<Complex> c = coefficients.stream().map(precision::round).map(Complex::of).toList();
    return approximate(c, precision)
        .map(roots -> roots.stream().map(z -> z.toApcomplex(precision)).toList());
  }

  /** Disjoint balls, each about one root. Some root is within n·|p(z)/p′(z)| of any z. */
  public static List<Ball> enclose(List<Ball> coefficients, Balls balls) {
    int n = coefficients.size() - 1;
    if (coefficients.stream().anyMatch(c -> c.exponent.signum() != 0)) {
      throw NoValueException.undefined();
    }
    if (!coefficients.get(n).excludesZero()) {
      throw NoValueException.imprecise();
    }
    List<Complex> centres =
        approximate(
                coefficients.stream().map(c -> c.centre).toList(), new Precision(balls.digits()))
            .orElseThrow(NoValueException::imprecise);
    List<Ball> roots = new ArrayList<>();
    for (Complex centre : centres) {
      Ball z = balls.exactly(centre);
      Ball value = balls.of(0, 0);
      Ball slope = value;
      for (int j = n; j >= 0; j--) {
        slope = balls.add(balls.multiply(slope, z), value);
        value = balls.add(balls.multiply(value, z), coefficients.get(j));
      }
      Ball step = balls.multiply(value, balls.inverse(slope));
      double reach = Ball.sum(z.radius, step.bound() + Math.log10(n));
      // Were a root this near the axis not real, its conjugate would be in the wider ball too.
      boolean real =
          coefficients.stream().allMatch(c -> c.real) && Complex.log10(centre.im()) <= reach;
      Complex kept = real ? Complex.real(z.centre.re()) : z.centre;
      roots.add(new Ball(kept, reach + 0.5, BigInteger.ZERO, real));
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        if (!balls.add(roots.get(i), balls.negate(roots.get(j))).excludesZero()) {
          throw NoValueException.imprecise();
        }
      }
    }
    return roots;
  }

  private static Optional<List<Complex>> approximate(List<Complex> c, Precision precision) {
    if (c.size() > 1 && c.get(0).isZero()) {
      return approximate(c.subList(1, c.size()), precision)
          .map(rest -> Stream.concat(Stream.of(Complex.ZERO), rest.stream()).toList());
    }
    List<Complex> roots = start(c);
    boolean settled = false;
    for (int digits = SEARCH_DIGITS;
        digits < 2 * precision.digits() || digits == SEARCH_DIGITS;
        digits *= 2) {
      settled = iterate(c, roots, new MathContext(Math.min(digits, precision.digits())));
    }
    return settled ? Optional.of(roots) : Optional.empty();
  }

  /** One root to the full precision, by Newton's method from a dozen digits of it or more. */
  public static Apcomplex refine(
      List<Apcomplex> coefficients, Apcomplex start, Precision precision) {
    List<Complex> c = coefficients.stream().map(precision::round).map(Complex::of).toList();
    List<Complex> root = new ArrayList<>(List.of(Complex.of(start)));
    iterate(c, root, new MathContext(precision.digits()));
    return root.get(0).toApcomplex(precision);
  }

  /** Points on the circles that the Newton polygon gives for the roots' sizes (Bini, 1996). */
  private static List<Complex> start(List<Complex> c) {
    List<Complex> points = new ArrayList<>();
    int n = c.size() - 1;
    for (int from = 0; from < n; ) {
      int to = n;
      double radius = Double.POSITIVE_INFINITY;
      for (int j = n; j > from; j--) {
        double slope =
            c.get(j).isZero() ? radius : (c.get(from).log10() - c.get(j).log10()) / (j - from);
        if (slope < radius) {
          radius = slope;
          to = j;
        }
      }
      int exponent = (int) Math.floor(radius);
      double mantissa = Math.pow(10, radius - exponent);
      for (int j = from; j < to; j++) {
        double angle = 2 * Math.PI * (j - from) / (to - from) + 0.7 + from;
        points.add(
            new Complex(
                BigDecimal.valueOf(mantissa * Math.cos(angle)).scaleByPowerOfTen(exponent),
                BigDecimal.valueOf(mantissa * Math.sin(angle)).scaleByPowerOfTen(exponent)));
      }
      from = to;
    }
    return points;
  }

  private static boolean iterate(List<Complex> c, List<Complex> roots, MathContext context) {
    BitSet settled = new BitSet();
    for (int round = 0;
        round < 40 + context.getPrecision() && settled.cardinality() < roots.size();
        round++) {
      for (int i = settled.nextClearBit(0); i < roots.size(); i = settled.nextClearBit(i + 1)) {
        Cancellation.poll();
        Complex z = roots.get(i);
        Complex repulsion = Complex.ZERO;
        for (Complex other : roots) {
          Complex distance = z.subtract(other, context);
          repulsion =
              distance.isZero()
                  ? repulsion
                  : repulsion.add(Complex.ONE.divide(distance, context), context);
        }
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int j = c.size() - 1; j >= 0; j--) {
          slope = slope.multiply(z, context).add(value, context);
          value = value.multiply(z, context).add(c.get(j), context);
        }
        slope = slope.subtract(value.multiply(repulsion, context), context);
        if (!slope.isZero()) {
          Complex step = value.divide(slope, context);
          roots.set(i, z.subtract(step, context));
          settled.set(i, step.isZero() || step.scale() < z.scale() - context.getPrecision() / 2);
        }
      }
    }
    return settled.cardinality() == roots.size();
  }
}
