package org.discreteresidues.symja.functions;

import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Reads a rule such as x → q·x that stands in the variable's place. */
final class ShiftRules {
  private ShiftRules() {}

  /** The translation or dilation that takes the variable to this image. */
  static <K> Shift<K> read(InputField<K> input, IExpr image) {
    Field<K> field = input.field();
    RationalFunction<K> map = input.reader().function(image).together();
    Polynomial<K> p = map.numerator();
    if (!map.denominator().isConstant()
        || p.degree() != 1
        || field.isOne(p.leading()) == field.isZero(p.coefficient(0))) {
      throw noShift(input.writer().variable(), image);
    }
    return field.isOne(p.leading())
        ? Shift.translation(field, p.coefficient(0))
        : Shift.dilation(field, p.leading());
  }

  /** Whether it is a rule x → x^p, whatever p may be. */
  static boolean isMahlers(IExpr rule) {
    return rule.isRuleAST() && rule.second().isPower() && rule.second().base().equals(rule.first());
  }

  static DeclinedException noShift(IExpr variable, IExpr image) {
    return DeclinedException.argument(
        Messages.quote(Expressions.call(S.Rule, variable, image))
            + " is neither x -> x + h with h != 0, nor x -> q*x with q != 0, 1.");
  }
}
