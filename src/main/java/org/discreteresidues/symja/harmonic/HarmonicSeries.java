package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.harmonic.HarmonicReduction;
import org.discreteresidues.harmonic.HarmonicTerm;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.limits.Sequences;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Sums a term with harmonic numbers from a start to infinity. */
record HarmonicSeries(
    ISymbol k, Quantity start, Knowledge knowledge, Presumptions presumptions, OtherSums others) {
  /** So many terms may come before the last pole of the parts. */
  private static final int MAX_HEAD = 100;

  /** Empty if it has no closed form; declined if it diverges. */
  Optional<Cases<IExpr>> of(IExpr term) {
    Optional<IExpr> region = new Region(k, knowledge).of(term);
    if (region.isEmpty()) {
      return Optional.empty();
    }
    if (region.get().isFalse()) {
      throw Convergence.noLimit();
    }
    Optional<Cases<IExpr>> value =
        isDisc(region.get()) ? presumptions.insideRegion(() -> value(term)) : value(term);
    if (value.isPresent() && !region.get().isTrue()) {
      presumptions.forConvergence(region.get());
    }
    return value.map(cases -> cases.map(this::shortest));
  }

  /**
   * The parts of the term have its ratios, and so converge inside its disc. By Abel's theorem their
   * form holds on the rim too, wherever the series converges.
   */
  private static boolean isDisc(IExpr region) {
    List<IExpr> conditions = Expressions.operands(region, S.And);
    IExpr first = conditions.get(0);
    return first.isAST()
        && first.first().isAST(S.Abs, 2)
        && conditions.stream().skip(1).allMatch(condition -> condition.isAST(S.Unequal));
  }

  private Optional<Cases<IExpr>> value(IExpr term) {
    return HarmonicField.of(term, k, knowledge)
        .flatMap(field -> telescoped(term, field))
        .or(() -> aligned(term).flatMap(field -> inEulerSums(term, field)));
  }

  private IExpr shortest(IExpr form) {
    IExpr best = new Families(knowledge).bestUnder(knowledge.evaluate(form), knowledge.facts());
    return Expressions.contains(best, Predicates::isVariable)
        ? best
        : Forms.shorter(best, knowledge.expand(best));
  }

  private Optional<HarmonicField<?>> aligned(IExpr term) {
    return HarmonicPolynomial.asWritten(
            List.of(EulerSeries.aligned(term, k, knowledge)), k, knowledge)
        .filter(read -> start.isConstant())
        .flatMap(read -> HarmonicField.of(read, EulerSeries.PLACES, k, knowledge));
  }

  private <K> Optional<Cases<IExpr>> telescoped(IExpr term, HarmonicField<K> field) {
    HarmonicReduction.Split<K> split = field.reduction().lowered(field.term());
    if (split.rest().degree() > 0) {
      return Optional.empty();
    }
    IExpr g = field.written(split.certificate());
    IExpr rest = field.written(split.rest());
    return firstClear(term, Expressions.list(g, rest))
        .flatMap(
            head ->
                plain(rest, start.add(head))
                    .flatMap(
                        tail ->
                            total(term, g, rest, head, lasting(field, split.certificate()), tail)));
  }

  private <K> Optional<Cases<IExpr>> inEulerSums(IExpr term, HarmonicField<K> field) {
    HarmonicReduction.Split<K> split = field.reduction().byParts(field.term());
    Optional<EulerSeries.Truncated> sums = EulerSeries.of(field, split.rest(), k);
    IExpr g = field.written(split.certificate());
    IExpr rest = field.written(split.rest());
    Optional<Integer> head =
        firstClear(term, Expressions.list(g, rest, Expressions.call(S.Gamma, k)));
    if (sums.isEmpty()
        || head.isEmpty()
        || start.constant().compareTo(Rational.of(10L * MAX_HEAD)) > 0) {
      return Optional.empty();
    }
    long first = start.add(head.get()).constant().numerator().longValueExact();
    IExpr before =
        Expressions.plus(
            LongStream.range(1, first).mapToObj(j -> at(rest, Quantity.of(j))).toList());
    IExpr large =
        Expressions.plus(
            lasting(field, split.certificate()), Expressions.minus(sums.get().value(), before));
    return plain(sums.get().plain(), Quantity.ONE)
        .flatMap(tail -> total(term, g, rest, head.get(), large, tail));
  }

  /** A rest that diverges is made up for by the certificate, and nothing can be said. */
  private Optional<Cases<IExpr>> plain(IExpr rest, Quantity from) {
    if (rest.isZero()) {
      return Optional.of(Cases.of(F.C0));
    }
    return new Region(k, knowledge)
        .of(rest)
        .filter(region -> !region.isFalse())
        .flatMap(region -> others.over(rest, Interval.ALL.from(from), knowledge.facts()));
  }

  /** The first terms, and the limit of what is left of the partial sums. */
  private Optional<Cases<IExpr>> total(
      IExpr term, IExpr g, IExpr rest, int head, IExpr large, Cases<IExpr> tail) {
    HarmonicSums.noteReduction(term, g, rest);
    List<IExpr> parts = new ArrayList<>();
    IntStream.range(0, head).forEach(i -> parts.add(at(term, start.add(i))));
    parts.add(Expressions.times(F.CN1, at(g, start.add(head))));
    IExpr varying = Forms.combination(large, knowledge);
    boolean isConstant = !Expressions.contains(varying, Predicate.isEqual(k));
    parts.add(isConstant ? varying : Sequences.limit(varying, k, knowledge.engine()));
    IExpr value = knowledge.evaluate(Expressions.plus(parts));
    return Optional.of(
        tail.map(
            sum ->
                Predicates.isUndefined(value) ? F.CComplexInfinity : Expressions.plus(value, sum)));
  }

  /** The part of a certificate that need not tend to 0 when its differences do. */
  private <K> IExpr lasting(HarmonicField<K> field, HarmonicTerm<K> g) {
    Variable<K> x = field.coefficients().variable(k);
    Map<HarmonicTerm.Product<K>, K> kept = new LinkedHashMap<>(g.coefficients());
    kept.keySet()
        .removeIf(
            product -> {
              Growth<K> growth = Growth.of(product.kind(), x);
              return growth.degree() != 0
                  || !x.field().isOne(growth.ratio())
                  || x.field().asRational(growth.exponent()).isEmpty();
            });
    return field.written(new HarmonicTerm<>(g.field(), kept));
  }

  /**
   * How many terms come before the parts are clear of poles. A symbolic start is past the term's
   * own.
   */
  private Optional<Integer> firstClear(IExpr term, IExpr parts) {
    Hazards hazards = new Hazards(knowledge);
    Atom.Symbol index = knowledge.quantities().symbol(k);
    Facts facts =
        start.isConstant()
            ? knowledge.facts()
            : hazards.presuming(term, index, Interval.ALL.from(start), knowledge.facts());
    IntPredicate isClear =
        head ->
            hazards.isClear(
                parts, facts.and(Condition.atMost(start.add(head), Quantity.of(index))));
    return isClear.test(MAX_HEAD) && !facts.isContradictory()
        ? IntStream.rangeClosed(0, MAX_HEAD).filter(isClear).boxed().findFirst()
        : Optional.empty();
  }

  private IExpr at(IExpr expr, Quantity point) {
    return Forms.withLinearArguments(
        Expressions.substitute(expr, Map.of(k, knowledge.quantities().evaluated(point))),
        knowledge);
  }
}
