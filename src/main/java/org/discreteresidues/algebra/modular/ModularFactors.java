package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.discreteresidues.work.Stages;

/** Cantor and Zassenhaus's factorization of a squarefree polynomial over 𝔽p. */
public final class ModularFactors {
  /** A gcd costs several products, so one gcd serves this many degrees. */
  private static final int BATCH = 12;

  private ModularFactors() {}

  /** The monic irreducible factors of a nonconstant squarefree polynomial. */
  public static List<ModularPolynomial> of(ModularPolynomial squarefree) {
    ModularPolynomial rest = squarefree.monic();
    if (rest.degree() == 1) {
      return List.of(rest);
    }
    ModularPolynomial x = rest.field().polynomial(0, 1);
    ModularPolynomial power = new QuotientRing(rest).frobenius();
    ModularPolynomial linear = rest.gcd(power.subtract(x));
    List<ModularPolynomial> factors = new ArrayList<>();
    splitEqualDegree(linear, 1, UnaryOperator.identity(), factors);
    rest = rest.divideExactly(linear);
    if (rest.degree() >= 4) {
      rest = splitDistinctDegrees(rest, power.remainder(rest), factors);
    }
    if (!rest.isConstant()) {
      factors.add(rest);
    }
    return factors;
  }

  /** The distinct roots of a nonconstant polynomial. */
  public static List<Long> roots(ModularPolynomial polynomial) {
    PrimeField field = polynomial.field();
    List<ModularPolynomial> factors = new ArrayList<>();
    ModularPolynomial linear =
        polynomial.gcd(new QuotientRing(polynomial).frobenius().subtract(field.polynomial(0, 1)));
    splitEqualDegree(linear, 1, UnaryOperator.identity(), factors);
    return factors.stream().map(factor -> field.negate(factor.coefficient(0))).toList();
  }

  /** Collects the factors of f, which has no roots, and returns the last one or a constant. */
  private static ModularPolynomial splitDistinctDegrees(
      ModularPolynomial f, ModularPolynomial xToP, List<ModularPolynomial> factors) {
    Frobenius frobenius = new Frobenius(new QuotientRing(f), xToP);
    ModularPolynomial x = f.field().polynomial(0, 1);
    ModularPolynomial rest = f;
    QuotientRing ring = new QuotientRing(rest);
    ModularPolynomial power = xToP;
    for (int done = 1; 2 * (done + 1) <= rest.degree(); ) {
      Stages.progress("factoring modulo a prime, degree", done, rest.degree() / 2);
      List<ModularPolynomial> batch = new ArrayList<>();
      ModularPolynomial product = f.field().polynomial(1);
      // Low degrees are the likely ones, so the batches start small.
      while (batch.size() < Math.min(BATCH, done)
          && 2 * (done + batch.size() + 1) <= rest.degree()) {
        power = frobenius.apply(power).remainder(rest);
        batch.add(power.subtract(x));
        product = ring.multiply(product, power.subtract(x));
      }
      ModularPolynomial found = rest.gcd(product);
      if (!found.isConstant()) {
        rest = rest.divideExactly(found);
        ring = new QuotientRing(rest);
      }
      for (int i = 0; !found.isConstant(); i++) {
        ModularPolynomial equal = found.gcd(batch.get(i));
        splitEqualDegree(equal, done + i + 1, frobenius::apply, factors);
        found = found.divideExactly(equal);
      }
      done += batch.size();
    }
    return rest;
  }

  /** Splits f, whose factors all have degree d, by the quadratic character of random traces. */
  private static void splitEqualDegree(
      ModularPolynomial f,
      int d,
      UnaryOperator<ModularPolynomial> frobenius,
      List<ModularPolynomial> factors) {
    PrimeField field = f.field();
    SplittableRandom random = new SplittableRandom(field.prime());
    List<ModularPolynomial> pending = new ArrayList<>();
    if (!f.isConstant()) {
      (f.degree() == d ? factors : pending).add(f);
    }
    while (!pending.isEmpty()) {
      ModularPolynomial conjugate =
          new ModularPolynomial(
              field, random.longs(d == 1 ? 2 : f.degree(), 0, field.prime()).toArray());
      ModularPolynomial trace = conjugate;
      for (int i = 1; i < d; i++) {
        conjugate = frobenius.apply(conjugate).remainder(f);
        trace = trace.add(conjugate);
      }
      List<ModularPolynomial> next = new ArrayList<>();
      for (ModularPolynomial part : pending) {
        ModularPolynomial squares =
            part.gcd(
                new QuotientRing(part).pow(trace, field.prime() / 2).subtract(field.polynomial(1)));
        for (ModularPolynomial half : List.of(squares, part.divideExactly(squares))) {
          if (!half.isConstant()) {
            (half.degree() == d ? factors : next).add(half);
          }
        }
      }
      pending = next;
    }
  }
}
