package org.discreteresidues.symja.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes a derivation as an association. Sums and equations are held, so that they stay as they
 * are.
 */
public record DerivationWriter(EvalEngine engine) {
  /**
   * The derivation of the outermost call.
   *
   * @param typed that call as the user has it, which is shown unless its index had to be renamed
   */
  public IExpr write(Derivation derivation, IExpr typed) {
    List<IExpr> rules = new ArrayList<>(rules(derivation));
    IExpr read = rules.get(0).second().first();
    if (Derivation.indexOf(read).equals(Derivation.indexOf(typed))) {
      rules.set(0, Key.SUM.to(held(typed)));
    }
    return association(rules);
  }

  private List<IExpr> rules(Derivation derivation) {
    Identities identities = new Identities(derivation, engine);
    List<IExpr> rules = new ArrayList<>();
    rules.add(Key.SUM.to(held(derivation.call())));
    rules.add(Key.GIVEN.to(identities.given()));
    rules.add(Key.KIND.to(F.stringx(kind(derivation).label())));
    addList(rules, Key.ORBITS, derivation.all(Finding.Orbit.class), DerivationWriter::orbit);
    rules.addAll(reduction(derivation.all(Finding.Reduction.class)));
    if (!derivation.all(Finding.PolesApart.class).isEmpty()) {
      rules.add(Key.POLES_APART.to(S.True));
    }
    rules.addAll(telescoper(derivation.all(Finding.Telescoper.class)));
    addList(
        rules,
        Key.KNOWN_SERIES,
        derivation.all(Finding.KnownSeries.class),
        series -> held(Expressions.call(S.Equal, series.sum(), series.value())));
    derivation.all(Finding.Recurrence.class).forEach(found -> rules.addAll(recurrence(found)));
    addList(rules, Key.PARTS, derivation.parts(), part -> association(rules(part)));
    rules.add(Key.IDENTITIES.to(Expressions.list(identities.all(), DerivationWriter::held)));
    rules.add(
        Key.CASES.to(derivation.value().map(DerivationWriter::cases).orElse(Expressions.list())));
    rules.add(
        Key.ANSWER.to(
            derivation
                .value()
                .map(DerivationWriter::heldIfOpen)
                .orElse(Expressions.call(S.Missing, F.stringx("NoClosedForm")))));
    return Expressions.arguments(PlainNames.of(Expressions.call(S.List, rules), engine));
  }

  private IExpr association(List<IExpr> rules) {
    return Engines.quietly(engine, () -> engine.evaluate(Expressions.call(S.Association, rules)));
  }

  private static <T> void addList(
      List<IExpr> rules, Key key, List<T> items, Function<T, IExpr> spelling) {
    if (!items.isEmpty()) {
      rules.add(key.to(Expressions.list(items, spelling)));
    }
  }

  private static Finding.Kind kind(Derivation derivation) {
    return derivation.all(Finding.Kind.class).stream()
        .findFirst()
        .orElse(derivation.parts().isEmpty() ? Finding.Kind.OTHER : Finding.Kind.COMPOSITE);
  }

  private static IExpr orbit(Finding.Orbit orbit) {
    return Expressions.call(
        S.Association,
        Key.RATIO.to(orbit.ratio()),
        Key.POLES.to(Expressions.call(S.List, orbit.poles())),
        Key.RESIDUES.to(Expressions.call(S.List, orbit.residues())));
  }

  /** Dissimilar terms are reduced one by one, and their reductions add up. */
  private static List<IExpr> reduction(List<Finding.Reduction> found) {
    Function<Function<Finding.Reduction, IExpr>, IExpr> total =
        part -> Expressions.plus(found.stream().map(part).toList());
    return found.isEmpty()
        ? List.of()
        : List.of(
            Key.TERM.to(total.apply(Finding.Reduction::term)),
            Key.CERTIFICATE.to(total.apply(Finding.Reduction::certificate)),
            Key.REMAINDER.to(total.apply(Finding.Reduction::remainder)));
  }

  /** The stretches of a range share their telescoper. */
  private static List<IExpr> telescoper(List<Finding.Telescoper> found) {
    Function<Function<Finding.Telescoper, IExpr>, IExpr> each =
        part -> found.size() == 1 ? part.apply(found.get(0)) : Expressions.list(found, part);
    return found.isEmpty()
        ? List.of()
        : List.of(
            Key.TERM.to(each.apply(Finding.Telescoper::term)),
            Key.TELESCOPER.to(Expressions.call(S.List, found.get(0).operator())),
            Key.CERTIFICATE.to(each.apply(Finding.Telescoper::certificate)));
  }

  private static List<IExpr> recurrence(Finding.Recurrence found) {
    IExpr y = Expressions.call(Finding.Recurrence.SEQUENCE, found.n());
    List<IExpr> rules = new ArrayList<>();
    rules.add(Key.SEQUENCE.to(held(Expressions.call(S.Equal, y, found.sequence()))));
    if (!found.n().equals(found.meaning())) {
      rules.add(Key.VARIABLE.to(held(Expressions.call(S.Equal, found.n(), found.meaning()))));
    }
    rules.add(Key.RECURRENCE.to(held(found.statement())));
    rules.add(
        Key.INITIAL_VALUES.to(Expressions.list(found.initialValues(), DerivationWriter::held)));
    return rules;
  }

  /** Pairs {value, condition}, of which the first that applies counts. */
  private static IExpr cases(IExpr value) {
    if (value.isAST(S.ConditionalExpression, 3)) {
      return Expressions.list(
          Expressions.arguments(cases(value.first())),
          row ->
              Expressions.list(row.first(), Expressions.call(S.And, value.second(), row.second())));
    }
    boolean hasCases = value.isAST(S.Piecewise, 3);
    List<IExpr> rows = new ArrayList<>(hasCases ? Expressions.arguments(value.first()) : List.of());
    rows.add(Expressions.list(hasCases ? value.second() : value, S.True));
    return Expressions.list(rows, row -> Expressions.list(heldIfOpen(row.first()), row.second()));
  }

  private static IExpr heldIfOpen(IExpr value) {
    return Expressions.contains(value, Expressions.among(List.of(S.Sum, S.Product)))
        ? held(value)
        : value;
  }

  private static IExpr held(IExpr expr) {
    return Expressions.call(S.Hold, expr);
  }
}
