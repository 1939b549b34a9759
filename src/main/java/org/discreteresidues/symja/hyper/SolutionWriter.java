package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.spelling.Spelling;
import org.discreteresidues.recurrence.Conjugates;
import org.discreteresidues.recurrence.Solution;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes the solution of a recurrence as a form in n, and closes the partial sums that it holds.
 */
record SolutionWriter<K>(HyperField<K> field, ISymbol name, PlainSums plain) {
  /** A form that has the sequence's values from the onset on. */
  record Form(IExpr value, long onset) {}

  /** Empty if a partial sum has no closed form. The terms are spelled as {@link Spelling} says. */
  Optional<Form> write(Solution<K> solution, long regularFrom) {
    Variable<K> n = field.variable(name);
    Onset<K> onset = new Onset<>(n, solution.onset());
    Function<HyperTerm<K>, IExpr> spelled =
        term -> {
          HyperTerm<K> shortest = new Spelling<>(n, regularFrom).of(term);
          onset.passPolesOf(shortest);
          return field.writer().term(shortest);
        };
    List<HyperTerm<K>> terms = new ArrayList<>(solution.terms());
    List<IExpr> written = new ArrayList<>();
    for (Solution.PartialSum<K> sum : solution.sums()) {
      Optional<Antidifferences.Parts<K>> parts =
          new Antidifferences<>(field, name, plain).from(sum.start(), sum.summand());
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      parts.get().terms().forEach(term -> terms.add(term.times(sum.factor())));
      written.add(Expressions.times(spelled.apply(sum.factor()), parts.get().rest()));
    }
    for (Conjugates<K> family : solution.conjugates()) {
      IExpr powers = field.writer().conjugates(family.minimal(), family.amplitude(), name);
      written.add(Expressions.times(spelled.apply(family.shared()), powers));
    }
    Similarity.collected(terms, n).forEach(term -> written.add(spelled.apply(term)));
    IExpr value = field.knowledge().evaluate(Expressions.plus(written));
    IExpr collected = solution.sums().isEmpty() ? value : Forms.collected(value, field.knowledge());
    return Optional.of(new Form(collected, onset.first()));
  }
}
