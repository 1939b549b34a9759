package org.discreteresidues.symja.road;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.discreteresidues.range.Atom;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperReader;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tells from the iterators of a call what its symbols stand for. */
final class Roles {
  private final Map<IExpr, Atom.Role> roles = new HashMap<>();

  private Roles() {}

  /**
   * The role of each variable, and of each symbol in a bound or a step.
   *
   * @param integers by assumption. Those in an angle count, as they can make it a whole turn
   */
  static Map<IExpr, Atom.Role> of(List<Nest> nests, Set<IExpr> integers, EvalEngine engine) {
    Roles found = new Roles();
    for (IExpr symbol : integers) {
      if (nests.stream().anyMatch(nest -> standsInAngle(symbol, nest.term()))) {
        found.claim(symbol, Atom.Role.INTEGER);
      }
    }
    nests.forEach(nest -> found.add(nest, nests.size() == 1, engine));
    Set<IExpr> real = new HashSet<>();
    nests.forEach(nest -> real.addAll(plainlyReal(nest, engine)));
    nests.forEach(nest -> real.remove(nest.variable()));
    real.forEach(name -> found.roles.put(name, Atom.Role.REAL));
    return found.roles;
  }

  private static boolean standsInAngle(IExpr symbol, IExpr term) {
    return Expressions.contains(
        term,
        part ->
            (part.isPower() || part.isAST(S.Sin) || part.isAST(S.Cos))
                && Expressions.contains(part.last(), Predicate.isEqual(symbol)));
  }

  private void add(Nest nest, boolean lone, EvalEngine engine) {
    Bounds bounds = nest.bounds();
    claim(nest.variable(), Atom.Role.INTEGER);
    claim(Expressions.list(bounds.lower(), bounds.upper(), bounds.step()), Atom.Role.REAL);
    claim(withoutFloors(bounds.upper()), Atom.Role.INTEGER);
    // The n of Floor[n/2] is an integer if it stands beside k in a binomial or its like.
    IExpr gammas = Expressions.call(S.List, HyperReader.gammas(nest.term(), nest.variable()));
    Expressions.parts(Expressions.list(bounds.lower(), bounds.upper()), Predicates::isVariable)
        .stream()
        .filter(symbol -> Expressions.contains(gammas, Predicate.isEqual(symbol)))
        .filter(
            symbol ->
                !Expressions.contains(withoutFloors(bounds.lower()), Predicate.isEqual(symbol)))
        .forEach(symbol -> claim(symbol, Atom.Role.INTEGER));
    // In {k, 0, 1, 1/n}, n counts the steps.
    if (bounds.isFinite() && !bounds.step().isNumber()) {
      IExpr steps = bounds.steps(engine);
      claim(Bounds.isIntegerValued(steps) ? withoutFloors(steps) : F.C0, Atom.Role.INTEGER);
    }
    if (Bounds.isIntegerValued(bounds.lower())) {
      IExpr start = withoutFloors(bounds.lower());
      if (lone) {
        // People put 1/2 for a in {k, a, a + n} too.
        roles.keySet().removeAll(Expressions.parts(start, Predicates::isVariable));
      }
      claim(start, Atom.Role.START);
    }
  }

  /**
   * The symbols that are no integers, whatever else they stand in: the x of Floor[x], and the a of
   * {k, a, a + n} where the range is to be cut at some integer.
   */
  private static Set<IExpr> plainlyReal(Nest nest, EvalEngine engine) {
    Bounds bounds = nest.bounds();
    Predicate<IExpr> roundsAnInteger =
        part ->
            (part.isAST(S.Floor, 2) || part.isAST(S.Ceiling, 2))
                && Bounds.isIntegerValued(part.first());
    Set<IExpr> real = new HashSet<>();
    for (IExpr floor : Expressions.parts(bounds.asList(F.C0), roundsAnInteger)) {
      real.addAll(Expressions.parts(floor, Predicates::isVariable));
    }
    if (Alternatives.mayHaveCases(nest.term())) {
      Set<IExpr> start = Expressions.parts(bounds.lower(), Predicates::isVariable);
      if (bounds.isFinite()) {
        start.removeAll(Expressions.parts(bounds.steps(engine), Predicates::isVariable));
      }
      real.addAll(start);
    }
    return real;
  }

  /** Whoever writes Floor[x] does not take x for an integer. */
  private static IExpr withoutFloors(IExpr bound) {
    return Expressions.rewrite(
        bound,
        part ->
            part.isAST(S.Floor) || part.isAST(S.Ceiling) ? Optional.of(F.C0) : Optional.empty());
  }

  /** The roles are in the order of what they claim, and the strongest claim holds. */
  private void claim(IExpr expr, Atom.Role role) {
    for (IExpr name : Expressions.parts(expr, Predicates::isVariable)) {
      roles.merge(name, role, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
  }
}
