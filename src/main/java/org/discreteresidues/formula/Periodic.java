package org.discreteresidues.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.polar.PolarPart;

/**
 * Sums over all integers: W(t) = Σ z^j/(t + j)^m for z = 1 or z = −1, a derivative of π·cot(πt) or
 * of π·csc(πt).
 */
public final class Periodic<K> {
  private final CanonicalField<K> field;
  private final Formulas<K> build;

  public Periodic(CanonicalField<K> field) {
    this.field = field;
    build = new Formulas<>(field);
  }

  /** Whether W is one of these two for the ratio z. */
  public static <K> boolean covers(Field<K> field, K z) {
    return field.isOne(z) || field.isOne(field.negate(z));
  }

  /** Σ z^k·part(k) over all integers k. */
  public Formula<K> sumOverIntegers(PolarPart<K> whole, K z) {
    List<Formula<K>> terms = new ArrayList<>();
    for (PolarPart<K> part : whole.byIrreducibles()) {
      Polynomial<K> p = part.poles();
      for (int m = 1; m <= part.order(); m++) {
        // The argument is −α, and W is even or odd with m.
        terms.add(
            overRoots(p, m % 2 == 0 ? part.coefficient(m) : part.coefficient(m).negate(), m, z));
      }
    }
    return build.plus(terms);
  }

  /** Σ c(t)·W(t) over the roots t of p. */
  public Formula<K> overRoots(Polynomial<K> p, Polynomial<K> c, int order, K z) {
    return c.isZero()
        ? build.of(0)
        : build.overRoots(p, at -> build.times(at.apply(c), value(p, at, order, z)));
  }

  /** W at a root of p. It is π^m·csc^e times a polynomial in cot. */
  public Formula<K> value(Polynomial<K> p, Formulas.AtRoot<K> at, int order, K z) {
    Angle<K> angle = angle(p, at);
    Formula<K> cot =
        angle.quarterTurn
            ? build.negate(build.call(Formula.Name.TAN, angle.rest))
            : build.call(Formula.Name.COT, angle.rest);
    Formula<K> pi = build.power(build.named(Formula.Name.PI), order);
    if (field.isOne(z) && order == 1) {
      return build.times(pi, cot);
    }
    int e = field.isOne(z) ? 2 : 1;
    Polynomial<K> r = field.polynomial(1);
    for (int m = e; m < order; m++) {
      r =
          r.multiply(field.polynomial(0, e))
              .add(r.derivative().multiply(field.polynomial(1, 0, 1)))
              .scale(field.of(Rational.of(1, m)));
    }
    Formula<K> csc =
        build.times(
            build.of(angle.sign),
            build.call(angle.quarterTurn ? Formula.Name.SEC : Formula.Name.CSC, angle.rest));
    return build.times(
        List.of(pi, build.power(csc, e), new Formula.Applied<>(RationalFunction.of(r), cot)));
  }

  /** sin(πt) at a root t of p. */
  public Formula<K> sine(Polynomial<K> p, Formulas.AtRoot<K> at) {
    Angle<K> angle = angle(p, at);
    return build.times(
        build.of(angle.sign),
        build.call(angle.quarterTurn ? Formula.Name.COS : Formula.Name.SIN, angle.rest));
  }

  /** πt without its half turns, and without a quarter turn, so that coth and tanh can show. */
  private record Angle<K>(Formula<K> rest, int sign, boolean quarterTurn) {}

  private Angle<K> angle(Polynomial<K> p, Formulas.AtRoot<K> at) {
    Rational mean = field.rationalPart(PowerSums.mean(p));
    boolean quarter = mean.denominator().equals(BigInteger.TWO);
    Formula<K> t = at.apply(field.linear(field.of(quarter ? mean : Rational.of(mean.floor()))));
    return new Angle<>(
        build.times(build.named(Formula.Name.PI), t), mean.floor().testBit(0) ? -1 : 1, quarter);
  }
}
