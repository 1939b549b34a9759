package org.discreteresidues.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Power;
import org.discreteresidues.polar.Mirror;
import org.discreteresidues.polar.Sweep;

/** The factors along one orbit: the nonzero exponent e at offset ℓ stands for base(k − ℓ)^e. */
public record FactorOrbit<K>(Polynomial<K> base, NavigableMap<BigInteger, BigInteger> exponents) {
  /** The number of factors. */
  public int size() {
    return exponents.size();
  }

  /** The factors from one position, counted from the left, up to just before another. */
  public FactorOrbit<K> between(int from, int to) {
    return new FactorOrbit<>(base, Offsets.between(exponents, from, to));
  }

  /** Each factor as an orbit by itself. */
  public List<FactorOrbit<K>> oneByOne() {
    return IntStream.range(0, size()).mapToObj(i -> between(i, i + 1)).toList();
  }

  public FactorOrbit<K> inverse() {
    NavigableMap<BigInteger, BigInteger> negated = new TreeMap<>(exponents);
    negated.replaceAll((offset, e) -> e.negate());
    return new FactorOrbit<>(base, negated);
  }

  /** The factors at −k, made monic again. That changes the sign if the degree is odd. */
  public FactorOrbit<K> reflected() {
    return new FactorOrbit<>(
        base.dilate(base.field().of(-1)).monic(), Mirror.offsets(exponents, e -> e));
  }

  /** The offsets of the zeros if the sign is 1, and of the poles if it is −1. */
  public List<BigInteger> offsets(int sign) {
    return exponents.entrySet().stream()
        .filter(factor -> factor.getValue().signum() == sign)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The factors where they truly are. */
  public List<Power<K>> inPlace() {
    return exponents.entrySet().stream().map(e -> at(e.getKey(), e.getValue())).toList();
  }

  private Power<K> at(BigInteger offset, BigInteger exponent) {
    return new Power<>(base.translate(base.field().of(offset.negate())), exponent.intValueExact());
  }

  /** The degree of the numerator less that of the denominator. */
  public int degree() {
    return base.degree() * Sweep.ofExponents(exponents).total().intValueExact();
  }

  /** Moves all factors to the rightmost, by p(k) = p(k − 1)·σ(g)/g with g = p(k − 1). */
  Reduction<Power<K>, FactorOrbit<K>> moveRight() {
    Sweep<BigInteger> sweep = Sweep.ofExponents(exponents);
    List<Power<K>> certificate = new ArrayList<>();
    for (Sweep.Stretch<BigInteger> stretch : sweep.stretches()) {
      for (int step = 1; step <= stretch.length().intValueExact(); step++) {
        certificate.add(at(stretch.from().add(BigInteger.valueOf(step)), stretch.carried()));
      }
    }
    NavigableMap<BigInteger, BigInteger> left = new TreeMap<>();
    if (sweep.total().signum() != 0) {
      left.put(exponents.lastKey(), sweep.total());
    }
    return new Reduction<>(certificate, new FactorOrbit<>(base, left));
  }
}
