package org.discreteresidues.symja.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apint;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.WatchedField;
import org.discreteresidues.algebra.extension.Extension;
import org.discreteresidues.algebra.extension.Tower;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The field that the radicals of the input generate, with the principal value of each. Roots are
 * adjoined one prime index at a time; where the binomial splits, its value picks the factor.
 */
final class Radicals<B> implements ElementWriter<Polynomial<B>> {
  /** With parameters, a choice that holds at this many complex points is taken to hold at all. */
  private static final int SAMPLES = 12;

  private final Ground<B> ground;
  private final EvalEngine engine;
  private final Map<Constant, Polynomial<B>> elements = new HashMap<>();
  private final List<Adjoined<B>> steps = new ArrayList<>();
  private final Function<Polynomial<B>, List<B>> coordinates;
  private List<IExpr> monomials = List.of(F.C1);
  private Tower<B> tower;

  /** The principal root of an element of the field so far; index 0 stands for the golden ratio. */
  private record Root<B>(Polynomial<B> radicand, int index) {}

  private record Adjoined<B>(Root<B> root, int weight) {}

  /**
   * Whether a radical lies in the field so far depends on the parameters' signs, as Sqrt[a^2] does.
   */
  static final class BranchException extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient IExpr radicand;

    BranchException(IExpr radicand) {
      this.radicand = radicand;
    }
  }

  Radicals(Ground<B> ground, Set<Constant> generators, EvalEngine engine) {
    this.ground = ground;
    this.engine = engine;
    tower = Tower.over(ground.field());
    Limits.require(Limits.Measure.FIELD_DEGREE, PlainRadicals.degree(generators));
    for (Constant generator : generators) {
      if (generator instanceof Constant.Radical radical) {
        adjoin(radical);
      } else {
        Polynomial<Polynomial<B>> minimal = field().polynomial(-1, -1, 1);
        boolean splits = tower.radicalFactors(field().of(5), 2).size() > 1;
        adjoin(
            generator,
            S.GoldenRatio,
            new Root<>(field().of(5), 0),
            splits ? field().factor(minimal) : List.of(minimal));
      }
    }
    coordinates = tower.coordinates();
  }

  Extension<B> field() {
    return tower.field();
  }

  /** The value of a constant, computed in this field or in a watched copy of it. */
  Polynomial<B> evaluate(Constant constant, Field<Polynomial<B>> in) {
    return ground.evaluate(constant, in, ground.field()::constant, elements);
  }

  private void adjoin(Constant.Radical radical) {
    int index = radical.index();
    if (elements.containsKey(radical)) {
      return;
    }
    int prime =
        IntStream.rangeClosed(2, index).filter(p -> index % p == 0).findFirst().orElseThrow();
    Constant inner = radical.radicand();
    if (prime < index) {
      Constant.Radical coarser =
          new Constant.Radical(radical.radicand(), radical.spelled(), index / prime);
      adjoin(coarser);
      inner = coarser;
    }
    Polynomial<B> radicand = evaluate(inner, field());
    if (radicand.isZero()) {
      elements.put(radical, radicand);
      return;
    }
    Limits.require(Limits.Measure.FIELD_DEGREE, prime - 1);
    adjoin(
        radical,
        Expressions.power(radical.spelled(), F.QQ(1, index)),
        new Root<>(radicand, prime),
        tower.radicalFactors(radicand, prime));
  }

  private void adjoin(
      Constant generator, IExpr spelled, Root<B> root, List<Polynomial<Polynomial<B>>> factors) {
    Polynomial<Polynomial<B>> minimal =
        factors.size() == 1 ? factors.get(0) : vanishing(factors, root, spelled);

    if (minimal.degree() == 1) {
      elements.put(generator, minimal.coefficient(0).negate());
      return;
    }
    Tower.Step<B> step = tower.adjoin(minimal);
    tower = step.tower();
    steps.add(new Adjoined<>(root, step.weight()));
    elements.replaceAll((constant, old) -> step.embed(old));
    elements.put(generator, step.root());
    List<IExpr> earlier = monomials;
    monomials =
        IntStream.range(0, minimal.degree())
            .boxed()
            .flatMap(
                e ->
                    earlier.stream()
                        .map(
                            m ->
                                engine.evaluate(
                                    Expressions.times(m, Expressions.power(spelled, e)))))
            .toList();
  }

  /** The one factor that vanishes at the root. */
  private Polynomial<Polynomial<B>> vanishing(
      List<Polynomial<Polynomial<B>>> factors, Root<B> root, IExpr spelled) {
    long bits =
        factors.stream()
                .flatMap(f -> f.coefficients().stream())
                .mapToLong(Polynomial::size)
                .max()
                .orElse(0)
            + root.radicand.size()
            + field().minimal().size();
    Precision precision = new Precision(80 + (int) (bits / field().degree()));
    Set<Polynomial<Polynomial<B>>> chosen = new HashSet<>();
    int samples = field().parameters(root.radicand).isEmpty() ? 1 : SAMPLES;
    for (int sample = 0; sample < samples; sample++) {
      Embedding<B> below = ground.values(sample);
      Apcomplex theta = generator(below, precision);
      Apcomplex z = value(root, below, theta, precision);
      Predicate<Polynomial<Polynomial<B>>> vanishes =
          f -> {
            List<Apcomplex> coefficients =
                f.coefficients().stream().map(c -> value(c, below, theta, precision)).toList();
            return Precision.isNegligible(
                precision.evaluate(coefficients, z), precision.pow(z, f.degree()), 30);
          };
      List<Polynomial<Polynomial<B>>> zero = factors.stream().filter(vanishes).toList();
      if (zero.size() != 1) {
        throw DeclinedException.undecided(
            "The branch of " + Messages.quote(spelled) + " could not be told from the others.");
      }
      chosen.add(zero.get(0));
    }
    if (chosen.size() > 1) {
      throw new BranchException(spelled.first());
    }
    return chosen.iterator().next();
  }

  private Apcomplex generator(Embedding<B> below, Precision precision) {
    Apcomplex theta = Apcomplex.ZERO;
    for (Adjoined<B> step : steps) {
      theta =
          precision.add(
              value(step.root, below, theta, precision),
              precision.multiply(new Apint(step.weight), theta));
    }
    return theta;
  }

  private Apcomplex value(
      Polynomial<B> element, Embedding<B> below, Apcomplex theta, Precision precision) {
    return precision.evaluate(
        element.coefficients().stream().map(c -> below.value(c, precision)).toList(), theta);
  }

  private Apcomplex value(Root<B> root, Embedding<B> below, Apcomplex theta, Precision precision) {
    Apcomplex z = value(root.radicand, below, theta, precision);
    // Rounding must not push a negative radicand across the branch cut.
    Apcomplex clean = Precision.isNegligible(z.imag(), z, precision.digits() / 2) ? z.real() : z;
    Apcomplex principal =
        precision.round(ApcomplexMath.root(clean, root.index == 0 ? 2 : root.index));
    return root.index == 0
        ? precision.divide(precision.add(principal, Apcomplex.ONE), new Apint(2))
        : principal;
  }

  /** The values of the elements at the first sample point. */
  Embedding<Polynomial<B>> values() {
    Embedding<B> below = ground.values(0);
    Apcomplex theta = generator(below, new Precision(WatchedField.DIGITS));
    return (element, precision) -> value(element, below, theta, precision);
  }

  @Override
  public IExpr write(Polynomial<B> element) {
    if (element.isConstant()) {
      return ground.write(element.leading());
    }
    Content<B> c = ground.content(coordinates.apply(element));
    List<IExpr> terms =
        IntStream.range(0, c.rest().size())
            .filter(i -> !ground.field().isZero(c.rest().get(i)))
            .mapToObj(i -> Expressions.times(ground.write(c.rest().get(i)), monomials.get(i)))
            .toList();
    return Expressions.times(ground.write(c.factor()), Expressions.plus(terms));
  }

  @Override
  public Content<Polynomial<B>> content(List<Polynomial<B>> given) {
    Polynomial<B> factor =
        ground
            .field()
            .constant(
                ground
                    .field()
                    .content(
                        given.stream()
                            .flatMap(element -> coordinates.apply(element).stream())
                            .toList()));
    return new Content<>(
        factor, given.stream().map(element -> field().divide(element, factor)).toList());
  }

  @Override
  public boolean isAlgebraic(Polynomial<B> element) {
    return !element.isConstant();
  }

  @Override
  public IExpr squareRoot(Polynomial<B> element) {
    return element.isConstant()
        ? ground.squareRoot(element.leading())
        : ElementWriter.super.squareRoot(element);
  }
}
