package org.discreteresidues.summation.geometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.range.SingularPoints;
import org.discreteresidues.residues.Summation;
import org.discreteresidues.shift.Orbits;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.summation.convergence.Plane;
import org.discreteresidues.term.QRationalTerm;
import org.discreteresidues.term.Reduction;

/** Σ f(q^k) for a rational f, when it telescopes under x → q·x up to a constant. */
public final class GeometricSums<K> {
  private final QRationalTerm<K> term;
  private final Range<K> range;
  private final Plane<K> plane;
  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final List<RationalFunction<K>> certificate;
  private final K remainder;

  private GeometricSums(
      QRationalTerm<K> term,
      Range<K> range,
      Plane<K> plane,
      List<RationalFunction<K>> certificate,
      K remainder) {
    this.term = term;
    this.range = range;
    this.plane = plane;
    this.certificate = certificate;
    this.remainder = remainder;
    field = range.field();
    build = new Formulas<>(field);
  }

  /** The sums of the term; empty if it leaves more than a constant. */
  public static <K> Optional<GeometricSums<K>> of(
      QRationalTerm<K> term, Range<K> range, Plane<K> plane) {
    Reduction<Summation.Run<K>, QRationalTerm<K>> reduction = term.reduce();
    RationalFunction<K> remainder = reduction.remainder().function().together();
    if (!remainder.denominator().isConstant()) {
      return Optional.empty();
    }
    List<RationalFunction<K>> certificate =
        reduction.certificate().stream()
            .flatMap(run -> run.expand(term.dilation()).stream())
            .toList();
    return Optional.of(
        new GeometricSums<>(term, range, plane, certificate, remainder.numerator().leading()));
  }

  /** The functions of q^k whose sum has the term for its difference, but for the remainder. */
  public List<RationalFunction<K>> certificate() {
    return certificate;
  }

  public K remainder() {
    return remainder;
  }

  /** For a range from x on, an F with F(x + 1) − F(x) = f(q^x). */
  public Formula<K> indefinite() {
    K x = range.lower().orElseThrow();
    List<Formula<K>> terms = new ArrayList<>(List.of(linearPart(x)));
    certificate.forEach(g -> terms.add(at(g, x)));
    return build.plus(terms);
  }

  private Formula<K> linearPart(K x) {
    return build.of(field.multiply(remainder, x));
  }

  /** g(q^x). */
  private Formula<K> at(RationalFunction<K> g, K x) {
    K q = term.dilation().factor();
    Optional<BigInteger> exponent =
        field.asInteger(x).filter(n -> n.abs().compareTo(Sweep.MAX_WRITTEN) <= 0);
    return exponent.isPresent()
        ? build.of(g.evaluate(field.pow(q, exponent.get())))
        : new Formula.Applied<>(g, build.call(Formula.Name.POWER, build.of(q), build.of(x)));
  }

  /** F(end) − F(a). */
  private Formula<K> telescoped() {
    K a = range.lower().orElseThrow();
    K end = range.end().orElseThrow();
    List<Formula<K>> terms = new ArrayList<>(List.of(linearPart(field.subtract(end, a))));
    certificate.forEach(g -> terms.add(build.minus(at(g, end), at(g, a))));
    return build.plus(terms);
  }

  /** Where q^k goes as k grows. */
  private enum Toward {
    ZERO,
    INFINITY;

    Toward opposite() {
      return this == ZERO ? INFINITY : ZERO;
    }
  }

  /** The limit of f there; empty if it is infinite. */
  private Optional<K> limit(RationalFunction<K> f, Toward point) {
    Polynomial<K> below = f.denominator();
    int i = point == Toward.ZERO ? 0 : below.degree();
    boolean finite =
        point == Toward.ZERO
            ? !field.isZero(below.coefficient(0))
            : f.numerator().degree() <= below.degree();
    return finite
        ? Optional.of(field.divide(f.numerator().coefficient(i), below.coefficient(i)))
        : Optional.empty();
  }

  /** The series converges where its terms tend to 0, for they then do so geometrically. */
  private boolean converges(Toward point) {
    RationalFunction<K> f = term.function().together();
    Predicate<Toward> vanishes = end -> limit(f, end).filter(field::isZero).isPresent();
    return vanishes.test(point)
        && (range.lower().isPresent() || vanishes.test(point.opposite()))
        && plane.contains(Plane.Disc.OPEN, shrinking(point)).orElse(true);
  }

  /** The one of q and 1/q that must lie in the unit disc for q^k to go there. */
  private K shrinking(Toward point) {
    K q = term.dilation().factor();
    return point == Toward.ZERO ? q : field.inverse(q);
  }

  /** The series may converge both inside and outside the unit circle, and to different values. */
  private Formula<K> series() {
    List<Toward> ways = Stream.of(Toward.values()).filter(this::converges).toList();
    if (ways.isEmpty()) {
      throw Convergence.noLimit();
    }
    if (ways.size() == 1) {
      plane.presume(Plane.Disc.OPEN, shrinking(ways.get(0)));
      return series(ways.get(0));
    }
    K q = term.dilation().factor();
    plane.presume(Plane.Disc.OFF_CIRCLE, q);
    return new Formula.ByModulus<>(q, series(Toward.ZERO), series(Toward.INFINITY));
  }

  private Formula<K> series(Toward point) {
    List<K> numbers = new ArrayList<>();
    List<Formula<K>> terms = new ArrayList<>();
    for (RationalFunction<K> g : certificate) {
      numbers.add(limit(g, point).orElseThrow());
      Formula<K> start =
          range
              .lower()
              .map(a -> at(g, a))
              .orElseGet(() -> build.of(limit(g, point.opposite()).orElseThrow()));
      if (start instanceof Formula.Value<K> value) {
        numbers.add(field.negate(value.value()));
      } else {
        terms.add(build.negate(start));
      }
    }
    terms.add(build.of(field.sum(numbers)));
    return build.plus(terms);
  }

  /** The sum over the range, for an f whose poles do not vary with the bounds. */
  public Cases<Formula<K>> definite() {
    Supplier<Cases<Formula<K>>> telescoped =
        () -> Cases.of(range.isFinite() ? telescoped() : series());
    List<BigInteger> poles = poles(term.function().together().denominator());
    if (poles.isEmpty()) {
      return telescoped.get();
    }
    // Between two poles the certificate has spurious ones, but there the terms are finitely many.
    BiFunction<Facts, Integer, Cases<Formula<K>>> inGap =
        (facts, gap) ->
            gap == 0 || gap == poles.size()
                ? telescoped.get()
                : Cases.of(listed(poles.get(gap - 1), poles.get(gap)));
    SingularPoints points = new SingularPoints(range.interval(), Quantity.ZERO, poles);
    Formula<K> pole = build.named(Formula.Name.COMPLEX_INFINITY);
    return range.unlessEmpty(
        List.of(points), build.of(0), facts -> points.choose(facts, pole, inGap));
  }

  /** The integers k for which q^k is a root, in order. */
  private List<BigInteger> poles(Polynomial<K> denominator) {
    Polynomial<K> one = field.linear(field.one());
    Orbits<K> orbits = Orbits.of(List.of(one, denominator), term.dilation());
    Orbits.Block origin = orbits.blocks(one).keySet().iterator().next();
    return orbits.blocks(denominator).keySet().stream()
        .filter(block -> block.orbit() == origin.orbit())
        .map(block -> block.offset().subtract(origin.offset()))
        .sorted()
        .toList();
  }

  /** The terms between two poles, each counted if the range holds it. */
  private Formula<K> listed(BigInteger leftPole, BigInteger rightPole) {
    RationalFunction<K> f = term.function().together();
    K lower = range.lower().orElseThrow();
    K upper = field.subtract(range.end().orElseThrow(), field.one());
    List<Formula<K>> terms = new ArrayList<>();
    for (int k = leftPole.intValueExact() + 1; k < rightPole.intValueExact(); k++) {
      K value = f.evaluate(field.pow(term.dilation().factor(), k));
      terms.add(build.times(new Formula.Indicator<>(lower, field.of(k), upper), build.of(value)));
    }
    return build.plus(terms);
  }
}
