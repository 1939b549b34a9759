package org.discreteresidues.recurrence;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;

/**
 * An operator as M·(s − ratio).
 *
 * @param left the coefficients of M
 */
public record Factorization<K>(List<K> left, K ratio) {
  /** By a hypergeometric solution h of the homogeneous equation: the ratio is h(n + 1)/h(n). */
  public static <K> Factorization<K> of(Recurrence<K> recurrence, HyperTerm<K> h) {
    Variable<K> n = recurrence.n();
    CanonicalField<K> field = n.field();
    K ofMonomial = Fraction.of(h.shiftQuotient(n, n)).evaluate(n.element());
    K r = field.multiply(ofMonomial, field.divide(n.next(h.coefficient()), h.coefficient()));
    List<K> left = new ArrayList<>(recurrence.coefficients().subList(1, recurrence.order() + 1));
    for (int i = left.size() - 1; i >= 1; i--) {
      K shifted = n.substitute(r, field.add(n.element(), field.of(i)));
      left.set(i - 1, field.add(left.get(i - 1), field.multiply(left.get(i), shifted)));
    }
    return new Factorization<>(List.copyOf(left), r);
  }
}
