package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.host.PureFunctions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A RootSum taken apart: the sum of the body over the roots of the polynomial, both in root. */
public record RootSum(IExpr polynomial, IExpr body, ISymbol root) {
  /** Whether the expression is a call of RootSum, the plugin's or the host's. */
  public static boolean isCall(IExpr expr) {
    return expr.isAST2() && SystemSymbols.isNamed(expr.head(), "RootSum");
  }

  /** The parts, with nothing evaluated. */
  public static Optional<RootSum> of(IExpr expr) {
    if (!isCall(expr)) {
      return Optional.empty();
    }
    ISymbol root = F.Dummy("root");
    return Optional.of(
        new RootSum(
            PureFunctions.apply(expr.first(), root),
            PureFunctions.apply(expr.second(), root),
            root));
  }

  /** Both parts in one expression, with a value for the root. */
  IExpr withRoot(IExpr value) {
    return Expressions.substitute(Expressions.call(S.Plus, polynomial, body), Map.of(root, value));
  }

  /** Whether the expression is a polynomial in the root, with rational coefficients. */
  boolean isOverQ(IExpr expr) {
    return expr.isRational()
        || expr.equals(root)
        || (Predicates.isRingOperation(expr)
            && Expressions.arguments(expr).stream().allMatch(this::isOverQ));
  }

  /** The sum of another body over the same roots. */
  public IExpr over(IExpr otherBody, EvalEngine engine) {
    return PureFunctions.rootSum(polynomial, otherBody, root, engine);
  }

  /** The squarefree factors of the polynomial, with their multiplicities. */
  <K> Map<Polynomial<K>, Integer> factors(InputField<K> input) {
    Polynomial<K> whole = input.reader().polynomial(polynomial);
    if (whole.isZero()) {
      throw DeclinedException.argument("The zero polynomial has no list of roots.");
    }
    return Squarefree.decompose(whole);
  }

  /** The same with exact numbers for decimals, and the polynomial evaluated. */
  RootSum exact(EvalEngine engine) {
    return new RootSum(engine.evaluate(Arguments.exact(polynomial)), body, root);
  }

  InputField<?> input(EvalEngine engine) {
    return InputField.of(List.of(polynomial), root, engine);
  }
}
