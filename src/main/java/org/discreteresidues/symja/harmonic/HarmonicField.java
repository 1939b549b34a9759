package org.discreteresidues.symja.harmonic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.harmonic.HarmonicReduction;
import org.discreteresidues.harmonic.HarmonicTerm;
import org.discreteresidues.harmonic.Monomial;
import org.discreteresidues.harmonic.Tower;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperField;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Some terms with harmonic numbers, over the field that they generate, and their reduction. */
final class HarmonicField<K> {
  private final HyperField<K> field;
  private final ISymbol k;
  private final List<Harmonic> numbers;
  private final HarmonicReduction<K> reduction;
  private final List<HarmonicTerm<K>> terms = new ArrayList<>();

  private HarmonicField(
      HyperField<K> field, List<HarmonicPolynomial> given, List<Rational> places) {
    this.field = field;
    k = field.variables().get(0);
    numbers = given.get(0).numbers();
    Iterator<List<HyperTerm<K>>> sums = field.sums().iterator();
    List<K> increments = numbers.stream().map(h -> sums.next().get(0).coefficient()).toList();
    reduction =
        new HarmonicReduction<>(
            field.variable(k), increments, places.stream().map(field.field()::of).toList());
    for (HarmonicPolynomial term : given) {
      List<HarmonicTerm<K>> parts = new ArrayList<>();
      for (Monomial monomial : term.coefficients().keySet()) {
        sums.next().forEach(coefficient -> parts.add(reduction.term(coefficient, monomial)));
      }
      terms.add(HarmonicTerm.sum(field.field(), parts));
    }
  }

  /** Empty unless the term is a polynomial in harmonic numbers with hypergeometric coefficients. */
  static Optional<HarmonicField<?>> of(IExpr term, ISymbol k, Knowledge knowledge) {
    return HarmonicPolynomial.of(List.of(term), k, knowledge)
        .flatMap(read -> of(read, List.of(), k, knowledge));
  }

  /** The same, with the points to which the poles of their orbits are to be moved. */
  static Optional<HarmonicField<?>> of(
      List<HarmonicPolynomial> terms, List<Rational> places, ISymbol k, Knowledge knowledge) {
    List<IExpr> parts = new ArrayList<>();
    for (Harmonic h : terms.get(0).numbers()) {
      parts.add(
          knowledge.evaluate(h.increment(HarmonicPolynomial.slope(h, k, knowledge).orElseThrow())));
    }
    terms.forEach(term -> parts.addAll(term.coefficients().values()));
    return HyperField.of(parts, List.of(k), knowledge)
        .filter(field -> hasRationalIncrements(field, terms.get(0).numbers().size()))
        .map(field -> over(field, terms, places));
  }

  private static <K> HarmonicField<?> over(
      HyperField<K> field, List<HarmonicPolynomial> terms, List<Rational> places) {
    return new HarmonicField<>(field, terms, places);
  }

  private static <K> boolean hasRationalIncrements(HyperField<K> field, int count) {
    return field.sums().stream()
        .limit(count)
        .allMatch(sum -> sum.size() == 1 && sum.get(0).isRational());
  }

  HyperField<K> coefficients() {
    return field;
  }

  List<HarmonicTerm<K>> terms() {
    return List.copyOf(terms);
  }

  /** The first of them. */
  HarmonicTerm<K> term() {
    return terms.get(0);
  }

  HarmonicReduction<K> reduction() {
    return reduction;
  }

  List<Harmonic> numbers() {
    return numbers;
  }

  /** The hypergeometric terms that multiply the harmonic numbers. */
  List<HyperTerm<K>> factors(HarmonicTerm<K> sum) {
    return sum.coefficients().entrySet().stream()
        .map(part -> part.getKey().kind().times(part.getKey().constant()).scale(part.getValue()))
        .toList();
  }

  /** Evaluated. */
  IExpr written(HarmonicTerm<K> sum) {
    Iterator<HyperTerm<K>> factors = factors(sum).iterator();
    List<IExpr> parts = new ArrayList<>();
    for (HarmonicTerm.Product<K> product : sum.coefficients().keySet()) {
      IExpr harmonic =
          Expressions.times(product.harmonic().factors().stream().map(this::number).toList());
      parts.add(Expressions.times(field.writer().term(factors.next()), harmonic));
    }
    return field.knowledge().evaluate(Expressions.plus(parts));
  }

  private IExpr number(int index) {
    if (index < numbers.size()) {
      return numbers.get(index).written();
    }
    Knowledge knowledge = field.knowledge();
    Tower.Added<K> added = reduction.tower().added().get(index - numbers.size());
    IExpr root = knowledge.expand(field.writer().element(added.root()));
    int order = added.order();
    if (liesAhead(root)) {
      Harmonic falling = new Harmonic(knowledge.expand(Expressions.minus(root, k)), order);
      return Expressions.times(order % 2 == 0 ? F.CN1 : F.C1, falling.written());
    }
    IExpr last = knowledge.expand(Expressions.minus(k, Expressions.plus(root, F.C1)));
    if (Expressions.rational(root).filter(r -> r.denominator().equals(BigInteger.TWO)).isEmpty()) {
      return new Harmonic(last, order).written();
    }
    // The odd fractions are all of them less the even ones.
    IExpr all = new Harmonic(knowledge.expand(Expressions.plus(last, last, F.C1)), order).written();
    IExpr even = new Harmonic(knowledge.call(S.Plus, last, F.C1D2), order).written();
    return Expressions.minus(Expressions.times(Expressions.power(F.C2, order), all), even);
  }

  /** Whoever writes n − k means the n to be the greater. */
  private static boolean liesAhead(IExpr root) {
    return Expressions.operands(root, S.Plus).stream()
        .filter(part -> Expressions.contains(part, Predicates::isVariable))
        .findFirst()
        .filter(part -> !(part.isTimes() && part.first().isNegative()))
        .isPresent();
  }
}
