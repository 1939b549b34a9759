package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.parameter.Multivariate;
import org.discreteresidues.symja.host.Evaluated;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes a polynomial in the parameters as a sum of monomials. */
final class MonomialWriter {
  /** Gives a parameter's power. */
  @FunctionalInterface
  interface Powers {
    IExpr of(int parameter, int exponent);
  }

  private final Powers powers;
  private final List<IExpr> parameters;

  MonomialWriter(int count, Powers powers) {
    this.powers = powers;
    parameters = IntStream.range(0, count).mapToObj(i -> powers.of(i, 1)).toList();
  }

  IExpr write(Multivariate polynomial) {
    List<Integer> used = polynomial.usedVariables();
    boolean areSymbols =
        used.stream().map(parameters::get).allMatch(p -> p.isSymbol() && !p.isBuiltInSymbol());
    if (areSymbols && !used.isEmpty()) {
      return inOrder(
          polynomial, used.stream().sorted(Comparator.comparing(parameters::get)).toList());
    }
    List<IExpr> terms = new ArrayList<>();
    for (Multivariate.Term term : polynomial.terms()) {
      Cancellation.poll();
      List<IExpr> factors = new ArrayList<>(List.of(F.ZZ(term.coefficient())));
      used.forEach(i -> factors.add(powers.of(i, term.exponents().get(i))));
      terms.add(Expressions.times(factors));
    }
    return Expressions.plus(terms);
  }

  /**
   * Monomials in distinct symbols leave Symja nothing to do but to sort them, by the exponent of
   * the last symbol first. It would collate two names at each comparison, so they are sorted here.
   */
  private IExpr inOrder(Multivariate polynomial, List<Integer> symbols) {
    List<Multivariate.Term> sorted = new ArrayList<>(polynomial.terms());
    sorted.sort(
        (a, b) -> {
          int order = 0;
          for (int i = symbols.size() - 1; i >= 0 && order == 0; i--) {
            order = a.exponents().get(symbols.get(i)).compareTo(b.exponents().get(symbols.get(i)));
          }
          return order;
        });
    List<IExpr> terms = new ArrayList<>();
    for (Multivariate.Term term : sorted) {
      Cancellation.poll();
      terms.add(monomial(term, symbols));
    }
    return finished(S.Plus, terms);
  }

  private IExpr monomial(Multivariate.Term term, List<Integer> symbols) {
    List<IExpr> factors = new ArrayList<>();
    for (int symbol : symbols) {
      int exponent = term.exponents().get(symbol);
      if (exponent > 0) {
        factors.add(Evaluated.finished(Expressions.power(parameters.get(symbol), exponent)));
      }
    }
    if (factors.isEmpty() || !term.coefficient().equals(BigInteger.ONE)) {
      factors.add(0, F.ZZ(term.coefficient()));
    }
    return finished(S.Times, factors);
  }

  private static IExpr finished(IExpr head, List<IExpr> operands) {
    return operands.size() == 1
        ? operands.get(0)
        : Evaluated.finished(F.ast(operands.toArray(new IExpr[0]), head));
  }
}
