package org.discreteresidues.symja.road;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.range.Interval;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Linear;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A polynomial t(k, q) in k and one step function q = ⌊(k + offset)/width⌋. It is summed by parts:
 * as if q stood still, and then corrected at each step. The width costs nothing. Powers z^k may
 * stand in the coefficients.
 *
 * @param term in k and in the symbol q
 */
record Staircase(SingleIteration iteration, IExpr term, ISymbol q, Step step) {
  /** ⌊(k + offset)/width⌋, for integers with width &gt; 1. */
  record Step(IExpr offset, IExpr width) {}

  /** Empty unless the term is such a polynomial, with Floor, Ceiling, Quotient or Mod. */
  static Optional<Staircase> of(SingleIteration iteration, IExpr given, Knowledge knowledge) {
    ISymbol k = iteration.k();
    Predicate<IExpr> varies = part -> Expressions.contains(part, Predicate.isEqual(k));
    IExpr inFloors = Expressions.rewrite(given, part -> inFloor(part).filter(varies));
    ISymbol q = F.Dummy("q");
    Set<Step> steps = new HashSet<>();
    Map<IExpr, IExpr> inQ = new HashMap<>();
    for (IExpr floor :
        Expressions.parts(inFloors, part -> part.isAST(S.Floor, 2) && varies.test(part))) {
      Optional<Linear> line = Linear.of(floor.first(), k, knowledge);
      if (line.isEmpty()) {
        return Optional.empty();
      }
      IExpr width = knowledge.evaluate(Expressions.power(line.get().slope(), -1));
      IExpr shift = knowledge.expand(Expressions.times(width, line.get().intercept()));
      // At an integer k, the fraction in the shift moves no step.
      IExpr offset =
          Expressions.contains(shift, Predicates::isVariable)
              ? shift
              : knowledge.call(width.isNegative() ? S.Ceiling : S.Floor, shift);
      if (!width.isInteger() || !knowledge.isInteger(offset)) {
        return Optional.empty();
      }
      // ⌊x/(−w)⌋ is −⌊(x + w − 1)/w⌋.
      boolean falls = width.isNegative();
      IExpr raised = knowledge.evaluate(Expressions.minus(offset, Expressions.plus(width, F.C1)));
      steps.add(falls ? new Step(raised, width.negate()) : new Step(offset, width));
      inQ.put(floor, falls ? Expressions.times(F.CN1, q) : q);
    }
    IExpr term = Expressions.substitute(inFloors, inQ);
    IExpr withoutPowers =
        Expressions.rewrite(
            term,
            part -> isPlainPower(part, k, q, knowledge) ? Optional.of(F.C1) : Optional.empty());
    boolean fits =
        iteration.operation() == Operation.SUM
            && steps.size() == 1
            && Linear.isPolynomial(withoutPowers, k)
            && Linear.isPolynomial(withoutPowers, q);
    return fits
        ? Optional.of(new Staircase(iteration, term, q, steps.iterator().next()))
        : Optional.empty();
  }

  /** A ratio that held a bound's symbol could be 1 at some integers. */
  private static boolean isPlainPower(IExpr part, ISymbol k, ISymbol q, Knowledge knowledge) {
    Predicate<IExpr> moves =
        Predicate.<IExpr>isEqual(k).or(Predicate.isEqual(q)).or(knowledge.quantities()::isBound);
    return part.isPower()
        && !part.base().isZero()
        && !Expressions.contains(part.base(), moves)
        && Linear.of(part.exponent(), k, knowledge)
            .filter(
                line -> line.slope().isInteger() && !Expressions.contains(line.intercept(), moves))
            .isPresent();
  }

  private static Optional<IExpr> inFloor(IExpr part) {
    if (part.isAST(S.Ceiling, 2)) {
      IExpr mirrored = Expressions.call(S.Floor, Expressions.times(F.CN1, part.first()));
      return Optional.of(Expressions.times(F.CN1, mirrored));
    }
    if (!part.isAST(S.Mod, 3, 4) && !part.isAST(S.Quotient, 3)) {
      return Optional.empty();
    }
    IExpr least = part.isAST3() ? part.last() : F.C0;
    IExpr quotient = floor(Expressions.minus(part.first(), least), part.second());
    return Optional.of(
        part.isAST(S.Mod)
            ? Expressions.minus(part.first(), Expressions.times(part.second(), quotient))
            : quotient);
  }

  private static IExpr floor(IExpr a, IExpr b) {
    return Expressions.call(S.Floor, Expressions.times(a, Expressions.power(b, -1)));
  }

  /** The sum of the terms before x, up to a constant. */
  IExpr before(IExpr x, Knowledge knowledge) {
    return at(antidifference(knowledge), x, knowledge);
  }

  /** The sum over a finite interval that is not reversed. */
  IExpr over(Interval interval, Knowledge knowledge) {
    Quantities quantities = knowledge.quantities();
    IExpr form = antidifference(knowledge);
    IExpr end = at(form, quantities.evaluated(interval.upper().orElseThrow().add(1)), knowledge);
    IExpr start = at(form, quantities.evaluated(interval.lower().orElseThrow()), knowledge);
    return knowledge.evaluate(Expressions.minus(end, start));
  }

  /** The sum before k, in k and in the q of the last term. */
  private IExpr antidifference(Knowledge knowledge) {
    ISymbol k = iteration.k();
    IExpr level = summed(term, knowledge);
    // Step number k + 1 begins at this index.
    IExpr next = Expressions.plus(k, F.C1);
    IExpr edge = Expressions.minus(Expressions.times(step.width, next), step.offset);
    IExpr jump =
        Expressions.minus(
            Expressions.substitute(level, Map.of(k, edge, q, k)),
            Expressions.substitute(level, Map.of(k, edge, q, next)));
    IExpr jumps = summed(jump, knowledge);
    return Expressions.plus(level, Expressions.substitute(jumps, Map.of(k, q)));
  }

  private IExpr summed(IExpr polynomial, Knowledge knowledge) {
    ISymbol x = F.Dummy("x");
    IExpr sum = iteration.indefinite(knowledge.evaluate(polynomial), x).orElseThrow();
    return Expressions.substitute(sum, Map.of(x, iteration.k()));
  }

  private IExpr at(IExpr form, IExpr x, Knowledge knowledge) {
    IExpr last = knowledge.expand(Expressions.plus(x, step.offset, F.CN1));
    IExpr steps = knowledge.evaluate(floor(last, step.width));
    Predicate<IExpr> isExponential = part -> part.isPower() && !part.exponent().isNumber();
    if (Expressions.contains(form, isExponential)) {
      Map<IExpr, IExpr> values = Map.of(iteration.k(), x, q, steps);
      UnaryOperator<IExpr> held =
          power ->
              LongNumbers.call(
                  S.Power,
                  List.of(
                      power.base(),
                      knowledge.expand(Expressions.substitute(power.exponent(), values))));
      IExpr withPowers =
          Expressions.rewrite(form, part -> Optional.of(part).filter(isExponential).map(held));
      return knowledge.evaluate(Expressions.substitute(withPowers, values));
    }
    IExpr polynomial = knowledge.evaluate(Expressions.substitute(form, Map.of(iteration.k(), x)));
    IExpr collected = InputField.normalForm(polynomial, knowledge.engine());
    return knowledge.evaluate(Expressions.substitute(collected, Map.of(q, steps)));
  }
}
