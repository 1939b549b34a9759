package org.discreteresidues.symja.harmonic;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Chooses one argument for all the harmonic numbers of a form whose arguments differ by integers.
 */
public record Families(Knowledge knowledge) {
  /** So far from those at hand, an argument is tried for the sake of a shorter form. */
  private static final int REACH = 2;

  /** Nobody reads a longer form, and each try would take long. */
  private static final int MAX_LEAVES = 3000;

  /** The harmonic numbers of the form that hold a symbol. */
  List<Harmonic> members(IExpr form) {
    return Expressions.parts(form, part -> part.isAST(S.HarmonicNumber)).stream()
        .filter(call -> Expressions.contains(call, Predicates::isVariable))
        .flatMap(call -> Harmonic.of(call, knowledge).stream())
        .toList();
  }

  private Map<IExpr, NavigableSet<BigInteger>> offsets(List<Harmonic> numbers) {
    Map<IExpr, NavigableSet<BigInteger>> offsets = new LinkedHashMap<>();
    numbers.forEach(
        h -> offsets.computeIfAbsent(h.family(knowledge), f -> new TreeSet<>()).add(h.offset()));
    return offsets;
  }

  /** With the greatest of these numbers for each of their families; not evaluated. */
  IExpr inGreatest(IExpr form, List<Harmonic> numbers) {
    Map<IExpr, BigInteger> targets = new HashMap<>();
    offsets(numbers).forEach((family, offsets) -> targets.put(family, offsets.last()));
    return moved(form, targets);
  }

  /** With the given offset for each of some families; not evaluated. */
  IExpr moved(IExpr form, Map<IExpr, BigInteger> targets) {
    return Expressions.rewrite(
        form,
        part ->
            Harmonic.of(part, knowledge)
                .flatMap(
                    h ->
                        Optional.ofNullable(targets.get(h.family(knowledge)))
                            .map(at -> h.movedTo(at, knowledge))));
  }

  /** With like terms collected, so that a form that is 0 shows it. */
  IExpr normal(IExpr form) {
    Map<IExpr, BigInteger> targets = new HashMap<>();
    near(form).forEach((family, offsets) -> targets.put(family, offsets.last()));
    return Forms.combination(moved(form, targets), knowledge);
  }

  private Map<IExpr, NavigableSet<BigInteger>> near(IExpr form) {
    Map<IExpr, NavigableSet<BigInteger>> offsets = offsets(members(form));
    offsets.values().removeIf(own -> !Harmonic.isNear(own.first(), own.last().add(BigInteger.TWO)));
    return offsets;
  }

  /** The spelling with the fewest poles that the facts allow, and then with the fewest leaves. */
  public IExpr bestUnder(IExpr form, Facts facts) {
    return best(form, other -> new Hazards(knowledge).count(other, facts));
  }

  /** The same for a form of which nothing is known but that its variable is large. */
  IExpr shortest(IExpr form) {
    return best(form, any -> 0);
  }

  private IExpr best(IExpr given, ToLongFunction<IExpr> flaws) {
    Comparator<IExpr> order = Comparator.comparingLong(flaws).thenComparingLong(IExpr::leafCount);
    IExpr best = normal(Expressions.rewrite(given, this::atSmallHalf));
    if (best.leafCount() > MAX_LEAVES) {
      return best;
    }
    Map<IExpr, NavigableSet<BigInteger>> families = near(given);
    // H(2n + 2) and H(n + 1) cost less than either does beside the other's H(2n) or H(n).
    for (BigInteger offset : List.of(BigInteger.ZERO, BigInteger.ONE.negate())) {
      Map<IExpr, BigInteger> plain = new HashMap<>();
      families.forEach(
          (family, own) -> plain.put(family, own.last().bitLength() <= 3 ? offset : own.last()));
      IExpr together = Forms.combination(moved(best, plain), knowledge);
      best = order.compare(together, best) < 0 ? together : best;
    }
    for (Map.Entry<IExpr, NavigableSet<BigInteger>> family : families.entrySet()) {
      IExpr before = best;
      for (BigInteger target : candidates(family.getValue())) {
        IExpr moved = Forms.combination(moved(before, Map.of(family.getKey(), target)), knowledge);
        best = order.compare(moved, best) < 0 ? moved : best;
      }
    }
    return best;
  }

  /** Symja leaves H(1/2) as it is. */
  private Optional<IExpr> atSmallHalf(IExpr part) {
    return Harmonic.of(part, knowledge)
        .filter(h -> h.family(knowledge).equals(F.C1D2) && h.offset().bitLength() <= 4)
        .map(
            h -> {
              IExpr half = new Harmonic(F.C0, h.order()).halfStepOn(knowledge);
              Harmonic base = new Harmonic(F.C1D2, h.order());
              return Expressions.plus(half, base.increment(h.offset().intValueExact()));
            });
  }

  private static List<BigInteger> candidates(NavigableSet<BigInteger> offsets) {
    Set<BigInteger> candidates =
        new LinkedHashSet<>(offsets.size() <= 4 ? offsets : List.of(offsets.first()));
    for (int step = 1; step <= REACH; step++) {
      candidates.add(offsets.first().subtract(BigInteger.valueOf(step)));
    }
    candidates.add(offsets.last().add(BigInteger.ONE));

    return List.copyOf(candidates);
  }
}
