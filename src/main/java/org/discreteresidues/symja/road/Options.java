package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Shape;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What the options of a call, and $Assumptions, ask for. Method and VerifyConvergence are accepted
 * and change nothing: there is one method, and it always decides convergence.
 */
public record Options(List<IExpr> assumptions, boolean generateConditions) {
  private static final List<IExpr> COMPARISONS =
      List.of(S.Less, S.LessEqual, S.Greater, S.GreaterEqual, S.Unequal, S.Inequality);

  /** Declines an unknown option. */
  public static Options of(List<IExpr> rules, EvalEngine engine) {
    List<IExpr> assumptions = new ArrayList<>(List.of(ambientAssumptions()));
    boolean generateConditions = false;
    for (IExpr rule : rules) {
      // Symja lacks some of these symbols, and its own syntax has them in lower case.
      switch (rule.first().toString().toLowerCase(Locale.ROOT)) {
        case "assumptions" -> assumptions.add(engine.evaluate(rule.second()));
        case "generateconditions" -> generateConditions = isTrue(engine.evaluate(rule.second()));
        case "method", "verifyconvergence" -> {}
        default ->
            throw DeclinedException.argument(
                Messages.quote(rule.first())
                    + " is not one of the options Assumptions, GenerateConditions, Method and"
                    + " VerifyConvergence.");
      }
    }
    return new Options(assumptions.stream().map(Arguments::exact).toList(), generateConditions);
  }

  /** The value of $Assumptions, which Assuming sets; True if there are none. */
  public static IExpr ambientAssumptions() {
    IExpr value = Objects.requireNonNullElse(S.$Assumptions.assignedValue(), S.True);
    List<IExpr> proper =
        Expressions.operands(value, S.List).stream().filter(a -> !a.isTrue()).toList();
    return proper.isEmpty()
        ? S.True
        : proper.size() == 1 ? proper.get(0) : Expressions.call(S.List, proper);
  }

  private List<IExpr> conjuncts() {
    return assumptions.stream().flatMap(Options::conjuncts).toList();
  }

  private static Stream<IExpr> conjuncts(IExpr assumption) {
    return (assumption.isList() || assumption.isAST(S.And))
        ? Expressions.arguments(assumption).stream().flatMap(Options::conjuncts)
        : Stream.of(assumption);
  }

  /** The symbols that are assumed to lie in one of the domains. */
  Set<IExpr> elementsOf(List<IExpr> domains) {
    Set<IExpr> symbols = new HashSet<>();
    for (IExpr assumption : conjuncts()) {
      if (assumption.isAST(S.Element, 3) && domains.contains(assumption.second())) {
        IExpr members = assumption.first();
        symbols.addAll(Expressions.operands(members, members.isList() ? S.List : S.Alternatives));
      }
    }
    symbols.removeIf(member -> !Predicates.isVariable(member));
    return symbols;
  }

  /** Those of assumptions such as m == 3. */
  public Map<IExpr, IExpr> assumedValues() {
    Map<IExpr, IExpr> values = new HashMap<>();
    for (IExpr assumption : conjuncts()) {
      if (assumption.isAST(S.Equal, 3)
          && Predicates.isVariable(assumption.first())
          && Shape.of(assumption.second()).isConstant()) {
        values.put(assumption.first(), assumption.second());
      }
    }
    return values;
  }

  /** The symbols of those assumptions that may say more about a ratio than is derived from them. */
  public Set<IExpr> partlyUnderstood() {
    return conjuncts().stream()
        .filter(assumption -> !isPlain(assumption))
        .flatMap(assumption -> Expressions.parts(assumption, Predicates::isVariable).stream())
        .collect(Collectors.toSet());
  }

  /** Whether it only says that symbols are real, or compares one of them with numbers. */
  private static boolean isPlain(IExpr assumption) {
    if (assumption.isAST(S.Element, 3)) {
      return assumption.second().equals(S.Reals);
    }
    return COMPARISONS.contains(assumption.head())
        && Expressions.parts(assumption, Predicates::isVariable).size() == 1
        && !Expressions.contains(assumption, List.<IExpr>of(S.Re, S.Im, S.Arg)::contains);
  }

  private static boolean isTrue(IExpr setting) {
    if (!List.<IExpr>of(S.True, S.False, S.Automatic, S.All, S.None).contains(setting)) {
      throw DeclinedException.argument(
          "GenerateConditions must be True or False, not " + Messages.quote(setting) + ".");
    }
    return setting.isTrue() || setting.equals(S.All);
  }
}
