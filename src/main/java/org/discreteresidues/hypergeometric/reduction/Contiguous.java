package org.discreteresidues.hypergeometric.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * A term as Σ multiples_i·bases_i + Δ(certificate), for some similar terms whose sums are known.
 *
 * @param multiples constants, one for each base
 */
public record Contiguous<K>(List<HyperTerm<K>> multiples, HyperTerm<K> certificate) {
  /**
   * Empty if the bases do not span the term's remainder. One base alone is preferred to several.
   */
  public static <K> Optional<Contiguous<K>> of(ReducedTerm<K> given, List<HyperTerm<K>> bases) {
    Variable<K> x = given.x();
    CanonicalField<K> field = x.field();
    TermReduction<K> reduction = given.reduction();
    Reducer.Reduced<K> wanted = given.parts();
    List<HyperTerm<K>> quotients =
        bases.stream()
            .map(base -> Similarity.quotient(base, given.term().monomial(), x).orElseThrow())
            .toList();
    List<Reducer.Reduced<K>> reduced =
        quotients.stream().map(q -> reduction.reduce(q.coefficient())).toList();
    Optional<List<K>> weights =
        weights(
            wanted.remainder(), reduced.stream().map(Reducer.Reduced::remainder).toList(), field);
    if (weights.isEmpty()) {
      return Optional.empty();
    }
    List<HyperTerm<K>> multiples = new ArrayList<>();
    List<Fraction<K>> preimage = new ArrayList<>(wanted.preimage());
    for (int i = 0; i < bases.size(); i++) {
      K weight = weights.get().get(i);
      multiples.add(quotients.get(i).monomial().pow(-1).scale(weight));
      reduced
          .get(i)
          .preimage()
          .forEach(w -> preimage.add(w.scale(field.constant(field.negate(weight)))));
    }
    return Optional.of(
        new Contiguous<>(
            multiples, reduction.term(reduction.reducer().antidifference(preimage, x))));
  }

  private static <K> Optional<List<K>> weights(
      Remainder<K> wanted, List<Remainder<K>> given, Field<K> field) {
    if (wanted.isZero()) {
      return Optional.of(Collections.nCopies(given.size(), field.zero()));
    }
    List<Map<Remainder.Coordinate<K>, K>> columns =
        given.stream().map(Remainder::coordinates).toList();
    Map<Remainder.Coordinate<K>, K> target = wanted.coordinates();
    Set<Remainder.Coordinate<K>> places = new LinkedHashSet<>(target.keySet());
    columns.forEach(column -> places.addAll(column.keySet()));
    List<K> right = places.stream().map(at -> target.getOrDefault(at, field.zero())).toList();
    Function<IntPredicate, Optional<List<K>>> using =
        isUsed -> {
          Function<Remainder.Coordinate<K>, List<K>> row =
              at ->
                  IntStream.range(0, columns.size())
                      .mapToObj(
                          i ->
                              isUsed.test(i)
                                  ? columns.get(i).getOrDefault(at, field.zero())
                                  : field.zero())
                      .toList();
          return Echelon.solve(field, places.stream().map(row).toList(), right);
        };
    return IntStream.range(0, columns.size())
        .boxed()
        .flatMap(only -> using.apply(i -> i == only).stream())
        .findFirst()
        .or(() -> using.apply(i -> true));
  }
}
