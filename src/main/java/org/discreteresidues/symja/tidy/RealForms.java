package org.discreteresidues.symja.tidy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Takes the i out of the cotangents and cosecants that the reflection formula leaves at complex
 * poles. The addition theorems hold for complex parameters too, so nothing is presumed of those.
 */
final class RealForms {
  /** A longer real form is harder to read than the sum over the roots. */
  private static final int MAX_LEAVES = 320;

  private static final int MAX_BINOMIAL_DEGREE = 8;

  private static final List<IExpr> WITH_POLES = List.of(S.Cot, S.Tan, S.Csc, S.Sec);

  private RealForms() {}

  static IExpr of(IExpr form, Knowledge knowledge) {
    if (!Expressions.contains(form, part -> WITH_POLES.contains(part.head()))) {
      return form;
    }
    IExpr written =
        Expressions.rewrite(
            form, part -> RootSum.of(part).map(s -> writtenOut(s, knowledge).orElse(part)));
    if (!Expressions.contains(written, IExpr::isComplex) && written.equals(form)) {
      return form;
    }
    IExpr split = Expressions.rewrite(written, part -> split(part, knowledge));
    IExpr real = Combination.collected(split, knowledge);
    boolean stillComplex =
        Expressions.contains(real, IExpr::isComplex)
            && !Expressions.contains(form, Known::isSpecial);
    return stillComplex || real.leafCount() > Math.max(MAX_LEAVES, form.leafCount()) ? form : real;
  }

  /** The function at x + iy, over the real denominator cosh 2y ∓ cos 2x. */
  private static Optional<IExpr> split(IExpr part, Knowledge knowledge) {
    if (RootSum.isCall(part)) {
      return Optional.of(part);
    }
    if (!WITH_POLES.contains(part.head()) || !Expressions.contains(part, IExpr::isComplex)) {
      return Optional.empty();
    }
    IExpr z = knowledge.expand(part.first());
    IExpr x =
        knowledge.expand(
            Expressions.rewrite(z, c -> Optional.of(c).filter(IExpr::isComplex).map(IExpr::re)));
    IExpr y = knowledge.expand(Expressions.times(F.CNI, Expressions.minus(z, x)));
    if (x.isZero() || Expressions.contains(y, IExpr::isComplex)) {
      return Optional.of(Expressions.call(part.head(), z));
    }
    // tan z = −cot(z + π/2), and sec z = csc(z + π/2).
    boolean turned = part.isAST(S.Tan) || part.isAST(S.Sec);
    IExpr re = turned ? Expressions.plus(x, Expressions.times(F.C1D2, S.Pi)) : x;
    BinaryOperator<IExpr> once = (head, angle) -> knowledge.call(head, knowledge.expand(angle));
    BinaryOperator<IExpr> twice = (head, angle) -> once.apply(head, Expressions.times(F.C2, angle));
    IExpr below = Expressions.minus(twice.apply(S.Cosh, y), twice.apply(S.Cos, re));
    IExpr above =
        part.isAST(S.Cot) || part.isAST(S.Tan)
            ? complex(twice.apply(S.Sin, re), twice.apply(S.Sinh, y), -1)
            : complex(
                Expressions.times(F.C2, once.apply(S.Sin, re), once.apply(S.Cosh, y)),
                Expressions.times(F.C2, once.apply(S.Cos, re), once.apply(S.Sinh, y)),
                -1);
    return Optional.of(
        Expressions.times(part.isAST(S.Tan) ? F.CN1 : F.C1, above, Expressions.power(below, -1)));
  }

  private static IExpr complex(IExpr re, IExpr im, int sign) {
    return Expressions.plus(re, Expressions.times(sign > 0 ? F.CI : F.CNI, im));
  }

  /** An elementary body at each root, if the roots have plain real and imaginary parts. */
  private static Optional<IExpr> writtenOut(RootSum sum, Knowledge knowledge) {
    if (Expressions.contains(sum.body(), Known::isSpecial)) {
      return Optional.empty();
    }
    InputField<?> input = InputField.of(List.of(sum.polynomial()), sum.root(), knowledge.engine());
    List<IExpr> terms =
        roots(sum.polynomial(), input, knowledge).stream()
            .map(root -> Expressions.substitute(sum.body(), Map.of(sum.root(), root)))
            .toList();
    return terms.isEmpty() ? Optional.empty() : Optional.of(Expressions.plus(terms));
  }

  /** None unless the polynomial, about the mean of its roots, is x⁴ + b·x² + c or xⁿ + c. */
  private static <K> List<IExpr> roots(IExpr polynomial, InputField<K> input, Knowledge knowledge) {
    Polynomial<K> monic = input.reader().polynomial(polynomial).monic();
    K mean = PowerSums.mean(monic);
    List<IExpr> c =
        monic.translate(mean).coefficients().stream()
            .map(coefficient -> knowledge.evaluate(input.writer().constant(coefficient)))
            .toList();
    int n = monic.degree();
    List<IExpr> centred = List.of();
    if (n == 4 && c.get(1).isZero() && isPlainBiquadratic(c.get(2), c.get(0))) {
      centred = ofBiquadratic(c.get(2), c.get(0), knowledge);
    } else if (n <= MAX_BINOMIAL_DEGREE && c.subList(1, n).stream().allMatch(IExpr::isZero)) {
      centred = ofBinomial(n, c.get(0), knowledge);
    }
    return centred.stream()
        .map(root -> knowledge.evaluate(Expressions.plus(input.writer().constant(mean), root)))
        .toList();
  }

  /** With both a middle term and a parameter, the radicals would be nested and of unknown sign. */
  static boolean isPlainBiquadratic(IExpr b, IExpr c) {
    return b.isZero() || !Expressions.contains(Expressions.list(b, c), Predicates::isVariable);
  }

  private static List<IExpr> ofBiquadratic(IExpr b, IExpr c, Knowledge knowledge) {
    IExpr half = Expressions.times(F.CN1D2, b);
    IExpr discriminant = knowledge.expand(Expressions.minus(Expressions.power(half, 2), c));
    List<IExpr> roots = new ArrayList<>();
    if (knowledge.isPositive(discriminant) || (b.isZero() && Angle.looksNegative(c))) {
      IExpr gap = anyRoot(discriminant, 2, knowledge);
      roots.add(anyRoot(Expressions.plus(half, gap), 2, knowledge));
      roots.add(anyRoot(Expressions.minus(half, gap), 2, knowledge));
    } else {
      // (s + it)² has the real part −b/2, and the modulus √c.
      IExpr modulus = anyRoot(c, 2, knowledge);
      IExpr s = anyRoot(Expressions.times(F.C1D2, Expressions.plus(modulus, half)), 2, knowledge);
      IExpr t = anyRoot(Expressions.times(F.C1D2, Expressions.minus(modulus, half)), 2, knowledge);
      roots.addAll(List.of(complex(s, t, 1), complex(s, t, -1)));
    }
    return roots.stream().flatMap(z -> Stream.of(z, Expressions.times(F.CN1, z))).toList();
  }

  private static List<IExpr> ofBinomial(int n, IExpr c, Knowledge knowledge) {
    boolean negative = Angle.looksNegative(c);
    IExpr radius = anyRoot(negative ? Expressions.times(F.CN1, c) : c, n, knowledge);
    List<IExpr> roots = new ArrayList<>();
    for (int j = negative ? 0 : 1; j < 2 * n; j += 2) {
      IExpr angle = Expressions.times(F.QQ(j, n), S.Pi);
      roots.add(
          Expressions.times(
              radius, complex(Expressions.call(S.Cos, angle), Expressions.call(S.Sin, angle), 1)));
    }
    return roots;
  }

  /** Some n-th root, with as little under the radical as can be. */
  static IExpr anyRoot(IExpr radicand, int n, Knowledge knowledge) {
    IExpr x = knowledge.evaluate(radicand);
    boolean hasMinus = x.isTimes() && Angle.looksNegative(x) && !knowledge.isPositive(x);
    if (n == 2 && (hasMinus || knowledge.isNegative(x))) {
      return knowledge.call(S.Times, F.CI, anyRoot(Expressions.times(F.CN1, x), n, knowledge));
    }
    List<IExpr> roots = new ArrayList<>();
    for (IExpr factor : Expressions.operands(x, S.Times)) {
      roots.add(
          factor.isPower()
              ? Expressions.power(factor.base(), Expressions.times(factor.exponent(), F.QQ(1, n)))
              : Expressions.power(factor, F.QQ(1, n)));
    }
    return knowledge.evaluate(Expressions.times(roots));
  }
}
