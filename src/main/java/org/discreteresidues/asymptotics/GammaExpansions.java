package org.discreteresidues.asymptotics;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.numeric.Bernoulli;

/** The Gamma family: Stirling's series at a large argument, and Taylor's at a bounded one. */
public final class GammaExpansions<C> {
  /** Further to the left, stepping from a pole over to 1 takes too many factors. */
  private static final int MAX_STEPS = 1000;

  private final Expansions<C> expansions;
  private final SeriesArithmetic<C> series;
  private final Coefficients<C> constants;

  public GammaExpansions(Expansions<C> expansions) {
    this.expansions = expansions;
    series = expansions.series();
    constants = series.constants();
  }

  private Series<C> plain(Expansion<C> z) {
    return expansions.dominance().plain(z);
  }

  boolean runsLeft(Series<C> z) {
    return series.isLarge(z) && constants.isNegative(series.leading(z).getValue());
  }

  /** The m for which z tends to the pole −m. */
  OptionalInt pole(Series<C> z) {
    Optional<Rational> at =
        constants.asRational(series.constantTerm(z)).filter(c -> c.isInteger() && c.signum() <= 0);
    if (at.filter(c -> c.compareTo(Rational.of(-MAX_STEPS)) < 0).isPresent()) {
      throw NoExpansionException.because("the pole of Gamma lies too far to the left");
    }
    return at.isPresent() ? OptionalInt.of(-at.get().numerator().intValue()) : OptionalInt.empty();
  }

  private Expansion<C> moved(Expansion<C> z, int steps) {
    return expansions.add(z, expansions.constant(steps, 1));
  }

  public Expansion<C> gamma(Expansion<C> argument) {
    Series<C> z = plain(argument);
    if (series.isLarge(z)) {
      return expansions.exp(logGamma(argument));
    }
    OptionalInt pole = pole(z);
    if (pole.isEmpty()) {
      C value = constants.gamma(series.constantTerm(z));
      return Expansion.of(series.scale(series.expOfSmall(logGammaStep(z)), value));
    }
    // Γ(z) = Γ(z + m + 1)/(z·(z + 1)·…·(z + m)).
    Expansion<C> value = gamma(moved(argument, pole.getAsInt() + 1));
    for (int j = 0; j <= pole.getAsInt(); j++) {
      value = expansions.divide(value, moved(argument, j));
    }
    return value;
  }

  /** log Γ(c + s) − log Γ(c), for z = c + s. */
  private Series<C> logGammaStep(Series<C> z) {
    C c = series.constantTerm(z);
    return series.compose(
        j -> j == 0 ? constants.of(Rational.ZERO) : taylor(j - 1, j, c), z.below(Scale.ONE));
  }

  /** ψ^(order)(c)/j!. */
  private C taylor(int order, int j, C c) {
    return constants.multiply(
        constants.polyGamma(order, c), constants.of(SeriesArithmetic.inverseFactorial(j)));
  }

  public Expansion<C> logGamma(Expansion<C> argument) {
    Series<C> z = plain(argument);
    if (runsLeft(z)) {
      throw NoExpansionException.because("an argument of Gamma runs along its poles");
    }
    if (!series.isLarge(z)) {
      C c = series.constantTerm(z);
      if (constants.isZero(c)) {
        return expansions.subtract(logGamma(moved(argument, 1)), expansions.log(argument));
      }
      if (pole(z).isPresent() || constants.isNegative(c)) {
        throw NoExpansionException.because("an argument of LogGamma tends to its branch cut");
      }
      return Expansion.of(series.add(series.constant(constants.logGamma(c)), logGammaStep(z)));
    }
    // (z − 1/2)·log z − z + log(2π)/2 + Σ B_2j/(2j·(2j − 1)·z^(2j−1))
    Series<C> main =
        series.subtract(
            series.multiply(series.subtract(z, series.constant(Rational.of(1, 2))), series.log(z)),
            z);
    C twoPi = constants.multiply(constants.of(Rational.of(2)), constants.pi());
    C constant = constants.multiply(constants.of(Rational.of(1, 2)), constants.log(twoPi));
    IntFunction<C> stirling =
        i ->
            i == 0
                ? constant
                : constants.of(Bernoulli.number(i + 1).divide(Rational.of(i * (i + 1L))));
    return Expansion.of(series.add(main, series.compose(stirling, series.inverse(z))));
  }

  /** Γ(z + count)/Γ(z). Where both run to the left, the count is taken to be an integer. */
  public Expansion<C> pochhammer(Expansion<C> z, Expansion<C> count) {
    Expansion<C> end = expansions.add(z, count);
    if (runsLeft(plain(z)) && runsLeft(plain(end))) {
      // The same factors with their signs turned, and in the opposite order.
      Expansion<C> sign = expansions.power(expansions.constant(-1, 1), count);
      return expansions.multiply(
          sign, pochhammer(expansions.subtract(expansions.constant(1, 1), end), count));
    }
    return expansions.divide(gamma(end), gamma(z));
  }

  public Expansion<C> polyGamma(int order, Expansion<C> argument) {
    Series<C> z = plain(argument);
    if (series.isLarge(z)) {
      return Expansion.of(runsLeft(z) ? leftPolyGamma(order, z) : largePolyGamma(order, z));
    }
    OptionalInt pole = pole(z);
    if (pole.isEmpty()) {
      C c = series.constantTerm(z);
      return Expansion.of(series.compose(j -> taylor(order + j, j, c), z.below(Scale.ONE)));
    }
    // ψ^(m)(z) = ψ^(m)(z + 1) − (−1)^m·m!/z^(m+1).
    Expansion<C> weight = expansions.constant(constants.of(signedFactorial(order)));
    Expansion<C> value = polyGamma(order, moved(argument, pole.getAsInt() + 1));
    for (int j = 0; j <= pole.getAsInt(); j++) {
      Expansion<C> step = expansions.power(moved(argument, j), BigInteger.valueOf(-order - 1L));
      value = expansions.subtract(value, expansions.multiply(weight, step));
    }
    return value;
  }

  /** (−1)^m·m!. */
  private static Rational signedFactorial(int m) {
    return Rational.of(Integers.factorial(m)).multiply(Rational.of(-1).pow(m));
  }

  /** The derivatives of ψ(z) ~ log z − 1/(2z) − Σ B_2j/(2j·z^2j). */
  private Series<C> largePolyGamma(int order, Series<C> z) {
    IntFunction<C> coefficient =
        i -> {
          if (i == 0) {
            return constants.of(order == 0 ? Rational.ZERO : signedFactorial(order - 1));
          }
          Rational bernoulli = i == 1 ? Rational.of(1, 2) : Bernoulli.number(i);
          Rational rising = Rational.of(Integers.factorial(i + order - 1), Integers.factorial(i));
          return constants.of(bernoulli.multiply(rising).multiply(Rational.of(-1).pow(order + 1)));
        };
    Series<C> inverse = series.inverse(z);
    Series<C> sum = series.compose(coefficient, inverse);
    if (order == 0) {
      return series.add(series.formalLog(z), sum);
    }
    return series.multiply(
        sum, plain(expansions.power(Expansion.of(inverse), BigInteger.valueOf(order))));
  }

  /** By the reflection formula ψ(z) = ψ(1 − z) − π·cot(πz), and its derivatives. */
  private Series<C> leftPolyGamma(int order, Series<C> z) {
    Scale linear = Scale.of(Rational.ONE);
    if (z.error().isPresent() || !Set.of(linear, Scale.ONE).containsAll(z.terms().keySet())) {
      throw NoExpansionException.because("an argument of PolyGamma runs along its poles");
    }
    C slope = series.leading(z).getValue();
    C offset = series.constantTerm(z);
    Optional<C> cotangent = constants.steadyCotangent(order, slope, offset);
    if (cotangent.isEmpty()) {
      return series.add(
          largePolyGamma(order, z), series.constant(constants.oscillation(order, slope, offset)));
    }
    Series<C> mirrored = largePolyGamma(order, series.subtract(series.constant(Rational.ONE), z));
    return series.add(
        series.scale(mirrored, constants.of(Rational.of(-1).pow(order))),
        series.constant(cotangent.get()));
  }

  /** H_z^(s) = (ψ^(s−1)(z + 1) − ψ^(s−1)(1))/((−1)^(s−1)·(s − 1)!). */
  public Expansion<C> harmonic(Expansion<C> z, int s) {
    Expansion<C> atOne =
        expansions.constant(constants.polyGamma(s - 1, constants.of(Rational.ONE)));
    Expansion<C> weight = expansions.constant(constants.of(signedFactorial(s - 1).inverse()));
    return expansions.multiply(weight, expansions.subtract(polyGamma(s - 1, moved(z, 1)), atOne));
  }

  public Expansion<C> factorial(Expansion<C> z) {
    return gamma(moved(z, 1));
  }

  /** Where the bottom outruns the top, it is taken to be an integer. */
  public Expansion<C> binomial(Expansion<C> top, Expansion<C> bottom) {
    if (runsLeft(plain(expansions.subtract(top, bottom))) && !series.isLarge(plain(top))) {
      Expansion<C> rising = pochhammer(expansions.negate(top), bottom);
      return expansions.multiply(
          expansions.power(expansions.constant(-1, 1), bottom),
          expansions.divide(rising, factorial(bottom)));
    }
    Expansion<C> below =
        expansions.multiply(factorial(bottom), factorial(expansions.subtract(top, bottom)));
    return expansions.divide(factorial(top), below);
  }
}
