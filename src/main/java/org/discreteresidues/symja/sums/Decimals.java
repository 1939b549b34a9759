package org.discreteresidues.symja.sums;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.numerics.Accuracy;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Num;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A term with decimals is summed as the exact one that was typed. This brings the decimals back.
 */
public final class Decimals {
  /** Nine digits. A longer factor of a mantissa is nothing that was typed. */
  private static final int TYPED_BITS = 30;

  /** Of an exponent that is multiplied into its base. A mantissa's power of 2 is well below it. */
  private static final int MAX_MULTIPLE = 20_000;

  private Decimals() {}

  /**
   * The closed form as a decimal if it is a number, or with decimals in it if it is elementary.
   * Beside the Gamma family it stays exact, for a decimal there would make Symja round their long
   * exact values to infinity.
   *
   * @param source the term and the bounds as given, whose decimals say how many digits are wanted
   */
  public static IExpr restored(IExpr form, IExpr source, EvalEngine engine) {
    Accuracy accuracy = Accuracy.of(engine, source);
    IExpr plain = LongNumbers.unheld(form);
    if (Shape.of(plain).isConstant()) {
      Optional<Ball> value = Enclosure.of(plain, accuracy.wanted(), engine);
      if (value.isPresent()) {
        return accuracy.write(value.get()).orElseGet(() -> accuracy.writeAnySize(value.get()));
      }
    }
    boolean special =
        Expressions.contains(
            plain, part -> Known.isSpecial(part) || part.equals(S.Sum) || part.equals(S.Product));
    if (special) {
      return LongNumbers.released(form);
    }
    UnaryOperator<IExpr> decimal =
        number ->
            accuracy.writeAnySize(Enclosure.of(number, accuracy.wanted(), engine).orElseThrow());
    // Symja drops a factor 1.0 that stands before a Piecewise.
    return Expressions.inEachCase(
        plain,
        value ->
            accuracy.evaluate(
                Expressions.times(decimal.apply(F.C1), withDecimalBases(value, decimal)), engine));
  }

  /**
   * Whether the term has powers of the index, and no exponent that would make a radical of them.
   */
  static boolean hasPlainPowers(IExpr term) {
    Predicate<IExpr> isRadical =
        part ->
            part.isPower()
                && Expressions.contains(part.exponent(), e -> e.isFraction() || e.isComplex());
    return Expressions.contains(term, Decimals::isExponential)
        && !Expressions.contains(term, isRadical);
  }

  /** Whether an exact number in the form is as long as a machine number's mantissa. */
  static boolean showsBinaryFraction(IExpr form) {
    return Expressions.parts(form, IExpr::isRational).stream()
        .flatMap(number -> Expressions.rational(number).stream())
        .anyMatch(
            r -> Math.max(r.numerator().bitLength(), r.denominator().bitLength()) > TYPED_BITS);
  }

  /** The expression with the very value of each real machine number, in its symbols' values too. */
  static IExpr inBinary(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (part instanceof Num x && Double.isFinite(x.doubleValue())) {
            BigDecimal value = new BigDecimal(x.doubleValue());
            return Optional.of(
                Expressions.number(
                    Rational.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()))));
          }
          return Shape.valueOf(part).filter(Num.class::isInstance).map(Decimals::inBinary);
        });
  }

  /** 0.99^n costs nothing at any n. */
  private static IExpr withDecimalBases(IExpr form, UnaryOperator<IExpr> decimal) {
    return Expressions.rewrite(
        form,
        part -> {
          if (part.isTimes()
              && Expressions.arguments(part).stream().filter(Decimals::isExponential).count() > 1) {
            return Optional.of(rejoined(part, decimal).orElse(part));
          }
          return isExponential(part) ? Optional.of(decimalPower(part, decimal)) : Optional.empty();
        });
  }

  /** Symja splits 200·1.005^n into powers of 2, 5 and 201. Empty unless they have one such n. */
  private static Optional<IExpr> rejoined(IExpr product, UnaryOperator<IExpr> decimal) {
    List<IExpr> factors = new ArrayList<>();
    Map<IExpr, Rational> bases = new HashMap<>();
    Rational constant = Rational.ONE;
    for (IExpr factor : Expressions.arguments(product)) {
      if (!isExponential(factor)) {
        factors.add(withDecimalBases(factor, decimal));
        continue;
      }
      Rational base = Expressions.rational(factor.base()).orElseThrow();
      for (IExpr term : Expressions.operands(factor.exponent(), S.Plus)) {
        List<IExpr> parts = Expressions.operands(term, S.Times);
        boolean hasMultiple = parts.get(0).isInteger();
        if (base.signum() <= 0 || (hasMultiple && Math.abs(parts.get(0).evalf()) > MAX_MULTIPLE)) {
          return Optional.empty();
        }
        Rational power = base.pow(hasMultiple ? parts.get(0).toIntDefault() : 1);
        if (term.isInteger()) {
          constant = constant.multiply(power);
        } else {
          bases.merge(
              Expressions.times(parts.subList(hasMultiple ? 1 : 0, parts.size())),
              power,
              Rational::multiply);
        }
      }
    }
    factors.add(decimal.apply(Expressions.number(constant)));
    bases.forEach(
        (n, base) ->
            factors.add(decimalPower(Expressions.power(Expressions.number(base), n), decimal)));
    return bases.size() == 1 ? Optional.of(Expressions.times(factors)) : Optional.empty();
  }

  /** Of q and 1/q, the one that is a binary fraction has lost nothing as a decimal. */
  private static IExpr decimalPower(IExpr power, UnaryOperator<IExpr> decimal) {
    Rational q = Expressions.rational(power.base()).orElseThrow();
    return q.denominator().bitCount() > 1 && q.numerator().abs().bitCount() == 1
        ? Expressions.power(
            decimal.apply(Expressions.number(q.inverse())),
            Expressions.times(F.CN1, power.exponent()))
        : Expressions.power(decimal.apply(power.base()), power.exponent());
  }

  private static boolean isExponential(IExpr part) {
    return part.isPower()
        && part.base().isRational()
        && !part.base().isMinusOne()
        && !part.exponent().isFraction();
  }
}
