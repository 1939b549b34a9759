package org.discreteresidues.hypergeometric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.canonical.CanonicalField;

/**
 * What a term is where some of its Gamma functions have poles. Each method is told which arguments
 * are integers up to 0, and asks about no more of them than it must: 1/Γ is entire, so a term keeps
 * its form across the zeros of that.
 */
public final class Poles {
  private Poles() {}

  /** The first term of an expansion in ε, with the divisors of {@link Variable.Leading}. */
  public record Leading<K>(int order, HyperTerm<K> term, List<K> divisors) {}

  /** Whether the argument is one of the numbers 0, −1, −2, … */
  public static <K> boolean isPole(CanonicalField<K> field, K argument) {
    return field.asInteger(argument).filter(z -> z.signum() <= 0).isPresent();
  }

  /**
   * The same values, as Symja defines them, from a term in which no numerator has a pole. Within
   * one factor, poles above and below cancel as if one ε were added to each argument. Between
   * factors they do not, and then the term has no value and the result is empty.
   */
  public static <K> Optional<HyperTerm<K>> regular(HyperTerm<K> term, Predicate<K> isPole) {
    HyperTerm<K> product =
        new HyperTerm<>(term.field(), term.coefficient(), Map.of(), term.powers());
    for (Map.Entry<Factor<K>, Integer> power : term.factors().entrySet()) {
      Optional<HyperTerm<K>> value =
          regular(term.field(), power.getKey(), power.getValue(), isPole);
      if (value.isEmpty()) {
        return value;
      }
      product = product.times(value.get());
    }
    return Optional.of(product);
  }

  private static <K> Optional<HyperTerm<K>> regular(
      CanonicalField<K> field, Factor<K> factor, int exponent, Predicate<K> isPole) {
    HyperTerm<K> one = HyperTerm.of(field, field.one());
    HyperTerm<K> asGiven = one.times(factor, exponent);
    if (!factor.isOrdinary()) {
      return Optional.of(asGiven);
    }
    if (factor.kind() == Factor.Kind.POCHHAMMER && isPole.test(factor.first())) {
      // The same factors with their signs turned, in the opposite order.
      HyperTerm<K> turned =
          one.timesPower(field.of(-1), factor.last())
              .times(mirrored(field, factor.first()), 1)
              .times(mirrored(field, factor.above().get(0)), -1);
      return regular(turned.pow(exponent), isPole);
    }
    List<K> numerators = exponent > 0 ? factor.above() : factor.below();
    List<K> denominators = exponent > 0 ? factor.below() : factor.above();
    long above = numerators.stream().filter(isPole).count();
    if (above == 0) {
      boolean vanishes = denominators.stream().anyMatch(z -> isPole(field, z));
      return Optional.of(vanishes ? one.with(field.zero()) : asGiven);
    }
    long below = denominators.stream().filter(isPole).count();
    if (above != below) {
      return above > below ? Optional.empty() : Optional.of(one.with(field.zero()));
    }
    HyperTerm<K> residues = one;
    for (Map.Entry<Factor<K>, Integer> gamma : factor.gammas().entrySet()) {
      K z = gamma.getKey().first();
      HyperTerm<K> value = isPole.test(z) ? residue(field, z) : one.times(gamma.getKey(), 1);
      residues = residues.times(value.pow(gamma.getValue() * exponent));
    }
    return Optional.of(residues);
  }

  /** Γ(1 − z). */
  private static <K> Factor<K> mirrored(CanonicalField<K> field, K z) {
    return Factor.gamma(field, field.subtract(field.one(), z));
  }

  /** The residue of Γ at its pole z. */
  private static <K> HyperTerm<K> residue(CanonicalField<K> field, K z) {
    return HyperTerm.of(field, field.one())
        .timesPower(field.of(-1), z)
        .times(mirrored(field, z), -1);
  }

  /** Whether a {@link #regular} term is 0. */
  public static <K> boolean vanishes(HyperTerm<K> regular, Predicate<K> isPole) {
    return regular.isZero() || regular.gammaArguments().anyMatch(isPole);
  }

  /**
   * The expansion of a nonzero term with value + ε for a variable. A pole that does not move with
   * the variable stays in the result.
   */
  public static <K> Leading<K> leading(
      HyperTerm<K> term, Variable<K> x, K value, Predicate<K> isPole) {
    CanonicalField<K> field = term.field();
    Predicate<K> meetsPole = z -> x.occursIn(z) && isPole.test(x.substitute(z, value));
    Variable.Leading<K> rational = x.leading(term.coefficient(), value);
    int order = rational.order();
    HyperTerm<K> rest = term.with(rational.coefficient());
    for (Factor<K> factor : term.factors().keySet()) {
      boolean isSingular =
          factor.isOrdinary()
              && factor.gammas().keySet().stream().map(Factor::first).anyMatch(meetsPole);
      rest = isSingular ? rest.opened(factor) : rest;
    }
    for (Map.Entry<Factor<K>, Integer> power : rest.factors().entrySet()) {
      Factor<K> gamma = power.getKey();
      if (gamma.kind() == Factor.Kind.GAMMA
          && gamma.isOrdinary()
          && meetsPole.test(gamma.first())) {
        K speed = field.of(x.slope(gamma.first()).orElseThrow());
        HyperTerm<K> residue = residue(field, gamma.first()).scale(field.inverse(speed));
        rest = rest.times(gamma, -power.getValue()).times(residue.pow(power.getValue()));
        order -= power.getValue();
      }
    }
    return new Leading<>(order, rest.substitute(x, value), rational.divisors());
  }

  /** The value with an integer for the last variable that is left; empty if there is none. */
  public static <K> Optional<HyperTerm<K>> valueAt(HyperTerm<K> term, Variable<K> x, long point) {
    CanonicalField<K> field = term.field();
    return restricted(term, x, field.of(point), z -> isPole(field, z)).map(Contiguity::collapsed);
  }

  /** The limit at an integer, which must be finite. */
  public static <K> HyperTerm<K> limitAt(HyperTerm<K> term, Variable<K> x, long point) {
    CanonicalField<K> field = term.field();
    if (term.isZero()) {
      return term;
    }
    Leading<K> leading = leading(term, x, field.of(point), z -> isPole(field, z));
    if (leading.order < 0) {
      throw new IllegalStateException("a pole where a limit was proved");
    }
    return leading.order == 0 ? Contiguity.collapsed(leading.term) : term.with(field.zero());
  }

  /** The {@link #regular} form of the term with a value for a variable. */
  public static <K> Optional<HyperTerm<K>> restricted(
      HyperTerm<K> term, Variable<K> x, K value, Predicate<K> isPole) {
    if (term.isZero()) {
      return Optional.of(term);
    }
    Variable.Leading<K> rational = x.leading(term.coefficient(), value);
    K coefficient = rational.order() == 0 ? rational.coefficient() : term.field().zero();
    return rational.order() < 0
        ? Optional.empty()
        : regular(term.monomial().substitute(x, value), isPole).map(t -> t.scale(coefficient));
  }
}
