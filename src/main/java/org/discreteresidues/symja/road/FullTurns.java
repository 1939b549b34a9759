package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.SpecialValue;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Ratio;
import org.discreteresidues.symja.terms.TwistedSum;
import org.discreteresidues.symja.tidy.Angle;
import org.discreteresidues.symja.tidy.Phasors;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A ratio e^(iθ) whose angle holds a bound's symbol is 1 for some integers, and there the general
 * form divides by zero.
 */
record FullTurns(Knowledge knowledge) {
  /** The divisors of a larger numerator are not listed one by one. */
  private static final int MAX_LISTED = 12;

  /** θ/2π, if the ratio is on the unit circle and that holds no other symbol. */
  private Optional<IExpr> turns(Ratio ratio) {
    Ratio.Polar polar = ratio.polar(knowledge);
    IExpr radius = polar.radius().value(knowledge);
    if (polar.angle().isRational() || !(radius.isOne() || radius.isMinusOne())) {
      return Optional.empty();
    }
    IExpr angle = polar.angle().turned(radius.isOne() ? Rational.ZERO : Rational.ONE).written();
    IExpr turns = knowledge.expand(Expressions.times(F.C1D2, angle, Expressions.power(S.Pi, -1)));
    Predicate<IExpr> isForeign =
        part -> part.isSymbol() && !isArithmetic(part) && !knowledge.quantities().isBound(part);
    return Optional.of(turns).filter(t -> !Expressions.contains(t, isForeign.or(IExpr::isComplex)));
  }

  private static boolean isArithmetic(IExpr head) {
    return List.<IExpr>of(S.Plus, S.Times, S.Power, S.Floor).contains(head);
  }

  /** For turns c/L, the values at which the integer L divides c. */
  private Optional<List<SpecialValue>> divisors(IExpr turns) {
    IExpr fraction = knowledge.call(S.Together, turns);
    IExpr below = knowledge.expand(Expressions.call(S.Denominator, fraction));
    IExpr above = knowledge.call(S.Numerator, fraction);
    if (!above.isInteger() || Math.abs(above.evalf()) > MAX_LISTED || !knowledge.isInteger(below)) {
      return Optional.empty();
    }
    int c = Math.abs(above.toIntDefault());
    Quantity divisor = knowledge.quantities().read(below, knowledge.facts());
    List<SpecialValue> values = new ArrayList<>();
    for (int d : IntStream.rangeClosed(-c, c).filter(d -> d != 0 && c % d == 0).toArray()) {
      Optional<SpecialValue> value =
          SpecialValue.of(divisor.add(-d), List.copyOf(divisor.symbols()));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    return Optional.of(values);
  }

  /** Whether it is a number like 2^n − 3, ⌊n/2⌋ or m·n, for which no list says where it is 1. */
  private boolean isUnsolvable(IExpr z) {
    Set<IExpr> symbols = Expressions.parts(z, Predicates::isVariable);
    // Such a power is 1 where its exponent is 0, which the form's divisors show.
    boolean isPowerOfConstant =
        z.isPower() && !Expressions.contains(z.base(), Predicates::isVariable);
    boolean isHard =
        symbols.size() > 1
            || (!isPowerOfConstant && symbols.stream().anyMatch(n -> !InputField.isRational(z, n)));
    return isHard
        && symbols.stream().allMatch(knowledge.quantities()::isBound)
        && !Expressions.contains(z, part -> part.isComplex() || Phasors.isPhasor(part));
  }

  /** The single values at which some ratio is 1. */
  List<SpecialValue> specialValues(TwistedSum sum) {
    return sum.ratios().stream()
        .flatMap(ratio -> turns(ratio).flatMap(this::divisors).stream())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The condition for the ratio to be 1, if that is so at more than single values. */
  Optional<Condition> isOne(Ratio ratio) {
    IExpr value = ratio.value(knowledge);
    if (isUnsolvable(value)) {
      Quantity z = knowledge.quantities().read(value, knowledge.facts());
      return Optional.of(Condition.equal(z, Quantity.ONE));
    }
    return turns(ratio)
        .filter(turns -> divisors(turns).isEmpty())
        .map(turns -> Angle.looksNegative(turns) ? knowledge.expand(turns.negate()) : turns)
        .map(turns -> Condition.isInteger(knowledge.quantities().read(turns, knowledge.facts())));
  }
}
