package org.discreteresidues.symja.tidy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes a form that is rational in exponentials e^(iθ) in cosines and sines. Conjugate terms then
 * cancel their i by themselves. Every step is an identity, for complex θ too, and so an imaginary θ
 * gives Cosh and Sinh.
 */
public final class Phasors {
  /** PHASOR[θ] stands for e^(iθ), which Symja would merge with the other powers of e. */
  private static final ISymbol PHASOR = F.Dummy("phasor");

  private final Knowledge knowledge;

  private Phasors(Knowledge knowledge) {
    this.knowledge = knowledge;
  }

  public static IExpr of(IExpr angle) {
    return Expressions.call(PHASOR, angle);
  }

  public static boolean isPhasor(IExpr part) {
    return part.isAST(PHASOR);
  }

  /** The form with plain powers of e for its phasors; not evaluated. */
  public static IExpr asExponentials(IExpr form) {
    return Expressions.rewrite(
        form,
        part ->
            isPhasor(part)
                ? Optional.of(Expressions.power(S.E, Expressions.times(F.CI, part.first())))
                : Optional.empty());
  }

  /** The form in cosines and sines, with like terms collected. */
  public static IExpr asWaves(IExpr form, Knowledge knowledge) {
    Phasors phasors = new Phasors(knowledge);
    List<IExpr> terms = new ArrayList<>();
    boolean staysComplex = Expressions.contains(form, Phasors::isComplexValue);
    phasors
        .amplitudes(form)
        .forEach(
            (angle, amplitude) -> {
              for (IExpr c : staysComplex ? phasors.summands(amplitude) : List.of(amplitude)) {
                terms.add(phasors.wave(angle, c));
              }
            });
    return phasors.withAnglesFactored(Combination.collected(Expressions.plus(terms), knowledge));
  }

  private List<IExpr> summands(IExpr amplitude) {
    return Expressions.operands(Combination.collected(amplitude, knowledge), S.Plus);
  }

  /**
   * A function at a complex point, beside which cos θ + i·sin θ would only be longer than e^(iθ).
   */
  private static boolean isComplexValue(IExpr part) {
    boolean isValue = part.isAST(S.Log) || Known.isPolylogarithm(part);
    return Lerch.isLerch(part) || (isValue && Expressions.contains(part, IExpr::isComplex));
  }

  private static boolean holdsComplexValue(IExpr c) {
    return Expressions.operands(c, S.Times).stream().anyMatch(Phasors::isComplexValue);
  }

  /** The form in Cosh and Sinh in place of the powers of e, unless that is much longer. */
  public static IExpr asHyperbolic(IExpr form, Knowledge knowledge) {
    IExpr hyperbolic = Tidy.of(powersAsWaves(form, knowledge), knowledge);
    // A lone e^n takes a Cosh and a Sinh.
    return 2 * hyperbolic.leafCount() <= 3 * form.leafCount() ? hyperbolic : form;
  }

  /** The form in waves in place of the powers of e that only arithmetic stands around. */
  public static IExpr powersAsWaves(IExpr form, Knowledge knowledge) {
    Function<IExpr, Optional<IExpr>> rule =
        part -> {
          if (part.equals(S.E) || (part.isPower() && part.base().equals(S.E))) {
            IExpr exponent = part.isPower() ? part.exponent() : F.C1;
            return Optional.of(of(Expressions.times(F.CNI, exponent)));
          }
          return Predicates.isFieldOperation(part) ? Optional.empty() : Optional.of(part);
        };
    return asWaves(Expressions.rewrite(form, rule), knowledge);
  }

  /** c·e^(iθ). Of θ and −θ the same one is written, and whole quarter turns become powers of i. */
  private IExpr wave(Angle given, IExpr c) {
    int direction = given.isClockwise() ? -1 : 1;
    Angle angle = given.times(F.ZZ(direction), knowledge);
    BigInteger quarters = angle.halfTurns().multiply(Rational.of(2)).floor();
    List<IExpr> factors = new ArrayList<>(List.of(c));
    factors.add(
        Expressions.power(F.CI, direction * quarters.mod(BigInteger.valueOf(4)).intValue()));
    List<IExpr> kept = new ArrayList<>();
    Angle near = angle.turned(Rational.of(quarters.negate(), BigInteger.TWO));
    for (IExpr term : Expressions.operands(knowledge.evaluate(near.written()), S.Plus)) {
      IExpr halfTurns = knowledge.call(S.Times, term, Expressions.power(S.Pi, -1));
      if (knowledge.isInteger(halfTurns)) {
        factors.add(Expressions.power(F.CN1, halfTurns));
      } else {
        kept.add(term);
      }
    }
    IExpr rest = Expressions.plus(kept);
    IExpr unit = Expressions.times(F.ZZ(direction), F.CI);
    factors.add(
        holdsComplexValue(c)
            ? Expressions.power(S.E, knowledge.expand(Expressions.times(unit, rest)))
            : Expressions.plus(cos(rest), Expressions.times(unit, sin(rest))));
    return Expressions.times(factors);
  }

  private IExpr cos(IExpr given) {
    IExpr angle = knowledge.expand(given);
    if (Angle.looksNegative(angle)) {
      return cos(Expressions.times(F.CN1, angle));
    }
    return overI(angle)
        .map(y -> Expressions.call(S.Cosh, y))
        .orElseGet(() -> Expressions.call(S.Cos, angle));
  }

  private IExpr sin(IExpr given) {
    IExpr angle = knowledge.expand(given);
    if (Angle.looksNegative(angle)) {
      return Expressions.times(F.CN1, sin(Expressions.times(F.CN1, angle)));
    }
    return overI(angle)
        .map(y -> Expressions.times(F.CI, Expressions.call(S.Sinh, y)))
        .orElseGet(() -> Expressions.call(S.Sin, angle));
  }

  /** The y of an angle i·y. */
  private Optional<IExpr> overI(IExpr angle) {
    return Optional.of(angle)
        .filter(a -> Expressions.contains(a, IExpr::isComplex))
        .map(a -> knowledge.expand(Expressions.times(F.CNI, a)))
        .filter(y -> !Expressions.contains(y, IExpr::isComplex));
  }

  /** (n + 1/2)·x for n·x + x/2. Like terms are found before this, while the angles are expanded. */
  private IExpr withAnglesFactored(IExpr form) {
    return Forms.rewritten(
        form,
        part ->
            Predicates.isWave(part)
                ? Optional.of(
                    Expressions.call(part.head(), CommonFactors.of(part.first(), knowledge)))
                : Optional.empty(),
        knowledge);
  }

  /** The form as Σ amplitude·e^(i·angle). */
  private Map<Angle, IExpr> amplitudes(IExpr form) {
    Cancellation.poll();
    if (isPhasor(form)) {
      return Map.of(Angle.of(form.first(), knowledge).reduced(), F.C1);
    }
    if (!Predicates.isFieldOperation(form) || !Expressions.contains(form, Phasors::isPhasor)) {
      return Map.of(Angle.ZERO, asExponentials(form));
    }
    if (form.isPower()) {
      return power(form.base(), form.exponent().toIntDefault());
    }
    return Expressions.arguments(form).stream()
        .map(this::amplitudes)
        .reduce(form.isPlus() ? Phasors::sum : this::product)
        .orElseThrow();
  }

  private static Map<Angle, IExpr> sum(Map<Angle, IExpr> a, Map<Angle, IExpr> b) {
    Map<Angle, IExpr> sum = new LinkedHashMap<>(a);
    b.forEach((angle, c) -> sum.merge(angle, c, (s, t) -> Expressions.plus(s, t)));
    return sum;
  }

  private Map<Angle, IExpr> product(Map<Angle, IExpr> a, Map<Angle, IExpr> b) {
    Map<Angle, IExpr> product = new LinkedHashMap<>();
    for (Map.Entry<Angle, IExpr> left : a.entrySet()) {
      for (Map.Entry<Angle, IExpr> right : b.entrySet()) {
        product.merge(
            left.getKey().plus(right.getKey(), knowledge).reduced(),
            knowledge.call(S.Times, left.getValue(), right.getValue()),
            (s, t) -> knowledge.call(S.Plus, s, t));
      }
    }
    return product;
  }

  private Map<Angle, IExpr> power(IExpr base, int exponent) {
    Map<Angle, IExpr> factor = amplitudes(base);
    if (factor.size() == 1) {
      Map.Entry<Angle, IExpr> only = factor.entrySet().iterator().next();
      return Map.of(
          only.getKey().times(F.ZZ(exponent), knowledge).reduced(),
          Expressions.power(only.getValue(), exponent));
    }
    if (exponent < 0) {
      Quotient inverse = inverse(factor);
      Map<Angle, IExpr> below = Map.of(Angle.ZERO, Expressions.power(inverse.below, exponent));
      return product(below, naturalPower(inverse.above, -exponent));
    }
    return naturalPower(factor, exponent);
  }

  private Map<Angle, IExpr> naturalPower(Map<Angle, IExpr> base, int exponent) {
    return Collections.nCopies(exponent, base).stream().reduce(this::product).orElseThrow();
  }

  /** A quotient whose denominator is free of phasors. */
  private record Quotient(Map<Angle, IExpr> above, IExpr below) {}

  /** 1/(a·e^(iα) + b·e^(iβ)), by half the angle between the two if they are of one length. */
  private Quotient inverse(Map<Angle, IExpr> sum) {
    List<Map.Entry<Angle, IExpr>> terms = List.copyOf(sum.entrySet());
    if (terms.size() > 2) {
      List<IExpr> waves = terms.stream().map(t -> wave(t.getKey(), t.getValue())).toList();
      return new Quotient(
          Map.of(Angle.ZERO, F.C1), Combination.collected(Expressions.plus(waves), knowledge));
    }
    Angle alpha = terms.get(0).getKey();
    Angle beta = terms.get(1).getKey();
    IExpr a = knowledge.evaluate(terms.get(0).getValue());
    IExpr b = knowledge.evaluate(terms.get(1).getValue());
    Angle gap = alpha.plus(beta.times(F.CN1, knowledge), knowledge);
    IExpr half = gap.times(F.C1D2, knowledge).written();
    Map<Angle, IExpr> middle = Map.of(alpha.plus(beta, knowledge).times(F.CN1D2, knowledge), F.C1);
    if (a.equals(b)) {
      return new Quotient(middle, Expressions.times(F.C2, a, cos(half)));
    }
    if (knowledge.call(S.Plus, a, b).isZero()) {
      return new Quotient(middle, Expressions.times(F.C2, F.CI, a, sin(half)));
    }
    // Times the conjugate, and times what clears the fractions.
    IExpr d = Expressions.times(knowledge.call(S.Denominator, a), knowledge.call(S.Denominator, b));
    IExpr p = knowledge.call(S.Times, a, d);
    IExpr q = knowledge.call(S.Times, b, d);
    IExpr norm =
        Expressions.plus(
            Expressions.power(p, 2),
            Expressions.power(q, 2),
            Expressions.times(F.C2, p, q, cos(gap.written())));
    // With a complex amplitude, as in e^(ik)·cos k, the other factor is no conjugate and may be 0.
    if (knowledge.seemsToBeZero(norm)) {
      return asItStands(sum);
    }
    return new Quotient(
        sum(
            Map.of(alpha.times(F.CN1, knowledge), Expressions.times(p, d)),
            Map.of(beta.times(F.CN1, knowledge), Expressions.times(q, d))),
        norm);
  }

  private Quotient asItStands(Map<Angle, IExpr> sum) {
    List<IExpr> terms = new ArrayList<>();
    sum.forEach((angle, c) -> terms.add(Expressions.times(c, of(angle.written()))));
    return new Quotient(
        Map.of(Angle.ZERO, F.C1), knowledge.evaluate(asExponentials(Expressions.plus(terms))));
  }
}
