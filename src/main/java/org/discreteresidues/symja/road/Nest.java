package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A Sum or Product with one iterator, whose term may hold more of them. As an expression it has an
 * inert head, so that Symja evaluates its term and its bounds, and leaves the summing to us.
 */
public record Nest(Operation operation, IExpr term, ISymbol variable, Bounds bounds) {
  private static final ISymbol INERT = F.Dummy("nest");

  public static boolean isNest(IExpr expr) {
    return expr.isAST(INERT);
  }

  /** The nest that an expression is, if any. */
  public static Optional<Nest> of(IExpr expr) {
    if (!isNest(expr)) {
      return Optional.empty();
    }
    List<IExpr> items = Expressions.arguments(expr);
    Operation operation = Operation.valueOf(items.get(0).toString());
    Bounds bounds = new Bounds(items.get(3), items.get(4), items.get(5));
    return Optional.of(new Nest(operation, items.get(1), (ISymbol) items.get(2), bounds));
  }

  Nest over(Bounds others) {
    return new Nest(operation, term, variable, others);
  }

  public IExpr inert() {
    IExpr name = F.stringx(operation.name());
    return Expressions.call(
        INERT, name, term, variable, bounds.lower(), bounds.upper(), bounds.step());
  }

  /** All the nests in an expression, each before those inside it. */
  public static List<Nest> within(IExpr expr) {
    List<Nest> nests = new ArrayList<>();
    for (IExpr part : Expressions.parts(expr, Nest::isNest)) {
      Nest nest = of(part).orElseThrow();
      nests.add(nest);
      nests.addAll(within(nest.term));
    }
    return nests;
  }
}
