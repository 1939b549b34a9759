package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.work.Cancellation;

/**
 * Shows that a term is not summable without moving its poles, at the cost of the digits of their
 * distances. The poles of highest order in an orbit keep that order as they move, and each step
 * multiplies their coefficients by a value of u/v. A lone one cannot cancel. Nor can several, if
 * some prime divides one of them less often than all the others, and that is found by counting.
 */
public final class FarPoles<K> {
  /**
   * The primes up to here are tried. Among them are the denominators of the parameters' samples.
   */
  private static final int MAX_PRIME = 1000;

  private final Kernel<K> kernel;
  private final CanonicalField<K> field;

  private FarPoles(Kernel<K> kernel) {
    this.kernel = kernel;
    field = kernel.field();
  }

  /** True proves that the term is not summable. False says nothing. */
  public static <K> boolean refute(HyperTerm<K> term, Variable<K> x) {
    if (term.isZero()) {
      return false;
    }
    TermReduction<K> reduction = new TermReduction<>(term, x, false);
    FarPoles<K> test = new FarPoles<>(reduction.kernel());
    return PolarForm.of(x.field(), List.of(reduction.overKernel(term.coefficient())))
        .orbits()
        .entrySet()
        .stream()
        .anyMatch(orbit -> test.cannotCancel(orbit.getKey(), orbit.getValue()));
  }

  private boolean cannotCancel(Polynomial<K> base, NavigableMap<BigInteger, Principal<K>> parts) {
    int top = parts.values().stream().mapToInt(Principal::order).max().orElseThrow();
    NavigableMap<BigInteger, Principal<K>> highest = new TreeMap<>(parts);
    // The poles that are not at rest have to pass a factor of the kernel, and lose order there.
    highest
        .entrySet()
        .removeIf(
            p ->
                p.getValue().order() < top
                    || !kernel.restingPlace(base, p.getKey()).equals(p.getKey()));
    return highest.size() == 1 || (highest.size() > 1 && differInValuation(highest));
  }

  /** constant·Π (start − i)^exponent over i below the length, for each start and its exponent. */
  private record Moved(
      Rational constant, Rational ratio, Map<Rational, Integer> starts, BigInteger length) {
    boolean meetsZero() {
      return constant.signum() == 0
          || ratio.signum() == 0
          || starts.keySet().stream()
              .anyMatch(
                  s -> s.isInteger() && s.signum() >= 0 && s.numerator().compareTo(length) < 0);
    }

    BigInteger valuation(BigInteger p) {
      BigInteger sum = ofNumber(constant, p).add(ofNumber(ratio, p).multiply(length));
      for (Map.Entry<Rational, Integer> run : starts.entrySet()) {
        sum = sum.add(ofRun(run.getKey(), length, p).multiply(BigInteger.valueOf(run.getValue())));
      }
      return sum;
    }
  }

  private boolean differInValuation(NavigableMap<BigInteger, Principal<K>> parts) {
    List<Moved> moved =
        parts.entrySet().stream()
            .flatMap(p -> moved(p.getValue(), parts.lastKey().subtract(p.getKey())).stream())
            .filter(m -> !m.meetsZero())
            .toList();
    if (moved.size() < parts.size()) {
      return false;
    }
    for (BigInteger p = BigInteger.TWO; p.intValue() < MAX_PRIME; p = p.nextProbablePrime()) {
      Cancellation.poll();
      BigInteger prime = p;
      List<BigInteger> valuations = moved.stream().map(m -> m.valuation(prime)).sorted().toList();
      if (!valuations.get(0).equals(valuations.get(1))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A step from the root α multiplies by u(α − 1)/v(α). Empty unless all is linear, with an image.
   */
  private Optional<Moved> moved(Principal<K> part, BigInteger length) {
    K root = PowerSums.mean(part.pole());
    Factored<K> step = kernel.u().map(p -> p.translate(field.of(-1))).multiply(kernel.v().pow(-1));
    Map<Rational, Integer> starts = new LinkedHashMap<>();
    for (Map.Entry<Polynomial<K>, Integer> factor : step.powers().entrySet()) {
      Optional<Rational> start = sample(factor.getKey().evaluate(root));
      if (start.isEmpty() || factor.getKey().degree() > 1) {
        return Optional.empty();
      }
      starts.merge(start.get(), factor.getValue(), Integer::sum);
    }
    return sample(part.numerator().evaluate(root))
        .filter(c -> part.pole().degree() == 1)
        .flatMap(c -> sample(step.constant()).map(z -> new Moved(c, z, starts, length)));
  }

  private Optional<Rational> sample(K a) {
    return field
        .rationalImage(field.linear(a), 0)
        .filter(p -> p.degree() == 1)
        .map(PowerSums::mean);
  }

  private static BigInteger ofNumber(Rational a, BigInteger p) {
    return BigInteger.valueOf(
        (long) multiplicity(a.numerator(), p) - multiplicity(a.denominator(), p));
  }

  private static int multiplicity(BigInteger n, BigInteger p) {
    int count = 0;
    for (BigInteger rest = n; rest.mod(p).signum() == 0; rest = rest.divide(p)) {
      count++;
    }
    return count;
  }

  /**
   * As in Legendre's formula: counts the factors that p divides, those that p² divides, and so on.
   */
  private static BigInteger ofRun(Rational start, BigInteger length, BigInteger p) {
    BigInteger a = start.numerator();
    BigInteger b = start.denominator();
    if (b.mod(p).signum() == 0) {
      return ofNumber(start, p).multiply(length);
    }
    BigInteger largest = a.abs().add(length.multiply(b));
    BigInteger count = BigInteger.ZERO;
    for (BigInteger power = p; power.compareTo(largest) <= 0; power = power.multiply(p)) {
      BigInteger first = a.multiply(b.modInverse(power)).mod(power);
      count = count.add(length.subtract(first).add(power).subtract(BigInteger.ONE).divide(power));
    }
    return count;
  }
}
