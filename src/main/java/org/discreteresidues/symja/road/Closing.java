package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.terms.MixedTerms;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.TermReader;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Finds the value of a sum whose term has no cases: by our forms if we can, else by the host's. */
record Closing(Setting setting) {
  private Quantities quantities() {
    return setting.quantities();
  }

  private EvalEngine engine() {
    return setting.engine();
  }

  /** Whether the index is in a function that inner sums leave, and that nobody here can sum. */
  boolean isOutOfReach(Indexed sum) {
    IExpr term = sum.term();
    ISymbol index = sum.index();
    if (new HypergeometricRoad(this).takes(sum.operation(), term, index)) {
      return false;
    }
    if (new HarmonicRoad(this).takes(sum.operation(), term, index)) {
      return false;
    }
    Predicate<IExpr> isLeftByASum =
        part ->
            (Known.isSpecial(part) && !part.isAST(S.Factorial) && !part.isAST(S.Binomial))
                || OpenCall.isOpenCall(part)
                || List.<IExpr>of(S.Floor, S.Ceiling, S.Piecewise, S.Boole).contains(part.head());
    return Expressions.contains(
        term,
        part -> isLeftByASum.test(part) && Expressions.contains(part, Predicate.isEqual(index)));
  }

  /** The indefinite form in the term's own variable; empty if no part of the term is ours. */
  Optional<IExpr> indefinite(Operation operation, IExpr term, ISymbol x) {
    return Parts.indefinite(operation, () -> term, x, () -> indefiniteByKind(operation, term, x));
  }

  private Optional<IExpr> indefiniteByKind(Operation operation, IExpr term, ISymbol x) {
    HarmonicRoad harmonic = new HarmonicRoad(this);
    if (harmonic.takes(operation, term, x)) {
      return harmonic.indefinite(term, x);
    }
    ISymbol k = F.Dummy(x.getSymbolName());
    SingleIteration single = new SingleIteration(operation, k, setting);
    Function<IExpr, Optional<IExpr>> close =
        part -> single.indefinite(Expressions.substitute(part, Map.of(x, k)), x);
    Function<MixedTerms, IExpr> apart =
        mixed ->
            Expressions.plus(
                close.apply(mixed.ours()).orElseThrow(),
                Expressions.call(S.Sum, mixed.others(), x));
    HypergeometricRoad factorials = new HypergeometricRoad(this);
    return close
        .apply(term)
        .or(
            () ->
                factorials.takes(operation, term, x)
                    ? factorials.indefinite(term, x)
                    : Optional.empty())
        .or(
            () ->
                MixedTerms.of(term, new TermReader(operation, x, setting.knowing(Facts.NONE)))
                    .map(apart));
  }

  /** Over an interval that is not reversed; empty if no part of the term is ours. */
  Optional<Cases<IExpr>> ours(Indexed sum, Facts facts) {
    return new Parts(quantities()).definite(sum, facts, () -> byKind(sum, facts));
  }

  private Optional<Cases<IExpr>> byKind(Indexed sum, Facts facts) {
    HarmonicRoad harmonic = new HarmonicRoad(this);
    if (harmonic.takes(sum.operation(), sum.term(), sum.index())) {
      return byAdding(sum)
          .or(() -> harmonic.definite(sum, facts))
          .or(() -> Optional.of(Cases.of(sum.asOpenCall(quantities()))));
    }
    SingleIteration single = new SingleIteration(sum.operation(), sum.index(), setting);
    Optional<Cases<IExpr>> value =
        byAdding(sum).or(() -> single.definite(sum.term(), sum.interval(), facts));
    HypergeometricRoad factorials = new HypergeometricRoad(this);
    boolean isHypergeometric =
        value.isEmpty() && factorials.takes(sum.operation(), sum.term(), sum.index());
    if (isHypergeometric) {
      value = factorials.definite(sum, facts);
    }
    if (value.isEmpty()) {
      value = new HostSeries(sum, setting, facts).guarded(() -> byHost(sum));
    }
    if (value.isEmpty()) {
      requireKnownRegion(sum);
      value =
          MixedTerms.of(sum.term(), single.reader(facts))
              .map(
                  mixed ->
                      mixed.total(
                          () -> single.definite(mixed.ours(), sum.interval(), facts).orElseThrow(),
                          byHost(sum.with(mixed.others(), sum.interval())),
                          sum.index(),
                          engine()));
    }
    // The host has no sum for such a term that we lack, but for one that is no closed form.
    return isHypergeometric
        ? value.or(() -> Optional.of(Cases.of(sum.asOpenCall(quantities()))))
        : value;
  }

  /** A class that diverges may be made up for by another, so if one stays nothing is said. */
  Optional<Cases<IExpr>> byClass(int period, IntFunction<Indexed> residueClass, Facts facts) {
    List<Cases<IExpr>> parts = new ArrayList<>();
    for (int residue = 0; residue < period; residue++) {
      Indexed part = residueClass.apply(residue);
      Cases<IExpr> value = whole(part, facts);
      if (part.isOpenIn(value)) {
        return Optional.empty();
      }
      parts.add(value);
    }
    return Optional.of(
        Cases.together(facts, parts).map(values -> Totals.of(Operation.SUM, values, engine())));
  }

  /** Some hundred numbers are better as one number than as PolyGamma values. */
  private Optional<Cases<IExpr>> byAdding(Indexed sum) {
    if (!sum.isShort() || !sum.interval().lower().orElseThrow().isConstant()) {
      return Optional.empty();
    }
    if (sum.divisors().isEmpty() || sum.hasMovingPoles()) {
      return Optional.empty();
    }
    Transcript.note(() -> Finding.Kind.ADDED);
    return Optional.of(Cases.of(sum.added(quantities())));
  }

  /** The host sums a series wherever it knows a formula, and does not say where that holds. */
  private void requireKnownRegion(Indexed sum) {
    Predicate<IExpr> isParameter = part -> Predicates.isVariable(part) && !part.equals(sum.index());
    if (setting.options().generateConditions()
        && !sum.interval().isFinite()
        && Expressions.contains(sum.term(), isParameter)) {
      throw DeclinedException.undecided(
          "The region of convergence is not known for " + Messages.quote(sum.term()) + ".");
    }
  }

  /** The host sums a divergent series of powers to a value of ζ at the left of its pole. */
  private static void requireConvergentPowers(Indexed sum, IExpr value) {
    Predicate<IExpr> isContinued =
        part -> part.isAST(S.Zeta, 2) && part.first().isRational() && part.first().evalf() < 1;
    if (!sum.interval().isFinite()
        && Expressions.contains(value, isContinued)
        && !Expressions.contains(sum.term(), isContinued)) {
      throw DeclinedException.undecided(
          "A part of "
              + Messages.quote(sum.term())
              + " diverges by itself; whether the other terms make up for that is not known.");
    }
  }

  /** Where the host merely rearranges the call, that is left to the final evaluation. */
  private IExpr byHost(Indexed sum) {
    IExpr value = OpenCall.shelved(engine().evaluate(sum.asCall(quantities())), sum.index());
    requireConvergentPowers(sum, value);
    boolean stays =
        OpenCall.isWholly(value, sum.operation(), sum.index())
            || OpenCall.leaks(value, sum.index());
    return stays ? sum.asOpenCall(quantities()) : value;
  }

  /** Over an interval that is known not to be empty. */
  Cases<IExpr> nonempty(Indexed sum, Facts facts) {
    IExpr term = sum.term();
    boolean absorbs =
        term.isIndeterminate()
            || (term.isDirectedInfinity()
                && (sum.operation() == Operation.SUM
                    || term.isComplexInfinity()
                    || term.isInfinity()));
    if (absorbs) {
      return Cases.of(term);
    }
    return ours(sum, facts).orElseGet(() -> Cases.of(byHost(sum)));
  }

  /** Over any interval, be it empty or reversed. */
  Cases<IExpr> whole(Indexed sum, Facts facts) {
    // Our forms give the empty range too, but its length 0 would cancel the pole of a term 1/j.
    if (facts.implies(sum.interval().isNotReversed())
        && quantities().isPolynomial(sum.term(), sum.index())
        && new TermReader(sum.operation(), sum.index(), setting.knowing(facts))
            .isOurs(sum.term())) {
      return ours(sum, facts).orElseThrow();
    }
    Cases<IExpr> neutral = Cases.of(sum.operation().neutral());
    Cases<IExpr> value =
        Cases.branch(
            facts, sum.interval().isNotEmpty(), known -> nonempty(sum, known), known -> neutral);
    // A call that stays as it is takes care of its own empty range.
    IExpr call = sum.asOpenCall(quantities());
    boolean stays =
        value.values().contains(call)
            && OpenCall.coefficients(call).stream()
                .allMatch(factor -> quantities().isPolynomial(factor, sum.index()));
    return stays ? Cases.of(call) : value;
  }
}
