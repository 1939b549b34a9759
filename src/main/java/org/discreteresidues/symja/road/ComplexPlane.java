package org.discreteresidues.symja.road;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.summation.convergence.Plane;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Moduli;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.terms.TermField;
import org.discreteresidues.symja.tidy.Phasors;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tells where the elements of a term's field lie, from their values and from the facts. */
record ComplexPlane<K>(TermField<K> field, Knowledge knowledge, Presumptions presumptions)
    implements Plane<K> {
  @Override
  public Optional<Boolean> contains(Disc disc, K z) {
    IExpr value = field.constant(z);
    Set<Integer> signs = new Moduli(knowledge).ofLogarithm(modulus(value));
    Set<Integer> wanted =
        switch (disc) {
          case OPEN -> Set.of(-1);
          case CLOSED, CLOSED_BUT_ONE -> Set.of(-1, 0);
          case OFF_CIRCLE -> Set.of(-1, 1);
        };
    if (Collections.disjoint(signs, wanted)) {
      return Optional.of(false);
    }
    boolean mayBeOne =
        disc == Disc.CLOSED_BUT_ONE
            && signs.contains(0)
            && Expressions.contains(value, Predicates::isVariable);
    boolean isSure = wanted.containsAll(signs) && !mayBeOne && parametricAngles(value).isEmpty();
    return isSure ? Optional.of(true) : Optional.empty();
  }

  /**
   * The element without its turns. The angle of a wave is taken to be real unless it shows an i.
   */
  private IExpr modulus(IExpr value) {
    Predicate<IExpr> turns =
        part -> Phasors.isPhasor(part) && !Expressions.contains(part, IExpr::isComplex);
    IExpr straight =
        Expressions.rewrite(
            value, part -> Optional.<IExpr>of(F.C1).filter(one -> turns.test(part)));
    return knowledge.evaluate(Phasors.asExponentials(straight));
  }

  /** The parameters in the angles, which have to be real. */
  private Set<IExpr> parametricAngles(IExpr value) {
    IExpr phasors =
        Expressions.call(S.List, List.copyOf(Expressions.parts(value, Phasors::isPhasor)));
    Set<IExpr> symbols = new LinkedHashSet<>();
    Expressions.arguments(phasors)
        .forEach(
            phasor -> symbols.addAll(Expressions.parts(phasor.first(), Predicates::isVariable)));
    symbols.removeIf(knowledge::isReal);
    return symbols;
  }

  @Override
  public void presume(Disc disc, K z) {
    IExpr value = knowledge.evaluate(field.constant(z));
    IExpr relation =
        switch (disc) {
          case OPEN -> S.Less;
          case CLOSED, CLOSED_BUT_ONE -> S.LessEqual;
          case OFF_CIRCLE -> S.Unequal;
        };
    Moduli moduli = new Moduli(knowledge);
    Set<Integer> signs = moduli.ofLogarithm(modulus(value));
    if (signs.contains(1)
        || (disc != Disc.CLOSED && disc != Disc.CLOSED_BUT_ONE && signs.size() > 1)) {
      presumptions.forConvergence(moduli.compared(modulus(value), relation));
    }
    parametricAngles(value)
        .forEach(
            x ->
                presumptions.forConvergence(
                    Expressions.call(S.Equal, Expressions.call(S.Im, x), F.C0)));
    // At 1 the form is infinite too, so an index that gets there does no harm.
    if (disc == Disc.CLOSED_BUT_ONE && signs.contains(0) && !presumptions.holdsIndex(value)) {
      notOne(value).ifPresent(presumptions::forConvergence);
    }
  }

  private Optional<IExpr> notOne(IExpr value) {
    IExpr tested =
        Phasors.isPhasor(value)
            ? Expressions.call(S.Cos, value.first())
            : Phasors.asExponentials(value);
    boolean isKnown = !knowledge.signs(knowledge.call(S.Plus, tested, F.CN1)).contains(0);
    return Optional.of(knowledge.call(S.Unequal, tested, F.C1))
        .filter(c -> !isKnown && !c.isTrue());
  }

  @Override
  public int sign(K element) {
    IExpr value = knowledge.evaluate(field.constant(element));
    return knowledge.isPositive(value) ? 1 : knowledge.isNegative(value) ? -1 : 0;
  }
}
