package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.ConditionReader;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Linear;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The part of a range on which a term does not vanish if some parameters are natural numbers. For a
 * natural m the sum of Binomial[k, m]·x^k begins at k = m, and for any other m it is another sum.
 *
 * @param conditions inequalities under which the terms that are left out are 0
 */
public record NaturalRange(
    IExpr lower, IExpr upper, List<IExpr> parameters, List<IExpr> conditions) {

  /**
   * An expression that is not negative where a factor is not 0, provided that the top is not
   * either.
   */
  private record Wall(IExpr inside, IExpr top, boolean allowsGenericTop) {
    Wall(IExpr inside, IExpr top) {
      this(inside, top, false);
    }
  }

  /** Empty unless some parameter narrows the range. */
  public static Optional<NaturalRange> of(
      IExpr term, ISymbol k, IExpr lower, IExpr upper, Knowledge knowledge) {
    NaturalRange whole = new NaturalRange(lower, upper, List.of(), List.of());
    List<Wall> walls =
        Expressions.operands(term, S.Times).stream().flatMap(NaturalRange::walls).toList();
    NaturalRange range = whole;
    for (IExpr slope : List.of(F.C1, F.CN1)) {
      NaturalRange before = range;
      range =
          walls.stream()
              .flatMap(wall -> before.narrowed(wall, slope, whole, k, knowledge).stream())
              .findFirst()
              .orElse(before);
    }
    return Optional.of(range).filter(found -> !found.parameters.isEmpty());
  }

  private static Stream<Wall> walls(IExpr factor) {
    boolean isRaised = factor.isPower() && factor.exponent().isInteger();
    IExpr call = isRaised ? factor.base() : factor;
    if (!isRaised || factor.exponent().isPositive()) {
      if (call.isAST(S.FactorialPower, 3)) {
        return Stream.of(new Wall(Expressions.minus(call.first(), call.second()), call.first()));
      }
      if (call.isAST(S.Pochhammer, 3)) {
        return Stream.of(
            new Wall(
                Expressions.plus(call.first(), F.CN1),
                Expressions.plus(call.first(), call.second(), F.CN1)));
      }
      return call.isAST(S.Binomial, 3)
          ? Stream.of(call.second(), Expressions.minus(call.first(), call.second()))
              .map(side -> new Wall(side, call.first(), true))
          : Stream.empty();
    }
    if (call.isAST(S.Gamma, 2)) {
      return Stream.of(new Wall(Expressions.plus(call.first(), F.CN1), F.C0));
    }
    return call.isAST(S.Factorial, 2) ? Stream.of(new Wall(call.first(), F.C0)) : Stream.empty();
  }

  /**
   * The range from a wall on, for the slope 1, or up to it. Its distance from the end must be
   * natural.
   */
  private Optional<NaturalRange> narrowed(
      Wall wall, IExpr slope, NaturalRange whole, ISymbol k, Knowledge knowledge) {
    IExpr end = slope.isOne() ? whole.lower : whole.upper;
    if (end.isDirectedInfinity()
        || Linear.of(wall.inside, k, knowledge)
            .filter(line -> line.slope().equals(slope))
            .isEmpty()) {
      return Optional.empty();
    }
    IExpr margin =
        knowledge.expand(
            Expressions.times(F.CN1, Expressions.substitute(wall.inside, Map.of(k, end))));
    List<IExpr> symbols = List.copyOf(Expressions.parts(margin, Predicates::isVariable));
    boolean isNatural =
        !symbols.isEmpty()
            && symbols.stream().noneMatch(knowledge.quantities()::isBound)
            && Expressions.operands(margin, S.Plus).stream()
                .allMatch(part -> part.isInteger() || isPositiveMultiple(part));
    if (!isNatural) {
      return Optional.empty();
    }
    IExpr deficit =
        margin.isPlus() && margin.first().isInteger() && margin.first().isNegative()
            ? margin.first().negate()
            : F.C0;
    List<IExpr> least =
        symbols.stream().<IExpr>map(m -> Expressions.call(S.GreaterEqual, m, deficit)).toList();
    IExpr moved = knowledge.expand(Expressions.plus(end, Expressions.times(slope, margin)));
    NaturalRange narrower =
        new NaturalRange(
            slope.isOne() ? moved : lower,
            slope.isOne() ? upper : moved,
            Stream.concat(parameters.stream(), symbols.stream()).distinct().toList(),
            Stream.concat(conditions.stream(), least.stream()).distinct().toList());
    return Optional.of(narrower).filter(range -> range.keepsTopNatural(wall, whole, k, knowledge));
  }

  private static boolean isPositiveMultiple(IExpr part) {
    return Predicates.isVariable(part)
        || (part.isAST(S.Times, 3)
            && part.first().isInteger()
            && part.first().isPositive()
            && Predicates.isVariable(part.second()));
  }

  /** A binomial whose top is a negative integer need not vanish beyond its wall. */
  private boolean keepsTopNatural(Wall wall, NaturalRange whole, ISymbol k, Knowledge knowledge) {
    Map<IExpr, Atom.Role> roles = new HashMap<>();
    IExpr integers =
        Expressions.list(k, whole.lower, whole.upper, Expressions.call(S.List, parameters));
    Expressions.parts(integers, Predicates::isVariable)
        .forEach(symbol -> roles.put(symbol, Atom.Role.INTEGER));
    IExpr top = knowledge.expand(wall.top);
    if (!roles.keySet().containsAll(Expressions.parts(top, Predicates::isVariable))) {
      return wall.allowsGenericTop;
    }
    List<IExpr> known = new ArrayList<>(conditions);
    known.add(knowledge.call(S.Less, knowledge.expand(wall.inside), F.C0));
    known.add(knowledge.call(S.GreaterEqual, k, whole.lower));
    if (!whole.upper.isDirectedInfinity()) {
      known.add(knowledge.call(S.LessEqual, k, whole.upper));
    }
    Quantities quantities = new Quantities(roles, knowledge.engine());
    Facts facts = new ConditionReader(quantities, knowledge.engine()).assumed(known);
    return facts.implies(Condition.atMost(Quantity.ZERO, quantities.read(top, facts)));
  }

  /**
   * Whether a form for generic parameters has the values of that for natural ones, at some small
   * ones.
   */
  public boolean isServedBy(IExpr generic, IExpr natural, Knowledge knowledge) {
    IExpr both = Expressions.list(generic, natural);
    // The symbols that decide among the cases of the natural form are integers too.
    IExpr equations =
        Expressions.call(S.List, List.copyOf(Expressions.parts(natural, IExpr::isEqual)));
    List<IExpr> bounds =
        Stream.concat(
                Expressions.parts(both, knowledge.quantities()::isBound).stream(),
                Expressions.parts(equations, Predicates::isVariable).stream())
            .toList();
    Sample sample =
        Sample.of(both, Stream.concat(bounds.stream(), parameters.stream()).toList(), knowledge);
    for (int m = 1; m <= 3; m++) {
      for (int n = 0; n <= (bounds.isEmpty() ? 0 : 4); n++) {
        Map<IExpr, IExpr> point = new HashMap<>();
        for (IExpr symbol : Stream.concat(bounds.stream(), parameters.stream()).toList()) {
          point.put(symbol, F.ZZ(parameters.contains(symbol) ? m : n));
        }
        Sample.Verdict verdict =
            sample.compare(sample.at(generic, point), sample.at(natural, point));
        if (verdict == Sample.Verdict.DIFFERS || verdict == Sample.Verdict.UNDEFINED) {
          return false;
        }
      }
    }
    return true;
  }
}
