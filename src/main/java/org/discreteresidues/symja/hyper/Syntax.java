package org.discreteresidues.symja.hyper;

import java.util.List;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.Factor;
import org.matheclipse.core.interfaces.IExpr;

/** A term taken apart before its field is known. */
sealed interface Syntax {
  /** A rational function of the variables. */
  record Scalar(IExpr value) implements Syntax {}

  /** A function of the Gamma family. */
  record Call(Factor.Kind kind, List<IExpr> arguments) implements Syntax {}

  /**
   * The product of Γ(argument − ρ) over the roots of a polynomial, which is given in a variable.
   */
  record OverRoots(IExpr polynomial, IExpr variable, IExpr argument) implements Syntax {}

  /** A power whose base is free of the variables. */
  record Exponential(IExpr base, IExpr exponent) implements Syntax {}

  /** A sum. */
  record Plus(List<Syntax> terms) implements Syntax {}

  /** A product. */
  record Times(List<Syntax> factors) implements Syntax {}

  /** A power with an integer exponent. */
  record Raised(Syntax base, int exponent) implements Syntax {}

  /** What the field has to hold. */
  default Stream<IExpr> leaves() {
    if (this instanceof Scalar scalar) {
      return Stream.of(scalar.value);
    } else if (this instanceof Call call) {
      return call.arguments.stream();
    } else if (this instanceof OverRoots roots) {
      return Stream.of(roots.polynomial, roots.argument);
    } else if (this instanceof Exponential power) {
      return Stream.of(power.base, power.exponent);
    } else if (this instanceof Raised power) {
      return power.base.leaves();
    }
    List<Syntax> operands = this instanceof Plus sum ? sum.terms : ((Times) this).factors;
    return operands.stream().flatMap(Syntax::leaves);
  }
}
