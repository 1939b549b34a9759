package org.discreteresidues.residues;

import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;

/** The residues of proper functions with simple poles, by Trager's lemma. */
final class FirstResidues {
  private FirstResidues() {}

  /** For f = a/b, the pair (b, r) with r·b′ ≡ a modulo b. */
  static <K> ResiduePair<K> of(RationalFunction<K> f) {
    Polynomial<K> b = f.denominator();
    return new ResiduePair<>(b, f.numerator().divideModulo(b.derivative(), b));
  }

  /** FirstResidues⁺: over the common denominator, the same congruence serves every function. */
  static <K> SharedResidues<K> of(Field<K> field, List<RationalFunction<K>> fs) {
    Polynomial<K> b =
        fs.stream().map(RationalFunction::denominator).reduce(field.polynomial(1), Polynomial::lcm);
    return new SharedResidues<>(
        b,
        fs.stream()
            .map(
                f ->
                    f.numerator()
                        .multiply(b.divideExactly(f.denominator()))
                        .divideModulo(b.derivative(), b))
            .toList());
  }
}
