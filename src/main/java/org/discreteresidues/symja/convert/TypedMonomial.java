package org.discreteresidues.symja.convert;

import org.matheclipse.core.expression.AbstractAST;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Knows c·xⁿ at a glance. An expanded polynomial is thousands of those, and each pass over the
 * input would otherwise ask a dozen questions of every one.
 */
final class TypedMonomial {
  private TypedMonomial() {}

  /** What is raised to a power, if the term is c·xⁿ, c·x or xⁿ with a rational c; else the term. */
  static IExpr base(IExpr term) {
    IExpr power = power(term);
    return isNaturalPower(power) ? power.first() : power;
  }

  /** The n of such a term in this variable, or 0 for a rational number. Otherwise −1. */
  static int degree(IExpr term, IExpr variable) {
    if (term.isRational()) {
      return 0;
    }
    IExpr power = power(term);
    if (isNaturalPower(power)) {
      return power.first().equals(variable) ? power.second().toIntDefault() : -1;
    }
    return power.equals(variable) ? 1 : -1;
  }

  /** The c of a term that has a degree. */
  static IExpr coefficient(IExpr term) {
    return term.isRational() ? term : isScaled(term) ? term.first() : F.C1;
  }

  private static IExpr power(IExpr term) {
    return isScaled(term) ? term.second() : term;
  }

  /** Asking for a class is several times as quick as asking for one of Symja's interfaces. */
  private static boolean isScaled(IExpr term) {
    return term instanceof AbstractAST call
        && call.size() == 3
        && call.isTimes()
        && call.arg1().isRational();
  }

  private static boolean isNaturalPower(IExpr expr) {
    return expr instanceof AbstractAST call
        && call.isPower()
        && call.arg2() instanceof IntegerSym n
        && n.isPositive();
  }
}
