package org.discreteresidues.algebra.parameter;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.discreteresidues.work.Cancellation;
import org.discreteresidues.work.Detached;

/** The way to and from Rings' mutable polynomials, for the gcds and factors that it finds. */
final class RingsBridge {
  /**
   * Rings never polls, but it compares monomials all the time, so the order polls for it. The order
   * must be the same object in all polynomials that meet. With Java's assertions on, Rings insists
   * on its own.
   */
  static final Comparator<DegreeVector> ORDER =
      MultivariatePolynomial.class.desiredAssertionStatus()
          ? MonomialOrder.GREVLEX
          : (a, b) -> {
            Cancellation.poll();
            return MonomialOrder.GREVLEX.compare(a, b);
          };

  /** Rings is done with polynomials up to this size long before an interrupt is overdue. */
  private static final int MAX_QUICK_TERMS = 100;

  private static final int MAX_QUICK_DEGREE = 24;

  private RingsBridge() {}

  /**
   * Work of Rings on these polynomials. Its linear algebra and its dense stages compare nothing.
   */
  static <T> T cancellably(List<Multivariate> inputs, Supplier<T> work) {
    boolean isQuick =
        inputs.stream()
            .allMatch(p -> p.termCount() <= MAX_QUICK_TERMS && p.totalDegree() <= MAX_QUICK_DEGREE);
    return isQuick ? work.get() : Detached.run(work);
  }

  static cc.redberry.rings.bigint.BigInteger foreign(BigInteger n) {
    return n.bitLength() < 63
        ? cc.redberry.rings.bigint.BigInteger.valueOf(n.longValue())
        : new cc.redberry.rings.bigint.BigInteger(n.toByteArray());
  }

  static BigInteger integer(cc.redberry.rings.bigint.BigInteger n) {
    return n.isLong() ? BigInteger.valueOf(n.longValue()) : new BigInteger(n.toByteArray());
  }

  static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> foreign(Multivariate p) {
    var sum = MultivariatePolynomial.zero(p.variables(), Rings.Z, ORDER);
    for (Multivariate.Term term : p.terms()) {
      int[] exponents = term.exponents().stream().mapToInt(e -> e).toArray();
      sum.add(new Monomial<>(exponents, foreign(term.coefficient())));
    }
    return sum;
  }

  static Multivariate own(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> p) {
    List<Terms.Keyed> terms = new ArrayList<>();
    for (var term : p) {
      terms.add(
          new Terms.Keyed(
              Terms.key(p.nVariables, v -> term.exponents[v]), integer(term.coefficient)));
    }
    return new Multivariate(Terms.of(p.nVariables, terms));
  }

  static Multivariate gcd(Multivariate a, Multivariate b) {
    return own(
        cancellably(List.of(a, b), () -> MultivariateGCD.PolynomialGCD(foreign(a), foreign(b))));
  }

  static String toString(Multivariate p) {
    return foreign(p)
        .toString(IntStream.range(0, p.variables()).mapToObj(i -> "t" + i).toArray(String[]::new));
  }
}
