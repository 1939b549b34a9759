package org.discreteresidues.residues;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.residues.paper.ParFrac;
import org.discreteresidues.shift.ShiftKind;

/**
 * Discrete residues and summability in K(x). Every method takes any rational function, gives an
 * exact and proved answer, and may be called from several threads at once.
 *
 * <p>Bad input, and work past the current {@link Limits}, end in a {@link DeclinedException}. An
 * interrupt ends it in a {@link CancellationException}, with the thread's flag left set. A mixture
 * of two extension fields is bad input.
 *
 * @param <K> the type of the coefficients
 */
public abstract sealed class Residues<K> permits PaperResidues, OrbitResidues {
  final Shift<K> shift;
  final ShiftKind<K> kind;
  final CanonicalField<K> field;

  Residues(Shift<K> shift) {
    this.shift = shift;
    this.kind = ShiftKind.of(shift);
    this.field = kind.field();
  }

  /**
   * {@return the default method, for x → x + 1}
   *
   * @param <K> the type of the coefficients
   * @param field one of the {@link Fields}
   * @throws DeclinedException if the field is not one of the library's fields of characteristic
   *     zero
   */
  public static <K> Residues<K> over(Field<K> field) {
    return under(Shift.unit(field));
  }

  /**
   * {@return the default method, for any shift}
   *
   * @param <K> the type of the coefficients
   * @param shift a translation or a dilation over one of the {@link Fields}
   * @throws DeclinedException if the shift's factor is a root of unity, or its field is not one of
   *     the library's fields of characteristic zero
   */
  public static <K> Residues<K> under(Shift<K> shift) {
    ShiftKind.of(shift).requireInfiniteOrder();
    return new OrbitResidues<>(shift);
  }

  /**
   * {@return the algorithms as the paper prints them, resultant included: the same answers, slowly}
   *
   * @param <K> the type of the coefficients
   * @param field one of the {@link Fields}
   * @throws DeclinedException if the field is not one of the library's fields of characteristic
   *     zero
   */
  public static <K> Residues<K> asPrinted(Field<K> field) {
    return new PaperResidues<>(field);
  }

  /**
   * {@return the g and h with f = g′ + h; g's polynomial part has no constant term}
   *
   * @param f the function to integrate as far as that is rational
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract HermiteReduction<K> hermiteReduction(RationalExpression<K> f);

  /**
   * Algorithm 1.
   *
   * @param f a function, whose polynomial part is ignored
   * @return a list whose entry k − 1 has simple poles, with f's coefficients of order k as residues
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract List<RationalFunction<K>> hermiteList(RationalExpression<K> f);

  /**
   * Algorithm 2.
   *
   * @param b a nonzero polynomial, best given in factors
   * @return the ℓ ≥ 1, in order, for which b and σ^ℓ(b) have a common factor
   * @throws DeclinedException if b is zero or no polynomial, or the work would pass a limit
   */
  public abstract List<BigInteger> shiftSet(RationalExpression<K> b);

  /**
   * {@return the ℓ ≥ 0, in order, for which a and σ^ℓ(b) have a common factor}
   *
   * @param a the polynomial that stays
   * @param b the polynomial that is shifted
   * @throws DeclinedException if either is zero or no polynomial, or the work would pass a limit
   */
  public abstract List<BigInteger> shiftSet(RationalExpression<K> a, RationalExpression<K> b);

  /**
   * {@return the largest member of b's shift set; 0 if there is none}
   *
   * @param b a nonzero polynomial, best given in factors
   * @throws DeclinedException if b is zero or no polynomial, or the work would pass a limit
   */
  public final BigInteger dispersion(RationalExpression<K> b) {
    return shiftSet(b).stream().reduce(BigInteger.ZERO, BigInteger::max);
  }

  /**
   * {@return the dispersion of f's denominator in lowest terms}
   *
   * @param f a function, which may be zero
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract BigInteger polarDispersion(RationalExpression<K> f);

  /**
   * {@return the a_i with Σ a_i/b_i the proper part of f}
   *
   * @param f the function to split
   * @param factors the b_i
   * @throws DeclinedException unless the b_i are pairwise coprime, and their product is f's
   *     denominator in lowest terms up to a constant; or if the work would pass a limit
   */
  public final List<Polynomial<K>> parFrac(RationalExpression<K> f, List<Polynomial<K>> factors) {
    return ParFrac.checked(f.together(), factors);
  }

  /**
   * Algorithm 3.
   *
   * @param f a function, with poles of any order
   * @return the reduced form, with each orbit's poles moved to its leftmost one
   * @throws DeclinedException if the work would pass a limit
   */
  public RationalFunction<K> simpleReduction(RationalExpression<K> f) {
    return simpleReduction(List.of(f)).get(0);
  }

  /**
   * Algorithm 5.
   *
   * @param fs the functions to reduce together
   * @return their reduced forms, with the leftmost poles taken over all the functions
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract List<RationalFunction<K>> simpleReduction(
      List<? extends RationalExpression<K>> fs);

  /**
   * {@return the classical residues of order 1, whatever the shift}
   *
   * @param f a function, with poles of any order
   * @throws DeclinedException if the work would pass a limit
   */
  public ResiduePair<K> firstResidues(RationalExpression<K> f) {
    SharedResidues<K> shared = firstResidues(List.of(f));
    return new ResiduePair<>(shared.poles(), shared.values().get(0));
  }

  /**
   * {@return the classical residues of order 1 of several functions, on one set of poles}
   *
   * @param fs functions, with poles of any order
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract SharedResidues<K> firstResidues(List<? extends RationalExpression<K>> fs);

  /**
   * Algorithm 4.
   *
   * @param f a function, with poles of any order
   * @return a list whose entry k − 1 holds the discrete residues of order k
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract List<ResiduePair<K>> discreteResidues(RationalExpression<K> f);

  /**
   * Algorithm 6.
   *
   * @param fs the functions whose residues are to be compared
   * @return the discrete residues of all functions and orders, on one set of poles
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract ResidueArray<K> discreteResidues(List<? extends RationalExpression<K>> fs);

  /**
   * {@return the obstruction that is no residue: under a dilation, the constant term of f's
   * polynomial part; otherwise 0}
   *
   * @param f a function, which is summable only if this is 0
   * @throws DeclinedException if the work would pass a limit
   */
  public final K constantObstruction(RationalExpression<K> f) {
    return kind.sumsConstants() ? field.zero() : f.polynomialPart().coefficient(0);
  }

  /**
   * {@return one discrete residue; 0 if f has no pole in the orbit}
   *
   * @param f a function, with poles of any order
   * @param point any point of the orbit
   * @param order the order of the residue
   * @throws DeclinedException if the order is below 1, or the work would pass a limit
   */
  public final K discreteResidue(RationalExpression<K> f, K point, int order) {
    if (order < 1) {
      throw DeclinedException.argument("The order " + order + " is not positive.");
    }
    return residueAt(f, point, order);
  }

  abstract K residueAt(RationalExpression<K> f, K point, int order);

  /**
   * {@return the nonzero discrete residues at each orbit's leftmost pole} It factors the
   * denominator.
   *
   * @param f a function, with poles of any order
   * @throws DeclinedException if the work, factoring included, would pass a limit
   */
  public abstract List<ResidueRow<K>> residueTable(RationalExpression<K> f);

  /**
   * {@return whether f = Δg for a rational g}
   *
   * @param f the summand
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract boolean isSummable(RationalExpression<K> f);

  /**
   * {@return the reduced echelon basis of the space of v for which Σ v_i·f_i is summable}
   *
   * @param fs the f_i
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract List<List<K>> summabilitySpace(List<? extends RationalExpression<K>> fs);

  /**
   * {@return the g and h with f = Δg + h, where h is {@link #simpleReduction(RationalExpression)}}
   *
   * @param f the summand, which need not be summable
   * @throws DeclinedException if the work would pass a limit
   */
  public abstract Summation<K> summation(RationalExpression<K> f);

  /** A nonzero polynomial with the factors that it was given in. Anything else is declined. */
  final Factored<K> asPolynomial(RationalExpression<K> b) {
    Factored<K> product =
        FractionSum.of(b)
            .asProduct()
            .orElseThrow(() -> DeclinedException.argument("The zero polynomial has every shift."));
    if (product.denominatorFactors().isEmpty()) {
      return product;
    }
    RationalFunction<K> reduced = product.together();
    if (!reduced.denominator().isConstant()) {
      throw DeclinedException.argument("A polynomial is expected, not a fraction.");
    }
    return Factored.of(reduced.numerator());
  }

  /**
   * The table's rows for residues, order by order, that are given as values at the roots of a
   * polynomial.
   */
  final List<ResidueRow<K>> rows(Polynomial<K> poles, List<Polynomial<K>> byOrder) {
    List<ResidueRow<K>> rows = new ArrayList<>();
    for (Polynomial<K> p : poles.isConstant() ? List.<Polynomial<K>>of() : field.factor(poles)) {
      IntStream.range(0, byOrder.size())
          .mapToObj(k -> new ResidueRow<>(p, k + 1, byOrder.get(k).remainder(p)))
          .filter(row -> !row.value().isZero())
          .forEach(rows::add);
    }
    return rows;
  }
}
