package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A sum or product whose index runs over consecutive integers. */
record Indexed(Operation operation, IExpr term, ISymbol index, Interval interval) {
  private static final int FEW = 8;
  private static final int MAX_WRITTEN_OUT = 1000;

  Indexed with(IExpr otherTerm, Interval otherInterval) {
    return new Indexed(operation, otherTerm, index, otherInterval);
  }

  IExpr termAt(IExpr value, EvalEngine engine) {
    return Engines.quietly(
        engine, () -> engine.evaluate(Expressions.substitute(term, Map.of(index, value))));
  }

  /** The terms of a short sum. */
  List<IExpr> terms(Quantities quantities) {
    return interval.members().stream()
        .map(value -> termAt(quantities.evaluated(value), quantities.engine()))
        .toList();
  }

  /** The value of a short sum, from its terms. */
  IExpr added(Quantities quantities) {
    return Totals.of(operation, terms(quantities), quantities.engine());
  }

  /** The same sum after a change, such as a value for a symbol, to its term and its bounds. */
  Indexed map(UnaryOperator<IExpr> change, Quantities quantities) {
    UnaryOperator<Quantity> ofBound =
        bound -> quantities.read(change.apply(quantities.evaluated(bound)), Facts.NONE);
    return with(
        change.apply(term),
        new Interval(interval.lower().map(ofBound), interval.upper().map(ofBound)));
  }

  /** The part at the indices modulus·j + residue. */
  Indexed residueClass(int modulus, int residue, EvalEngine engine) {
    IExpr value = Expressions.plus(Expressions.times(F.ZZ(modulus), index), F.ZZ(residue));
    return with(termAt(value, engine), interval.residueClass(modulus, residue));
  }

  /** Whether the terms could be written out. */
  boolean isShort() {
    return interval.hasAtMost(MAX_WRITTEN_OUT);
  }

  /** So few terms are simply written down. */
  boolean hasFewTerms() {
    return interval.hasAtMost(FEW);
  }

  /** An index in an exponent has special values too, such as j = 0 in x^(jk), which go unseen. */
  boolean isBestWrittenOut() {
    return hasFewTerms() || (isShort() && !isArithmetic());
  }

  /** Whether the index meets nothing but +, ·, / and inner sums. */
  private boolean isArithmetic() {
    return !Expressions.contains(
        term,
        part ->
            part.isAST()
                && !(part.isPlus() || part.isTimes() || Nest.isNest(part))
                && !(part.isPower() && part.exponent().isInteger())
                && Expressions.contains(part, Predicate.isEqual(index)));
  }

  /** The powers in the term that divide by a function of the index. */
  Set<IExpr> divisors() {
    return Expressions.parts(
        term,
        part ->
            part.isPower()
                && part.exponent().isNegative()
                && Expressions.contains(part, Predicate.isEqual(index)));
  }

  /** Whether some pole moves with another symbol. */
  boolean hasMovingPoles() {
    Predicate<IExpr> isOther = part -> Predicates.isVariable(part) && !part.equals(index);
    return divisors().stream().anyMatch(divisor -> Expressions.contains(divisor, isOther));
  }

  /** Whether some value still holds a call over this index. */
  boolean isOpenIn(Cases<IExpr> values) {
    return values.values().stream()
        .anyMatch(v -> Expressions.contains(v, Predicate.isEqual(index)));
  }

  /** The call as one that stays. */
  IExpr asOpenCall(Quantities quantities) {
    return OpenCall.of(operation, term, iterator(quantities));
  }

  /** The call that Symja knows; not evaluated. */
  IExpr asCall(Quantities quantities) {
    return Expressions.call(operation.symbol(), term, iterator(quantities));
  }

  IExpr iterator(Quantities quantities) {
    IExpr lower = interval.lower().map(quantities::evaluated).orElse(F.CNInfinity);
    IExpr upper = interval.upper().map(quantities::evaluated).orElse(F.CInfinity);
    return Expressions.list(index, lower, upper);
  }
}
