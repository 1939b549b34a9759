package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Σ n·arctan t is the argument of Π (1 + i·t)^n, up to the half turns that its size tells. */
final class ArcTangents {
  /** With more factors, the product would be a very long number. */
  private static final int MAX_FACTORS = 64;

  private ArcTangents() {}

  private static boolean isWanted(IExpr part) {
    return part.isAST(S.ArcTan, 2)
        && Combination.isCoefficient(part.first())
        && !Expressions.contains(part.first(), e -> Predicates.isVariable(e) || e.isComplex());
  }

  /** The form with one arctangent for those of real numbers that have rational coefficients. */
  static IExpr joined(IExpr form, Knowledge knowledge) {
    if (Expressions.parts(form, ArcTangents::isWanted).size() < 2) {
      return form;
    }
    Map<IExpr, IExpr> others = new LinkedHashMap<>();
    Map<IExpr, Rational> multiples = new LinkedHashMap<>();
    Combination.of(form, knowledge)
        .coefficients()
        .forEach(
            (value, c) -> {
              if (isWanted(value) && c.isRational() && knowledge.signs(value.first()).size() == 1) {
                multiples.put(value.first(), Expressions.rational(c).orElseThrow());
              } else {
                others.put(value, c);
              }
            });
    if (multiples.size() < 2) {
      return form;
    }
    Rational unit = RationalField.Q.content(List.copyOf(multiples.values()));
    List<IExpr> tangents = new ArrayList<>();
    for (Map.Entry<IExpr, Rational> term : multiples.entrySet()) {
      BigInteger n = term.getValue().divide(unit).numerator();
      if (n.abs().doubleValue() + tangents.size() > MAX_FACTORS) {
        return form;
      }
      IExpr t = Expressions.times(F.ZZ(n.signum()), term.getKey());
      tangents.addAll(Collections.nCopies(n.abs().intValue(), t));
    }
    IExpr joined = Expressions.times(Expressions.number(unit), angle(tangents, knowledge));
    return Combination.collected(
        Expressions.plus(new Combination(others, knowledge).written(), joined), knowledge);
  }

  private static IExpr angle(List<IExpr> tangents, Knowledge knowledge) {
    IExpr re = F.C1;
    IExpr im = F.C0;
    double size = 0;
    for (IExpr t : tangents) {
      IExpr nextRe = Combination.normal(Expressions.minus(re, Expressions.times(im, t)), knowledge);
      im = Combination.normal(Expressions.plus(im, Expressions.times(re, t)), knowledge);
      re = nextRe;
      size += Math.atan(knowledge.evaluate(t).evalf());
    }
    if (re.isZero()) {
      return Expressions.times(F.QQ(Math.round(2 * size / Math.PI), 2), S.Pi);
    }
    IExpr tangent = Combination.normal(Expressions.times(im, Expressions.power(re, -1)), knowledge);
    long halfTurns = Math.round((size - Math.atan(tangent.evalf())) / Math.PI);
    return Expressions.plus(
        Expressions.call(S.ArcTan, tangent), Expressions.times(F.ZZ(halfTurns), S.Pi));
  }
}
