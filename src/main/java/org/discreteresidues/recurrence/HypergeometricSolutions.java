package org.discreteresidues.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.extension.Extension;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Products;
import org.discreteresidues.hypergeometric.Variable;

/**
 * A basis of the solutions of a homogeneous equation that are sums of hypergeometric terms. As in
 * van Hoeij (1999), a candidate is an exponent for each orbit and a behaviour at infinity, and the
 * rest of a solution is rational.
 *
 * @param conjugates those whose ratio is algebraic. They are sought only over a field without
 *     radicals
 */
record HypergeometricSolutions<K>(List<HyperTerm<K>> terms, List<Conjugates<K>> conjugates) {
  /** A solution as a rational multiple of the term whose quotient is z times a monic one. */
  private record Found<K, L>(Factored<K> quotient, Fraction<L> multiplier) {}

  static <K> HypergeometricSolutions<K> of(Equation<K> equation, Ends<K> ends, Variable<K> n) {
    if (equation.order() == 1) {
      return new HypergeometricSolutions<>(List.of(ofFirstOrder(equation, ends, n)), List.of());
    }
    CanonicalField<K> field = n.field();
    List<HyperTerm<K>> terms = new ArrayList<>();
    List<Conjugates<K>> conjugates = new ArrayList<>();
    Candidates<K> candidates = new Candidates<>(equation, ends);
    for (NewtonPolygon.Edge<K> edge : NewtonPolygon.edges(equation.coefficients())) {
      if (!edge.slope().isInteger()) {
        continue;
      }
      Search<K> search =
          new Search<>(equation, ends, candidates, edge.slope().numerator().intValueExact(), n);
      for (Polynomial<K> minimal : Position.irreducibles(edge.characteristic()).keySet()) {
        if (minimal.degree() == 1) {
          terms.addAll(search.withRatio(PowerSums.mean(minimal)));
        } else if (field instanceof GroundField<K> ground) {
          conjugates.addAll(search.withRoots(new Extension<>(ground, minimal)));
        }
      }
    }
    return new HypergeometricSolutions<>(terms, conjugates);
  }

  private static <K> HyperTerm<K> ofFirstOrder(Equation<K> equation, Ends<K> ends, Variable<K> n) {
    CanonicalField<K> field = n.field();
    K z =
        field.divide(
            equation.coefficients().get(0).leading(), equation.coefficients().get(1).leading());
    List<Factored<K>> factors =
        new ArrayList<>(List.of(Factored.of(field.constant(field.negate(z)))));
    ends.first().forEach((p, e) -> factors.add(Factored.of(p).pow(e)));
    ends.last().forEach((p, e) -> factors.add(Factored.of(p).pow(-e)));
    return Products.of(Factored.product(field, factors), n);
  }

  /** The search for solutions whose quotient is like z·n^slope. */
  private record Search<K>(
      Equation<K> equation, Ends<K> ends, Candidates<K> candidates, int slope, Variable<K> n) {
    List<HyperTerm<K>> withRatio(K z) {
      return this.<K>find(z, p -> p).stream()
          .map(
              f ->
                  Products.of(f.quotient, n)
                      .timesPower(z, n.element())
                      .scale(f.multiplier.evaluate(n.element())))
          .toList();
    }

    List<Conjugates<K>> withRoots(Extension<K> larger) {
      Polynomial<K> inLarger = n.field().constant(n.element());
      return find(larger.generator(), p -> p.map(larger, n.field()::constant)).stream()
          .map(
              f ->
                  new Conjugates<>(
                      larger.minimal(),
                      f.multiplier.evaluate(inLarger),
                      Products.of(f.quotient, n)))
          .toList();
    }

    /**
     * Tries the candidates that meet Fuchs's relation: they leave the rational part an integer
     * degree.
     */
    private <L> List<Found<K, L>> find(L z, Function<Polynomial<K>, Polynomial<L>> embed) {
      Equation<L> embedded = equation.map(embed);
      CanonicalField<L> field = CanonicalField.of(embedded.field());
      Factored<L> scale = Factored.of(field.constant(z));
      Polynomial<L> indicial =
          embedded
              .twisted(scale.multiply(Factored.of(field.polynomial(0, 1)).pow(slope)))
              .indicial()
              .polynomial();
      List<L> exponents =
          Position.irreducibles(indicial).keySet().stream()
              .filter(p -> p.degree() == 1)
              .map(PowerSums::mean)
              .toList();
      Function<K, Optional<BigInteger>> degree =
          own -> {
            L image = embed.apply(n.field().constant(own)).leading();
            return exponents.stream()
                .flatMap(e -> field.asInteger(field.subtract(e, image)).stream())
                .max(Comparator.naturalOrder());
          };
      List<Found<K, L>> found = new ArrayList<>();
      for (Candidates.Candidate<K> candidate :
          candidates.of(slope, own -> degree.apply(own).isPresent())) {
        Factored<K> quotient = candidate.quotient();
        Fraction<K> poles =
            new Fraction<>(n.field().polynomial(1), ends.twisted(quotient).universalDenominator());
        new RationalSolutions<>(
                embedded, scale.multiply(quotient.map(embed)), poles.map(embed).denominator())
            .homogeneous(degree.apply(candidate.exponent()).orElseThrow())
            .forEach(r -> found.add(new Found<>(quotient, r)));
      }
      return found;
    }
  }
}
