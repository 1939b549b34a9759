package org.discreteresidues.summation.gamma;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.Range;
import org.discreteresidues.range.SingularPoints;
import org.discreteresidues.term.FactorOrbit;
import org.discreteresidues.term.ProductTerm;

/** The product of a rational term in closed form. An orbit's factors cancel before Γ is called. */
public final class GammaProducts<K> {
  private final ProductTerm<K> term;
  private final Range<K> range;
  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final Formula<K> zero;
  private final Formula<K> pole;

  /** An orbit whose place relative to the range depends on the bounds. */
  private record Unplaced<K>(FactorOrbit<K> orbit, SingularPoints points) {}

  public GammaProducts(ProductTerm<K> term, Range<K> range) {
    this.term = term;
    this.range = range;
    field = range.field();
    build = new Formulas<>(field);
    zero = build.of(0);
    pole = build.named(Formula.Name.COMPLEX_INFINITY);
  }

  /** For a range from x on, a P with P(x + 1)/P(x) equal to the term: the tail's inverse. */
  public Formula<K> indefinite() {
    if (field.isZero(term.constant())) {
      throw DeclinedException.argument("The term 0 has no indefinite product.");
    }
    GammaFactors<K> tail = new GammaFactors<>(range);
    orbits().forEach(orbit -> tail.add(orbit.inverse(), orbit.size()));
    Formula<K> x = build.of(range.lower().orElseThrow());
    return build.times(
        build.call(Formula.Name.POWER, build.of(term.constant()), x), tail.formula());
  }

  /** The product over the range. Divergence is 0 or ∞, or is declined. */
  public Cases<Formula<K>> definite() {
    GammaFactors<K> placed = new GammaFactors<>(range);
    List<Unplaced<K>> unplaced = new ArrayList<>();
    List<FactorOrbit<K>> orbits = orbits();
    // A certain zero leaves no Pochhammer symbol in the answer that could show a pole.
    boolean vanishes = orbits.stream().anyMatch(this::hasZeroInside);
    for (FactorOrbit<K> orbit : orbits) {
      Optional<SingularPoints> points =
          range.singularPoints(orbit.base(), orbit.exponents().keySet());
      Optional<Integer> gap =
          points.isPresent() ? clearGap(points.get()) : Optional.of(orbit.size());
      if (gap.isPresent()) {
        placed.add(orbit, gap.get());
      } else if (!vanishes && suitsPochhammer(orbit, points.orElseThrow())) {
        orbit.oneByOne().forEach(factor -> placed.add(factor, 1));
      } else {
        unplaced.add(new Unplaced<>(orbit, points.orElseThrow()));
      }
    }
    Function<Facts, Cases<Formula<K>>> total = facts -> total(placed, unplaced, facts);
    if (mayBeZeroToTheZero()) {
      Condition isNotEmpty = range.interval().isNotEmpty();
      return Cases.branch(range.facts(), isNotEmpty, total, facts -> Cases.of(build.of(1)));
    }
    return range.unlessEmpty(unplaced.stream().map(Unplaced::points).toList(), build.of(1), total);
  }

  /** The constant is raised to the count, and n^n has no value at n = 0. */
  private boolean mayBeZeroToTheZero() {
    Facts empty = range.facts().and(range.interval().isNotEmpty().negate());
    return field.isZero(term.constant())
        || range.coordinates().divisors(field.inverse(term.constant())).stream()
            .anyMatch(factor -> empty.allows(Condition.equal(factor, Quantity.ZERO)));
  }

  private List<FactorOrbit<K>> orbits() {
    List<FactorOrbit<K>> orbits = new ArrayList<>();
    for (FactorOrbit<K> whole : term.orbits()) {
      for (Polynomial<K> base : range.isolateIntegers(whole.base())) {
        orbits.add(new FactorOrbit<>(base, whole.exponents()));
      }
    }
    return orbits;
  }

  private boolean hasZeroInside(FactorOrbit<K> orbit) {
    return range
        .singularPoints(orbit.base(), orbit.offsets(1))
        .filter(zeros -> zeros.isHit(range.facts()))
        .isPresent();
  }

  private Optional<Integer> clearGap(SingularPoints points) {
    return points.onlyGap(range.facts()).filter(gap -> points.isClear(range.facts()));
  }

  /** With zeros alone or poles alone nothing cancels, and Pochhammer is right on every range. */
  private boolean suitsPochhammer(FactorOrbit<K> orbit, SingularPoints points) {
    boolean oneSign = orbit.offsets(1).isEmpty() || orbit.offsets(-1).isEmpty();
    return oneSign && range.isFinite() && !points.isHit(range.facts());
  }

  private Cases<Formula<K>> total(GammaFactors<K> placed, List<Unplaced<K>> unplaced, Facts facts) {
    List<Cases<Formula<K>>> factors = new ArrayList<>();
    unplaced.forEach(orbit -> factors.add(byCases(orbit, facts)));
    if (field.isZero(term.constant())) {
      factors.add(Cases.of(zero));
    }
    // With a zero or a pole in the range for certain, the other factors do not matter.
    if (!factors.contains(Cases.of(zero)) && !factors.contains(Cases.of(pole))) {
      if (!range.isFinite() && !converges()) {
        return Cases.of(divergent(unplaced.isEmpty()));
      }
      placed.addConstant(term.constant());
      factors.add(Cases.of(placed.formula()));
    }
    return Cases.together(facts, factors).map(this::product);
  }

  private Formula<K> product(List<Formula<K>> factors) {
    if (factors.contains(pole)) {
      return pole;
    }
    return factors.contains(zero) ? zero : build.times(factors);
  }

  /** A pole in the range counts before a zero. */
  private Cases<Formula<K>> byCases(Unplaced<K> unplaced, Facts facts) {
    BiFunction<Facts, Integer, Cases<Formula<K>>> inGap =
        (known, gap) -> {
          GammaFactors<K> factors = new GammaFactors<>(range);
          factors.add(unplaced.orbit, gap);
          return Cases.of(factors.formula());
        };
    SingularPoints poles = unplaced.points.at(unplaced.orbit.offsets(-1));
    return poles.choose(facts, pole, (known, gap) -> unplaced.points.choose(known, zero, inGap));
  }

  private List<Power<K>> factors() {
    return term.orbits().stream().flatMap(orbit -> orbit.inPlace().stream()).toList();
  }

  private int degree() {
    return term.orbits().stream().mapToInt(FactorOrbit::degree).sum();
  }

  /** The s in c·k^degree·(1 + s/k + …). */
  private K drift() {
    List<K> terms = new ArrayList<>();
    for (Power<K> factor : factors()) {
      K second = factor.base().coefficient(factor.base().degree() - 1);
      terms.add(field.multiply(field.of(factor.exponent()), second));
    }
    return field.sum(terms);
  }

  private boolean converges() {
    return !term.oscillates()
        && degree() == 0
        && field.isOne(term.constant())
        && field.isZero(drift());
  }

  /** The sign of log |term| for large k, or of its sum; 0 if that is not known. */
  private int growth() {
    if (degree() != 0) {
      return Integer.signum(degree());
    }
    Optional<Integer> size =
        field.asRational(term.constant()).map(c -> c.multiply(c).compareTo(Rational.ONE));
    return size.equals(Optional.of(0)) ? range.sign(drift()).orElse(0) : size.orElse(0);
  }

  private Formula<K> divergent(boolean withoutSingularities) {
    if (withoutSingularities && !term.oscillates() && range.lower().isPresent()) {
      if (growth() < 0) {
        return zero;
      }
      if (growth() > 0 && isPositive()) {
        return build.named(Formula.Name.INFINITY);
      }
    }
    throw new DeclinedException(
        DeclinedException.Reason.DIVERGENT, "The product does not converge.");
  }

  /** By Descartes's rule, a polynomial without a change of sign has no positive root. */
  private boolean isPositive() {
    K start = range.lower().orElseThrow();
    Predicate<K> isNonnegative = c -> range.sign(c).filter(sign -> sign >= 0).isPresent();
    return isNonnegative.test(term.constant())
        && factors().stream()
            .flatMap(factor -> factor.base().translate(start).coefficients().stream())
            .allMatch(isNonnegative);
  }
}
