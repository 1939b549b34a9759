package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.asymptotics.Dominance;
import org.discreteresidues.asymptotics.Expansion;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.asymptotics.Series;
import org.discreteresidues.asymptotics.SeriesArithmetic;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * One way for a variable to reach its limit point, as a function of a growing n.
 *
 * @param path the variable in terms of n: ±n, or the point ± 1/n
 */
record Approach(ISymbol variable, Expansion<IExpr> path, Reading reading, EvalEngine engine) {
  /** From above if the side is 1, from below if it is −1; an infinite point has one side only. */
  static Approach of(ISymbol variable, IExpr point, int side, Reading reading, EvalEngine engine) {
    if (point.isDirectedInfinity()) {
      return new Approach(
          variable,
          Expansion.of(Series.of(point.first(), Scale.of(Rational.ONE))),
          reading,
          engine);
    }
    SeriesArithmetic<IExpr> series = new SeriesArithmetic<>(new Constants(reading, engine), 1);
    Series<IExpr> offset = Series.of(F.ZZ(side), Scale.of(Rational.of(-1)));
    return new Approach(
        variable, Expansion.of(series.add(series.constant(point), offset)), reading, engine);
  }

  /** The limit. Throws {@link NoExpansionException} if it is not found. */
  IExpr limit(IExpr expr) {
    Optional<IExpr> cases =
        Expressions.parts(
                expr,
                part -> (part.isAST(S.Piecewise, 3) || part.isAST(S.Boole, 2)) && varies(part))
            .stream()
            .findFirst();
    if (cases.isPresent()) {
      return byCases(expr, cases.get());
    }
    if (Predicates.isUndefined(expr)) {
      if (varies(expr)) {
        throw NoExpansionException.because("a part of the expression is infinite");
      }
      return expr;
    }
    List<IExpr> classes =
        reading.alongIntegers() ? ResidueClasses.of(expr, variable, engine) : List.of();
    if (!classes.isEmpty()) {
      List<IExpr> limits = classes.stream().map(this::limit).toList();
      return limits.stream().allMatch(other -> agree(limits.get(0), other))
          ? limits.get(0)
          : S.Indeterminate;
    }
    try {
      return byExpansion(expr);
    } catch (NoExpansionException e) {
      return withFractionalParts(expr).orElseThrow(() -> e);
    }
  }

  /**
   * The O(1) of Floor[u] may be too rough for a polynomial in it. As u − s with a bounded s, it
   * cancels exactly, and a limit that is free of s is the limit.
   */
  private Optional<IExpr> withFractionalParts(IExpr expr) {
    Map<IExpr, IExpr> values = new HashMap<>();
    List<IExpr> fractions = new ArrayList<>();
    for (IExpr floor : Expressions.parts(expr, part -> part.isAST(S.Floor, 2) && varies(part))) {
      ISymbol s = F.Dummy("s" + fractions.size());
      fractions.add(s);
      values.put(floor, Expressions.minus(floor.first(), s));
    }
    IExpr smooth = Expressions.substitute(expr, values);
    Predicate<IExpr> holdsFraction =
        part -> Expressions.contains(part, Expressions.among(fractions));
    Predicate<IExpr> isPolynomial = part -> !part.isAST() || Predicates.isRingOperation(part);
    if (fractions.isEmpty()
        || Expressions.contains(smooth, isPolynomial.negate().and(holdsFraction))) {
      return Optional.empty();
    }
    return Optional.of(byExpansion(engine.evaluate(smooth))).filter(holdsFraction.negate());
  }

  private IExpr byExpansion(IExpr expr) {
    Constants constants = new Constants(reading, engine);
    Dominance.Limit<IExpr> limit =
        withEnoughTerms(
            constants, expander -> expander.expansions().dominance().limit(expander.of(expr)));
    IExpr value = constants.answer(limit.value());
    if (!limit.infinite()) {
      return value;
    }
    IExpr direction =
        constants.isReal(value) && !Expressions.contains(value, Predicates::isVariable)
            ? F.ZZ(constants.realSign(value))
            : value;
    return engine.evaluate(Expressions.times(direction, F.CInfinity));
  }

  private boolean varies(IExpr expr) {
    return Expressions.contains(expr, Predicate.isEqual(variable));
  }

  private <T> T withEnoughTerms(Constants constants, Function<Expander, T> question) {
    for (int length : Expander.LENGTHS) {
      try {
        return question.apply(new Expander(constants, length, Map.of(variable, path), engine));
      } catch (NoExpansionException e) {
        if (!e.isTooShort()) {
          throw e;
        }
      }
    }
    throw NoExpansionException.tooShort();
  }

  /** Takes the first case of a Piecewise apart from its others. */
  private IExpr byCases(IExpr expr, IExpr cases) {
    boolean boole = cases.isAST(S.Boole);
    List<IExpr> rows =
        boole
            ? List.of(Expressions.list(F.C1, cases.first()))
            : Expressions.arguments(cases.first());
    if (rows.isEmpty() || !rows.get(0).isAST(S.List, 3)) {
      throw NoExpansionException.because("a Piecewise is malformed");
    }
    IExpr otherwise = boole ? F.C0 : cases.second();
    IExpr rest =
        rows.size() == 1
            ? otherwise
            : Expressions.call(
                S.Piecewise, Expressions.call(S.List, rows.subList(1, rows.size())), otherwise);
    UnaryOperator<IExpr> limitWith =
        value -> limit(engine.evaluate(Expressions.substitute(expr, Map.of(cases, value))));
    IExpr condition = eventually(rows.get(0).second());
    if (condition.isTrue() || condition.isFalse()) {
      return limitWith.apply(condition.isTrue() ? rows.get(0).first() : rest);
    }
    IExpr inCase = limitWith.apply(rows.get(0).first());
    IExpr outside = limitWith.apply(rest);
    if (agree(inCase, outside)) {
      return inCase;
    }
    if (varies(condition)) {
      throw NoExpansionException.because("it depends on whether " + Messages.quote(condition));
    }
    return engine.evaluate(
        Expressions.call(
            S.Piecewise, Expressions.list(Expressions.list(inCase, condition)), outside));
  }

  /** Whether two limits are the same. */
  boolean agree(IExpr a, IExpr b) {
    boolean finite =
        !Expressions.contains(
            Expressions.list(a, b), part -> part.isDirectedInfinity() || part.isAST(S.Piecewise));
    return a.equals(b)
        || (finite && new Constants(reading, engine).isZero(Expressions.minus(a, b)));
  }

  /** The condition, with True or False for each comparison that is settled for large n. */
  private IExpr eventually(IExpr condition) {
    List<IExpr> parts = Expressions.arguments(condition);
    if (condition.isAST(S.And) || condition.isAST(S.Or) || condition.isAST(S.Not)) {
      return engine.evaluate(
          Expressions.call(condition.head(), parts.stream().map(this::eventually).toList()));
    }
    boolean comparison =
        List.<IExpr>of(S.Less, S.LessEqual, S.Greater, S.GreaterEqual, S.Equal, S.Unequal)
            .contains(condition.head());
    if (!comparison || parts.size() != 2 || !varies(condition)) {
      return condition;
    }
    IExpr difference = Expressions.minus(parts.get(0), parts.get(1));
    try {
      int sign =
          withEnoughTerms(
              new Constants(reading, engine), expander -> expander.eventualSign(difference));
      return engine.evaluate(Expressions.call(condition.head(), F.ZZ(sign), F.C0));
    } catch (NoExpansionException e) {
      // Both cases are then followed, and must agree.
      return condition;
    }
  }
}
