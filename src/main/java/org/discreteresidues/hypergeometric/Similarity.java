package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.work.Cancellation;

/** Terms are similar if their quotient is rational in the variable. Only such terms can cancel. */
public final class Similarity {
  /** So few steps cost less than moving the poles of a coefficient away from the others'. */
  private static final BigInteger NEAR = BigInteger.valueOf(20);

  private Similarity() {}

  /** a/b with no variable left outside its coefficient; empty unless the two are similar. */
  public static <K> Optional<HyperTerm<K>> quotient(HyperTerm<K> a, HyperTerm<K> b, Variable<K> x) {
    CanonicalField<K> field = a.field();
    HyperTerm<K> monomial = a.monomial().times(b.monomial().pow(-1));
    Factored<K> type = ShiftQuotient.type(monomial, x);
    if (!type.powers().isEmpty() || !field.isOne(type.constant())) {
      return Optional.empty();
    }
    K coefficient = field.divide(a.coefficient(), b.coefficient());
    return asRational(Contiguity.collapsed(monomial), x).map(q -> q.scale(coefficient));
  }

  /**
   * The shift of a term whose Gamma functions stand, on the whole, where those of a similar one do.
   */
  public static <K> HyperTerm<K> movedTo(HyperTerm<K> target, HyperTerm<K> term, Variable<K> x) {
    CanonicalField<K> field = x.field();
    Factored<K> own = term.shiftQuotient(x, x);
    Factored<K> theirs = target.shiftQuotient(x, x);
    if (own.powers().isEmpty() || theirs.powers().isEmpty()) {
      return term;
    }
    return field
        .asInteger(field.subtract(centre(own), centre(theirs)))
        .filter(steps -> steps.abs().compareTo(NEAR) > 0)
        .map(steps -> term.substitute(x, field.add(x.element(), field.of(steps))))
        .orElse(term);
  }

  /** The mean of all zeros and poles. */
  private static <K> K centre(Factored<K> quotient) {
    Polynomial<K> both = quotient.numerator().multiply(quotient.denominator());
    return PowerSums.mean(both.monic());
  }

  /** Γ(2x) and 4^x·Γ(x)·Γ(x + 1/2) differ by a constant, which shows at any one point. */
  private static <K> Optional<HyperTerm<K>> asRational(HyperTerm<K> term, Variable<K> x) {
    if (term.isRationalIn(x)) {
      return Optional.of(term);
    }
    CanonicalField<K> field = term.field();
    K shell = ShiftQuotient.of(term, x).shellIn(x);
    Poles.Leading<K> constant =
        Poles.leading(
            term.with(field.inverse(shell)), x, field.zero(), z -> Poles.isPole(field, z));
    return Optional.of(constant)
        .filter(leading -> leading.order() == 0)
        .map(leading -> Contiguity.collapsed(leading.term()))
        .map(value -> value.scale(field.multiply(shell, term.coefficient())));
  }

  /**
   * The sum, with those terms added up whose quotient is in the field. The first keeps its form.
   */
  public static <K> List<HyperTerm<K>> collected(List<HyperTerm<K>> terms, Variable<K> x) {
    return coordinates(List.of(terms), x).entrySet().stream()
        .map(part -> part.getKey().with(part.getValue().get(0)))
        .filter(term -> !term.isZero())
        .toList();
  }

  /** Some sums over common monomials: for each of those, its coefficient in each of the sums. */
  public static <K> Map<HyperTerm<K>, List<K>> coordinates(
      List<List<HyperTerm<K>>> sums, Variable<K> x) {
    CanonicalField<K> field = x.field();
    Map<HyperTerm<K>, List<K>> coordinates = new LinkedHashMap<>();
    for (int i = 0; i < sums.size(); i++) {
      for (HyperTerm<K> given : sums.get(i)) {
        if (!given.isZero()) {
          HyperTerm<K> term = overOneOf(coordinates.keySet(), given, x);
          List<K> row =
              coordinates.computeIfAbsent(
                  term.monomial(),
                  m -> new ArrayList<>(Collections.nCopies(sums.size(), field.zero())));
          row.set(i, field.add(row.get(i), term.coefficient()));
        }
      }
    }
    return coordinates;
  }

  private static <K> HyperTerm<K> overOneOf(
      Set<HyperTerm<K>> monomials, HyperTerm<K> term, Variable<K> x) {
    if (monomials.contains(term.monomial())) {
      return term;
    }
    for (HyperTerm<K> monomial : monomials) {
      Cancellation.poll();
      Optional<HyperTerm<K>> multiple = quotient(term, monomial, x).filter(HyperTerm::isRational);
      if (multiple.isPresent()) {
        return monomial.with(multiple.get().coefficient());
      }
    }
    return term;
  }
}
