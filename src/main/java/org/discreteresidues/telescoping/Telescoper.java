package org.discreteresidues.telescoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Remainder;
import org.discreteresidues.hypergeometric.reduction.TermReduction;

/**
 * The least operator L in the shift of n that makes each of some terms summable in k: Zeilberger's
 * result, as the first linear relation among remainders.
 */
public final class Telescoper<K> {
  /** The highest order that is looked for, for terms that are not rational. */
  public static final int MAX_ORDER = 24;

  /** A coordinate of the remainder of one of the terms. */
  private record Entry<K>(int term, Remainder.Coordinate<K> coordinate) {}

  private final List<TermReduction<K>> reductions;
  private final List<Remainders<K>> remainders;
  private final List<K> operator;

  private Telescoper(
      List<TermReduction<K>> reductions, List<Remainders<K>> remainders, List<K> operator) {
    this.reductions = reductions;
    this.remainders = remainders;
    this.operator = operator;
  }

  /** Empty if there is none. Declines if its order is above the given one. */
  public static <K> Optional<Telescoper<K>> of(
      List<HyperTerm<K>> terms, Variable<K> k, Variable<K> n, boolean certifies, int maxOrder) {
    List<TermReduction<K>> reductions = new ArrayList<>();
    List<Remainders<K>> remainders = new ArrayList<>();
    for (HyperTerm<K> term : terms) {
      TermReduction<K> reduction = new TermReduction<>(term, k, certifies);
      List<Fraction<K>> r = List.of(reduction.overKernel(term.coefficient()));
      reductions.add(reduction);
      remainders.add(new Remainders<>(reduction.reducer(), r, reduction.quotientIn(n), n));
    }
    return operator(remainders, n, maxOrder).map(l -> new Telescoper<>(reductions, remainders, l));
  }

  /** The coefficients of a telescoper, in some scale; empty if there is none. */
  public static <K> Optional<List<K>> operator(
      List<Remainders<K>> remainders, Variable<K> n, int maxOrder) {
    if (!remainders.stream().allMatch(Remainders::haveIntegerLinearPoles)) {
      return Optional.empty();
    }
    Dependence<K, Entry<K>> dependence = new Dependence<>(n);
    for (int order = 0; order <= maxOrder; order++) {
      Map<Entry<K>, K> vector = new LinkedHashMap<>();
      for (int i = 0; i < remainders.size(); i++) {
        int term = i;
        remainders
            .get(i)
            .at(order)
            .coordinates()
            .forEach((at, c) -> vector.put(new Entry<>(term, at), c));
      }
      Optional<List<K>> relation = dependence.add(vector);
      if (relation.isPresent()) {
        return relation;
      }
    }
    throw new DeclinedException(
        DeclinedException.Reason.LIMIT,
        "The order of the telescoper is past the limit of " + maxOrder + ".");
  }

  /** The coefficients of 1, s, s², …, in some scale. */
  public List<K> operator() {
    return operator;
  }

  /** The g with L(t) = Δg for the term with this index, where L is any multiple of the operator. */
  public HyperTerm<K> certificate(int term, List<K> multiple, Variable<K> k) {
    return reductions.get(term).term(remainders.get(term).certificate(multiple, k));
  }
}
