package org.discreteresidues.mahler;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Origin;

/**
 * A function as a Laurent polynomial and a proper fraction that is finite at 0. The Mahler shift
 * keeps the two apart (Lemma 2.2).
 */
record Components<K>(LaurentPolynomial<K> laurent, RationalFunction<K> trees) {
  static <K> Components<K> of(RationalFunction<K> f, MahlerShift<K> shift) {
    CanonicalField<K> field = shift.field();
    int zeros = Origin.multiplicityIn(f.denominator());
    Polynomial<K> power = shift.monomial(zeros);
    Polynomial<K> below = f.denominator().divideExactly(power);
    Polynomial<K> above =
        below.isConstant() ? field.polynomial() : f.numerator().divideModulo(power, below);
    Polynomial<K> rest = f.numerator().subtract(above.multiply(power)).divideExactly(below);
    NavigableMap<Integer, K> terms = new TreeMap<>();
    for (int i = 0; i <= rest.degree(); i++) {
      terms.put(i - zeros, rest.coefficient(i));
    }
    return new Components<>(
        new LaurentPolynomial<>(shift, terms), RationalFunction.of(above, below));
  }
}
