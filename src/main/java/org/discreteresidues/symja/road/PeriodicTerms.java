package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.TermReader;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Terms with steps or a period: chooses between summing by parts and summing class by class. */
record PeriodicTerms(SingleIteration iteration, Facts facts) {
  private Knowledge knowledge() {
    return iteration.setting().knowing(facts);
  }

  private ResidueClasses classes(IExpr term) {
    return new ResidueClasses(iteration, term, iteration.reader(facts).classes(term));
  }

  Optional<IExpr> indefinite(IExpr term, ISymbol x) {
    Optional<Staircase> stairs = Staircase.of(iteration, term, knowledge());
    if (stairs.isEmpty()) {
      return classes(term).indefinite(x);
    }
    Transcript.note(() -> Finding.Kind.STAIRCASE);
    return Optional.of(Transcript.unrecorded(() -> stairs.get().before(x, knowledge())));
  }

  Optional<Cases<IExpr>> definite(IExpr term, Interval interval) {
    if (!interval.isFinite() || iteration.operation() != Operation.SUM) {
      return classes(term).definite(interval, facts);
    }
    TermReader reader = iteration.reader(facts);
    List<IExpr> summands = Expressions.operands(term, S.Plus);
    List<IExpr> plain = summands.stream().filter(t -> reader.areTwisted(List.of(t))).toList();
    List<IExpr> stepped = summands.stream().filter(t -> !plain.contains(t)).toList();
    // A summand without steps would only be cut into classes for nothing.
    Optional<Cases<IExpr>> whole = plain.isEmpty() ? finite(term, interval) : Optional.empty();
    if (whole.isPresent() || summands.size() == 1) {
      return whole;
    }
    List<Cases<IExpr>> values = new ArrayList<>();
    for (IExpr summand : stepped) {
      Optional<Cases<IExpr>> value = finite(summand, interval);
      if (value.isEmpty()) {
        return value;
      }
      values.add(value.get());
    }
    values.add(iteration.definite(Expressions.plus(plain), interval, facts).orElseThrow());
    return Optional.of(
        Cases.together(facts, values)
            .map(all -> Totals.of(Operation.SUM, all, iteration.setting().engine())));
  }

  /** Where both ways take little time, the shorter form is taken. */
  private Optional<Cases<IExpr>> finite(IExpr term, Interval interval) {
    Optional<Staircase> stairs = Staircase.of(iteration, term, knowledge());
    if (stairs.isEmpty()) {
      return classes(term).definite(interval, facts);
    }
    Transcript.note(() -> Finding.Kind.STAIRCASE);
    IExpr byParts = Transcript.unrecorded(() -> stairs.get().over(interval, knowledge()));
    boolean hasFewClasses = stairs.get().step().width().evalf() <= ResidueClasses.FEW;
    Optional<IExpr> byClasses =
        hasFewClasses
            ? classes(term).definite(interval, facts).flatMap(Cases::only)
            : Optional.empty();
    return Optional.of(Cases.of(Forms.shorter(byParts, byClasses.orElse(byParts))));
  }
}
