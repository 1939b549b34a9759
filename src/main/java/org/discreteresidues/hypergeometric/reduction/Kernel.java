package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.Position;

/**
 * The u and v of a term H with H(x + 1)/H(x) = u(x)/v(x + 1), where no orbit meets both. Then
 * Δ(v·w·H) = φ(w)·H for φ(w) = u·σ(w) − v·w, and to reduce r·H is to reduce r modulo the image of
 * φ.
 *
 * @param v monic. Both are products of irreducible polynomials
 */
public record Kernel<K>(Factored<K> u, Factored<K> v) {
  /** From the kernel of a {@link ShiftQuotient}. */
  public static <K> Kernel<K> of(Factored<K> quotient) {
    Field<K> field = quotient.field();
    List<Factored<K>> below = new ArrayList<>();
    Fraction.of(quotient).denominator().forEach((p, e) -> below.add(Factored.of(p).pow(e)));
    Factored<K> denominator = Factored.product(field, below);
    return new Kernel<>(
        quotient.multiply(denominator), denominator.map(p -> p.translate(field.of(-1))));
  }

  /** That of the term 1. */
  public static <K> Kernel<K> trivial(Field<K> field) {
    return of(Factored.of(field.polynomial(1)));
  }

  public CanonicalField<K> field() {
    return CanonicalField.of(u.field());
  }

  /** Whether H is a power z^x. */
  public boolean isConstant() {
    return u.powers().isEmpty() && v.powers().isEmpty();
  }

  /**
   * The offset nearest to a given one at which a pole is no image of φ. That is beyond all factors
   * of u in its orbit, and before all those of v. A pole that is moved past such a factor loses
   * order.
   */
  BigInteger restingPlace(Polynomial<K> base, BigInteger wanted) {
    BigInteger pastU = offsets(u, base).reduce(wanted, BigInteger::max);
    return offsets(v, base).reduce(pastU, BigInteger::min);
  }

  private Stream<BigInteger> offsets(Factored<K> product, Polynomial<K> base) {
    return product.powers().keySet().stream()
        .map(Position::of)
        .filter(at -> at.base().equals(base))
        .map(Position::offset);
  }
}
