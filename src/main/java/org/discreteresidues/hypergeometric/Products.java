package org.discreteresidues.hypergeometric;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;

/** The term that has a given shift quotient. */
public final class Products {
  private Products() {}

  /**
   * A term whose values at the integers, past the roots of the quotient, are in the field.
   *
   * @param quotient in irreducible factors
   */
  public static <K> HyperTerm<K> of(Factored<K> quotient, Variable<K> x) {
    CanonicalField<K> field = x.field();
    HyperTerm<K> term = inGammas(quotient, x);
    for (Map.Entry<Factor<K>, Integer> power : term.factors().entrySet()) {
      Factor<K> atZero = power.getKey().map(z -> field.subtract(z, x.element()));
      boolean isFactorial = atZero.isOrdinary() && field.asInteger(atZero.first()).isPresent();
      term = isFactorial ? term : term.times(atZero, -power.getValue());
    }
    return Contiguity.cancelled(term);
  }

  /** The term z^x·ΠΓ(x + α)^e. If the exponents add up to 0, it is z^x·x^c·(1 + o(1)). */
  public static <K> HyperTerm<K> inGammas(Factored<K> quotient, Variable<K> x) {
    CanonicalField<K> field = x.field();
    HyperTerm<K> term =
        HyperTerm.of(field, field.one()).timesPower(quotient.constant(), x.element());
    for (Map.Entry<Polynomial<K>, Integer> power : quotient.powers().entrySet()) {
      term = term.times(Factor.overRoots(power.getKey(), x.element()), power.getValue());
    }
    return term;
  }

  /** The c for which the quotient is z·x^degree·(1 + c/x + …). */
  public static <K> K exponent(Factored<K> quotient) {
    Field<K> field = quotient.field();
    List<K> parts = new ArrayList<>();
    quotient
        .powers()
        .forEach((p, e) -> parts.add(field.multiply(field.of(e), p.coefficient(p.degree() - 1))));
    return field.sum(parts);
  }
}
