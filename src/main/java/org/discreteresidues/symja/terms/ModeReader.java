package org.discreteresidues.symja.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.discreteresidues.symja.tidy.FibonacciForms;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads a polynomial in powers, waves and Fibonacci numbers, with rational coefficients. */
record ModeReader(ISymbol k, Knowledge knowledge) {
  /** Empty if the term is not of that kind. */
  Optional<Modes> read(IExpr term) {
    if (InputField.isRational(term, k)) {
      return Optional.of(power(term, Ratio.ONE));
    }
    if (term.isPlus() || term.isTimes()) {
      List<Modes> operands = new ArrayList<>();
      for (IExpr operand : withRationalTogether(term)) {
        Optional<Modes> modes = read(operand);
        if (modes.isEmpty()) {
          return modes;
        }
        operands.add(modes.get());
      }
      return operands.stream().reduce(term.isPlus() ? Modes::plus : Modes::times);
    }
    if (term.isPower()) {
      return term.exponent() instanceof IInteger n
          ? read(term.base()).flatMap(base -> base.pow(n))
          : Exponential.of(term, k, knowledge).map(this::exponential);
    }
    boolean isKnown = term.isAST1() && Family.of(term.head()).isPresent();
    return isKnown
        ? Linear.of(term.first(), k, knowledge).flatMap(argument -> function(term.head(), argument))
        : Optional.empty();
  }

  private List<IExpr> withRationalTogether(IExpr call) {
    Partition<IExpr> operands =
        Partition.of(Expressions.arguments(call), operand -> InputField.isRational(operand, k));
    List<IExpr> together = new ArrayList<>(operands.others());
    List<IExpr> rational = operands.passing();
    if (!rational.isEmpty()) {
      together.add(call.isPlus() ? Expressions.plus(rational) : Expressions.times(rational));
    }
    return together;
  }

  private Modes power(IExpr amplitude, Ratio ratio) {
    return Modes.of(amplitude, ratio, Angle.ZERO, knowledge);
  }

  /** (b^s)^k is b^(s·k) for an integer k, which brings the powers of one base together. */
  private Modes exponential(Exponential e) {
    boolean isNested = e.base().isPower() && e.slope().isInteger();
    IExpr base = isNested ? e.base().base() : e.base();
    IExpr slope =
        isNested ? knowledge.expand(Expressions.times(e.base().exponent(), e.slope())) : e.slope();
    return power(e.coefficient(), Ratio.ofPower(base, slope, knowledge));
  }

  private Optional<Modes> function(IExpr head, Linear argument) {
    return switch (Family.of(head).orElseThrow()) {
      case CIRCULAR -> Optional.of(circular(argument, head.equals(S.Sin)));
      case HYPERBOLIC -> Optional.of(hyperbolic(argument, head.equals(S.Sinh)));
      case FIBONACCI ->
          FibonacciForms.isIndex(Expressions.plus(argument.slope(), argument.intercept()))
              ? Optional.of(binet(argument, head.equals(S.Fibonacci)))
              : Optional.empty();
    };
  }

  /** cos θ = (e^(iθ) + e^(−iθ))/2, and sin θ = cos(θ − π/2). */
  private Modes circular(Linear argument, boolean isSine) {
    IExpr halfTurns =
        knowledge.expand(Expressions.times(argument.slope(), Expressions.power(S.Pi, -1)));
    if (!halfTurns.isNumber() && knowledge.isInteger(halfTurns)) {
      // The two powers are one, though no field would see that.
      IExpr amplitude = knowledge.call(isSine ? S.Sin : S.Cos, argument.intercept());
      return power(amplitude, Ratio.ofPower(F.CN1, halfTurns, knowledge));
    }
    Angle wave = Angle.of(argument.slope(), knowledge);
    Angle phase = Angle.of(argument.intercept(), knowledge).turned(Rational.of(isSine ? -1 : 0, 2));
    Function<IExpr, Modes> half =
        sign ->
            Modes.of(
                F.C1D2,
                Ratio.ofWave(wave.times(sign, knowledge), knowledge),
                phase.times(sign, knowledge),
                knowledge);
    return half.apply(F.C1).plus(half.apply(F.CN1));
  }

  private Modes hyperbolic(Linear argument, boolean isOdd) {
    Modes rising = scaledPower(F.C1D2, S.E, argument, F.C1);
    return rising.plus(scaledPower(isOdd ? F.CN1D2 : F.C1D2, S.E, argument, F.CN1));
  }

  /** F(n) = (φ^n − ψ^n)/(2φ − 1) and L(n) = φ^n + ψ^n, where ψ = −1/φ. */
  private Modes binet(Linear index, boolean isFibonacci) {
    IExpr rootOfFive = Expressions.plus(Expressions.times(F.C2, S.GoldenRatio), F.CN1);
    IExpr scale = isFibonacci ? Expressions.power(rootOfFive, -1) : F.C1;
    Modes conjugate =
        scaledPower(scale, S.GoldenRatio, index, F.CN1)
            .times(scaledPower(isFibonacci ? F.CN1 : F.C1, F.CN1, index, F.C1));
    return scaledPower(scale, S.GoldenRatio, index, F.C1).plus(conjugate);
  }

  /** c·base^(sign·exponent). */
  private Modes scaledPower(IExpr c, IExpr base, Linear exponent, IExpr sign) {
    UnaryOperator<IExpr> signed = e -> knowledge.expand(Expressions.times(sign, e));
    IExpr constant = knowledge.call(S.Power, base, signed.apply(exponent.intercept()));
    return power(
        Expressions.times(c, constant),
        Ratio.ofPower(base, signed.apply(exponent.slope()), knowledge));
  }
}
