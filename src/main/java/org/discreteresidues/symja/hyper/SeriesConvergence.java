package org.discreteresidues.symja.hyper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.discreteresidues.hypergeometric.Growth;
import org.discreteresidues.symja.host.Expressions;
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
    boolean isAbsolute =
        isNegative(Expressions.plus(exponent, F.C1)).equals(Optional.of(List.of()));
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
