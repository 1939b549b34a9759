package org.discreteresidues.harmonic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.ShiftQuotient;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Remainder;
import org.discreteresidues.hypergeometric.reduction.TermReduction;
import org.discreteresidues.work.Cancellation;

/**
 * Reduces a term from its highest degree in the harmonic numbers down. At each degree, summation by
 * parts leaves remainders for coefficients. The rational ones make a form ω = Σ P_i(h)·β_i, and as
 * ΔQ(h) begins with Σ ∂Q/∂h_i·β_i, the rest telescopes exactly when ω is the differential of some
 * Q. By Euler's identity for homogeneous polynomials, Q can only be Σ h_i·P_i over its degree.
 */
public final class HarmonicReduction<K> {
  /** A term as Δ(certificate) + rest. */
  public record Split<K>(HarmonicTerm<K> certificate, HarmonicTerm<K> rest) {}

  /** The place of one number in a reduced term. */
  public record Coordinate<K>(HarmonicTerm.Product<K> product, Remainder.Coordinate<K> at) {}

  private final Variable<K> x;
  private final CanonicalField<K> field;
  private final HyperTerm<K> one;
  private final Tower<K> tower;
  private final List<K> places;
  private final Map<HyperTerm<K>, TermReduction<K>> reductions = new LinkedHashMap<>();

  /**
   * For the harmonic numbers with these increments.
   *
   * @param places the points to which the poles of their orbits are to be moved
   */
  public HarmonicReduction(Variable<K> x, List<K> increments, List<K> places) {
    this.x = x;
    this.places = places;
    field = x.field();
    one = HyperTerm.of(field, field.one());
    tower = new Tower<>(x, reduction(one), increments);
  }

  public Tower<K> tower() {
    return tower;
  }

  private TermReduction<K> reduction(HyperTerm<K> kind) {
    return reductions.computeIfAbsent(
        kind,
        monomial -> {
          TermReduction<K> reduction = new TermReduction<>(monomial, x, true);
          // A reducer keeps the place at which it first meets an orbit.
          places.forEach(p -> reduction.reduce(field.inverse(field.subtract(x.element(), p))));
          return reduction;
        });
  }

  /** The coefficient times the harmonic numbers, in the spelling of the first similar term. */
  public HarmonicTerm<K> term(HyperTerm<K> coefficient, Monomial harmonic) {
    for (HyperTerm<K> kind : reductions.keySet()) {
      Optional<HyperTerm<K>> quotient = Similarity.quotient(coefficient, kind, x);
      if (quotient.isPresent()) {
        return HarmonicTerm.of(
            field,
            new HarmonicTerm.Product<>(harmonic, kind, quotient.get().monomial()),
            quotient.get().coefficient());
      }
    }
    Factored<K> type = ShiftQuotient.type(coefficient, x);
    HyperTerm<K> power = one.timesPower(type.constant(), x.element());
    if (type.powers().isEmpty() && !reductions.containsKey(power)) {
      // A term like z^x·r(x) is written so, whatever its disguise.
      reduction(power);
      return term(coefficient, harmonic);
    }
    reduction(coefficient.monomial());
    return HarmonicTerm.of(
        field,
        new HarmonicTerm.Product<>(harmonic, coefficient.monomial(), one),
        coefficient.coefficient());
  }

  /**
   * Removes one degree after the other, with new harmonic numbers where they help. The first degree
   * that does not go altogether is left as it is.
   */
  public Split<K> lowered(HarmonicTerm<K> term) {
    List<HarmonicTerm<K>> certificates = new ArrayList<>();
    HarmonicTerm<K> rest = term;
    while (!rest.isZero()) {
      HarmonicTerm<K> top = rest.ofDegree(rest.degree());
      top.coefficients()
          .forEach(
              (product, c) -> {
                if (product.kind().isRational()) {
                  tower.extendFor(c);
                }
              });
      HarmonicTerm<K> g = certificate(top, true);
      HarmonicTerm<K> next = rest.minus(difference(g));
      if (next.degree() == rest.degree()) {
        break;
      }
      certificates.add(g);
      rest = next;
    }
    return new Split<>(HarmonicTerm.sum(field, certificates), rest);
  }

  /** Linear in the term, and with no rest if it is summable in the tower as that stands. */
  public Split<K> reduced(HarmonicTerm<K> term) {
    return throughAllDegrees(term, true);
  }

  /** By parts alone, which leaves each coefficient with its poles at the places. */
  public Split<K> byParts(HarmonicTerm<K> term) {
    return throughAllDegrees(term, false);
  }

  private Split<K> throughAllDegrees(HarmonicTerm<K> term, boolean integrates) {
    List<HarmonicTerm<K>> certificates = new ArrayList<>();
    HarmonicTerm<K> rest = term;
    for (int degree = term.degree(); degree >= 0; degree--) {
      HarmonicTerm<K> g = certificate(rest.ofDegree(degree), integrates);
      certificates.add(g);
      rest = rest.minus(difference(g));
    }
    return new Split<>(HarmonicTerm.sum(field, certificates), rest);
  }

  /** The nonzero ones of a rest. */
  public Map<Coordinate<K>, K> coordinates(HarmonicTerm<K> rest) {
    Map<Coordinate<K>, K> all = new LinkedHashMap<>();
    rest.coefficients()
        .forEach(
            (product, f) ->
                reduction(product.kind())
                    .reduce(f)
                    .remainder()
                    .coordinates()
                    .forEach((at, c) -> all.put(new Coordinate<>(product, at), c)));
    return all;
  }

  /** The only candidate for the certificate of a homogeneous term. */
  private HarmonicTerm<K> certificate(HarmonicTerm<K> top, boolean integrates) {
    List<HarmonicTerm<K>> parts = new ArrayList<>();
    top.coefficients()
        .forEach(
            (product, f) -> {
              if (integrates && product.kind().isRational()) {
                parts.addAll(withPotential(product, tower.express(f)));
              } else {
                TermReduction<K> reduction = reduction(product.kind());
                K g = reduction.certificate(reduction.reduce(f)).coefficient();
                parts.add(HarmonicTerm.of(field, product, g));
              }
            });
    return HarmonicTerm.sum(field, parts);
  }

  private List<HarmonicTerm<K>> withPotential(
      HarmonicTerm.Product<K> product, Tower.Expression<K> f) {
    List<HarmonicTerm<K>> parts = new ArrayList<>();
    parts.add(HarmonicTerm.of(field, product, f.certificate()));
    K degree = field.of(product.harmonic().degree() + 1L);
    f.weights()
        .forEach(
            (i, weight) ->
                parts.add(
                    HarmonicTerm.of(
                        field,
                        product.with(product.harmonic().times(Monomial.of(i))),
                        field.divide(weight, degree))));
    return parts;
  }

  /** g(x + 1) − g(x). */
  public HarmonicTerm<K> difference(HarmonicTerm<K> g) {
    List<HarmonicTerm<K>> shifted = new ArrayList<>();
    g.coefficients()
        .forEach(
            (product, c) -> {
              K ratio = Fraction.of(product.kind().shiftQuotient(x, x)).evaluate(x.element());
              K next = field.multiply(x.next(c), ratio);
              next(product.harmonic())
                  .forEach(
                      (monomial, r) ->
                          shifted.add(
                              HarmonicTerm.of(
                                  field, product.with(monomial), field.multiply(next, r))));
            });
    return HarmonicTerm.sum(field, shifted).minus(g);
  }

  /** Π (h_i + β_i), multiplied out. */
  private Map<Monomial, K> next(Monomial monomial) {
    Map<Monomial, K> product = Map.of(Monomial.ONE, field.one());
    for (int i : monomial.factors()) {
      Cancellation.poll();
      Map<Monomial, K> longer = new LinkedHashMap<>();
      product.forEach(
          (m, c) -> {
            longer.merge(m.times(Monomial.of(i)), c, field::add);
            longer.merge(m, field.multiply(c, tower.increment(i)), field::add);
          });
      product = longer;
    }
    return product;
  }
}
