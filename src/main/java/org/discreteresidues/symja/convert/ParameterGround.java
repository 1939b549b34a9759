package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apint;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.parameter.Multivariate;
import org.discreteresidues.algebra.parameter.ParameterField;
import org.discreteresidues.algebra.parameter.ParameterFraction;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The ground field of an input with parameters: one for each atom, or for the finest root of it.
 */
final class ParameterGround implements Ground<ParameterFraction> {
  /** Factoring is for the reader's sake, and nobody reads a polynomial longer than this. */
  private static final int MAX_FACTORED_TERMS = 40;

  private final List<Constant.Atom> atoms;
  private final List<Rational> units;
  private final ParameterField field;
  private final AtomValues atomValues;
  private final MonomialWriter monomials;

  ParameterGround(Map<Constant.Atom, BigInteger> rootIndices, EvalEngine engine) {
    atoms =
        rootIndices.keySet().stream()
            .sorted(
                Comparator.comparing(
                    atom -> atom.power(Rational.ONE).toString(), Comparator.reverseOrder()))
            .toList();
    units =
        atoms.stream()
            .map(atom -> Rational.of(BigInteger.ONE, Objects.requireNonNull(rootIndices.get(atom))))
            .toList();
    field = new ParameterField(atoms.size());
    monomials = new MonomialWriter(atoms.size(), this::power);
    atomValues =
        new AtomValues(
            IntStream.range(0, atoms.size()).mapToObj(i -> power(i, 1)).toList(), engine);
  }

  private IExpr power(int parameter, int exponent) {
    return exponent == 0
        ? F.C1
        : atoms.get(parameter).power(units.get(parameter).multiply(Rational.of(exponent)));
  }

  @Override
  public GroundField<ParameterFraction> field() {
    return field;
  }

  @Override
  public ParameterFraction element(Constant.Transcendental power) {
    int index = atoms.indexOf(power.atom());
    return field.pow(field.parameter(index), power.multiple().divide(units.get(index)).numerator());
  }

  @Override
  public boolean isSuspect() {
    return atomValues.mayBeRelated();
  }

  @Override
  public Embedding<ParameterFraction> values(int sample) {
    List<Apcomplex> point = atomValues.at(sample);
    return (element, precision) -> {
      Apcomplex value =
          precision.divide(
              value(element.numerator(), point, precision),
              new Apint(element.denominatorContent()));
      for (Map.Entry<Multivariate, Integer> power : element.denominatorPowers().entrySet()) {
        value =
            precision.divide(
                value, precision.pow(value(power.getKey(), point, precision), power.getValue()));
      }
      return value;
    };
  }

  private static Apcomplex value(
      Multivariate polynomial, List<Apcomplex> point, Precision precision) {
    Apcomplex sum = Apcomplex.ZERO;
    for (Multivariate.Term term : polynomial.terms()) {
      Apcomplex product = new Apint(term.coefficient());
      for (int i = 0; i < point.size(); i++) {
        product =
            term.exponents().get(i) == 0
                ? product
                : precision.multiply(product, precision.pow(point.get(i), term.exponents().get(i)));
      }
      sum = precision.add(sum, product);
    }
    return sum;
  }

  @Override
  public IExpr write(ParameterFraction element) {
    Factors factors = factors(element);
    List<IExpr> product = new ArrayList<>(List.of(Expressions.number(factors.constant)));
    factors.powers.forEach((p, e) -> product.add(Expressions.power(monomials.write(p), e)));
    return Expressions.times(product);
  }

  @Override
  public IExpr squareRoot(ParameterFraction element) {
    Factors factors = factors(element);
    List<IExpr> outside = new ArrayList<>();
    List<IExpr> inside = new ArrayList<>();
    factors.powers.forEach(
        (p, e) -> {
          outside.add(Expressions.power(monomials.write(p), Math.floorDiv(e, 2)));
          inside.add(Expressions.power(monomials.write(p), Math.floorMod(e, 2)));
        });
    outside.add(Expressions.power(Expressions.number(factors.constant), F.C1D2));
    outside.add(Expressions.power(Expressions.times(inside), F.C1D2));
    return Expressions.times(outside);
  }

  private record Factors(Rational constant, Map<Multivariate, Integer> powers) {}

  private Factors factors(ParameterFraction element) {
    Map<Multivariate, Integer> powers = new LinkedHashMap<>(readable(element.numerator()));
    BigInteger above = element.numerator().leading();
    for (Map.Entry<Multivariate, Integer> power : powers.entrySet()) {
      above = above.divide(power.getKey().leading().pow(power.getValue()));
    }
    element.denominatorPowers().forEach((p, e) -> powers.put(p, -e));
    return new Factors(Rational.of(above, element.denominatorContent()), powers);
  }

  /** The factors, unless they are much longer than the polynomial, as those of a^10 − 1 are. */
  private Map<Multivariate, Integer> readable(Multivariate p) {
    if (p.isConstant()) {
      return Map.of();
    }
    if (p.termCount() <= MAX_FACTORED_TERMS && p.totalDegree() <= MAX_FACTORED_TERMS) {
      Map<Multivariate, Integer> factors = p.factor();
      if (factors.keySet().stream().mapToInt(f -> f.termCount() - 1).sum() <= p.termCount()) {
        return factors;
      }
    }
    return Map.of(p.primitivePart(), 1);
  }
}
