package org.discreteresidues.residues;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.DeferredPolynomial;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.algebra.canonical.SharedFractions;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.work.Parallel;

/** Joins residues that are known block by block into the paper's B and D. */
final class ResidueInterpolation {
  /** Weights in several parameters that are longer than this multiply out to thousands of terms. */
  private static final long MAX_EXPANDED_BITS = 100;

  private ResidueInterpolation() {}

  /**
   * Each block has the simple poles of {@code count} functions at the same roots; blocks are
   * coprime.
   */
  static <K> SharedResidues<K> of(
      CanonicalField<K> field, List<List<PolarPart<K>>> given, int count) {
    List<SharedFractions<K>> weights = weights(field, given);
    boolean swells =
        field.hasParameters()
            && weights.size() > 1
            && weights.stream()
                .flatMap(w -> w.numerators().stream())
                .anyMatch(w -> isLong(field, w));
    return swells ? deferred(field, weights, count) : expanded(field, weights, count);
  }

  /** Lagrange: D/B = Σ w/P, where w = N/B′ modulo P. */
  static <K> List<SharedFractions<K>> weights(
      CanonicalField<K> field, List<List<PolarPart<K>>> given) {
    List<List<PolarPart<K>>> blocks =
        given.stream().flatMap(block -> support(block).stream()).toList();
    List<Polynomial<K>> poles = blocks.stream().map(block -> block.get(0).poles()).toList();
    return Parallel.map(
        blocks,
        block -> {
          Polynomial<K> p = block.get(0).poles();
          List<Power<K>> slope =
              poles.stream().map(q -> new Power<>(q.equals(p) ? p.derivative() : q, 1)).toList();
          UnaryOperator<Polynomial<K>> overSlope = field.divisionModulo(slope, p);
          return new SharedFractions<>(
              p, block.stream().map(part -> overSlope.apply(part.numerator(1))).toList());
        });
  }

  static <K> SharedResidues<K> deferred(
      Field<K> field, List<SharedFractions<K>> weights, int count) {
    return new SharedResidues<>(
        Polynomial.product(field, weights.stream().map(SharedFractions::denominator).toList()),
        IntStream.range(0, count).mapToObj(i -> lagrange(field, weights, i)).toList());
  }

  static <K> SharedResidues<K> expanded(
      CanonicalField<K> field, List<SharedFractions<K>> weights, int count) {
    if (weights.isEmpty()) {
      return new SharedResidues<>(
          field.polynomial(1), Collections.nCopies(count, field.polynomial()));
    }
    SharedFractions<K> sum = field.sumOfFractions(weights);
    return new SharedResidues<>(sum.denominator(), sum.numerators());
  }

  private static <K> boolean isLong(CanonicalField<K> field, Polynomial<K> weight) {
    return weight.coefficients().stream()
        .anyMatch(c -> field.size(c) > MAX_EXPANDED_BITS && field.parameters(c).size() > 1);
  }

  private static <K> Polynomial<K> lagrange(
      Field<K> field, List<SharedFractions<K>> weights, int function) {
    return new DeferredPolynomial<>(
        field,
        weights.stream()
            .filter(w -> !w.numerators().get(function).isZero())
            .map(
                w ->
                    weights.stream()
                        .map(
                            other ->
                                other.denominator().equals(w.denominator())
                                    ? w.numerators().get(function)
                                    : other.denominator())
                        .toList())
            .toList());
  }

  /** The block without the roots at which every function's residue is zero. */
  private static <K> Optional<List<PolarPart<K>>> support(List<PolarPart<K>> block) {
    Polynomial<K> poles = block.get(0).poles();
    Polynomial<K> idle = poles;
    for (PolarPart<K> part : block) {
      idle = part.vanishing(idle);
    }
    Polynomial<K> support = poles.divideExactly(idle);
    return support.isConstant()
        ? Optional.empty()
        : Optional.of(block.stream().map(part -> part.restrict(support)).toList());
  }
}
