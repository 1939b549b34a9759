package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Moduli;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Gauss's test, for a term that does not end. */
record SeriesConvergence(Knowledge knowledge) {
  /**
   * Empty if the series diverges, and else the conditions on the parameters under which it does
   * not.
   */
  <K> Optional<List<IExpr>> conditions(Growth<K> growth, HyperWriter<K> out) {
    if (growth.degree() != 0) {
      return growth.degree() < 0 ? Optional.of(List.of()) : Optional.empty();
    }
    IExpr z = out.element(growth.ratio());
    IExpr exponent = out.linear(growth.exponent());
    Set<IExpr> turns = Expressions.parts(z, SeriesConvergence::isTurn);
    return turns.size() == 1
        ? ofWave(z, turns.iterator().next(), exponent)
        : conditions(z, exponent);
  }

  private static boolean isTurn(IExpr part) {
    return part.isPower()
        && part.base().equals(S.E)
        && Expressions.contains(part.exponent(), IExpr::isComplex)
        && Expressions.contains(part.exponent(), Predicates::isVariable);
  }

  /** A wave brings e^(iθ) and e^(−iθ), so its angle is taken to be real. */
  private Optional<List<IExpr>> ofWave(IExpr z, IExpr turn, IExpr exponent) {
    IExpr angle = knowledge.expand(Expressions.times(F.CNI, turn.exponent()));
    IExpr rest = knowledge.call(S.Times, z, Expressions.power(turn, -1));
    if (Expressions.contains(Expressions.list(angle, rest), IExpr::isComplex)) {
      return conditions(z, exponent);
    }
    List<IExpr> more = new ArrayList<>();
    Expressions.parts(angle, Predicates::isVariable).stream()
        .filter(x -> !knowledge.isReal(x))
        .forEach(x -> more.add(Expressions.call(S.Equal, Expressions.call(S.Im, x), F.C0)));
    boolean isOnCircle = rest.isOne() || rest.isMinusOne();
    if (isOnCircle && !isAbsolute(exponent)) {
      more.add(knowledge.call(S.Unequal, Expressions.call(S.Cos, angle), rest));
    }
    return conditions(isOnCircle ? F.CN1 : rest, exponent)
        .map(region -> Stream.concat(region.stream(), more.stream()).toList());
  }

  /** Whether the series converges on the whole unit circle. */
  private boolean isAbsolute(IExpr exponent) {
    return isNegative(Expressions.plus(exponent, F.C1)).equals(Optional.of(List.of()));
  }

  /** For a term like z^k·k^exponent. */
  private Optional<List<IExpr>> conditions(IExpr z, IExpr exponent) {
    Moduli moduli = new Moduli(knowledge);
    Set<Integer> size = moduli.ofLogarithm(z);
    if (size.equals(Set.of(-1))) {
      return Optional.of(List.of());
    }
    if (!size.contains(-1)) {
      Optional<List<IExpr>> onCircle =
          size.contains(0)
              ? isNegative(Expressions.plus(exponent, z.isOne() ? F.C1 : F.C0))
              : Optional.empty();
      return size.size() == 1
          ? onCircle
          : onCircle.map(
              c -> Stream.concat(c.stream(), Stream.of(moduli.compared(z, S.Equal))).toList());
    }
    boolean isAbsolute = isAbsolute(exponent);
    return Optional.of(
        isAbsolute && !size.contains(1)
            ? List.of()
            : List.of(moduli.compared(z, isAbsolute ? S.LessEqual : S.Less)));
  }

  /** The same answer to whether the real part is negative. */
  private Optional<List<IExpr>> isNegative(IExpr given) {
    IExpr value = knowledge.expand(given);
    IExpr real = knowledge.isReal(value) ? value : knowledge.call(S.Re, value);
    Set<Integer> signs = knowledge.signs(real);
    if (!signs.contains(-1)) {
      return Optional.empty();
    }
    return Optional.of(signs.size() == 1 ? List.of() : List.of(knowledge.call(S.Less, real, F.C0)));
  }
}
