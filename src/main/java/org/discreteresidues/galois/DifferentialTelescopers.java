package org.discreteresidues.galois;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.syzygy.PolynomialKernel;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarOrbit;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.work.Stages;

/**
 * The operators L_i in K[d], where d is d/dx, for which Σ L_i(f_i) is summable.
 *
 * <p>Modulo summable functions, f is Σ P_ω(d) applied to 1/(x − α_ω), where P_ω is the sum of
 * dres(f, ω, k)·(−d)^(k−1)/(k−1)!. So the telescopers are the kernel of the matrix of the P_ω.
 */
public final class DifferentialTelescopers {
  private DifferentialTelescopers() {}

  /**
   * {@return the Hermite basis of the whole K[d]-module} Entry i of a row is L_i, as a polynomial
   * in d.
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param fs the f_i
   * @throws DeclinedException if the work would pass a limit
   */
  public static <K> List<List<Polynomial<K>>> of(
      Field<K> field, List<? extends RationalExpression<K>> fs) {
    List<List<Polynomial<K>>> conditions = new ArrayList<>();
    for (PolarOrbit<K> orbit : PartialFractions.of(fs, Shift.unit(field)).orbits()) {
      List<PolarPart<K>> totals = orbit.totals();
      IntStream.range(0, orbit.base().degree())
          .forEach(j -> conditions.add(totals.stream().map(total -> operator(total, j)).toList()));
    }
    return Stages.run(
        "telescopers", () -> PolynomialKernel.of(CanonicalField.of(field), conditions, fs.size()));
  }

  /** Coordinate j of P_ω over the roots of one class. */
  private static <K> Polynomial<K> operator(PolarPart<K> total, int j) {
    Field<K> field = total.poles().field();
    return field.polynomial(
        IntStream.range(0, total.order())
            .mapToObj(
                k ->
                    field.multiply(
                        total.numerator(k + 1).coefficient(j),
                        field.of(
                            Rational.of(
                                BigInteger.valueOf(k % 2 == 0 ? 1 : -1), Integers.factorial(k)))))
            .toList());
  }

  /**
   * {@return Σ L_i(f_i)} Its summation is the certificate of a row.
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param row the L_i, as polynomials in d
   * @param fs the f_i
   * @throws DeclinedException if the work would pass a limit
   * @throws IndexOutOfBoundsException if a nonzero operator has no function
   */
  public static <K> FractionSum<K> apply(
      Field<K> field, List<Polynomial<K>> row, List<? extends RationalExpression<K>> fs) {
    List<FractionSum<K>> terms = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i).isZero()) {
        continue;
      }
      Polynomial<K> polynomial = fs.get(i).polynomialPart();
      List<PolarPart<K>> parts = PartialFractions.partsOf(fs.get(i), field);
      for (K coefficient : row.get(i).coefficients()) {
        terms.add(FractionSum.of(polynomial.scale(coefficient)));
        parts.forEach(part -> terms.add(part.fraction().scale(coefficient)));
        polynomial = polynomial.derivative();
        parts = parts.stream().map(PolarPart::derivative).toList();
      }
    }
    return FractionSum.sum(field, terms);
  }
}
