package org.discreteresidues.algebra.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;

/**
 * Polynomials over ℚ(a, b, …) as integer polynomials in a, b, … and x, up to a factor free of x.
 */
record OneMoreVariable(ParameterField field) {
  /** The polynomials, all times one common denominator. */
  List<Multivariate> join(List<Polynomial<ParameterFraction>> polynomials) {
    Denominator common =
        Denominator.common(polynomials.stream().flatMap(p -> p.coefficients().stream()).toList());
    return polynomials.stream()
        .map(
            p -> {
              List<Multivariate.Term> terms = new ArrayList<>();
              for (int i = 0; i <= p.degree(); i++) {
                for (Multivariate.Term term :
                    common.raise(p.coefficient(i).numerator(), p.coefficient(i).below).terms()) {
                  terms.add(
                      new Multivariate.Term(
                          term.coefficient(),
                          Stream.concat(term.exponents().stream(), Stream.of(i)).toList()));
                }
              }
              return Multivariate.of(field.count() + 1, terms);
            })
        .toList();
  }

  Multivariate join(Polynomial<ParameterFraction> polynomial) {
    return join(List.of(polynomial)).get(0);
  }

  Polynomial<ParameterFraction> split(Multivariate polynomial) {
    int count = field.count();
    Map<Integer, List<Multivariate.Term>> byPower =
        polynomial.terms().stream()
            .collect(
                Collectors.groupingBy(
                    term -> term.exponents().get(count),
                    Collectors.mapping(
                        term ->
                            new Multivariate.Term(
                                term.coefficient(), term.exponents().subList(0, count)),
                        Collectors.toList())));
    return field.polynomial(
        IntStream.rangeClosed(0, polynomial.degree(count))
            .mapToObj(i -> field.of(Multivariate.of(count, byPower.getOrDefault(i, List.of()))))
            .toList());
  }
}
