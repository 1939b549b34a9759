package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Coordinates;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.range.SpecialValue;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.terms.TermField;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Sums a term anew at each {@link SpecialValue}, and gives that value a case of its own. */
record MeetingPoles(
    SingleIteration iteration, IExpr term, Interval interval, List<SpecialValue> foreseen) {
  /** The values, of the bounds' symbols in the term, at which the formula divides by zero. */
  <K> List<SpecialValue> specialValues(Formula<K> formula, TermField<K> field) {
    Coordinates<K> coordinates = field.coordinates();
    Quantities quantities = iteration.setting().quantities();
    List<Atom.Symbol> symbols =
        Expressions.parts(term, quantities::isBound).stream()
            .filter(symbol -> !symbol.equals(iteration.k()))
            .map(quantities::symbol)
            .toList();
    if (symbols.isEmpty()) {
      return List.of();
    }
    // A divisor with any other symbol comes from a bound, and the gaps have taken care of it.
    Stream<SpecialValue> shown =
        Stream.concat(formula.elements().stream(), degenerate(field))
            .flatMap(element -> coordinates.divisors(element).stream())
            .flatMap(divisor -> Stream.concat(Stream.of(divisor), exponents(divisor)))
            .filter(divisor -> symbols.containsAll(divisor.symbols()))
            .flatMap(divisor -> SpecialValue.of(divisor, symbols).stream());
    return Stream.concat(foreseen.stream(), shown).distinct().toList();
  }

  /** Elements that have a pole where a ratio is 0 or 1. Its powers and Lerch values fail there. */
  private static <K> Stream<K> degenerate(TermField<K> term) {
    Field<K> field = term.coordinates().field();
    return term.ratios().keySet().stream()
        .filter(z -> !field.isOne(z))
        .flatMap(z -> Stream.of(z, field.subtract(z, field.one())))
        .map(field::inverse);
  }

  /** The divisor x^n − 1 of a geometric sum is 0 where the exponent is. */
  private Stream<Quantity> exponents(Quantity divisor) {
    Quantities quantities = iteration.setting().quantities();
    return divisor.coefficients().keySet().stream()
        .flatMap(term -> Atom.Monomial.powersOf(term).keySet().stream())
        .map(quantities::write)
        .filter(IExpr::isPower)
        .map(power -> quantities.read(power.exponent(), Facts.NONE));
  }

  /** Symja does not see that 2·(n/2 + 1) − n − 2 is zero. */
  private static IExpr withDivisorsExpanded(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part ->
            (part.isPower() && part.base().isPlus() && part.exponent().isNegative())
                ? Optional.of(
                    Expressions.power(Expressions.call(S.Expand, part.base()), part.exponent()))
                : Optional.empty());
  }

  Cases<IExpr> guard(IExpr general, List<SpecialValue> specials, Facts facts) {
    if (specials.isEmpty()) {
      return Cases.of(general);
    }
    SpecialValue special = specials.get(0);
    return Cases.branch(
        facts,
        special.isTaken(),
        taken -> valueAt(special, taken).orElseGet(() -> Cases.of(general)),
        other -> guard(general, specials.subList(1, specials.size()), other));
  }

  /** For a term such as 0^k, which has no closed form, on a range that the value makes short. */
  private Optional<Cases<IExpr>> byAdding(UnaryOperator<IExpr> put) {
    Quantities quantities = iteration.setting().quantities();
    Indexed sum =
        new Indexed(iteration.operation(), term, iteration.k(), interval).map(put, quantities);
    return sum.isShort() ? Optional.of(Cases.of(sum.added(quantities))) : Optional.empty();
  }

  /** Empty where the term makes no sense, as k/n at n = 0, or the special sum has no value. */
  private Optional<Cases<IExpr>> valueAt(SpecialValue special, Facts facts) {
    EvalEngine engine = iteration.setting().engine();
    Quantities quantities = iteration.setting().quantities();
    Map<IExpr, IExpr> rule =
        Map.of(quantities.write(special.symbol()), quantities.evaluated(special.value()));
    UnaryOperator<IExpr> put =
        expr ->
            Engines.quietly(
                engine,
                () -> engine.evaluate(withDivisorsExpanded(Expressions.substitute(expr, rule))));
    IExpr specialTerm = put.apply(term);
    if (Predicates.isUndefined(specialTerm)) {
      return Optional.empty();
    }
    try {
      return iteration
          .definite(specialTerm, interval, facts)
          .or(() -> byAdding(put))
          .map(cases -> cases.map(put))
          .filter(cases -> !cases.values().stream().allMatch(Predicates::isUndefined));
    } catch (DeclinedException e) {
      if (e.reason() == DeclinedException.Reason.LIMIT) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
