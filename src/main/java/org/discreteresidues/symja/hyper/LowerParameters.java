package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A HypergeometricPFQ is not its series where a lower parameter is 0, −1, −2, …, though the term
 * may have values there. An answer then excludes those by a condition.
 */
record LowerParameters(IExpr term, ISymbol k, Knowledge knowledge, Presumptions presumptions) {
  /** Notes the conditions for a form; empty if they cannot be met or shown. */
  Optional<Cases<IExpr>> excludingPoles(IExpr form) {
    Quantities quantities = knowledge.quantities();
    CasesWriter writer = new CasesWriter(quantities, knowledge.engine());
    Facts facts = knowledge.facts();
    List<IExpr> shown = new ArrayList<>();
    for (IExpr b : lowerParameters(form)) {
      Quantity value = quantities.read(b, knowledge.facts());
      Condition isPositive = Condition.less(Quantity.ZERO, value);
      if (facts.implies(isPositive)) {
        continue;
      }
      if (isMadeOfBounds(b, value)) {
        // From a start where the first terms are 0, the form would be 0 times a pole.
        shown.add(writer.write(isPositive));
        facts = facts.and(isPositive);
      } else if (mayHaveValuesAtPoles(b)) {
        shown.add(Expressions.call(S.Or, isFractional(b), writer.write(isPositive)));
      }
    }
    if (facts.isContradictory() || shown.stream().anyMatch(presumptions::holdsIndex)) {
      return Optional.empty();
    }
    shown.forEach(presumptions::forValidity);
    return Optional.of(Cases.of(form));
  }

  private static List<IExpr> lowerParameters(IExpr form) {
    return Expressions.parts(form, part -> part.isAST(S.HypergeometricPFQ, 4)).stream()
        .flatMap(series -> Expressions.arguments(series.second()).stream())
        .filter(b -> Expressions.contains(b, Predicates::isVariable))
        .distinct()
        .toList();
  }

  private boolean isMadeOfBounds(IExpr b, Quantity value) {
    return Expressions.contains(b, knowledge.quantities()::isBound)
        && value.symbols().stream().noneMatch(symbol -> symbol.role() == Atom.Role.GENERIC);
  }

  private IExpr isFractional(IExpr b) {
    IExpr rest = b.isPlus() && b.first().isInteger() ? knowledge.call(S.Subtract, b, b.first()) : b;
    IExpr shortest = Forms.shorter(rest, knowledge.expand(rest.negate()));
    return Expressions.call(S.Unequal, Expressions.call(S.Mod, shortest, F.C1), F.C0);
  }

  /** With 1/Pochhammer[b, k] or 1/(k + b) the term has none, and no answer is owed. */
  private boolean mayHaveValuesAtPoles(IExpr b) {
    Set<IExpr> symbols = Expressions.parts(b, Predicates::isVariable);
    return HyperReader.gammas(term, k).stream()
        .map(this::harmlessPoles)
        .anyMatch(part -> Expressions.contains(part, symbols::contains));
  }

  /**
   * The part of a call in which a pole of Gamma makes the term 0, as in 1/Γ(k + b), or cancels
   * against another, as in Binomial[a − k, b].
   */
  private IExpr harmlessPoles(IExpr call) {
    boolean isBelow =
        Expressions.contains(
            term,
            part -> part.isPower() && part.exponent().isNegative() && part.base().equals(call));
    if (!call.isAST2()) {
      return isBelow ? call : F.C0;
    }
    boolean movesAsWhole = Expressions.contains(call.first(), Predicate.isEqual(k));
    if (call.isAST(S.Binomial)) {
      if (isBelow) {
        return F.C0;
      }
      return movesAsWhole ? call : call.second();
    }
    return call.isAST(S.Pochhammer) && !movesAsWhole ? call.second() : call;
  }
}
