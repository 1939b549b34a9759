package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.CommonFactors;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A term that is ours on each residue class of its index.
 *
 * @param classes the terms at N·k, N·k + 1, …, N·k + N − 1; none if it is not such a term
 */
record ResidueClasses(SingleIteration iteration, IExpr term, List<IExpr> classes) {
  /** Up to so many classes, the sum of their forms is still worth reading. */
  static final int FEW = 12;

  /** Below x, the terms at N·j + r are those with j &lt; ⌊(x + N − 1 − r)/N⌋. */
  Optional<IExpr> indefinite(ISymbol x) {
    Quantities quantities = iteration.setting().quantities();
    int period = classes.size();
    List<IExpr> forms = new ArrayList<>();
    for (int r = 0; r < period; r++) {
      Quantity end =
          Quantity.of(quantities.symbol(x))
              .add(period - 1L - r)
              .scale(Rational.of(1, period))
              .floor();
      IExpr form = iteration.indefinite(classes.get(r), x).orElseThrow();
      forms.add(Expressions.substitute(form, Map.of(x, quantities.evaluated(end))));
    }
    if (forms.isEmpty()) {
      return Optional.empty();
    }
    Transcript.note(() -> Finding.Kind.PERIODIC);
    return Optional.of(combined(forms, Facts.NONE));
  }

  Optional<Cases<IExpr>> definite(Interval interval, Facts facts) {
    int period = classes.size();
    if (period == 0) {
      return Optional.empty();
    }
    Transcript.note(() -> Finding.Kind.PERIODIC);
    List<Optional<Cases<IExpr>>> parts = new ArrayList<>();
    // Convergence is a matter of the whole, so a series goes in full periods, after what precedes.
    Interval blocks = interval.residueClass(period, 0);
    for (int r = 0; r < period; r++) {
      Interval indices = interval.residueClass(period, r);
      if (interval.isFinite()) {
        parts.add(oneClass(r, indices, facts));
      } else if (blocks.lower().isPresent()) {
        parts.add(oneClass(r, indices.upTo(blocks.lower().get().add(-1)), facts));
      }
    }
    if (!interval.isFinite()) {
      FieldStages stages = new FieldStages(iteration, term);
      parts.add(iteration.inTurn(classes, stages, blocks, interval, facts));
    }
    List<Cases<IExpr>> closed = parts.stream().flatMap(Optional::stream).toList();
    return closed.size() < parts.size()
        ? Optional.empty()
        : Optional.of(Cases.together(facts, closed).map(values -> combined(values, facts)));
  }

  private Optional<Cases<IExpr>> oneClass(int residue, Interval indices, Facts facts) {
    IExpr own = classes.get(residue);
    if (indices.hasAtMost(1) && indices.lower().orElseThrow().isConstant()) {
      Indexed one = new Indexed(iteration.operation(), own, iteration.k(), indices);
      IExpr value = combined(one.terms(iteration.setting().quantities()), facts);
      Supplier<Optional<Cases<IExpr>>> added =
          () -> {
            Transcript.note(() -> Finding.Kind.ADDED);
            return Optional.of(Cases.of(value));
          };
      return indices.hasAtMost(0)
          ? Optional.of(Cases.of(value))
          : iteration.asPart(own, indices, facts, added);
    }
    return iteration.definite(own, indices, facts.and(indices.isNotReversed()));
  }

  private IExpr combined(List<IExpr> values, Facts facts) {
    Knowledge knowledge = iteration.setting().knowing(facts);
    return CommonFactors.withContentOutside(
        Totals.of(iteration.operation(), values, knowledge.engine()), knowledge);
  }
}
