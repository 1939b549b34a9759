package org.discreteresidues.symja.knowledge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** What has to hold of the integers in a form, if all its functions are to be continuous there. */
public record Hazards(Knowledge knowledge) {
  /** Whether the facts keep the form clear of all poles. Parameters are generic. */
  public boolean isClear(IExpr form, Facts facts) {
    return of(form).stream().filter(Hazards::isBinding).allMatch(facts::implies);
  }

  /** How many poles the facts do not rule out, if the parameters may be integers too. */
  public long count(IExpr form, Facts facts) {
    return of(form).stream()
        .filter(condition -> isBinding(condition) || condition instanceof Condition.Inequality)
        .filter(condition -> !facts.implies(condition))
        .count();
  }

  /**
   * The facts, and that a term has a value at the end of its range that is nearest to each of its
   * poles. If it has none, no answer is owed.
   */
  public Facts presuming(IExpr term, Atom.Symbol index, Interval range, Facts given) {
    Facts facts = given;
    for (Condition hazard : of(term)) {
      Rational slope = hazard.quantity().coefficient(index);
      Quantity others = hazard.quantity().subtract(Quantity.of(index).scale(slope));
      boolean isBound = hazard instanceof Condition.Inequality;
      Optional<Quantity> end = isBound && slope.signum() < 0 ? range.upper() : range.lower();
      if (slope.signum() != 0
          && !others.symbols().contains(index)
          && end.isPresent()
          && (isBound || others.isConstant())) {
        Quantity there = others.add(end.get().scale(slope));
        facts =
            facts.and(
                isBound
                    ? Condition.atMost(Quantity.ZERO, there)
                    : Condition.equal(there, Quantity.ZERO).negate());
      }
    }
    return facts;
  }

  private static boolean isBinding(Condition condition) {
    return condition.quantity().symbols().stream()
        .noneMatch(symbol -> symbol.role() == Atom.Role.GENERIC);
  }

  /** The conditions, each of which keeps one function off its poles. */
  private Set<Condition> of(IExpr form) {
    Set<Condition> conditions = new LinkedHashSet<>();
    collect(form, false, conditions);
    return conditions;
  }

  private void collect(IExpr part, boolean isBelow, Set<Condition> into) {
    if (part.isPower() && part.exponent().isNegative()) {
      if (!part.base().isAST() || Predicates.isFieldOperation(part.base())) {
        divisors(part.base())
            .forEach(d -> into.add(Condition.equal(read(d), Quantity.ZERO).negate()));
      }
      collect(part.base(), true, into);
      return;
    }
    for (IExpr natural : naturals(part, isBelow)) {
      Quantity value = read(knowledge.expand(natural));
      if (Condition.isInteger(value).truth().orElse(true)) {
        into.add(Condition.atMost(Quantity.ZERO, value));
      }
    }
    Expressions.arguments(part).forEach(argument -> collect(argument, false, into));
  }

  private Quantity read(IExpr expr) {
    return knowledge.quantities().read(expr, knowledge.facts());
  }

  /** The factors that may vanish at integers. */
  private List<IExpr> divisors(IExpr base) {
    if (!Expressions.contains(base, Predicates::isVariable)) {
      return List.of();
    }
    if (isLinear(base)) {
      return List.of(base);
    }
    Predicate<IExpr> hasNoRoot =
        factor ->
            !knowledge.signs(factor).contains(0)
                || (!isLinear(factor)
                    && Expressions.parts(factor, Predicates::isVariable).size() == 1);
    return Expressions.operands(knowledge.call(S.Factor, base), S.Times).stream()
        .map(Predicates::withoutMultiplicity)
        .filter(hasNoRoot.negate())
        .toList();
  }

  private boolean isLinear(IExpr expr) {
    return read(expr).coefficients().keySet().stream().noneMatch(Atom.Monomial.class::isInstance);
  }

  /** What must not be a negative integer. The reciprocal of Gamma has no poles. */
  private static List<IExpr> naturals(IExpr call, boolean isBelow) {
    UnaryOperator<IExpr> less = z -> Expressions.plus(z, F.CN1);
    if (call.isAST(S.HarmonicNumber) || call.isAST(S.CatalanNumber)) {
      return List.of(call.first());
    }
    if (call.isAST(S.PolyGamma) || call.isAST(S.LogGamma) || (call.isAST(S.Gamma, 2) && !isBelow)) {
      return List.of(less.apply(call.last()));
    }
    if (call.isAST(S.Factorial) && !isBelow) {
      return List.of(call.first());
    }
    if (call.isAST(S.Binomial, 3)) {
      return isBelow
          ? List.of(call.second(), Expressions.minus(call.first(), call.second()))
          : List.of(call.first());
    }
    if (call.isAST(S.Pochhammer, 3)) {
      return List.of(
          less.apply(call.first()), less.apply(Expressions.plus(call.first(), call.second())));
    }
    return call.isAST(S.Beta, 3)
        ? List.of(less.apply(call.first()), less.apply(call.second()))
        : List.of();
  }
}
