package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Comparisons of forms. The host moves a number across one, and then rounds each side. */
final class Comparisons {
  private static final List<IExpr> INEQUALITIES =
      List.of(S.Less, S.LessEqual, S.Greater, S.GreaterEqual);

  private Comparisons() {}

  static boolean isInequality(IExpr expr) {
    return expr.size() == 3 && INEQUALITIES.contains(expr.head());
  }

  /** Whether it is an inequality, or says that two things are equal or not. */
  static boolean isComparison(IExpr expr) {
    return isInequality(expr) || expr.isAST(S.Equal, 3) || expr.isAST(S.Unequal, 3);
  }

  static IExpr difference(IExpr comparison) {
    return Expressions.minus(comparison.first(), comparison.second());
  }

  /** Whether it is like a &lt; b ≤ c, or a &lt; b &lt; c. */
  static boolean isChain(IExpr expr) {
    return expr.isAST(S.Inequality) || (expr.size() > 3 && INEQUALITIES.contains(expr.head()));
  }

  /** The comparisons of neighbours in a chain. */
  static List<IExpr> links(IExpr chain) {
    boolean namesRelations = chain.isAST(S.Inequality);
    int step = namesRelations ? 2 : 1;
    List<IExpr> links = new ArrayList<>();
    for (int i = 1; i + step < chain.size(); i += step) {
      IExpr relation = namesRelations ? chain.getAt(i + 1) : chain.head();
      links.add(Expressions.call(relation, chain.getAt(i), chain.getAt(i + step)));
    }
    return links;
  }

  /**
   * Sees to the inequalities whose sides pass the range of machine numbers, where the host would
   * compare two infinities or two zeros. One between constants is decided, and another made exact.
   */
  static IExpr pastMachineNumbers(IExpr expr, SecondOpinion opinion) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (isInequality(part)) {
            return Optional.of(ifOutOfRange(part, opinion).orElse(part));
          }
          return Shape.takesValues(part) ? Optional.empty() : Optional.of(part);
        });
  }

  private static Optional<IExpr> ifOutOfRange(IExpr inequality, SecondOpinion opinion) {
    IExpr difference = difference(inequality);
    Shape shape = Shape.of(difference);
    boolean isRounded =
        shape.hasMachineDecimal()
            || (shape.isConstant()
                && Expressions.contains(difference, Comparisons::mayBeIrrational));
    if (!isRounded || shape.isActive() || LostDigits.staysInRange(difference)) {
      return Optional.empty();
    }
    IExpr exact = LateRounding.asTyped(inequality);
    if (!shape.isConstant()) {
      return LostDigits.isCheapIfExact(difference) ? Optional.of(exact) : Optional.empty();
    }
    Optional<Ball> value =
        shape.isKnownConstant() ? opinion.certain(difference(exact)) : Optional.empty();
    return value
        .map(ball -> ball.toApcomplex(1))
        .filter(z -> z.imag().signum() == 0)
        .map(z -> z.real().signum())
        .filter(sign -> sign != 0 || shape.hasMachineDecimal())
        .map(sign -> Expressions.call(inequality.head(), F.ZZ(sign), F.C0));
  }

  /** The host compares two fractions exactly, and faster than their digits are found. */
  private static boolean mayBeIrrational(IExpr part) {
    if (Known.isSpecial(part)) {
      return Expressions.contains(part, IExpr::isFraction) || part.isAST(S.PolyGamma);
    }
    return part.isPower()
        ? Expressions.contains(part.exponent(), IExpr::isFraction)
        : Known.of(part).isPresent() && !part.isPlus() && !part.isTimes();
  }
}
