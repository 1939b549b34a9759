package org.discreteresidues.symja.host;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.matheclipse.core.eval.EvalAttributes;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Builds and takes apart expressions through calls that all supported versions of Symja have. */
public final class Expressions {
  private Expressions() {}

  public static IAST call(IExpr head, List<? extends IExpr> arguments) {
    IExpr[] array = arguments.toArray(new IExpr[0]);
    // Symja sorts in place, and leaves stale whatever hash the expressions above have cached.
    if (head.equals(S.Plus) || head.equals(S.Times)) {
      return sorted(F.ast(array, head));
    }
    return F.ast(array, head);
  }

  private static IAST sorted(IASTMutable orderless) {
    EvalAttributes.sort(orderless);
    return orderless;
  }

  public static IAST call(IExpr head, IExpr... arguments) {
    return call(head, List.of(arguments));
  }

  public static IAST list(IExpr... items) {
    return call(S.List, items);
  }

  public static <T> IAST list(List<T> items, Function<? super T, ? extends IExpr> spelling) {
    return call(S.List, items.stream().<IExpr>map(spelling).toList());
  }

  public static IExpr plus(List<? extends IExpr> terms) {
    return terms.isEmpty() ? F.C0 : terms.size() == 1 ? terms.get(0) : call(S.Plus, terms);
  }

  public static IExpr plus(IExpr... terms) {
    return plus(List.of(terms));
  }

  public static IExpr times(List<? extends IExpr> factors) {
    List<? extends IExpr> proper = factors.stream().filter(factor -> !factor.equals(F.C1)).toList();
    return proper.isEmpty() ? F.C1 : proper.size() == 1 ? proper.get(0) : call(S.Times, proper);
  }

  public static IExpr times(IExpr... factors) {
    return times(List.of(factors));
  }

  public static IExpr minus(IExpr a, IExpr b) {
    return plus(a, times(F.CN1, b));
  }

  public static IExpr power(IExpr base, IExpr exponent) {
    return exponent.equals(F.C1) ? base : call(S.Power, base, exponent);
  }

  public static IExpr power(IExpr base, int exponent) {
    return exponent == 0 ? F.C1 : power(base, F.ZZ(exponent));
  }

  /** The arguments of a compound expression; none for an atom. */
  public static List<IExpr> arguments(IExpr expr) {
    List<IExpr> arguments = new ArrayList<>();
    if (expr instanceof IAST ast) {
      for (int i = 1; i < ast.size(); i++) {
        arguments.add(ast.get(i));
      }
    }
    return arguments;
  }

  /** The arguments if the expression has this head, else the expression alone. */
  public static List<IExpr> operands(IExpr expr, ISymbol head) {
    return expr.isAST(head) ? arguments(expr) : List.of(expr);
  }

  public static IExpr number(Rational value) {
    return value.isInteger() ? F.ZZ(value.numerator()) : Fractions.of(value);
  }

  public static Optional<Rational> rational(IExpr expr) {
    if (expr instanceof IInteger integer) {
      return Optional.of(Rational.of(integer.toBigNumerator()));
    }
    return expr instanceof IRational r
        ? Optional.of(Rational.of(r.toBigNumerator(), r.toBigDenominator()))
        : Optional.empty();
  }

  /** A finite inexact number as apfloat holds it. */
  public static Optional<Apcomplex> apcomplex(IExpr expr) {
    if (expr instanceof ApfloatNum || expr instanceof ApcomplexNum) {
      return Optional.of(((INumber) expr).apcomplexValue());
    }
    return expr instanceof IInexactNumber z
            && Double.isFinite(z.reDoubleValue())
            && Double.isFinite(z.imDoubleValue())
        ? Optional.of(
            new Apcomplex(
                new Apfloat(new BigDecimal(z.reDoubleValue()), 17),
                new Apfloat(new BigDecimal(z.imDoubleValue()), 17)))
        : Optional.empty();
  }

  /** Whether some part of the expression, heads included, passes the test. */
  public static boolean contains(IExpr expr, Predicate<IExpr> test) {
    Deque<IExpr> pending = new ArrayDeque<>();
    pending.push(expr);
    while (!pending.isEmpty()) {
      IExpr next = pending.pop();
      if (test.test(next)) {
        return true;
      }
      if (next instanceof IAST ast) {
        pending.push(ast.head());
        for (int i = 1; i < ast.size(); i++) {
          pending.push(ast.get(i));
        }
      }
    }
    return false;
  }

  /** The parts that pass the test, outermost ones only, each once. */
  public static Set<IExpr> parts(IExpr expr, Predicate<IExpr> test) {
    Set<IExpr> found = new LinkedHashSet<>();
    if (test.test(expr)) {
      found.add(expr);
    } else {
      arguments(expr).forEach(argument -> found.addAll(parts(argument, test)));
    }
    return found;
  }

  /**
   * The expression with its outermost parts rewritten where the rule has a result; not evaluated.
   */
  public static IExpr rewrite(IExpr expr, Function<IExpr, Optional<IExpr>> rule) {
    Optional<IExpr> direct = rule.apply(expr);
    if (direct.isPresent() || !expr.isAST() || expr.isAssociation()) {
      return direct.orElse(expr);
    }
    List<IExpr> arguments = arguments(expr);
    List<IExpr> rewritten = new ArrayList<>();
    for (IExpr argument : arguments) {
      rewritten.add(rewrite(argument, rule));
    }
    return withArguments(expr, arguments, rewritten);
  }

  /** The expression itself if its new arguments are the old objects, else a new one. */
  @SuppressWarnings("ReferenceEquality") // Comparing by value would hash a held expression.
  public static IExpr withArguments(IExpr expr, List<IExpr> old, List<IExpr> arguments) {
    return old.size() == arguments.size()
            && IntStream.range(0, old.size()).allMatch(i -> arguments.get(i) == old.get(i))
        ? expr
        : call(expr.head(), arguments);
  }

  /** The call with a change to each argument; itself if none of them changes. */
  public static IExpr mapArguments(IExpr call, UnaryOperator<IExpr> change) {
    List<IExpr> arguments = arguments(call);
    return withArguments(call, arguments, arguments.stream().map(change).toList());
  }

  /** A Piecewise with a change to each of its values, and any other form changed as a whole. */
  public static IExpr inEachCase(IExpr form, UnaryOperator<IExpr> change) {
    if (!form.isAST(S.Piecewise, 3)) {
      return change.apply(form);
    }
    IExpr rows =
        list(arguments(form.first()), row -> list(inEachCase(row.first(), change), row.second()));
    return call(S.Piecewise, rows, inEachCase(form.second(), change));
  }

  /** The test for being one of these, which hashes only what has the head of one. */
  public static Predicate<IExpr> among(Collection<? extends IExpr> items) {
    return part ->
        items.stream().anyMatch(item -> item.head().equals(part.head()) && item.equals(part));
  }

  public static IExpr substitute(IExpr expr, Map<? extends IExpr, ? extends IExpr> values) {
    Predicate<IExpr> isKey = among(values.keySet());
    return rewrite(
        expr, part -> isKey.test(part) ? Optional.ofNullable(values.get(part)) : Optional.empty());
  }

  /** The real part of the exact number that an evaluated sum starts with; else 0. */
  public static Rational realConstantTerm(IExpr sum) {
    IExpr first = operands(sum, S.Plus).get(0);
    return first.isExactNumber() ? rational(first.re()).orElseThrow() : Rational.ZERO;
  }

  /** The expression with −i for i. That is its conjugate only if all else in it is real. */
  public static IExpr withConjugateNumbers(IExpr expr) {
    return rewrite(
        expr, part -> part.isComplex() ? Optional.of(part.conjugate()) : Optional.empty());
  }
}
