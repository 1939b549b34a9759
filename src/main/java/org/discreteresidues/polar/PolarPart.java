package org.discreteresidues.polar;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.shift.ShiftKind;

/**
 * The terms Σ c_k(α)/(x − α)^k of a function at the roots α of a monic squarefree polynomial P. As
 * in Algorithm 1 of the paper, order k is held as Σ c_k(α)/(x − α) = N_k/P. That needs no roots,
 * and spares the division by P′ that would swell c_k itself.
 *
 * @param numerators N_1, …, N_m, with N_m nonzero
 */
public record PolarPart<K>(Polynomial<K> poles, List<Polynomial<K>> numerators) {
  public PolarPart {
    int order = numerators.size();
    while (order > 0 && numerators.get(order - 1).isZero()) {
      order--;
    }
    numerators = List.copyOf(numerators.subList(0, order));
  }

  /** The sum of parts at the same poles. */
  public static <K> PolarPart<K> sum(Polynomial<K> poles, Collection<PolarPart<K>> parts) {
    CanonicalField<K> field = CanonicalField.of(poles.field());
    int order = parts.stream().mapToInt(PolarPart::order).max().orElse(0);
    IntFunction<Polynomial<K>> total =
        k ->
            field.sumOf(
                parts.stream().map(part -> part.numerator(k)).filter(n -> !n.isZero()).toList());
    return new PolarPart<>(poles, IntStream.rangeClosed(1, order).mapToObj(total).toList());
  }

  /** The highest order that occurs. */
  public int order() {
    return numerators.size();
  }

  public boolean isZero() {
    return numerators.isEmpty();
  }

  /** N_k, for any k ≥ 1. */
  public Polynomial<K> numerator(int k) {
    return k <= order() ? numerators.get(k - 1) : poles.field().polynomial();
  }

  /** The polynomial whose value at α is c_k(α), by the paper's Lemma of Trager. */
  public Polynomial<K> coefficient(int k) {
    return numerator(k).divideModulo(poles.derivative(), poles);
  }

  private PolarPart<K> with(
      Polynomial<K> newPoles, int order, IntFunction<Polynomial<K>> numerator) {
    return new PolarPart<>(newPoles, IntStream.rangeClosed(1, order).mapToObj(numerator).toList());
  }

  public PolarPart<K> add(PolarPart<K> other) {
    return with(poles, Math.max(order(), other.order()), k -> numerator(k).add(other.numerator(k)));
  }

  public PolarPart<K> negate() {
    return with(poles, order(), k -> numerator(k).negate());
  }

  public PolarPart<K> scale(K factor) {
    return poles.field().isOne(factor)
        ? this
        : with(poles, order(), k -> numerator(k).scale(factor));
  }

  /** The terms of order k, as a part with simple poles. */
  public PolarPart<K> ofOrder(int k) {
    return new PolarPart<>(poles, List.of(numerator(k)));
  }

  /** The factor of a divisor of P at whose roots all coefficients vanish. */
  public Polynomial<K> vanishing(Polynomial<K> among) {
    Polynomial<K> common = among;
    for (int k = order(); k >= 1 && !common.isConstant(); k--) {
      common = common.gcd(numerator(k));
    }
    return common;
  }

  /** The factor of P at whose roots some coefficient is not zero. */
  public Polynomial<K> support() {
    return poles.divideExactly(vanishing(poles));
  }

  /** Its parts at the roots of each irreducible factor of P; none if it is zero. */
  public List<PolarPart<K>> byIrreducibles() {
    return isZero()
        ? List.of()
        : CanonicalField.of(poles.field()).factor(poles).stream().map(this::restrict).toList();
  }

  /** The terms at the roots of a monic factor of P. */
  public PolarPart<K> restrict(Polynomial<K> factor) {
    if (factor.degree() == poles.degree()) {
      return this;
    }
    Polynomial<K> others = poles.divideExactly(factor);
    return with(factor, order(), k -> numerator(k).divideModulo(others, factor));
  }

  /** σⁿ of the part. */
  public PolarPart<K> shifted(Shift<K> shift, BigInteger n) {
    return shifted(shift, n, 1);
  }

  /** σⁿ of the part, whose first numerator stands for the given order. */
  public PolarPart<K> shifted(Shift<K> shift, BigInteger n, int firstOrder) {
    if (n.signum() == 0) {
      return this;
    }
    ShiftKind<K> kind = ShiftKind.of(shift);
    // c/(qx − α)^k = c·q^−k/(x − α/q)^k; one power of q comes from making the denominator monic.
    return with(
        shift.apply(poles, n).monic(),
        order(),
        k -> kind.applyWeighted(numerator(k), n, 2L - firstOrder - k - poles.degree()));
  }

  /**
   * The part as one fraction: Σ (−1)^(k−1)/(k−1)! times derivative k − 1 of N_k/P, by Horner's
   * rule.
   */
  public FractionSum<K> fraction() {
    Field<K> field = poles.field();
    Polynomial<K> slope = poles.derivative();
    Polynomial<K> top = numerator(Math.max(order(), 1));
    Polynomial<K> power = field.polynomial(1);
    int exponent = 0;
    for (int k = order() - 1; k >= 1; k--) {
      int j = order() - k;
      top =
          top.multiply(slope)
              .scale(field.of(j))
              .subtract(top.derivative().multiply(poles))
              .scale(field.of(Rational.of(1, k)));
      if (!numerator(k).isZero()) {
        power = power.multiply(poles.pow(j - exponent));
        exponent = j;
        top = top.add(numerator(k).multiply(power));
      }
    }
    return FractionSum.product(
        field, List.of(FractionSum.of(top), Factored.of(poles).pow(-order())));
  }

  public PolarPart<K> derivative() {
    return with(
        poles, order() + 1, k -> numerator(Math.max(k - 1, 1)).scale(poles.field().of(1L - k)));
  }

  /** The g with g′ equal to the terms of order 2 and more. */
  public PolarPart<K> integral() {
    return with(
        poles, order() - 1, k -> numerator(k + 1).scale(poles.field().of(Rational.of(-1, k))));
  }
}
