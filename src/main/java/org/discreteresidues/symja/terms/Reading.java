package org.discreteresidues.symja.terms;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.term.Term;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A term whose kind has been recognised, before its field is known.
 *
 * @param functions expressions that are rational in the variable, and together generate the field
 */
public record Reading(
    ISymbol variable, List<IExpr> functions, Assembly assembly, Spelling spelling) {
  /** Puts the term together once the functions have been read. */
  @FunctionalInterface
  interface Assembly {
    <K> Term<K> of(List<FractionSum<K>> functions);
  }

  /**
   * How the user spelled what the field does not hold as typed.
   *
   * @param ratios by the function that stands for each
   * @param standIns the meanings of the fresh symbols in the functions
   */
  record Spelling(Map<IExpr, Ratio> ratios, Map<IExpr, IExpr> standIns, Set<Family> families) {
    static final Spelling PLAIN = new Spelling(Map.of(), Map.of(), Set.of());
  }

  Reading withStandIns(Map<IExpr, IExpr> standIns) {
    return new Reading(
        variable, functions, assembly, new Spelling(spelling.ratios, standIns, spelling.families));
  }

  /**
   * Whether the field may miss a relation among the constants, for it has fresh symbols for them.
   */
  public boolean hasStandIns() {
    return !spelling.standIns.isEmpty();
  }
}
