package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Cancellation;

/**
 * T(x + 1)/T(x) as kernel·shell(x + 1)/shell(x), where no orbit meets both the numerator and the
 * denominator of the kernel. That is Abramov and Petkovšek's rational normal form. Both are
 * products of irreducible polynomials.
 */
public record ShiftQuotient<K>(Factored<K> kernel, Factored<K> shell) {
  /** That of the term's monomial. */
  public static <K> ShiftQuotient<K> of(HyperTerm<K> term, Variable<K> x) {
    Factored<K> quotient = term.shiftQuotient(x, x);
    Field<K> field = x.field();
    List<Factored<K>> kernel =
        new ArrayList<>(List.of(Factored.of(field.constant(quotient.constant()))));
    List<Factored<K>> shell = new ArrayList<>();
    Position.byOrbit(quotient.powers())
        .forEach((base, exponents) -> cancelAlong(base, exponents, kernel, shell));
    return new ShiftQuotient<>(Factored.product(field, kernel), Factored.product(field, shell));
  }

  /**
   * Cancels each factor against the nearest earlier one of the other sign, so the shell is small.
   */
  private static <K> void cancelAlong(
      Polynomial<K> base,
      NavigableMap<BigInteger, Integer> exponents,
      List<Factored<K>> kernel,
      List<Factored<K>> shell) {
    NavigableMap<BigInteger, Integer> open = new TreeMap<>();
    for (Map.Entry<BigInteger, Integer> next : exponents.entrySet()) {
      int left = next.getValue();
      while (!open.isEmpty() && (long) open.lastEntry().getValue() * left < 0) {
        Map.Entry<BigInteger, Integer> last = open.pollLastEntry();
        int moved = Integer.signum(left) * Math.min(Math.abs(left), Math.abs(last.getValue()));
        shell.add(run(base, last.getKey(), next.getKey()).pow(moved));
        left -= moved;
        if (last.getValue() + moved != 0) {
          open.put(last.getKey(), last.getValue() + moved);
        }
      }
      if (left != 0) {
        open.put(next.getKey(), left);
      }
    }
    open.forEach((at, e) -> kernel.add(Factored.of(new Position<>(base, at).polynomial()).pow(e)));
  }

  private static <K> Factored<K> run(Polynomial<K> base, BigInteger from, BigInteger to) {
    Limits.require(Limits.Measure.DEGREE, to.subtract(from).doubleValue() * base.degree());
    List<Factored<K>> factors = new ArrayList<>();
    for (BigInteger at = from; at.compareTo(to) < 0; at = at.add(BigInteger.ONE)) {
      Cancellation.poll();
      factors.add(Factored.of(new Position<>(base, at).polynomial()));
    }
    return Factored.product(base.field(), factors);
  }

  /**
   * What similar terms share, and only they: the product of the kernel's factors, each moved to the
   * base of its orbit. It costs no more than the digits of a far shift.
   */
  public static <K> Factored<K> type(HyperTerm<K> term, Variable<K> x) {
    return term.shiftQuotient(x, x).map(p -> p.isConstant() ? p : Position.of(p).base());
  }

  /** The shell as an element of the field. */
  public K shellIn(Variable<K> x) {
    return Fraction.of(shell).evaluate(x.element());
  }
}
