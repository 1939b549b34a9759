package org.discreteresidues.symja.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Angle;
import org.discreteresidues.symja.tidy.Phasors;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A term as Σ e^(i·phase)·ratio^k·amplitude, with amplitudes that are rational in k. Such terms
 * form a ring.
 */
record Modes(Map<Modes.Mode, IExpr> amplitudes, Knowledge knowledge) {
  /** A term with more is as good as not of this kind: its sum would fill pages. */
  private static final int MAX_MODES = 200;

  /** The phase has 0 ≤ halfTurns &lt; 1, for a half turn is a sign of the amplitude. */
  record Mode(Ratio ratio, Angle phase) {}

  static Modes of(IExpr amplitude, Ratio ratio, Angle phase, Knowledge knowledge) {
    BigInteger halfTurns = phase.halfTurns().floor();
    Mode mode = new Mode(ratio, phase.turned(Rational.of(halfTurns.negate())));
    IExpr signed = halfTurns.testBit(0) ? Expressions.times(F.CN1, amplitude) : amplitude;
    return new Modes(Map.of(mode, signed), knowledge);
  }

  Modes plus(Modes other) {
    Map<Mode, IExpr> sum = new LinkedHashMap<>(amplitudes);
    other.amplitudes.forEach(
        (mode, a) -> sum.merge(mode, a, (s, t) -> knowledge.call(S.Plus, s, t)));
    if (sum.size() > MAX_MODES) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "The term multiplies out to more than " + MAX_MODES + " different powers and waves.");
    }
    return new Modes(sum, knowledge);
  }

  Modes times(Modes other) {
    Modes product = new Modes(Map.of(), knowledge);
    for (Map.Entry<Mode, IExpr> left : amplitudes.entrySet()) {
      for (Map.Entry<Mode, IExpr> right : other.amplitudes.entrySet()) {
        Cancellation.poll();
        product =
            product.plus(
                of(
                    Expressions.times(left.getValue(), right.getValue()),
                    left.getKey().ratio.times(right.getKey().ratio, knowledge),
                    left.getKey().phase.plus(right.getKey().phase, knowledge),
                    knowledge));
      }
    }
    return product;
  }

  /** Empty for a negative power of several modes, which is not of this kind. */
  Optional<Modes> pow(IInteger n) {
    if (amplitudes.size() == 1) {
      Map.Entry<Mode, IExpr> only = amplitudes.entrySet().iterator().next();
      return Optional.of(
          of(
              Expressions.power(only.getValue(), n),
              only.getKey().ratio.pow(n, knowledge),
              only.getKey().phase.times(n, knowledge),
              knowledge));
    }
    if (n.isNegative() || n.evalf() > MAX_MODES) {
      return Optional.empty();
    }
    return Collections.nCopies(n.toIntDefault(), this).stream().reduce(Modes::times);
  }

  /** The term where the ratios that pass the test are 1. */
  Modes withOneFor(Predicate<Ratio> isOne) {
    Modes changed = new Modes(Map.of(), knowledge);
    for (Map.Entry<Mode, IExpr> term : amplitudes.entrySet()) {
      Mode mode = term.getKey();
      Ratio ratio = isOne.test(mode.ratio) ? Ratio.ONE : mode.ratio;
      changed = changed.plus(of(term.getValue(), ratio, mode.phase, knowledge));
    }
    return changed;
  }

  List<Ratio> ratios() {
    return amplitudes.keySet().stream().map(Mode::ratio).distinct().toList();
  }

  /** The function that the ratio's power is multiplied by, with phasors; not evaluated. */
  IExpr coefficient(Ratio ratio) {
    List<IExpr> terms = new ArrayList<>();
    amplitudes.forEach(
        (mode, amplitude) -> {
          if (mode.ratio.equals(ratio)) {
            IExpr phasor = mode.phase.equals(Angle.ZERO) ? F.C1 : Phasors.of(mode.phase.written());
            terms.add(Expressions.times(phasor, amplitude));
          }
        });
    return Expressions.plus(terms);
  }
}
