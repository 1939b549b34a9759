package org.discreteresidues.symja.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Ball;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.numerics.Enclosure;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Decides questions about a constant from its digits, with generic numbers for its parameters. A
 * value that is not zero is so for certain; one that vanishes to 200 digits is taken for zero.
 *
 * @param roots a sum over whose roots the constants may range; each answer must hold for all
 */
record Samples(Optional<RootSum> roots, Reading reading, EvalEngine engine) {
  private static final int DIGITS = 15;

  private Set<IExpr> parameters(IExpr constant) {
    IExpr whole =
        Expressions.list(
            constant, rangesOverRoots(constant) ? roots.orElseThrow().polynomial() : F.C0);
    Set<IExpr> symbols = Expressions.parts(whole, Predicates::isVariable);
    roots.ifPresent(sum -> symbols.remove(sum.root()));
    return symbols;
  }

  private boolean rangesOverRoots(IExpr constant) {
    return roots
        .filter(sum -> Expressions.contains(constant, Predicate.isEqual(sum.root())))
        .isPresent();
  }

  private boolean hasParameters(IExpr constant) {
    return !parameters(constant).isEmpty();
  }

  /** The value, or one for each root; the parameters are positive, or else complex. */
  private List<Ball> values(IExpr constant, boolean positive) {
    SplittableRandom random = new SplittableRandom(1);
    Map<IExpr, IExpr> point = new HashMap<>();
    for (IExpr parameter : parameters(constant)) {
      if (reading.integers().contains(parameter)) {
        point.put(parameter, F.ZZ(2L * random.nextInt(20, 60) + (positive ? 1 : 0)));
        continue;
      }
      IExpr re = generic(random);
      point.put(
          parameter,
          positive ? re : Expressions.minus(Expressions.times(F.CI, generic(random)), re));
    }
    IExpr number = Expressions.substitute(constant, point);
    List<Optional<Ball>> values;
    if (rangesOverRoots(constant)) {
      RootSum sum = roots.orElseThrow();
      values =
          Enclosure.atRoots(
              new RootSum(Expressions.substitute(sum.polynomial(), point), number, sum.root()),
              DIGITS,
              engine);
    } else {
      values = List.of(Enclosure.of(number, DIGITS, engine));
    }
    if (values.stream().anyMatch(Optional::isEmpty)) {
      throw NoExpansionException.because(Messages.quote(constant) + " has no finite value");
    }
    return values.stream().map(Optional::orElseThrow).toList();
  }

  /** A number between 0 and 1, too long to stand in a chance relation. */
  private static IExpr generic(SplittableRandom random) {
    return Expressions.number(Rational.of(random.nextLong(1L << 58, 1L << 60), (1L << 60) + 33));
  }

  private <T> T unanimous(Stream<T> answers, String question, IExpr constant) {
    List<T> distinct = answers.distinct().toList();
    if (distinct.size() != 1 && rangesOverRoots(constant)) {
      throw NoExpansionException.because("the roots of a RootSum meet, or behave differently");
    }
    if (distinct.size() != 1) {
      throw NoExpansionException.because(
          "it depends on " + question + " " + Messages.quote(constant));
    }
    return distinct.get(0);
  }

  boolean isZero(IExpr constant) {
    if (constant.isNumber()) {
      return constant.isZero();
    }
    List<Ball> values = new ArrayList<>(values(constant, true));
    // An identity among positive numbers, such as Sqrt[a^2] = a, need not be one.
    if (values.stream().allMatch(Ball::isExactlyZero) && hasParameters(constant)) {
      values.addAll(values(constant, false));
    }
    return unanimous(values.stream().map(Ball::isExactlyZero), "the vanishing of", constant);
  }

  void requireFinite(IExpr constant) {
    if (!constant.isNumber() && !Predicates.isVariable(constant)) {
      values(constant, true);
    }
  }

  int realSign(IExpr constant) {
    if (constant.isExactNumber()) {
      return constant.re().isZero() ? 0 : constant.re().isPositive() ? 1 : -1;
    }
    if (!hasParameters(constant)) {
      return unanimous(
          values(constant, true).stream().map(Ball::realSign), "the sign of", constant);
    }
    int assumed = assumedSign(constant);
    if (assumed != 0) {
      return assumed;
    }
    if (isZero(constant)) {
      return 0;
    }
    throw NoExpansionException.because("it depends on the sign of " + Messages.quote(constant));
  }

  /** The sign that follows from the user's assumptions; 0 if none does. */
  private int assumedSign(IExpr constant) {
    Predicate<IExpr> holds =
        relation ->
            engine
                .evaluate(Expressions.call(S.Refine, Expressions.call(relation, constant, F.C0)))
                .isTrue();
    if (constant.isNumber()) {
      return 0;
    }
    return holds.test(S.Greater) ? 1 : holds.test(S.Less) ? -1 : 0;
  }

  boolean isReal(IExpr constant) {
    if (constant.isNumber() || hasParameters(constant)) {
      return constant.isRealResult() || assumedSign(constant) != 0;
    }
    return values(constant, true).stream().allMatch(z -> z.imaginarySign() == 0);
  }

  /** For each root, or for the one value, whether it is negative; with parameters, never. */
  List<Boolean> negatives(IExpr constant) {
    if (constant.isNumber() || hasParameters(constant)) {
      return List.of(constant.isNegativeResult());
    }
    return values(constant, true).stream()
        .map(z -> z.imaginarySign() == 0 && z.realSign() < 0)
        .toList();
  }
}
