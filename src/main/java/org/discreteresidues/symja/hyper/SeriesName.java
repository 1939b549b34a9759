package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Names the sum of a convergent term, from a start past which it has no poles. */
record SeriesName<K>(HyperField<K> field, Variable<K> k, HyperTerm<K> term, long start) {
  private CanonicalField<K> numbers() {
    return field.field();
  }

  /** In values of HypergeometricPFQ; empty if a parameter would be the root of a cubic or worse. */
  Optional<IExpr> written() {
    Fraction<K> f = k.function(term.coefficient());
    if (Position.irreducibles(f.numerator()).keySet().stream().allMatch(this::neverVanishes)) {
      return written(term, start);
    }
    // In the basis (k − start)(k − start − 1)…, each part is a series that begins later.
    List<IExpr> parts = new ArrayList<>();
    Polynomial<K> falling = numbers().polynomial(1);
    Polynomial<K> rest = f.numerator();
    for (long first = start; !rest.isZero(); first++) {
      Polynomial<K> next = numbers().linear(numbers().of(first));
      Polynomial.Division<K> division = rest.divide(next);
      if (!division.remainder().isZero()) {
        Fraction<K> part = new Fraction<>(falling.multiply(division.remainder()), f.denominator());
        Optional<IExpr> value = written(term.with(part.evaluate(k.element())), first);
        if (value.isEmpty()) {
          return value;
        }
        parts.add(value.get());
      }
      falling = falling.multiply(next);
      rest = division.quotient();
    }
    return Optional.of(Expressions.plus(parts));
  }

  /**
   * Whether a factor can become a pair of parameters. At a zero of it, that pair would end the
   * series.
   */
  private boolean neverVanishes(Polynomial<K> factor) {
    K atStart = factor.evaluate(numbers().of(start));
    return factor.degree() == 1
        && numbers().asRational(atStart).isPresent()
        && !Poles.isPole(numbers(), atStart);
  }

  private Optional<IExpr> written(HyperTerm<K> part, long first) {
    CanonicalField<K> numbers = numbers();
    Fraction<K> f = k.function(part.coefficient());
    List<Factored<K>> factors = new ArrayList<>();
    Position.irreducibles(f.numerator()).forEach((p, e) -> factors.add(Factored.of(p).pow(e)));
    Position.irreducibles(f.denominator()).forEach((p, e) -> factors.add(Factored.of(p).pow(-e)));
    Factored<K> rational = Factored.product(numbers, factors);
    Factored<K> quotient =
        part.shiftQuotient(k, k)
            .multiply(rational.map(p -> p.translate(numbers.one())))
            .multiply(rational.pow(-1))
            .map(p -> p.translate(numbers.of(first)))
            .multiply(Factored.of(numbers.polynomial(1, 1)));
    if (quotient.powers().keySet().stream().anyMatch(p -> p.degree() > 2)) {
      return Optional.empty();
    }
    IExpr upper = list(quotient, 1);
    IExpr lower = list(quotient, -1);
    IExpr firstTerm = field.writer().term(Poles.valueAt(part, k, first).orElseThrow());
    if (isMisreadByHost(upper, lower)) {
      return written(part, first + 1).map(rest -> Expressions.plus(firstTerm, rest));
    }
    IExpr z = field.writer().element(quotient.constant());
    if (upper.size() == 1 && lower.size() == 2) {
      return Optional.of(
          Expressions.times(
              firstTerm, new ElementarySeries(z, field.knowledge()).bessel(lower.first())));
    }
    return Optional.of(
            Expressions.times(firstTerm, Expressions.call(S.HypergeometricPFQ, upper, lower, z)))
        .filter(
            form ->
                Collections.disjoint(subtracted(lower), subtracted(reciprocalGammas(firstTerm))));
  }

  /**
   * The symbols that have a minus sign. Where one is a natural number, HypergeometricPFQ[…, {1 −
   * m}, z] has a pole, and Symja would take its quotient by Γ(1 − m) for 0.
   */
  private static Set<IExpr> subtracted(IExpr expr) {
    Set<IExpr> negative =
        Expressions.parts(expr, part -> part.isTimes() && part.first().isNegative());
    return Expressions.parts(
        Expressions.call(S.List, List.copyOf(negative)), Predicates::isVariable);
  }

  private static IExpr reciprocalGammas(IExpr product) {
    Predicate<IExpr> isReciprocal =
        part -> part.isPower() && part.exponent().isNegative() && part.base().isAST(S.Gamma, 2);
    return Expressions.list(List.copyOf(Expressions.parts(product, isReciprocal)), IExpr::base);
  }

  /** Symja's rule for ₂F₂(1/2, b; 3/2, b + 1; z) has a wrong sign where z is negative. */
  private static boolean isMisreadByHost(IExpr upper, IExpr lower) {
    return upper.size() == 3
        && lower.size() == 3
        && Expressions.arguments(upper).contains(F.C1D2)
        && Expressions.arguments(lower).contains(F.QQ(3, 2));
  }

  private IExpr list(Factored<K> quotient, int sign) {
    List<IExpr> all = new ArrayList<>();
    quotient
        .powers()
        .forEach(
            (p, e) ->
                Collections.nCopies(Math.max(e * sign, 0), p)
                    .forEach(q -> all.addAll(field.writer().roots(q))));
    return Expressions.list(all, root -> field.knowledge().expand(Expressions.times(F.CN1, root)));
  }
}
