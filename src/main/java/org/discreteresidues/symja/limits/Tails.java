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
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** How a term behaves as its integer index grows. */
public final class Tails {
  private static final Scale LINEAR = Scale.of(Rational.ONE);

  private Tails() {}

  /**
   * A part of a term that is like ratio^k·k^shift times some scales. No two parts can cancel.
   *
   * @param faster the sign of a growth beyond any geometric one; 0 if there is none
   * @param slower the same for one between the geometric and the powers, as that of 2^√k
   * @param terms the coefficient of each scale. That of the greatest is not 0
   * @param error what is not known of the part is below this scale
   */
  public record Part(
      int faster,
      IExpr ratio,
      int slower,
      IExpr shift,
      NavigableMap<Scale, IExpr> terms,
      Optional<Scale> error) {
    /** The greatest first. */
    public List<Scale> scales() {
      return List.copyOf(terms.descendingKeySet());
    }

    /** A bound on it all. */
    public Scale leading() {
      return terms.isEmpty() ? error.orElseThrow() : terms.lastKey();
    }
  }

  /** The first answer that a question gives for ever longer expansions; empty if there are none. */
  public static <T> Optional<T> ask(
      IExpr term, ISymbol k, EvalEngine engine, Function<List<Part>, Optional<T>> question) {
    Constants constants = new Constants(new Reading(true, Set.of()), engine);
    Expansion<IExpr> path = Expansion.of(Series.of(F.C1, LINEAR));
    for (int length : Expander.LENGTHS) {
      try {
        Expander expander = new Expander(constants, length, Map.of(k, path), engine);
        List<Part> parts =
            Engines.quietly(engine, () -> parts(expander, eventual(term, k, engine), constants));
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
                ratio(growth.getOrDefault(LINEAR, F.C0), constants),
                sign(growth.subMap(Scale.LOG, false, LINEAR, false), constants),
                growth.getOrDefault(Scale.LOG, F.C0),
                series.terms(),
                series.error()));
      }
    }
    return parts;
  }

  /** e^rate, with 2^2 for the E^(2·Log[2]) that Symja leaves as it is; not evaluated. */
  private static IExpr ratio(IExpr rate, Constants constants) {
    return Expressions.rewrite(
        constants.exp(rate),
        part -> {
          boolean isPower =
              part.isPower()
                  && part.base().equals(S.E)
                  && part.exponent().isAST(S.Times, 3)
                  && part.exponent().first().isRational()
                  && part.exponent().second().isAST(S.Log, 2);
          return isPower
              ? Optional.of(
                  Expressions.power(part.exponent().second().first(), part.exponent().first()))
              : Optional.empty();
        });
  }

  /**
   * With the last branch for each Piecewise whose other cases are single values of k, or small
   * ones.
   */
  private static IExpr eventual(IExpr term, ISymbol k, EvalEngine engine) {
    return Expressions.rewrite(
        term,
        part -> {
          boolean hasOnlyEarlyCases =
              part.isAST(S.Piecewise, 3)
                  && Expressions.arguments(part.first()).stream()
                      .allMatch(row -> isEarly(row.last(), k, engine));
          return hasOnlyEarlyCases
              ? Optional.of(eventual(part.second(), k, engine))
              : Optional.empty();
        });
  }

  private static boolean isEarly(IExpr condition, ISymbol k, EvalEngine engine) {
    if (condition.isAST(S.Or)) {
      return Expressions.arguments(condition).stream().allMatch(part -> isEarly(part, k, engine));
    }
    boolean isUpperBound =
        condition.isAST(S.Equal, 3)
            || condition.isAST(S.Less, 3)
            || condition.isAST(S.LessEqual, 3);
    return isUpperBound
        && condition.second().isRational()
        && engine.evaluate(Expressions.minus(condition.first(), k)).isRational();
  }

  private static int sign(NavigableMap<Scale, IExpr> growth, Constants constants) {
    int sign = growth.isEmpty() ? 0 : constants.realSign(growth.lastEntry().getValue());
    if (sign == 0 && !growth.isEmpty()) {
      throw NoExpansionException.because("the phase is not linear");
    }
    return sign;
  }
}
