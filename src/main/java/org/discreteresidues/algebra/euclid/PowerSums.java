package org.discreteresidues.algebra.euclid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.work.Cancellation;

/** Newton's identities between a monic polynomial and the power sums of its roots. */
public final class PowerSums {
  private PowerSums() {}

  /** The sums of the powers 0, …, count − 1 of the roots. No element is inverted. */
  public static <K> List<K> of(Polynomial<K> monic, int count) {
    Field<K> field = monic.field();
    int n = monic.degree();
    List<K> c = monic.coefficients();
    List<K> sums = new ArrayList<>(List.of(field.of(n)));
    for (int k = 1; k < count; k++) {
      K sum = k <= n ? field.multiply(field.of(k), c.get(n - k)) : field.zero();
      for (int i = 1; i < k && i <= n; i++) {
        Cancellation.poll();
        sum = field.add(sum, field.multiply(c.get(n - i), sums.get(k - i)));
      }
      sums.add(field.negate(sum));
    }
    return sums;
  }

  /** The monic polynomial of degree n whose roots have these n + 1 power sums. */
  public static <K> Polynomial<K> polynomial(Field<K> field, List<K> sums) {
    List<K> c = new ArrayList<>(List.of(field.one()));
    for (int k = 1; k < sums.size(); k++) {
      K sum = field.zero();
      for (int i = 1; i <= k; i++) {
        Cancellation.poll();
        sum = field.add(sum, field.multiply(c.get(k - i), sums.get(i)));
      }
      c.add(field.multiply(sum, field.of(Rational.of(-1, k))));
    }
    Collections.reverse(c);
    return field.polynomial(c);
  }

  /** The sum of the values of r at the roots whose power sums are given. */
  public static <K> K trace(Polynomial<K> r, List<K> sums) {
    Field<K> field = r.field();
    return field.sum(
        IntStream.rangeClosed(0, r.degree())
            .mapToObj(i -> field.multiply(r.coefficient(i), sums.get(i)))
            .toList());
  }

  /** The mean of the roots of a monic polynomial. A translation moves it with them. */
  public static <K> K mean(Polynomial<K> monic) {
    Field<K> field = monic.field();
    return field.multiply(
        monic.coefficient(monic.degree() - 1), field.of(Rational.of(-1, monic.degree())));
  }
}
