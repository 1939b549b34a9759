package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.integer.Integers;

/** Applies Γ(z + 1) = z·Γ(z) to the bare Gamma functions of a term. */
public final class Contiguity {
  /** A longer factorial stays a factor. */
  private static final BigInteger MAX_FACTORIAL = BigInteger.valueOf(5000);

  private Contiguity() {}

  /** Two Gamma functions, in a numerator and a denominator, whose arguments are so far apart. */
  private record Pair<K>(Factor<K> above, Factor<K> below, BigInteger distance) {}

  /** The term in Gamma functions, none of which cancels another. */
  public static <K> HyperTerm<K> collapsed(HyperTerm<K> term) {
    return cancelled(term.inGammas());
  }

  /** The term with its numeric factorials worked out, and its bare factors cancelled. */
  public static <K> HyperTerm<K> cancelled(HyperTerm<K> given) {
    HyperTerm<K> term = withFactorialsWorkedOut(given);
    for (Optional<Pair<K>> pair = nearest(term); pair.isPresent(); pair = nearest(term)) {
      term = cancel(term, pair.get());
    }
    return term;
  }

  private static <K> HyperTerm<K> withFactorialsWorkedOut(HyperTerm<K> given) {
    CanonicalField<K> field = given.field();
    HyperTerm<K> term = given;
    for (Map.Entry<Factor<K>, Integer> power : given.factors().entrySet()) {
      Factor<K> factor = power.getKey();
      Optional<BigInteger> argument =
          field
              .asInteger(factor.above().get(0))
              .filter(z -> factor.isBare() && factor.isOrdinary())
              .filter(z -> z.signum() > 0 && z.compareTo(MAX_FACTORIAL) <= 0);
      if (argument.isPresent()) {
        K value = field.of(Integers.factorial(argument.get().intValue() - 1));
        term = term.times(factor, -power.getValue()).scale(field.pow(value, power.getValue()));
      }
    }
    return term;
  }

  private static <K> Optional<Pair<K>> nearest(HyperTerm<K> term) {
    List<Pair<K>> pairs = new ArrayList<>();
    for (Factor<K> above : term.bareFactors(1)) {
      for (Factor<K> below : term.bareFactors(-1)) {
        distance(term.field(), above, below).ifPresent(d -> pairs.add(new Pair<>(above, below, d)));
      }
    }
    return pairs.stream().min(Comparator.comparing(pair -> pair.distance.abs()));
  }

  /** Empty unless the quotient is rational. It is not if just one of the two is at a pole. */
  private static <K> Optional<BigInteger> distance(
      CanonicalField<K> field, Factor<K> above, Factor<K> below) {
    K top = above.above().get(0);
    K bottom = below.above().get(0);
    boolean alike =
        above.step().equals(below.step())
            && (!above.isOrdinary() || Poles.isPole(field, top) == Poles.isPole(field, bottom));
    return alike ? field.asInteger(field.subtract(top, bottom)) : Optional.empty();
  }

  private static <K> HyperTerm<K> cancel(HyperTerm<K> term, Pair<K> pair) {
    CanonicalField<K> field = term.field();
    int times =
        Math.min(
            term.factors().getOrDefault(pair.above, 0),
            -term.factors().getOrDefault(pair.below, 0));
    List<K> run = new ArrayList<>();
    pair.below
        .run(pair.below.above().get(0), pair.distance)
        .forEach((a, e) -> run.add(field.pow(a, (long) e * times)));
    return term.times(pair.above, -times).times(pair.below, times).scale(field.product(run));
  }
}
