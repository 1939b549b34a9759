package org.discreteresidues.symja.hyper;

import java.util.Map;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The other integer symbols of the bounds are generic in a proof, and the result carries over to
 * their integer values by continuity. That fails only where the poles above and below in one Gamma
 * quotient cancel at different speeds, as they do in Binomial[−m, m].
 */
record Continuity(Axis axis, Knowledge knowledge) {
  /** Whether the term is continuous in those symbols throughout the range. */
  boolean ofTerm() {
    Quantity k = Quantity.of(knowledge.quantities().symbol(axis.k()));
    Facts inside =
        knowledge
            .facts()
            .and(Condition.atMost(at(axis.lower()).floor(), k))
            .and(Condition.atMost(k, at(axis.upper()).floor()));
    return isContinuous(axis.term(), inside);
  }

  /** The same for a form in n, from its onset on. */
  boolean ofForm(IExpr form, long onset) {
    return isContinuous(
        form, knowledge.facts().and(Condition.atMost(Quantity.of(onset), axis.value())));
  }

  private Quantity at(Affine line) {
    return axis.value().scale(line.slope()).add(Quantity.of(line.intercept()));
  }

  private boolean isContinuous(IExpr expr, Facts facts) {
    return Expressions.parts(expr, HyperReader::isOfGammaFamily).stream()
        .filter(call -> call.isAST2() || call.isAST(S.CatalanNumber))
        .allMatch(call -> isContinuousCall(call, facts));
  }

  private boolean isContinuousCall(IExpr call, Facts facts) {
    IExpr a = call.first();
    if (call.isAST(S.CatalanNumber)) {
      // Only at −1 is there one pole above and one below.
      return !mayClash(
          Expressions.plus(a, a, F.C1),
          Expressions.plus(a, F.C1),
          Expressions.plus(a, F.C1),
          facts);
    }
    IExpr b = call.second();
    if (call.isAST(S.Binomial)) {
      IExpr top = Expressions.plus(a, F.C1);
      return Stream.of(b, Expressions.minus(a, b))
          .noneMatch(
              side ->
                  mayClash(top, Expressions.plus(Expressions.minus(a, side), F.C1), side, facts));
    }
    IExpr sum = Expressions.plus(a, b);
    if (call.isAST(S.Beta)) {
      return !mayClash(a, sum, F.C0, facts) && !mayClash(b, sum, F.C0, facts);
    }
    // A Pochhammer symbol that starts at a pole, whatever those symbols are, is read as a
    // factorial.
    return !call.isAST(S.Pochhammer) || !movesWithOthers(a) || !mayClash(sum, a, F.C0, facts);
  }

  /** Whether two arguments that move apart may both be poles, while a third is not negative. */
  private boolean mayClash(IExpr above, IExpr below, IExpr natural, Facts facts) {
    if (!movesWithOthers(Expressions.minus(above, below))) {
      return false;
    }
    Quantity first = read(above, facts);
    Quantity second = read(below, facts);
    boolean isGeneric =
        Stream.of(first, second)
            .flatMap(e -> e.symbols().stream())
            .anyMatch(symbol -> symbol.role() == Atom.Role.GENERIC);
    return !isGeneric
        && !facts
            .and(Condition.atMost(first, Quantity.ZERO))
            .and(Condition.atMost(second, Quantity.ZERO))
            .and(Condition.atMost(Quantity.ZERO, read(natural, facts)))
            .isContradictory();
  }

  private boolean movesWithOthers(IExpr expr) {
    return Expressions.contains(
        knowledge.expand(expr),
        part -> !part.equals(axis.k()) && knowledge.quantities().isBound(part));
  }

  private Quantity read(IExpr expr, Facts facts) {
    IExpr n = knowledge.quantities().evaluated(axis.value());
    return knowledge
        .quantities()
        .read(knowledge.expand(Expressions.substitute(expr, Map.of(axis.n(), n))), facts);
  }
}
