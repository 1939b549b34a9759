package org.discreteresidues.summation.convergence;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.range.Range;
import org.discreteresidues.term.PoleOrbit;
import org.discreteresidues.term.RationalTerm;
import org.discreteresidues.term.Twisted;

/**
 * The convergence of Σ z^k·r(k) + …. Powers of different ratios are independent, so the whole
 * converges only if the part of each ratio does.
 */
public final class Convergence<K> {
  /** Stands for any degree at which the series converges on the whole unit circle. */
  private static final int SUMMABLE = -2;

  private final RationalTerm<K> term;
  private final CanonicalField<K> field;
  private final Plane<K> plane;

  /** How the terms of one ratio behave on the way to infinity: like ratio^k·k^degree. */
  private record Growth<K>(K ratio, int degree) {
    Plane.Disc disc() {
      if (degree >= 0) {
        return Plane.Disc.OPEN;
      }
      return degree == SUMMABLE ? Plane.Disc.CLOSED : Plane.Disc.CLOSED_BUT_ONE;
    }
  }

  private Convergence(RationalTerm<K> term, CanonicalField<K> field, Plane<K> plane) {
    this.term = term;
    this.field = field;
    this.plane = plane;
  }

  /**
   * The sign of the infinity to which the series tends; empty if it converges, which is presumed of
   * parameters that could make it do so. A series that does neither is declined.
   */
  public static <K> Optional<Integer> divergence(
      RationalTerm<K> term, Range<K> range, Plane<K> plane) {
    return new Convergence<>(term, range.field(), plane).divergence(range.lower().isEmpty());
  }

  public static DeclinedException noLimit() {
    return new DeclinedException(DeclinedException.Reason.DIVERGENT, "The sum does not converge.");
  }

  private Optional<Integer> divergence(boolean twoSided) {
    List<Growth<K>> growths = growths(twoSided);
    List<Growth<K>> open = new ArrayList<>();
    for (Growth<K> growth : growths) {
      Optional<Boolean> converges = verdict(growth);
      if (converges.isEmpty()) {
        open.add(growth);
      } else if (!converges.get()) {
        return Optional.of(
            direction(growths).filter(sign -> !twoSided).orElseThrow(() -> noLimit()));
      }
    }
    for (Growth<K> growth : open) {
      if (open.stream().anyMatch(other -> excludeEachOther(growth, other))) {
        throw noLimit();
      }
    }
    open.forEach(growth -> plane.presume(growth.disc(), growth.ratio));
    return Optional.empty();
  }

  private List<Growth<K>> growths(boolean twoSided) {
    Set<K> ratios = new LinkedHashSet<>();
    term.polynomials().forEach(p -> ratios.add(p.ratio()));
    term.orbits().forEach(orbit -> ratios.add(orbit.ratio()));
    List<Growth<K>> growths = new ArrayList<>();
    for (K z : ratios) {
      int degree = degree(z);
      growths.add(new Growth<>(z, degree));
      if (twoSided) {
        growths.add(new Growth<>(field.inverse(z), degree));
      }
    }
    return growths;
  }

  private Stream<Polynomial<K>> polynomials(K z) {
    return term.polynomials().stream().filter(p -> p.ratio().equals(z)).map(Twisted::function);
  }

  private Stream<PoleOrbit<K>> orbits(K z) {
    return term.orbits().stream().filter(orbit -> orbit.ratio().equals(z));
  }

  private int degree(K z) {
    return polynomials(z)
        .mapToInt(Polynomial::degree)
        .max()
        .orElseGet(() -> field.isZero(harmonicCoefficient(z)) ? SUMMABLE : -1);
  }

  /** The c in c/k + O(1/k²). */
  private K harmonicCoefficient(K z) {
    return field.sum(
        orbits(z)
            .flatMap(orbit -> orbit.parts().values().stream())
            .map(part -> part.numerator(1).coefficient(part.poles().degree() - 1))
            .toList());
  }

  private Optional<Boolean> verdict(Growth<K> growth) {
    return field.isOne(growth.ratio)
        ? Optional.of(growth.degree == SUMMABLE)
        : plane.contains(growth.disc(), growth.ratio);
  }

  private boolean diverges(Growth<K> growth) {
    return verdict(growth).equals(Optional.of(false));
  }

  /** As x and 1/x do. If both lay in their discs, so would their product. */
  private boolean excludeEachOther(Growth<K> a, Growth<K> b) {
    boolean strict = a.disc() == Plane.Disc.OPEN || b.disc() == Plane.Disc.OPEN;
    return plane
        .contains(strict ? Plane.Disc.OPEN : Plane.Disc.CLOSED, field.multiply(a.ratio, b.ratio))
        .equals(Optional.of(false));
  }

  /** The sign of the terms of a positive ratio that outgrow all others, if there are such. */
  private Optional<Integer> direction(List<Growth<K>> growths) {
    return growths.stream()
        .filter(growth -> diverges(growth) && plane.sign(growth.ratio) > 0)
        .filter(growth -> growths.stream().allMatch(other -> dominates(growth, other)))
        .findFirst()
        .map(growth -> leadingCoefficients(growth).stream().map(plane::sign).distinct().toList())
        .filter(signs -> signs.size() == 1 && !signs.contains(0))
        .map(signs -> signs.get(0));
  }

  private boolean dominates(Growth<K> a, Growth<K> b) {
    Plane.Disc disc = a.degree > b.degree ? Plane.Disc.CLOSED : Plane.Disc.OPEN;
    return a.equals(b)
        || verdict(b).orElse(false)
        || plane.contains(disc, field.divide(b.ratio, a.ratio)).orElse(false);
  }

  /** One for each function that takes its turn, for those must all agree in sign. */
  private List<K> leadingCoefficients(Growth<K> growth) {
    K z = growth.ratio;
    if (growth.degree >= 0) {
      return polynomials(z)
          .filter(p -> p.degree() == growth.degree)
          .map(Polynomial::leading)
          .toList();
    }
    return field.isOne(z)
        ? List.of(harmonicCoefficient(z))
        : orbits(z).map(this::leadingCoefficient).toList();
  }

  private K leadingCoefficient(PoleOrbit<K> orbit) {
    List<FractionSum<K>> fractions = orbit.inPlace().stream().map(PolarPart::fraction).toList();
    return FractionSum.sum(field, fractions).together().numerator().leading();
  }
}
