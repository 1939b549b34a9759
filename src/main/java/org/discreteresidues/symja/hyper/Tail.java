package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Poles;
import org.discreteresidues.hypergeometric.Position;
import org.discreteresidues.hypergeometric.ShiftQuotient;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.Contiguous;
import org.discreteresidues.hypergeometric.reduction.ReducedTerm;
import org.discreteresidues.hypergeometric.reduction.Remainder;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sum of one convergent term from a start of 0 or more, past which it has no zeros or poles.
 */
record Tail<K>(
    HyperField<K> field, Variable<K> k, HyperTerm<K> term, long start, ParameterNames<K> names) {
  Tail(HyperField<K> field, Variable<K> k, HyperTerm<K> term, long start) {
    this(field, k, term, start, new ParameterNames<>(field));
  }

  /** The parameters of a term Π(a)_k/Π(b)_k·z^k. */
  private record Parameters<K>(List<K> upper, List<K> lower) {
    Parameters<K> with(K above, K below) {
      return new Parameters<>(
          Stream.concat(upper.stream(), Stream.of(above)).toList(),
          Stream.concat(lower.stream(), Stream.of(below)).toList());
    }
  }

  /** A pole that is left adds a pair of parameters, and the theorems have at most so many. */
  private static final int MAX_POLES = 3;

  /**
   * Further from the known series, a closed form has hundreds of terms that cancel, and the name is
   * better.
   */
  private static final int MAX_DISTANCE = 200;

  private CanonicalField<K> numbers() {
    return field.field();
  }

  /** By reduction to the series of the tables; empty if those do not span its remainder. */
  Optional<Antidifferences.Parts<K>> closed() {
    Map<HyperTerm<K>, BaseSeries> bases = new LinkedHashMap<>();
    ReducedTerm<K> reduced = ReducedTerm.of(term, k);
    for (BaseSeries base : candidates(reduced)) {
      asSimilarTerm(base).ifPresent(similar -> bases.putIfAbsent(similar, base));
    }
    List<HyperTerm<K>> terms = List.copyOf(bases.keySet());
    return Contiguous.of(reduced, terms)
        .map(found -> value(found, terms, List.copyOf(bases.values())));
  }

  private Antidifferences.Parts<K> value(
      Contiguous<K> found, List<HyperTerm<K>> terms, List<BaseSeries> bases) {
    HyperTerm<K> g = found.certificate();
    List<HyperTerm<K>> constants =
        new ArrayList<>(List.of(Growth.limit(g, k), Poles.limitAt(g, k, start).negate()));
    List<IExpr> values = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      HyperTerm<K> multiple = found.multiples().get(i);
      if (!multiple.isZero()) {
        HyperTerm<K> base = terms.get(i);
        IExpr known = names.restored(bases.get(i).value().get());
        Transcript.note(() -> knownSeries(base, known));
        values.add(Expressions.times(field.writer().term(multiple), known));
        for (long j = 0; j < start; j++) {
          constants.add(Poles.valueAt(base, k, j).orElseThrow().times(multiple).negate());
        }
      }
    }
    Transcript.note(() -> reduction(found, terms));
    return new Antidifferences.Parts<>(constants, Expressions.plus(values));
  }

  private Finding reduction(Contiguous<K> found, List<HyperTerm<K>> bases) {
    List<HyperTerm<K>> remainders =
        IntStream.range(0, bases.size())
            .mapToObj(i -> bases.get(i).times(found.multiples().get(i)))
            .filter(remainder -> !remainder.isZero())
            .toList();
    return field.writer().reduction(term, found.certificate(), remainders);
  }

  private Finding knownSeries(HyperTerm<K> base, IExpr value) {
    IExpr range = Expressions.list(field.writer().element(k.element()), F.C0, F.CInfinity);
    return new Finding.KnownSeries(
        Expressions.call(S.Sum, field.writer().shown(List.of(base)), range),
        LongNumbers.unheld(field.knowledge().evaluate(value)));
  }

  private List<BaseSeries> candidates(ReducedTerm<K> reduced) {
    Remainder<K> remainder = reduced.parts().remainder();
    Factored<K> kernel = reduced.reduction().quotient().kernel();
    if (remainder.isZero() || kernel.powers().keySet().stream().anyMatch(p -> p.degree() > 1)) {
      return List.of();
    }
    Parameters<K> own = new Parameters<>(parameters(kernel, 1), parameters(kernel, -1));
    if (Stream.concat(own.upper.stream(), own.lower.stream()).anyMatch(this::isFar)) {
      return List.of();
    }
    IExpr z = field.writer().element(kernel.constant());
    List<BaseSeries> bases =
        new ArrayList<>(
            new ElementarySeries(z, field.knowledge())
                .near(written(own.upper), written(own.lower)));
    for (Parameters<K> wider : withPoles(own, remainder)) {
      boolean hasFactorial = wider.lower.stream().anyMatch(b -> numbers().asInteger(b).isPresent());
      Parameters<K> full = hasFactorial ? wider : wider.with(numbers().one(), numbers().one());
      bases.addAll(
          new GammaTheorems(z, names, field.knowledge())
              .near(written(full.upper), written(full.lower)));
    }
    return bases;
  }

  private boolean isFar(K parameter) {
    return Math.abs(Onset.clamped(numbers().rationalPart(parameter).floor())) > MAX_DISTANCE;
  }

  private List<IExpr> written(List<K> elements) {
    return elements.stream().map(names::of).toList();
  }

  /** The α of each linear factor k + α with an exponent of this sign, as often as it occurs. */
  private static <K> List<K> roots(Factored<K> product, int sign) {
    List<K> all = new ArrayList<>();
    product
        .powers()
        .forEach(
            (p, e) -> all.addAll(Collections.nCopies(Math.max(e * sign, 0), p.coefficient(0))));
    return all;
  }

  private List<K> parameters(Factored<K> kernel, int sign) {
    return roots(kernel, sign).stream().map(this::offThePoles).toList();
  }

  private K offThePoles(K alpha) {
    return Poles.isPole(numbers(), alpha) ? numbers().one() : alpha;
  }

  /** 1/(k + β) is a constant times (β)_k/(β + 1)_k. */
  private List<Parameters<K>> withPoles(Parameters<K> own, Remainder<K> remainder) {
    List<Parameters<K>> all = new ArrayList<>(List.of(own));
    List<K> poles = new ArrayList<>();
    remainder.poles().stream()
        .filter(part -> part.pole().degree() == 1)
        .forEach(
            part ->
                poles.addAll(
                    Collections.nCopies(part.order(), offThePoles(part.pole().coefficient(0)))));
    for (K beta : poles.size() > MAX_POLES ? List.<K>of() : poles) {
      all.addAll(
          all.stream().map(p -> p.with(beta, numbers().add(beta, numbers().one()))).toList());
    }
    return all.stream().distinct().toList();
  }

  /** The base's term, if it is similar to ours and has neither zeros nor poles. */
  private Optional<HyperTerm<K>> asSimilarTerm(BaseSeries base) {
    Factored<K> type = ShiftQuotient.type(term, k);
    List<Factored<K>> factors =
        new ArrayList<>(List.of(Factored.of(numbers().constant(type.constant()))));
    HyperTerm<K> product =
        HyperTerm.of(numbers(), numbers().one()).timesPower(type.constant(), k.element());
    for (int sign : List.of(1, -1)) {
      for (IExpr parameter : sign > 0 ? base.upper() : base.lower()) {
        K alpha = names.element(parameter);
        if (Poles.isPole(numbers(), alpha)) {
          return Optional.empty();
        }
        factors.add(
            Factored.of(Position.of(numbers().linear(numbers().negate(alpha))).base()).pow(sign));
        product =
            product.times(
                Factor.of(numbers(), Factor.Kind.POCHHAMMER, List.of(alpha, k.element())), sign);
      }
    }
    return Optional.of(product)
        .filter(
            t ->
                Factored.product(numbers(), factors).equals(type)
                    && Similarity.quotient(t, term, k).isPresent());
  }
}
