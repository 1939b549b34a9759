package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.harmonic.Monomial;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.terms.Linear;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * An expression as a polynomial in harmonic numbers whose arguments are linear in a variable.
 *
 * @param numbers no two of one order have arguments that differ by an integer
 */
public record HarmonicPolynomial(List<Harmonic> numbers, Map<Monomial, IExpr> coefficients) {
  private static final int MAX_SLOPE = 24;
  private static final int MAX_DEGREE = 24;
  private static final int MAX_MONOMIALS = 2000;

  /** Whether the term has a harmonic number or a value of PolyGamma that varies with k. */
  public static boolean occursIn(IExpr term, IExpr k) {
    return Expressions.contains(term, part -> isCall(part, k));
  }

  /** Those calls. */
  public static Set<IExpr> calls(IExpr term, IExpr k) {
    return Expressions.parts(term, part -> isCall(part, k));
  }

  private static boolean isCall(IExpr part, IExpr k) {
    return (part.isAST(S.HarmonicNumber) || part.isAST(S.PolyGamma))
        && Expressions.contains(part, Predicate.isEqual(k));
  }

  /** Whether the term is such a polynomial, with hypergeometric coefficients. */
  public static boolean reads(IExpr term, ISymbol k, Knowledge knowledge) {
    HyperReader reader = new HyperReader(List.of(k), knowledge);
    return of(term, k, knowledge)
        .filter(read -> read.coefficients.values().stream().allMatch(reader::reads))
        .isPresent();
  }

  /**
   * Empty if it is none. Each family is written in its greatest member, which has the fewest poles.
   */
  static Optional<HarmonicPolynomial> of(IExpr term, ISymbol k, Knowledge knowledge) {
    return of(List.of(term), k, knowledge).map(all -> all.get(0));
  }

  /** The same for several terms, in the same harmonic numbers. */
  static Optional<List<HarmonicPolynomial>> of(List<IExpr> terms, ISymbol k, Knowledge knowledge) {
    IExpr spelled = Harmonic.forPolyGammas(Expressions.call(S.List, terms), k);
    List<Harmonic> given = new ArrayList<>();
    for (IExpr call : calls(spelled, k)) {
      Optional<Harmonic> number =
          Harmonic.of(call, knowledge).filter(h -> slope(h, k, knowledge).isPresent());
      if (number.isEmpty()) {
        return Optional.empty();
      }
      given.add(number.get());
    }
    return asWritten(
        Expressions.arguments(new Families(knowledge).inGreatest(spelled, given)), k, knowledge);
  }

  /** The same with the harmonic numbers left as they are. */
  static Optional<List<HarmonicPolynomial>> asWritten(
      List<IExpr> terms, ISymbol k, Knowledge knowledge) {
    List<IExpr> calls = List.copyOf(calls(Expressions.call(S.List, terms), k));
    List<Harmonic> numbers =
        calls.stream().map(call -> Harmonic.of(call, knowledge).orElseThrow()).toList();
    List<HarmonicPolynomial> all = new ArrayList<>();
    for (IExpr term : terms) {
      Optional<Map<Monomial, IExpr>> found = multipliedOut(term, calls);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      Map<Monomial, IExpr> evaluated = new LinkedHashMap<>(found.get());
      evaluated.replaceAll((monomial, c) -> knowledge.evaluate(c));
      all.add(new HarmonicPolynomial(numbers, evaluated));
    }
    return Optional.of(all);
  }

  /** The integer by which the argument grows at each step. */
  static Optional<Integer> slope(Harmonic number, ISymbol k, Knowledge knowledge) {
    return Linear.of(number.argument(), k, knowledge)
        .map(Linear::slope)
        .filter(slope -> slope.isInteger() && Math.abs(slope.evalf()) <= MAX_SLOPE)
        .map(IExpr::toIntDefault);
  }

  int degree() {
    return coefficients.keySet().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  private static Optional<Map<Monomial, IExpr>> multipliedOut(IExpr expr, List<IExpr> calls) {
    if (calls.contains(expr)) {
      return Optional.of(Map.of(Monomial.of(calls.indexOf(expr)), F.C1));
    }
    if (!Expressions.contains(expr, Expressions.among(calls))) {
      return Optional.of(Map.of(Monomial.ONE, expr));
    }
    if (!Predicates.isRingOperation(expr)
        || (expr.isPower() && expr.exponent().evalf() > MAX_DEGREE)) {
      return Optional.empty();
    }
    List<IExpr> operands =
        expr.isPower()
            ? Collections.nCopies(expr.exponent().toIntDefault(), expr.base())
            : Expressions.arguments(expr);
    List<Map<Monomial, IExpr>> parts =
        operands.stream().flatMap(operand -> multipliedOut(operand, calls).stream()).toList();
    return parts.size() < operands.size()
        ? Optional.empty()
        : parts.stream()
            .reduce(expr.isPlus() ? HarmonicPolynomial::add : HarmonicPolynomial::multiply);
  }

  private static Map<Monomial, IExpr> add(Map<Monomial, IExpr> a, Map<Monomial, IExpr> b) {
    Map<Monomial, IExpr> sum = new LinkedHashMap<>(a);
    b.forEach((monomial, c) -> sum.merge(monomial, c, Expressions::plus));
    return sum;
  }

  private static Map<Monomial, IExpr> multiply(Map<Monomial, IExpr> a, Map<Monomial, IExpr> b) {
    if ((long) a.size() * b.size() > MAX_MONOMIALS) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The term multiplies out to more than "
              + MAX_MONOMIALS
              + " products of harmonic numbers.");
    }
    Map<Monomial, IExpr> product = new LinkedHashMap<>();
    a.forEach(
        (m, c) ->
            b.forEach(
                (n, d) -> product.merge(m.times(n), Expressions.times(c, d), Expressions::plus)));
    return product;
  }
}
