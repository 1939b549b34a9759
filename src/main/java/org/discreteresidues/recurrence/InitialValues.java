package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;

/**
 * Picks, from the hypergeometric solutions of a homogeneous recurrence, the one with given values.
 */
record InitialValues<K>(HypergeometricSolutions<K> basis, Variable<K> n) {
  /** Empty if no combination of the basis agrees with the values at so many points in a row. */
  Optional<Solution<K>> fit(Values<K> values, int count, long from) {
    CanonicalField<K> field = n.field();
    long start = start(from);
    List<Long> points = LongStream.range(start, start + count).boxed().toList();
    List<List<HyperTerm<K>>> wanted = points.stream().map(values::at).toList();
    List<List<K>> rows = points.stream().map(this::basisAt).toList();
    List<HyperTerm<K>> terms = new ArrayList<>();
    List<Conjugates<K>> conjugates = new ArrayList<>();
    for (Map.Entry<HyperTerm<K>, List<K>> part : Similarity.coordinates(wanted, n).entrySet()) {
      Optional<List<K>> weights = Echelon.solve(field, rows, part.getValue());
      if (weights.isEmpty()) {
        return Optional.empty();
      }
      Iterator<K> weight = weights.get().iterator();
      basis.terms().forEach(term -> terms.add(term.times(part.getKey()).scale(weight.next())));
      for (Conjugates<K> family : basis.conjugates()) {
        List<K> inRoot = Stream.generate(weight::next).limit(family.minimal().degree()).toList();
        Polynomial<K> amplitude = family.times(field.polynomial(inRoot)).amplitude();
        if (!amplitude.isZero()) {
          conjugates.add(
              new Conjugates<>(family.minimal(), amplitude, family.shared().times(part.getKey())));
        }
      }
    }
    return Optional.of(
        new Solution<>(Similarity.collected(terms, n), conjugates, List.of(), start));
  }

  /** The first point from which on the whole basis is regular. */
  private long start(long from) {
    Onset<K> onset = new Onset<>(n, basis.conjugates().isEmpty() ? from : Math.max(from, 0));
    basis.terms().forEach(onset::passSingularities);
    for (Conjugates<K> family : basis.conjugates()) {
      onset.passSingularities(family.shared());
      family.amplitude().coefficients().forEach(onset::passPoles);
    }
    return onset.first();
  }

  private List<K> basisAt(long point) {
    List<Optional<HyperTerm<K>>> row = new ArrayList<>();
    basis.terms().forEach(term -> row.add(Poles.valueAt(term, n, point)));
    for (Conjugates<K> family : basis.conjugates()) {
      for (int e = 0; e < family.minimal().degree(); e++) {
        row.add(family.times(n.field().polynomial(0, 1).pow(e)).valueAt(n, point));
      }
    }
    return row.stream().map(value -> number(value.orElseThrow())).toList();
  }

  private K number(HyperTerm<K> value) {
    if (!value.isRational()) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT, "An initial value holds too large a factorial.");
    }
    return value.coefficient();
  }
}
