package org.discreteresidues.hypergeometric.reduction;

import java.util.List;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.ShiftQuotient;
import org.discreteresidues.hypergeometric.Variable;

/**
 * The reduction of the rational multiples of one monomial T = shell·H. Gosper's algorithm is the
 * question whether a remainder is 0.
 */
public final class TermReduction<K> {
  private final HyperTerm<K> monomial;
  private final Variable<K> x;
  private final ShiftQuotient<K> quotient;
  private final Kernel<K> kernel;
  private final Reducer<K> reducer;

  /** For the term's monomial. */
  public TermReduction(HyperTerm<K> term, Variable<K> x, boolean certifies) {
    this.x = x;
    monomial = term.monomial();
    quotient = ShiftQuotient.of(term, x);
    kernel = Kernel.of(quotient.kernel());
    reducer = new Reducer<>(kernel, certifies);
  }

  public ShiftQuotient<K> quotient() {
    return quotient;
  }

  public Kernel<K> kernel() {
    return kernel;
  }

  public Reducer<K> reducer() {
    return reducer;
  }

  /** The r with coefficient·T = r·H. */
  public Fraction<K> overKernel(K coefficient) {
    return x.function(coefficient).multiply(quotient.shell());
  }

  /** Reduces coefficient·T. */
  public Reducer.Reduced<K> reduce(K coefficient) {
    return reducer.reduce(List.of(overKernel(coefficient)));
  }

  /** H(n + 1)/H(n), as a function of x. */
  public Factored<K> quotientIn(Variable<K> n) {
    Factored<K> shell = quotient.shell();
    return monomial
        .shiftQuotient(n, x)
        .multiply(shell)
        .multiply(shell.map(n::nextCoefficients).pow(-1));
  }

  /** r·H as a term. */
  public HyperTerm<K> term(K r) {
    return monomial.with(
        x.field().multiply(r, Fraction.of(quotient.shell().pow(-1)).evaluate(x.element())));
  }

  /** The g in coefficient·T = Δg + h. */
  public HyperTerm<K> certificate(Reducer.Reduced<K> reduced) {
    return term(reducer.antidifference(reduced.preimage(), x));
  }

  /** The h. */
  public HyperTerm<K> remainder(Reducer.Reduced<K> reduced) {
    List<Fraction<K>> parts = reduced.remainder().fractions();
    return term(x.field().sum(parts.stream().map(part -> part.evaluate(x.element())).toList()));
  }
}
