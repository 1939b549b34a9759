package org.discreteresidues.symja.host;

import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Marks expressions as evaluated, so that Symja does not go through them again. */
public final class Evaluated {
  private Evaluated() {}

  /**
   * Marks a fresh expression as evaluated, when it is already as Symja would leave it. That spares
   * minutes of sorting and cancelling on a large answer, at every evaluation.
   */
  public static IExpr finished(IExpr expr) {
    if (expr instanceof IAST ast) {
      ast.addEvalFlags(IAST.BUILT_IN_EVALED | IAST.IS_SORTED | IAST.IS_FLATTENED);
    }
    return expr;
  }

  /**
   * Arithmetic that is flattened, sorted and then marked as evaluated throughout. Its value is
   * unchanged.
   */
  public static IExpr settled(IExpr expr) {
    if (!(expr instanceof IAST ast)
        || ast.isEvalFlagOn(IAST.BUILT_IN_EVALED)
        || !Predicates.isFieldOperation(ast)) {
      return expr;
    }
    if (ast.isPower()) {
      return ast.base().isPlus()
          ? finished(Expressions.power(settled(ast.base()), ast.exponent()))
          : expr;
    }
    List<IExpr> operands =
        Expressions.arguments(ast).stream()
            .flatMap(a -> Expressions.operands(settled(a), ast.topHead()).stream())
            .sorted()
            .toList();
    if (ast.isPlus()) {
      return finished(Expressions.plus(operands));
    }
    Rational coefficient =
        operands.stream()
            .flatMap(a -> Expressions.rational(a).stream())
            .reduce(Rational.ONE, Rational::multiply);
    List<IExpr> factors =
        Stream.concat(
                Stream.of(Expressions.number(coefficient)),
                operands.stream().filter(a -> !a.isRational()))
            .filter(a -> !a.isOne())
            .toList();
    return factors.size() < 2 ? Expressions.times(factors) : finished(Expressions.times(factors));
  }
}
