package org.discreteresidues.galois;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Kernel;
import org.discreteresidues.hypergeometric.reduction.Reducer;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.telescoping.Remainders;
import org.discreteresidues.telescoping.Telescoper;
import org.discreteresidues.work.Parallel;
import org.discreteresidues.work.Stages;

/**
 * Creative telescoping for f(n, k): the least monic L in the shift s of n for which L(f) is
 * summable in k. Over K(n) that is the first linear relation among the discrete residues of f,
 * s(f), s²(f), … It is the case of a hypergeometric telescoper in which the kernel is 1.
 *
 * @param <K> the type of the coefficients
 */
@SuppressWarnings("UnusedTypeParameter") // The released signature has it.
public final class RationalTelescoper<K> {
  private RationalTelescoper() {}

  /**
   * {@return L as a polynomial in s; empty if none exists}
   *
   * @param <K> the type of the coefficients
   * @param f a function of the polynomial variable k, with n in its coefficients
   * @param n one of the generators of {@code Fields.parameters}, under no radical
   * @throws DeclinedException if n is not a parameter of f's field, or the work would pass a limit
   */
  public static <K> Optional<Polynomial<K>> of(RationalExpression<K> f, K n) {
    CanonicalField<K> field = CanonicalField.of(f.field());
    Variable<K> variable = Variable.of(field, n);
    // Only the factors of the denominator that carry a residue are worth finding.
    List<Fraction<K>> residues = new ArrayList<>();
    for (PolarOrbit<K> orbit : PartialFractions.of(List.of(f), Shift.unit(field)).orbits()) {
      PolarPart<K> total = orbit.total(0);
      Polynomial<K> support = total.support();
      if (!support.isConstant()) {
        for (Polynomial<K> p : field.factor(support)) {
          total.restrict(p).fraction().terms().forEach(term -> residues.add(Fraction.of(term)));
        }
      }
    }
    Reducer<K> reducer = new Reducer<>(Kernel.trivial(field), false);
    Remainders<K> remainders =
        new Remainders<>(reducer, residues, Factored.of(field.polynomial(1)), variable);
    return Stages.run(
            "telescoper",
            () -> Telescoper.operator(List.of(remainders), variable, Integer.MAX_VALUE))
        .map(operator -> monic(field, operator));
  }

  /**
   * By dividing: long coefficients share most of their denominators, which an inverse would lose.
   */
  private static <K> Polynomial<K> monic(Field<K> field, List<K> operator) {
    int order = operator.size() - 1;
    List<K> coefficients =
        new ArrayList<>(
            Parallel.map(operator.subList(0, order), c -> field.divide(c, operator.get(order))));
    coefficients.add(field.one());
    return field.polynomial(coefficients);
  }

  /**
   * {@return L(f)} Its summation is the certificate.
   *
   * @param <K> the type of the coefficients
   * @param operator L, as a polynomial in s
   * @param f a function of the polynomial variable k, with n in its coefficients
   * @param n the parameter that s increases by 1
   * @throws DeclinedException if n is not a parameter of f's field, or a term would pass a limit
   */
  public static <K> FractionSum<K> apply(Polynomial<K> operator, RationalExpression<K> f, K n) {
    Variable<K> variable = Variable.of(CanonicalField.of(f.field()), n);
    List<FractionSum<K>> terms = new ArrayList<>();
    FractionSum<K> shifted = FractionSum.of(f);
    for (K coefficient : operator.coefficients()) {
      terms.add(shifted.scale(coefficient));
      shifted = shifted.map(variable::nextCoefficients);
    }
    return FractionSum.sum(f.field(), terms);
  }
}
