package org.discreteresidues.symja.road;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.terms.Operation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A Sum or Product that has been tried, and stays. Until the answer is finished it has an inert
 * head, or every evaluation on the way would try it again.
 */
final class OpenCall {
  private static final ISymbol OPEN_SUM = F.Dummy("sum");
  private static final ISymbol OPEN_PRODUCT = F.Dummy("product");

  private OpenCall() {}

  /** The call. The nests in its term stay as they are, too. */
  static IExpr of(Operation operation, IExpr term, IExpr iterator) {
    Function<Nest, IExpr> open =
        nest -> of(nest.operation(), nest.term(), nest.bounds().asList(nest.variable()));
    return Expressions.call(
        operation == Operation.SUM ? OPEN_SUM : OPEN_PRODUCT,
        Expressions.rewrite(term, part -> Nest.of(part).map(open)),
        iterator);
  }

  /** The expression with its calls over the index made inert. */
  static IExpr shelved(IExpr expr, ISymbol index) {
    return Expressions.rewrite(
        expr,
        part ->
            (part.isAST(S.Sum) || part.isAST(S.Product)) && runsOver(part, index)
                ? Optional.of(withHead(part.isAST(S.Sum) ? OPEN_SUM : OPEN_PRODUCT, part))
                : Optional.empty());
  }

  /** Whether the part is an inert call over the index. Its arguments are those of Sum. */
  static boolean isOver(IExpr part, ISymbol index) {
    return isOpenCall(part) && runsOver(part, index);
  }

  private static boolean runsOver(IExpr call, ISymbol index) {
    return call.size() == 3
        && call.second().isAST(S.List, 4)
        && call.second().first().equals(index);
  }

  /** Whether all of the value rests on such calls, so that it is right over an empty range too. */
  static boolean isWholly(IExpr value, Operation operation, ISymbol index) {
    Predicate<IExpr> isOpen = part -> isWholly(part, operation, index);
    if (value.isAST(operation == Operation.SUM ? S.Plus : S.Times)) {
      return Expressions.arguments(value).stream().allMatch(isOpen);
    }
    if (operation == Operation.SUM && value.isTimes()) {
      return Expressions.arguments(value).stream().anyMatch(isOpen);
    }
    return (operation == Operation.PRODUCT && value.isPower())
        ? isOpen.test(value.base())
        : isOver(value, index);
  }

  /** The factors that the host will pull out of the call, where an empty range cannot hide them. */
  static List<IExpr> coefficients(IExpr call) {
    return coefficients(call.first(), call.second().first());
  }

  private static List<IExpr> coefficients(IExpr term, IExpr index) {
    if (term.isPlus() || term.isTimes()) {
      return Expressions.arguments(term).stream()
          .flatMap(operand -> coefficients(operand, index).stream())
          .toList();
    }
    return isOpenCall(term) || Expressions.contains(term, Predicate.isEqual(index))
        ? List.of()
        : List.of(term);
  }

  /** Whether each summand has a factor f[k] for an unknown f, so that no spelling can close it. */
  static boolean isOfUnknownFunction(IExpr call) {
    Predicate<IExpr> isIndex = Predicate.isEqual(call.second().first());
    Predicate<IExpr> isUnknown =
        factor ->
            factor.isAST()
                && Predicates.isVariable(factor)
                && Expressions.contains(factor, isIndex);
    return Expressions.operands(call.first(), S.Plus).stream()
        .allMatch(summand -> Expressions.operands(summand, S.Times).stream().anyMatch(isUnknown));
  }

  /** Whether the index stands outside such calls, as it does in the host's sum of I^k. */
  static boolean leaks(IExpr value, ISymbol index) {
    return Expressions.parts(value, part -> isOver(part, index) || part.equals(index)).stream()
        .anyMatch(Predicate.isEqual(index));
  }

  /** The expression with 0 or 1 for each call whose numeric range is empty; not evaluated. */
  static IExpr withoutEmpty(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part -> {
          boolean empty =
              isOpenCall(part)
                  && part.second().isAST(S.List, 4)
                  && part.second().second() instanceof IInteger lower
                  && part.second().last() instanceof IInteger upper
                  && upper.toBigNumerator().compareTo(lower.toBigNumerator()) < 0;
          return empty ? Optional.of(part.isAST(OPEN_SUM) ? F.C0 : F.C1) : Optional.empty();
        });
  }

  static boolean isOpenCall(IExpr part) {
    return part.isAST(OPEN_SUM) || part.isAST(OPEN_PRODUCT);
  }

  /** The expression with Sum and Product again. */
  static IExpr reopened(IExpr expr) {
    return Expressions.rewrite(
        expr,
        part -> {
          if (!isOpenCall(part)) {
            return Optional.empty();
          }
          IExpr head = part.isAST(OPEN_SUM) ? S.Sum : S.Product;
          return Optional.of(Expressions.call(head, reopened(part.first()), part.second()));
        });
  }

  private static IExpr withHead(IExpr head, IExpr call) {
    return Expressions.call(head, Expressions.arguments(call));
  }
}
