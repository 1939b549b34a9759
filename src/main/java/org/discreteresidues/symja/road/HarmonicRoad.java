package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.harmonic.HarmonicPolynomial;
import org.discreteresidues.symja.harmonic.HarmonicSums;
import org.discreteresidues.symja.harmonic.OtherSums;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.limits.Sequences;
import org.discreteresidues.symja.sequences.FreshSums;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brings a term with harmonic numbers to {@link HarmonicSums}. On the way it turns a range that
 * comes from −∞, and takes k class by class for H(k/2) or H(⌊k/2⌋).
 */
record HarmonicRoad(Closing closing) {
  /** The most residue classes of k that are summed one by one. */
  private static final int MAX_PERIOD = 6;

  private Setting setting() {
    return closing.setting();
  }

  private Quantities quantities() {
    return setting().quantities();
  }

  /** Whether the sum of this term is for this road to find, or to leave as it is. */
  boolean takes(Operation operation, IExpr term, ISymbol k) {
    return operation == Operation.SUM
        && HarmonicPolynomial.occursIn(term, k)
        && period(term, k).isPresent();
  }

  /** The least p for which the term is of our kind on each class modulo p. */
  private Optional<Integer> period(IExpr term, ISymbol k) {
    Knowledge knowledge = setting().knowing(Facts.NONE);
    if (HarmonicPolynomial.reads(term, k, knowledge)) {
      return Optional.of(1);
    }
    boolean mayHaveClasses =
        quantities().isBound(k)
            && Expressions.contains(term, part -> part.isFraction() || part.isAST(S.Mod));
    return IntStream.rangeClosed(2, mayHaveClasses ? MAX_PERIOD : 0)
        .filter(p -> HarmonicPolynomial.reads(onClass(term, k, p, Quantity.ZERO), k, knowledge))
        .boxed()
        .findFirst();
  }

  /** The term at period·k + residue, with the floors that this makes whole worked out. */
  private IExpr onClass(IExpr term, ISymbol k, int period, Quantity residue) {
    Knowledge knowledge = setting().knowing(Facts.NONE);
    IExpr place =
        Expressions.plus(Expressions.times(F.ZZ(period), k), quantities().evaluated(residue));
    IExpr unrounded =
        Expressions.rewrite(
            Expressions.substitute(term, Map.of(k, place)),
            part ->
                part.isAST(S.Floor, 2) || part.isAST(S.Ceiling, 2)
                    ? Optional.of(quantities().evaluated(quantities().read(part, Facts.NONE)))
                    : Optional.empty());
    return Forms.withLinearArguments(unrounded, knowledge);
  }

  private HarmonicSums sums(Indexed sum, Facts facts) {
    return new HarmonicSums(
        sum.index(), setting().knowing(facts), setting().presumptions(), new Others(closing, sum));
  }

  Optional<IExpr> indefinite(IExpr term, ISymbol x) {
    return sums(new Indexed(Operation.SUM, term, x, Interval.ALL), Facts.NONE).indefinite(term);
  }

  /** Over an interval that is not reversed; empty if there is no closed form. */
  Optional<Cases<IExpr>> definite(Indexed sum, Facts facts) {
    Interval range = sum.interval();
    if (range.lower().isEmpty()) {
      IExpr reflected = onClass(sum.term(), sum.index(), -1, Quantity.ZERO);
      return range.upper().flatMap(end -> definite(sum.with(reflected, range.reflected()), facts));
    }
    Optional<Quantity> end =
        range.isFinite()
            ? Optional.empty()
            : new Region(sum.index(), setting().knowing(facts))
                .end(sum.term())
                .map(last -> Quantity.of(Rational.of(last)));
    if (end.isPresent()) {
      Indexed finite = sum.with(sum.term(), range.upTo(end.get()));
      return Optional.of(
          finite.isShort() ? Cases.of(finite.added(quantities())) : closing.whole(finite, facts));
    }
    int period = period(sum.term(), sum.index()).orElseThrow();
    if (period == 1) {
      return sums(sum, facts).definite(sum.term(), range);
    }
    return range.isFinite()
        ? closing
            .byClass(period, residue -> residueClass(sum, period, residue), facts)
            .or(() -> byFullBlocks(sum, period, facts))
        : byBlocks(sum, period, facts);
  }

  private Indexed residueClass(Indexed sum, int period, int residue) {
    return sum.with(
        onClass(sum.term(), sum.index(), period, Quantity.of(residue)),
        sum.interval().residueClass(period, residue));
  }

  /** The terms of block k, for a range that starts at a number. */
  private List<IExpr> block(Indexed sum, int period) {
    Quantity start = sum.interval().lower().orElseThrow();
    return IntStream.range(0, period)
        .mapToObj(i -> onClass(sum.term(), sum.index(), period, start.add(i)))
        .toList();
  }

  /** Classes that have no form by themselves may have one together. The last block may be short. */
  private Optional<Cases<IExpr>> byFullBlocks(Indexed sum, int period, Facts facts) {
    if (!sum.interval().lower().orElseThrow().isConstant()) {
      return Optional.empty();
    }
    Quantity count = sum.interval().count().orElseThrow();
    Quantity full = count.scale(Rational.of(1, period)).floor();
    List<IExpr> block = block(sum, period);
    Knowledge knowledge = setting().knowing(facts);
    List<IExpr> rest = new ArrayList<>();
    for (int i = 0; i + 1 < period; i++) {
      // This is 1 if the last block has its term i, and else 0.
      Quantity weight =
          count.add(period - 1L - i).scale(Rational.of(1, period)).floor().subtract(full);
      IExpr last =
          Expressions.substitute(block.get(i), Map.of(sum.index(), quantities().evaluated(full)));
      rest.add(Expressions.times(quantities().evaluated(weight), last));
    }
    IExpr ends = Forms.withLinearArguments(Expressions.plus(rest), knowledge);
    Facts inBlocks =
        facts.and(Condition.atMost(Quantity.ZERO, Quantity.of(quantities().symbol(sum.index()))));
    if (!new Hazards(knowledge)
        .isClear(knowledge.evaluate(Expressions.call(S.List, block)), inBlocks)) {
      return Optional.empty();
    }
    return new Others(closing, sum)
        .over(
            knowledge.evaluate(Expressions.plus(block)),
            Interval.of(Quantity.ZERO, full.add(-1)),
            facts)
        .map(
            cases -> cases.map(form -> Forms.combination(Expressions.plus(form, ends), knowledge)));
  }

  /** A class may diverge by itself. If the terms tend to 0, they can be added block by block. */
  private Optional<Cases<IExpr>> byBlocks(Indexed sum, int period, Facts facts) {
    if (!sum.interval().lower().orElseThrow().isConstant()) {
      return Optional.empty();
    }
    List<IExpr> block = block(sum, period);
    Region region = new Region(sum.index(), setting().knowing(facts));
    Predicate<IExpr> tendsToZero =
        t ->
            region.of(t).filter(known -> !known.isFalse()).isPresent()
                || Sequences.limit(t, sum.index(), setting().engine()).isZero();
    if (!block.stream().allMatch(tendsToZero)) {
      throw Convergence.noLimit();
    }
    IExpr term = setting().knowing(facts).evaluate(Expressions.plus(block));
    return new Others(closing, sum).over(term, Interval.ALL.from(Quantity.ZERO), facts);
  }

  /** Sends what is left down the road of its kind. */
  private record Others(Closing closing, Indexed sum) implements OtherSums {
    @Override
    public Optional<Cases<IExpr>> over(IExpr term, Interval range, Facts facts) {
      Indexed rest = sum.with(term, range);
      return closing.ours(rest, facts).filter(value -> !rest.isOpenIn(value));
    }

    @Override
    public FreshSums fresh() {
      return new FreshCalls(closing.setting().engine());
    }

    @Override
    public Optional<IExpr> indefinite(IExpr term) {
      return closing.indefinite(Operation.SUM, term, sum.index());
    }
  }
}
