package org.discreteresidues.mahler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;

/** The endomorphism σ: x → x^p of K(x). It has no inverse, and gives each pole p new ones. */
public record MahlerShift<K>(CanonicalField<K> field, int p) {
  public MahlerShift {
    if (p < 2) {
      throw DeclinedException.argument("The exponent of a Mahler shift must be 2 or more.");
    }
  }

  Polynomial<K> apply(Polynomial<K> a) {
    if (a.isConstant()) {
      return a;
    }
    Limits.require(Limits.Measure.DEGREE, (double) a.degree() * p);
    List<K> spread = new ArrayList<>(Collections.nCopies(a.degree() * p + 1, field.zero()));
    for (int i = 0; i <= a.degree(); i++) {
      spread.set(i * p, a.coefficient(i));
    }
    return field.polynomial(spread);
  }

  RationalFunction<K> apply(RationalFunction<K> f) {
    return RationalFunction.of(apply(f.numerator()), apply(f.denominator()));
  }

  /** The largest monic v for which σ(v) divides a nonzero a: the gcd of its p sections. */
  Polynomial<K> largestPreimage(Polynomial<K> a) {
    Polynomial<K> common = field.polynomial();
    for (int start = 0; start < p && start <= a.degree() && common.degree() != 0; start++) {
      List<K> section = new ArrayList<>();
      for (int i = start; i <= a.degree(); i += p) {
        section.add(a.coefficient(i));
      }
      common = common.gcd(field.polynomial(section));
    }
    return common.monic();
  }

  /** The minimal polynomial of α^p, from that of α. One prime at a time is far cheaper. */
  Polynomial<K> parent(Polynomial<K> minimal) {
    Polynomial<K> power = minimal;
    int rest = p;
    for (int prime = 2; rest > 1; prime++) {
      for (; rest % prime == 0; rest /= prime) {
        power = new MahlerShift<>(field, prime).parentAtOnce(power);
      }
    }
    return power;
  }

  private Polynomial<K> parentAtOnce(Polynomial<K> minimal) {
    Polynomial<K> preimage = largestPreimage(minimal);
    if (!preimage.isConstant()) {
      return preimage;
    }
    int degree = minimal.degree();
    Limits.require(Limits.Measure.ANSWER_BITS, (double) minimal.size() * p);
    List<K> sums = PowerSums.of(minimal, degree * p + 1);
    List<K> ofPowers = IntStream.rangeClosed(0, degree).mapToObj(i -> sums.get(i * p)).toList();
    return Squarefree.part(PowerSums.polynomial(field, ofPowers));
  }

  /** x^n. */
  Polynomial<K> monomial(int n) {
    List<K> coefficients = new ArrayList<>(Collections.nCopies(n, field.zero()));
    coefficients.add(field.one());
    return field.polynomial(coefficients);
  }
}
