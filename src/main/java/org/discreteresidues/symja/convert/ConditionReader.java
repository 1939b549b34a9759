package org.discreteresidues.symja.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Reads the user's conditions: assumptions, and the cases of Piecewise, Boole, Min, Max and Abs.
 */
public record ConditionReader(Quantities quantities, EvalEngine engine) {
  /** What the assumptions say by comparisons. The rest is left unused, which is always safe. */
  public Facts assumed(List<IExpr> assumptions) {
    Facts facts = Facts.NONE;
    for (IExpr assumption : assumptions) {
      facts = facts.and(conjuncts(assumption));
    }
    // 0 < h < 1 contradicts that the symbols of a bound are integers.
    return facts.isContradictory() ? Facts.NONE : facts;
  }

  private List<Condition> conjuncts(IExpr expr) {
    return expr.isList() || expr.isAST(S.And)
        ? Expressions.arguments(expr).stream().flatMap(part -> conjuncts(part).stream()).toList()
        : comparisons(expr).orElse(List.of());
  }

  /** The links of a chain such as a &lt; b ≤ c. */
  private Optional<List<Condition>> comparisons(IExpr expr) {
    List<IExpr> items = Expressions.arguments(expr);
    boolean mixed = expr.isAST(S.Inequality);
    int stride = mixed ? 2 : 1;
    List<Condition> links = new ArrayList<>();
    for (int i = 0; i + stride < items.size(); i += stride) {
      IExpr relation = mixed ? items.get(i + 1) : expr.head();
      Optional<Condition> link = comparison(relation, items.get(i), items.get(i + stride));
      if (link.isEmpty() || (relation.equals(S.Unequal) && items.size() > 2)) {
        return Optional.empty();
      }
      links.add(link.get());
    }
    return links.isEmpty() ? Optional.empty() : Optional.of(links);
  }

  private Optional<Condition> comparison(IExpr relation, IExpr left, IExpr right) {
    if (relation.equals(S.Unequal)) {
      return comparison(S.Equal, left, right).map(Condition::negate);
    }
    if (relation.equals(S.Greater) || relation.equals(S.GreaterEqual)) {
      return comparison(relation.equals(S.Greater) ? S.Less : S.LessEqual, right, left);
    }
    boolean known = List.<IExpr>of(S.Less, S.LessEqual, S.Equal).contains(relation);
    if (!known || !isScalar(left) || !isScalar(right)) {
      return Optional.empty();
    }
    if (relation.equals(S.Equal)) {
      boolean ofFraction = left.isAST(S.Mod, 3) && left.second().isOne() && right.isZero();
      return Optional.of(
          ofFraction
              ? Condition.isInteger(read(left.first()))
              : Condition.equal(read(left), read(right)));
    }
    return Optional.of(
        relation.equals(S.Less)
            ? Condition.less(read(left), read(right))
            : Condition.atMost(read(left), read(right)));
  }

  private static boolean isScalar(IExpr expr) {
    return InputField.isRational(expr, S.Null)
        && !Expressions.contains(expr, part -> part.isNumber() && !part.isRational());
  }

  private Quantity read(IExpr expr) {
    return quantities.read(engine.evaluate(expr), Facts.NONE);
  }

  private Optional<Cases<Boolean>> truth(IExpr expr) {
    if (expr.isTrue() || expr.isFalse()) {
      return Optional.of(Cases.of(expr.isTrue()));
    }
    if (expr.isAST(S.Not, 2)) {
      return truth(expr.first()).map(truth -> truth.map(holds -> !holds));
    }
    if (!expr.isAST(S.And) && !expr.isAST(S.Or)) {
      return comparisons(expr)
          .map(links -> unlessAny(links.stream().map(ConditionReader::truth).toList(), false));
    }
    List<Cases<Boolean>> operands =
        Expressions.arguments(expr).stream().flatMap(part -> truth(part).stream()).toList();
    return operands.size() < expr.size() - 1
        ? Optional.empty()
        : Optional.of(unlessAny(operands, expr.isAST(S.Or)));
  }

  private static Cases<Boolean> truth(Condition condition) {
    return Cases.branch(Facts.NONE, condition, yes -> Cases.of(true), no -> Cases.of(false));
  }

  /** One false operand decides an And, and one true operand an Or. */
  private static Cases<Boolean> unlessAny(List<Cases<Boolean>> operands, boolean decisive) {
    return Cases.together(Facts.NONE, operands).map(all -> all.contains(decisive) == decisive);
  }

  /** The values that the call chooses among, if it is one that does so by readable conditions. */
  public Optional<Cases<IExpr>> alternatives(IExpr call) {
    List<IExpr> arguments = Expressions.arguments(call);
    if (call.isAST(S.Piecewise, 3) && call.first().isList()) {
      return rows(Expressions.arguments(call.first()), call.second());
    }
    if (call.isAST(S.Boole, 2)) {
      return choice(call.first(), F.C1, F.C0);
    }
    if (call.isAST(S.Abs, 2) && isReal(call.first())) {
      IExpr x = call.first();
      return choice(Expressions.call(S.Less, x, F.C0), Expressions.times(F.CN1, x), x);
    }
    boolean extreme = (call.isAST(S.Min) || call.isAST(S.Max)) && arguments.size() >= 2;
    if (!extreme || !arguments.stream().allMatch(this::isReal)) {
      return Optional.empty();
    }
    // Of the first two arguments, one drops out.
    IntFunction<IExpr> keeping =
        i ->
            Expressions.call(
                call.head(),
                Stream.concat(Stream.of(arguments.get(i)), arguments.stream().skip(2)).toList());
    IExpr firstWins =
        Expressions.call(
            call.isAST(S.Min) ? S.LessEqual : S.GreaterEqual, call.first(), call.second());
    return choice(firstWins, keeping.apply(0), keeping.apply(1));
  }

  /** A generic parameter may be complex, and so may a function of the others. */
  private boolean isReal(IExpr expr) {
    if (Predicates.isFieldOperation(expr)) {
      return Expressions.arguments(expr).stream().allMatch(this::isReal);
    }
    return expr.isRational() || quantities.isBound(expr) || read(expr).isInteger();
  }

  private Optional<Cases<IExpr>> choice(IExpr condition, IExpr yes, IExpr no) {
    return truth(condition).map(truth -> truth.map(holds -> holds ? yes : no));
  }

  private Optional<Cases<IExpr>> rows(List<IExpr> rows, IExpr otherwise) {
    Cases<IExpr> cases = Cases.of(otherwise);
    for (int i = rows.size() - 1; i >= 0; i--) {
      IExpr row = rows.get(i);
      Optional<Cases<Boolean>> truth =
          row.isAST(S.List, 3) ? truth(row.second()) : Optional.empty();
      if (truth.isEmpty()) {
        return Optional.empty();
      }
      Cases<IExpr> later = cases;
      cases =
          truth.get().flatMap(Facts.NONE, (facts, holds) -> holds ? Cases.of(row.first()) : later);
    }
    return Optional.of(cases);
  }
}
