package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.asymptotics.Expansion;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.asymptotics.Series;
import org.discreteresidues.symja.host.Engines;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** How a term behaves as its integer index grows. */
public final class Tails {
  private static final List<Integer> LENGTHS = List.of(2, 4, 8, 16);
  private static final Scale LINEAR = Scale.of(Rational.ONE);
  private static final Scale LOGARITHMIC = new Scale(Rational.ZERO, 1);

  private Tails() {}

  /**
   * A part of a term that is like ratio^k·k^shift times some scales. No two parts can cancel.
   *
   * @param faster the sign of a growth beyond any geometric one; 0 if there is none
   * @param slower the same for one between the geometric and the powers, as that of 2^√k
   * @param scales the greatest first. The first has a coefficient that is not 0
   * @param error what is not known of the part is below this scale
   */
  public record Part(
      int faster, IExpr ratio, int slower, IExpr shift, List<Scale> scales, Optional<Scale> error) {
    /** A bound on it all. */
    public Scale leading() {
      return scales.isEmpty() ? error.orElseThrow() : scales.get(0);
    }
  }

  /** The first answer that a question gives for ever longer expansions; empty if there are none. */
  public static <T> Optional<T> ask(
      IExpr term, ISymbol k, EvalEngine engine, Function<List<Part>, Optional<T>> question) {
    Constants constants = new Constants(new Reading(true, Set.of()), engine);
    Expansion<IExpr> path = Expansion.of(Series.of(F.C1, LINEAR));
    for (int length : LENGTHS) {
      try {
        Expander expander = new Expander(constants, length, Map.of(k, path), engine);
        List<Part> parts = Engines.quietly(engine, () -> parts(expander, term, constants));
        Optional<T> answer = question.apply(parts);
        if (answer.isPresent()) {
          return answer;
        }
      } catch (NoExpansionException e) {
        if (!e.isTooShort()) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static List<Part> parts(Expander expander, IExpr term, Constants constants) {
    List<Part> parts = new ArrayList<>();
    for (Expansion.Term<IExpr> part : expander.of(term).terms()) {
      Series<IExpr> series = expander.expansions().series().trimmed(part.series());
      NavigableMap<Scale, IExpr> growth = part.growth().terms();
      if (series.bound().isPresent()) {
        parts.add(
            new Part(
                sign(growth.tailMap(LINEAR, false), constants),
                constants.exp(growth.getOrDefault(LINEAR, F.C0)),
                sign(growth.subMap(LOGARITHMIC, false, LINEAR, false), constants),
                growth.getOrDefault(LOGARITHMIC, F.C0),
                List.copyOf(series.terms().descendingKeySet()),
                series.error()));
      }
    }
    return parts;
  }

  private static int sign(NavigableMap<Scale, IExpr> growth, Constants constants) {
    int sign = growth.isEmpty() ? 0 : constants.realSign(growth.lastEntry().getValue());
    if (sign == 0 && !growth.isEmpty()) {
      throw NoExpansionException.because("the phase is not linear");
    }
    return sign;
  }
}
