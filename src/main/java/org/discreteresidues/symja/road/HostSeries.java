package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Hazards;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.limits.Sequences;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.terms.MixedTerms;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.TermReader;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Guards an infinite range whose term is not ours. The host sums k^s to ζ(−s) whatever s is. It
 * also splits a series into its summands and a product into its factors, though those may diverge.
 */
record HostSeries(Indexed sum, Setting setting, Facts facts) {
  /** Empty if the host may have the call as it is; declined if it diverges. */
  Optional<Cases<IExpr>> guarded(Supplier<IExpr> byHost) {
    Interval range = sum.interval();
    if (range.lower().isEmpty() || range.upper().isPresent()) {
      return Optional.empty();
    }
    if (sum.operation() == Operation.PRODUCT) {
      return ofFactors(Expressions.operands(sum.term(), S.Times));
    }
    return Expressions.contains(sum.term(), this::isDoubtfulPower)
        ? ofPowers(byHost)
        : ofSummands();
  }

  /** Only a factor of ours, or a power of one, could come back as 0 or infinite. */
  private Optional<Cases<IExpr>> ofFactors(List<IExpr> factors) {
    TermReader reader = new TermReader(Operation.PRODUCT, sum.index(), setting.knowing(facts));
    Predicate<IExpr> isOurs =
        factor ->
            reader.isOurs(factor)
                || (factor.isPower()
                    && !Expressions.contains(factor.exponent(), Predicate.isEqual(sum.index()))
                    && reader.isOurs(factor.base()));
    if (factors.size() < 2) {
      return Optional.empty();
    }
    Optional<IExpr> whole = region(sum.term());
    boolean matters = factors.stream().anyMatch(isOurs) || whole.filter(IExpr::isTrue).isPresent();
    return matters ? unsplit(factors, whole) : Optional.empty();
  }

  /** A series that diverges as a whole is left to its parts, which may tell the sign. */
  private Optional<Cases<IExpr>> ofSummands() {
    List<IExpr> summands = Expressions.operands(sum.term(), S.Plus);
    if (summands.size() < 2) {
      return Optional.empty();
    }
    Optional<IExpr> whole = region(sum.term());
    return whole.filter(IExpr::isFalse).isPresent() ? Optional.empty() : unsplit(summands, whole);
  }

  private Optional<IExpr> region(IExpr term) {
    IExpr summand = sum.operation() == Operation.SUM ? term : Expressions.call(S.Log, term);
    return new Region(sum.index(), setting.knowing(facts)).of(summand);
  }

  private Optional<Cases<IExpr>> ofPowers(Supplier<IExpr> byHost) {
    Optional<IExpr> region = region(sum.term());
    if (region.filter(IExpr::isFalse).isPresent()) {
      throw Convergence.noLimit();
    }
    Optional<Cases<IExpr>> open =
        unsplit(Expressions.operands(setting.knowing(facts).expand(sum.term()), S.Plus), region);
    if (open.isPresent() || region.isEmpty() || !setting.options().generateConditions()) {
      return open;
    }
    Cases<IExpr> value = Cases.of(byHost.get());
    if (!region.get().isTrue() && !sum.isOpenIn(value)) {
      setting.presumptions().forConvergence(region.get());
    }
    return Optional.of(value);
  }

  /** Empty unless a part diverges, and then the whole term decides. */
  private Optional<Cases<IExpr>> unsplit(List<IExpr> parts, Optional<IExpr> whole) {
    if (parts.size() < 2
        || parts.stream().flatMap(part -> region(part).stream()).noneMatch(IExpr::isFalse)) {
      return Optional.empty();
    }
    if (!whole.orElseThrow(MixedTerms::undecided).isFalse()) {
      return Optional.of(Cases.of(sum.asOpenCall(setting.quantities())));
    }
    if (sum.operation() == Operation.PRODUCT && tendsToZero()) {
      return Optional.of(Cases.of(F.C0));
    }
    throw Convergence.noLimit();
  }

  /** Raabe's test, for a product without poles. */
  private boolean tendsToZero() {
    Knowledge knowledge = setting.knowing(facts);
    Quantity at = Quantity.of(setting.quantities().symbol(sum.index()));
    IExpr excess = Expressions.times(sum.index(), Expressions.minus(sum.term(), F.C1));
    IExpr ratio = Sequences.limit(sum.term(), sum.index(), setting.engine());
    IExpr rate =
        ratio.isOne()
            ? Sequences.limit(excess, sum.index(), setting.engine())
            : knowledge.call(S.Plus, Expressions.call(S.Abs, ratio), F.CN1);
    return (rate.isNegativeInfinity() || knowledge.isNegative(rate))
        && new Hazards(knowledge).isClear(sum.term(), facts.and(sum.interval().contains(at)));
  }

  /** A look is enough for k^(−3/2) alone, and for k^s if nothing is known or asked of s. */
  private boolean isDoubtfulPower(IExpr part) {
    Predicate<IExpr> varies = e -> Expressions.contains(e, Predicate.isEqual(sum.index()));
    if (!part.isPower()
        || part.exponent().isInteger()
        || !varies.test(part.base())
        || varies.test(part.exponent())) {
      return false;
    }
    if (setting.options().generateConditions()) {
      return true;
    }
    boolean isSmall =
        part.equals(sum.term())
            && part.base().isSymbol()
            && part.exponent().isRational()
            && part.exponent().evalf() < -1;
    IExpr assumed = Expressions.call(S.List, setting.options().assumptions());
    return !isSmall
        && Expressions.parts(part.exponent(), Predicates::isVariable).stream()
            .allMatch(s -> Expressions.contains(assumed, Predicate.isEqual(s)));
  }
}
