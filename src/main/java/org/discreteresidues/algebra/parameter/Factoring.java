package org.discreteresidues.algebra.parameter;

import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/**
 * Factors a nonconstant polynomial: by our own methods, which are the faster, if it has one
 * variable.
 */
final class Factoring {
  private Factoring() {}

  static Map<Multivariate, Integer> of(Multivariate p) {
    List<Integer> used =
        IntStream.range(0, p.variables()).filter(v -> p.degree(v) > 0).boxed().toList();
    return used.size() == 1 ? univariate(p, used.get(0)) : byRings(p);
  }

  private static Map<Multivariate, Integer> byRings(Multivariate p) {
    PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
        found;
    // Rings draws the primes for this from an unsynchronised generator that all threads share.
    synchronized (Multivariate.ORDER) {
      found = MultivariateFactorization.Factor(p.unwrapped());
    }
    Map<Multivariate, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      Multivariate factor = new Multivariate(found.get(i)).primitivePart();
      if (factor.termCount() > 1) {
        factors.merge(factor, found.getExponent(i), Integer::sum);
        continue;
      }
      // Rings leaves a monomial whole.
      for (int v = 0; v < p.variables(); v++) {
        if (factor.degree(v) > 0) {
          factors.merge(
              Multivariate.variable(p.variables(), v),
              factor.degree(v) * found.getExponent(i),
              Integer::sum);
        }
      }
    }
    return factors;
  }

  private static Map<Multivariate, Integer> univariate(Multivariate p, int variable) {
    List<Rational> coefficients =
        p.coefficients(variable).stream().map(c -> Rational.of(c.leading())).toList();
    Map<Multivariate, Integer> factors = new LinkedHashMap<>();
    Squarefree.decompose(RationalField.Q.polynomial(coefficients))
        .forEach(
            (part, exponent) ->
                RationalField.Q.factor(part)
                    .forEach(
                        q ->
                            factors.put(
                                inVariable(
                                    RationalPolynomial.of(q).primitive(), variable, p.variables()),
                                exponent)));
    return factors;
  }

  private static Multivariate inVariable(IntegerPolynomial p, int variable, int count) {
    List<Multivariate.Term> terms = new ArrayList<>();
    for (int i = 0; i <= p.degree(); i++) {
      List<Integer> exponents = new ArrayList<>(Collections.nCopies(count, 0));
      exponents.set(variable, i);
      terms.add(new Multivariate.Term(p.get(i), exponents));
    }
    return Multivariate.of(count, terms);
  }
}
