package org.discreteresidues.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.polar.Sweep;
import org.discreteresidues.residues.Summation;
import org.discreteresidues.shift.ShiftKind;

/** The g of a summation as a formula, in which a long run of shifted terms is not written out. */
public final class CompactCertificate {
  private CompactCertificate() {}

  public static <K> Formula<K> of(Summation<K> summation) {
    Shift<K> shift = summation.shift();
    ShiftKind<K> kind = ShiftKind.of(shift);
    Formulas<K> build = new Formulas<>(kind.field());
    Formula<K> x = new Formula.Variable<>();
    List<Formula<K>> terms =
        new ArrayList<>(
            List.of(new Formula.Applied<>(RationalFunction.of(summation.polynomial()), x)));
    for (Summation.Run<K> run : summation.runs()) {
      Optional<K> step =
          kind.translationStep().filter(h -> run.length().compareTo(Sweep.MAX_WRITTEN) > 0);
      if (step.isPresent()) {
        terms.addAll(polyGammas(run, step.get(), kind.field()));
      } else {
        run.expand(shift).forEach(term -> terms.add(new Formula.Applied<>(term, x)));
      }
    }
    return build.plus(terms);
  }

  /**
   * The product of first(x + j) over 0 ≤ j &lt; length, up to a constant; a long one through Gamma.
   */
  public static <K> Formula<K> product(
      CanonicalField<K> field, Polynomial<K> first, BigInteger length) {
    Formulas<K> build = new Formulas<>(field);
    List<Formula<K>> factors = new ArrayList<>();
    if (length.compareTo(Sweep.MAX_WRITTEN) > 0) {
      field.factor(first).forEach(p -> factors.add(gammaQuotient(field, p, length)));
    } else {
      for (int j = 0; j < length.intValue(); j++) {
        RationalFunction<K> shifted = RationalFunction.of(first.translate(field.of(j)));
        factors.add(new Formula.Applied<>(shifted, new Formula.Variable<>()));
      }
    }
    return build.times(factors);
  }

  /** The product of Γ(x + length − z)/Γ(x − z) over the roots z of an irreducible p. */
  private static <K> Formula<K> gammaQuotient(
      CanonicalField<K> field, Polynomial<K> p, BigInteger length) {
    Formulas<K> build = new Formulas<>(field);
    BiFunction<Formulas.AtRoot<K>, BigInteger, Formula<K>> argument =
        (at, offset) ->
            build.plus(new Formula.Variable<>(), at.apply(field.linear(field.of(offset)).negate()));
    if (p.degree() > 2) {
      Function<Formulas.AtRoot<K>, Formula<K>> logarithm =
          at -> {
            Formula<K> above = build.call(Formula.Name.LOG_GAMMA, argument.apply(at, length));
            Formula<K> below =
                build.call(Formula.Name.LOG_GAMMA, argument.apply(at, BigInteger.ZERO));
            return build.minus(above, below);
          };
      return build.call(Formula.Name.EXP, build.overRoots(p, logarithm));
    }
    List<Formula<K>> factors = new ArrayList<>();
    for (Formulas.AtRoot<K> at : build.roots(p)) {
      factors.add(build.call(Formula.Name.GAMMA, argument.apply(at, length)));
      factors.add(
          build.power(build.call(Formula.Name.GAMMA, argument.apply(at, BigInteger.ZERO)), -1));
    }
    return build.times(factors);
  }

  /** In y = x/h, the run of c/(y − α)^k is c·(ζ(k, y − α) − ζ(k, y − α + length)). */
  private static <K> List<Formula<K>> polyGammas(
      Summation.Run<K> run, K step, CanonicalField<K> field) {
    Formulas<K> build = new Formulas<>(field);
    Formula<K> y = build.times(build.of(field.inverse(step)), new Formula.Variable<>());
    Polynomial<K> minusRoot = field.polynomial(0, -1);
    Polynomial<K> pastEnd = minusRoot.add(field.constant(field.of(run.length())));
    BiFunction<PolarPart<K>, Formulas.AtRoot<K>, Formula<K>> atRoot =
        (part, at) -> {
          List<Formula<K>> byOrder = new ArrayList<>();
          for (int k = 1; k <= part.order(); k++) {
            Formula<K> whole = build.hurwitz(k, build.plus(y, at.apply(minusRoot)));
            Formula<K> rest = build.hurwitz(k, build.plus(y, at.apply(pastEnd)));
            byOrder.add(build.times(at.apply(part.coefficient(k)), build.minus(whole, rest)));
          }
          return build.plus(byOrder);
        };
    List<Formula<K>> terms = new ArrayList<>();
    for (PolarPart<K> whole :
        PartialFractions.of(List.of(run.first().dilate(step)), Shift.unit(field)).parts(0)) {
      for (PolarPart<K> part : whole.byIrreducibles()) {
        Polynomial<K> p = part.poles();
        terms.add(build.overRoots(p, at -> atRoot.apply(part, at)));
      }
    }
    return terms;
  }
}
