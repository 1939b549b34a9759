package org.discreteresidues.symja.road;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What the options of a call, and $Assumptions, ask for. Method and VerifyConvergence are accepted
 * and change nothing: there is one method, and it always decides convergence.
 */
public record Options(List<IExpr> assumptions, boolean generateConditions) {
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

  /** The symbols that are assumed to lie in one of the domains. */
  Set<IExpr> elementsOf(List<IExpr> domains) {
    Set<IExpr> symbols = new HashSet<>();
    Deque<IExpr> pending = new ArrayDeque<>(assumptions);
    while (!pending.isEmpty()) {
      IExpr next = pending.pop();
      if (next.isList() || next.isAST(S.And)) {
        pending.addAll(Expressions.arguments(next));
      } else if (next.isAST(S.Element, 3) && domains.contains(next.second())) {
        IExpr members = next.first();
        symbols.addAll(Expressions.operands(members, members.isList() ? S.List : S.Alternatives));
      }
    }
    symbols.removeIf(member -> !Expressions.isVariable(member));
    return symbols;
  }

  /**
   * The symbols of those assumptions from which the size of a ratio is not, or not fully, derived.
   */
  Set<IExpr> partlyUnderstood() {
    List<IExpr> heads = List.of(S.Or, S.Not, S.Xor, S.Implies, S.Re, S.Im, S.Arg);
    Set<IExpr> symbols = new HashSet<>(elementsOf(List.of(S.Integers)));
    for (IExpr part :
        Expressions.parts(Expressions.call(S.List, assumptions), e -> heads.contains(e.head()))) {
      symbols.addAll(Expressions.parts(part, Expressions::isVariable));
    }
    return symbols;
  }

  private static boolean isTrue(IExpr setting) {
    if (!List.<IExpr>of(S.True, S.False, S.Automatic, S.All, S.None).contains(setting)) {
      throw DeclinedException.argument(
          "GenerateConditions must be True or False, not " + Messages.quote(setting) + ".");
    }
    return setting.isTrue() || setting.equals(S.All);
  }
}
