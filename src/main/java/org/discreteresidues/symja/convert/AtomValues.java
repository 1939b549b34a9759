package org.discreteresidues.symja.convert;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.WatchedField;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Numbers for the parameters: their true values where they have any, else generic ones. */
final class AtomValues {
  private static final Precision PRECISION = new Precision(WatchedField.DIGITS);

  private final List<IExpr> generators;
  private final EvalEngine engine;
  private final Map<Integer, List<Apcomplex>> known = new HashMap<>();

  AtomValues(List<IExpr> generators, EvalEngine engine) {
    this.generators = generators;
    this.engine = engine;
  }

  /** Roots of distinct symbols are independent, and so is a transcendental Pi or E among them. */
  boolean mayBeRelated() {
    List<IExpr> special =
        generators.stream()
            .map(g -> g.isPower() && g.exponent().isRational() ? g.base() : g)
            .filter(g -> !Predicates.isVariable(g))
            .toList();
    return special.size() > 1
        || (special.size() == 1 && !special.get(0).equals(S.Pi) && !special.get(0).equals(S.E));
  }

  /** Sample 0 has positive symbols; the others are spread over the complex plane. */
  List<Apcomplex> at(int sample) {
    return known.computeIfAbsent(sample, this::compute);
  }

  private List<Apcomplex> compute(int sample) {
    SplittableRandom random = new SplittableRandom(sample);
    Map<IExpr, IExpr> point = new HashMap<>();
    for (IExpr symbol :
        Expressions.parts(Expressions.call(S.List, generators), Predicates::isVariable)) {
      point.put(
          symbol,
          sample == 0
              ? generic(random, 1)
              : Expressions.plus(
                  generic(random, -1), Expressions.times(F.CI, generic(random, -1))));
    }
    List<Apcomplex> values = new ArrayList<>();
    for (IExpr generator : generators) {
      IExpr exact =
          Engines.quietly(engine, () -> engine.evaluate(Expressions.substitute(generator, point)));
      // Floor[n] and its like are constant near any sample, which is no relation.
      boolean stepwise = generator.isAST() && !generator.isPower() && exact.isRational();
      Optional<Apcomplex> value =
          stepwise ? Optional.empty() : Engines.digits(engine, exact, WatchedField.DIGITS + 20);
      values.add(
          value.orElseGet(
              () -> PRECISION.of(Expressions.rational(generic(random, 1)).orElseThrow())));
    }
    return values;
  }

  /** A number between {@code from} and from + 2, too long to stand in a chance relation. */
  private static IExpr generic(SplittableRandom random, int from) {
    return Expressions.number(
        Rational.of(from).add(Rational.of(random.nextLong(1L << 61), (1L << 60) - 93)));
  }
}
