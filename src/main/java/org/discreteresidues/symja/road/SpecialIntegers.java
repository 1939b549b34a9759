package org.discreteresidues.symja.road;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.SpecialValue;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.SmallIntegers;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A hypergeometric sum is proved along one integer, with the other symbols of the bounds generic.
 * This gives a case to each value of those at which the form would have none.
 */
record SpecialIntegers(Closing closing, Indexed sum) {
  /**
   * So many values may be found wanting at small integers, besides those that the divisors show.
   */
  private static final int MAX_FOUND = 3;

  private Setting setting() {
    return closing.setting();
  }

  private Quantities quantities() {
    return setting().quantities();
  }

  /** Empty if the forms still fail at natural numbers. */
  Optional<Cases<IExpr>> mended(Cases<IExpr> given, Facts facts) {
    Cases<IExpr> forms =
        given.flatMap(
            facts, (known, form) -> guarded(Cases.of(form), specialValues(form, known), known));
    if (!sum.interval().isFinite()) {
      return Optional.of(forms);
    }
    SmallIntegers trial =
        new SmallIntegers(sum.term(), sum.index(), sum.interval(), setting().knowing(facts));
    for (int round = 0; round <= MAX_FOUND; round++) {
      List<SmallIntegers.Gap> gaps = trial.gaps(forms);
      Optional<SpecialValue> wanting =
          commonest(
              gaps.stream()
                  .filter(gap -> !gap.isEmptyRange() && gap.negativeSymbols().isEmpty())
                  .toList());
      if (wanting.isEmpty()) {
        return forNaturals(forms, gaps, facts);
      }
      forms = guarded(forms, List.of(wanting.get()), facts);
    }
    return Optional.empty();
  }

  /** The value of a symbol that most of the gaps have. */
  private Optional<SpecialValue> commonest(List<SmallIntegers.Gap> gaps) {
    List<SpecialValue> all =
        gaps.stream()
            .flatMap(gap -> gap.point().entrySet().stream())
            .map(
                at ->
                    new SpecialValue(
                        quantities().symbol(at.getKey()),
                        quantities().read(at.getValue(), Facts.NONE)))
            .toList();
    return all.stream().max(Comparator.comparingInt(value -> Collections.frequency(all, value)));
  }

  /**
   * With a case for the empty range, and the condition that symbols are not negative, where needed.
   */
  private Optional<Cases<IExpr>> forNaturals(
      Cases<IExpr> forms, List<SmallIntegers.Gap> gaps, Facts facts) {
    List<List<IExpr>> negatives =
        gaps.stream()
            .filter(gap -> !gap.isEmptyRange())
            .map(SmallIntegers.Gap::negativeSymbols)
            .sorted(Comparator.comparingInt(List::size))
            .toList();
    Set<IExpr> naturals = new LinkedHashSet<>();
    for (List<IExpr> symbols : negatives) {
      if (Collections.disjoint(naturals, symbols)) {
        naturals.add(symbols.get(0));
      }
    }
    if (naturals.stream().anyMatch(setting().presumptions()::holdsIndex)) {
      return Optional.empty();
    }
    naturals.forEach(
        symbol ->
            setting().presumptions().forValidity(Expressions.call(S.GreaterEqual, symbol, F.C0)));
    return Optional.of(
        negatives.size() == gaps.size()
            ? forms
            : Cases.branch(
                facts,
                sum.interval().isNotEmpty(),
                known -> under(forms, known),
                known -> Cases.of(F.C0)));
  }

  private static Cases<IExpr> under(Cases<IExpr> forms, Facts facts) {
    return forms.flatMap(facts, (known, form) -> Cases.of(form));
  }

  private List<SpecialValue> specialValues(IExpr form, Facts facts) {
    IExpr all = Expressions.list(sum.term(), sum.iterator(quantities()));
    List<Atom.Symbol> symbols =
        Expressions.parts(all, quantities()::isBound).stream()
            .filter(symbol -> !symbol.equals(sum.index()))
            .map(quantities()::symbol)
            .toList();
    return Expressions.parts(
            form,
            part -> part.isPower() && part.exponent().isInteger() && part.exponent().isNegative())
        .stream()
        .map(power -> quantities().read(power.base(), facts))
        .filter(divisor -> symbols.containsAll(divisor.symbols()))
        .flatMap(divisor -> SpecialValue.of(divisor, symbols).stream())
        .distinct()
        .toList();
  }

  private Cases<IExpr> guarded(Cases<IExpr> forms, List<SpecialValue> specials, Facts facts) {
    if (specials.isEmpty()) {
      return under(forms, facts);
    }
    SpecialValue special = specials.get(0);
    return Cases.branch(
        facts,
        special.isTaken(),
        taken -> anew(special, taken).orElseGet(() -> under(forms, taken)),
        other -> guarded(forms, specials.subList(1, specials.size()), other));
  }

  /**
   * The sum with the special value put in; empty if its term makes no sense then, or it has no
   * form.
   */
  private Optional<Cases<IExpr>> anew(SpecialValue special, Facts facts) {
    Knowledge knowledge = setting().knowing(facts);
    Map<IExpr, IExpr> rule =
        Map.of(quantities().write(special.symbol()), quantities().evaluated(special.value()));
    UnaryOperator<IExpr> put = expr -> knowledge.evaluate(Expressions.substitute(expr, rule));
    Indexed part = sum.map(put, quantities());
    // Symja takes Binomial[k − 1, k] for 0, which it is not at k = 0.
    Predicate<IExpr> isLost = call -> call.isAST(S.Binomial, 3) && put.apply(call).isZero();
    if (Predicates.isUndefined(part.term()) || Expressions.contains(sum.term(), isLost)) {
      return Optional.empty();
    }
    if (part.isShort()) {
      return Optional.of(Cases.of(part.added(quantities())));
    }
    try {
      return closing.ours(part, facts).filter(value -> !part.isOpenIn(value));
    } catch (DeclinedException e) {
      // There the series diverges, and the form says as much.
      if (e.reason() == DeclinedException.Reason.DIVERGENT) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
