package org.discreteresidues.algebra.parameter;

import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/**
 * Factors a nonconstant polynomial: by our own methods, which are the faster, if it has one
 * variable.
 */
final class Factoring {
  private static final Lock TURN = new ReentrantLock();

  private Factoring() {}

  static Map<Multivariate, Integer> of(Multivariate p) {
    List<Integer> used = p.usedVariables();
    return used.size() == 1 ? univariate(p, used.get(0)) : byRings(p);
  }

  /** Rings draws primes from an unsynchronised generator that all threads share. */
  private static <T> T inTurn(Supplier<T> work) {
    try {
      TURN.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      return work.get();
    } finally {
      TURN.unlock();
    }
  }

  private static Map<Multivariate, Integer> byRings(Multivariate p) {
    var found =
        RingsBridge.cancellably(
            List.of(p),
            () -> inTurn(() -> MultivariateFactorization.Factor(RingsBridge.foreign(p))));
    Map<Multivariate, Integer> factors = new LinkedHashMap<>();
    for (int i = 0; i < found.size(); i++) {
      Multivariate factor = RingsBridge.own(found.get(i)).primitivePart();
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
    Map<Multivariate, Integer> factors = new LinkedHashMap<>();
    Squarefree.decompose(p.univariate())
        .forEach(
            (part, exponent) ->
                RationalField.Q.factor(part)
                    .forEach(
                        q ->
                            factors.put(
                                Multivariate.inVariable(
                                    RationalPolynomial.of(q).primitive(), variable, p.variables()),
                                exponent)));
    return factors;
  }
}
