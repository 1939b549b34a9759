package org.discreteresidues.symja.terms;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Functions that are read as sums of two powers, and in which the answer is written again. */
public enum Family {
  CIRCULAR,
  HYPERBOLIC,
  FIBONACCI;

  static Optional<Family> of(IExpr head) {
    if (head.equals(S.Sin) || head.equals(S.Cos)) {
      return Optional.of(CIRCULAR);
    }
    if (head.equals(S.Sinh) || head.equals(S.Cosh)) {
      return Optional.of(HYPERBOLIC);
    }
    return head.equals(S.Fibonacci) || head.equals(S.LucasL)
        ? Optional.of(FIBONACCI)
        : Optional.empty();
  }

  /** Those in which the term holds k. */
  static Set<Family> in(IExpr term, ISymbol k) {
    Predicate<IExpr> varies = part -> Expressions.contains(part, Predicate.isEqual(k));
    return Expressions.parts(term, part -> of(part.head()).isPresent() && varies.test(part))
        .stream()
        .flatMap(part -> of(part.head()).stream())
        .collect(Collectors.toSet());
  }
}
