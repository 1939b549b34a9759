package org.discreteresidues.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.polar.Mirror;

/** Builds formulas over one field. */
public final class Formulas<K> {
  private final CanonicalField<K> field;

  public Formulas(CanonicalField<K> field) {
    this.field = field;
  }

  /** One root of a polynomial, as the map that evaluates polynomials there. */
  @FunctionalInterface
  public interface AtRoot<K> {
    Formula<K> apply(Polynomial<K> p);
  }

  public Formula<K> of(K value) {
    return new Formula.Value<>(value);
  }

  public Formula<K> of(long value) {
    return of(field.of(value));
  }

  public Formula<K> named(Formula.Name name) {
    return new Formula.Named<>(name, List.of());
  }

  public Formula<K> call(Formula.Name name, Formula<K> argument) {
    return new Formula.Named<>(name, List.of(argument));
  }

  public Formula<K> call(Formula.Name name, Formula<K> first, Formula<K> second) {
    return new Formula.Named<>(name, List.of(first, second));
  }

  public Formula<K> plus(List<Formula<K>> terms) {
    return terms.isEmpty() ? of(0) : new Formula.Named<>(Formula.Name.PLUS, List.copyOf(terms));
  }

  public Formula<K> plus(Formula<K> a, Formula<K> b) {
    return a instanceof Formula.Value<K> u && b instanceof Formula.Value<K> v
        ? of(field.add(u.value(), v.value()))
        : plus(List.of(a, b));
  }

  public Formula<K> negate(Formula<K> a) {
    return times(of(-1), a);
  }

  public Formula<K> minus(Formula<K> a, Formula<K> b) {
    return plus(a, negate(b));
  }

  /** The sum of the formulas, each times its coefficient. */
  public Formula<K> combination(Map<Formula<K>, K> coefficients) {
    return plus(
        coefficients.entrySet().stream()
            .filter(term -> !field.isZero(term.getValue()))
            .map(term -> times(of(term.getValue()), term.getKey()))
            .toList());
  }

  public Formula<K> times(List<Formula<K>> factors) {
    return factors.isEmpty()
        ? of(1)
        : new Formula.Named<>(Formula.Name.TIMES, List.copyOf(factors));
  }

  public Formula<K> times(Formula<K> a, Formula<K> b) {
    return times(List.of(a, b));
  }

  public Formula<K> power(Formula<K> base, long exponent) {
    return exponent == 0 ? of(1) : call(Formula.Name.POWER, base, of(exponent));
  }

  public Formula<K> harmonic(K n, int order) {
    return order == 1
        ? call(Formula.Name.HARMONIC_NUMBER, of(n))
        : call(Formula.Name.HARMONIC_NUMBER, of(n), of(order));
  }

  /** The roots of a monic linear or quadratic polynomial, written out. */
  public List<AtRoot<K>> roots(Polynomial<K> p) {
    K mean = PowerSums.mean(p);
    if (p.degree() == 1) {
      return List.of(c -> of(c.evaluate(mean)));
    }
    Formula<K> radical = new Formula.SquareRoot<>(field.negate(p.evaluate(mean)));
    return Stream.of(field.one(), field.of(-1))
        .<AtRoot<K>>map(
            sign ->
                c -> {
                  Polynomial<K> linear = c.remainder(p);
                  return plus(
                      of(linear.evaluate(mean)),
                      times(of(field.multiply(sign, linear.coefficient(1))), radical));
                })
        .toList();
  }

  /** The sum of the body over the roots of a monic polynomial, written out up to degree 2. */
  public Formula<K> overRoots(Polynomial<K> p, Function<AtRoot<K>, Formula<K>> body) {
    if (p.degree() <= 2) {
      return plus(roots(p).stream().map(body).toList());
    }
    K centre = centre(p);
    return rootSum(p, q -> q.translate(centre), body);
  }

  /**
   * The same for roots that are a bound less a pole: a RootSum then runs over the user's own poles.
   */
  public Formula<K> overMirroredRoots(Polynomial<K> p, Function<AtRoot<K>, Formula<K>> body) {
    K centre = centre(p);
    return p.degree() <= 2 ? overRoots(p, body) : rootSum(p, q -> Mirror.about(q, centre), body);
  }

  /** The integer nearest to the mean of the roots. */
  private K centre(Polynomial<K> p) {
    return field.of(field.rationalPart(PowerSums.mean(p)).add(Rational.of(1, 2)).floor());
  }

  private Formula<K> rootSum(
      Polynomial<K> p,
      UnaryOperator<Polynomial<K>> substitution,
      Function<AtRoot<K>, Formula<K>> body) {
    return new Formula.RootSum<>(
        substitution.apply(p).monic(),
        body.apply(
            c ->
                new Formula.Applied<>(
                    RationalFunction.of(substitution.apply(c)), new Formula.Root<>())));
  }

  /** The integer d for which z − d lies in (0, 1], where special functions have their values. */
  public static BigInteger stepsPastUnitInterval(Rational z) {
    return z.negate().floor().negate().subtract(BigInteger.ONE);
  }

  /** Σ_j 1/(z + j)^order over j ≥ 0; for order 1, the finite part −ψ(z). */
  public Formula<K> hurwitz(int order, Formula<K> z) {
    BigInteger factorial = Integers.factorial(order - 1);
    return times(
        of(field.of(Rational.of(BigInteger.valueOf(order % 2 == 0 ? 1 : -1), factorial))),
        call(Formula.Name.POLY_GAMMA, of(order - 1L), z));
  }
}
