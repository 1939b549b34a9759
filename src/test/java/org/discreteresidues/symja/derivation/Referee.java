package org.discreteresidues.symja.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.testing.TestEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Checks the identities of a derivation at some points, with every sum added term by term. */
record Referee(TestEngine symja, int digits) {
  /** So many terms stand for a series. */
  private static final IExpr FAR = F.ZZ(300);

  private static final List<Integer> POINTS = List.of(12, 13, 14, 2);

  /** The number of identities that were checked, in the derivation and in all its parts. */
  int check(IExpr derivation) {
    List<IExpr> identities = Expressions.arguments(Key.IDENTITIES.in(derivation).orElseThrow());
    for (IExpr held : identities) {
      long compared = POINTS.stream().filter(n -> holdsAt(held.first(), n)).count();
      assertThat(compared).as("points at which %s has a value", held).isPositive();
    }
    List<IExpr> parts = Key.PARTS.in(derivation).map(Expressions::arguments).orElse(List.of());
    return identities.size() + parts.stream().mapToInt(this::check).sum();
  }

  /** False if it says nothing there. It fails the test if it is wrong. */
  private boolean holdsAt(IExpr identity, int n) {
    IExpr at = withValues(identity, Set.of(), n);
    boolean isConditional = at.isAST(S.Implies, 3);
    if (isConditional && !symja.evaluate(at.first()).isTrue()) {
      return false;
    }
    IExpr equation = isConditional ? at.second() : at;
    IExpr left = symja.evaluate(equation.first());
    IExpr right = symja.evaluate(equation.second());
    if (Predicates.isUndefined(left) || Predicates.isUndefined(right)) {
      return false;
    }
    assertThat(symja.agree(left, right, digits))
        .as("%s at %s: %s, %s", identity, n, left, right)
        .isTrue();
    return true;
  }

  private static IExpr withValues(IExpr expr, Set<IExpr> bound, int n) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (part.isAST(S.Sum) || part.isAST(S.Product)) {
            return Optional.of(overFiniteRanges(part, bound, n));
          }
          return part.isSymbol() && Predicates.isVariable(part) && !bound.contains(part)
              ? Optional.of(value(part.toString(), n))
              : Optional.empty();
        });
  }

  private static IExpr overFiniteRanges(IExpr call, Set<IExpr> outer, int n) {
    List<IExpr> arguments = Expressions.arguments(call);
    Set<IExpr> bound = new HashSet<>(outer);
    arguments.stream().skip(1).forEach(iterator -> bound.add(iterator.first()));
    return Expressions.call(
        call.head(),
        arguments.stream()
            .map(argument -> withValues(argument, bound, n))
            .map(
                argument ->
                    Expressions.substitute(argument, Map.of(F.CInfinity, FAR, S.Infinity, FAR)))
            .toList());
  }

  /** The integers lie so that k &lt; i &lt; n &lt; m, and the others are generic fractions. */
  private static IExpr value(String name, int n) {
    return switch (name.charAt(0)) {
      case 'j', 'k' -> F.ZZ(n / 2 - 1);
      case 'i' -> F.ZZ(n - 2);
      case 'n' -> F.ZZ(n);
      case 'm' -> F.ZZ(2 * n + 7);
      default -> F.QQ(2 + name.charAt(0) % 5, 11 + name.charAt(0) % 7 * 6);
    };
  }
}
