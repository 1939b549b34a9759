package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.DeferredPolynomial;
import org.discreteresidues.algebra.euclid.Origin;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.host.Evaluated;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Writes answers. The form depends on the value alone, whichever method found it: the content is
 * pulled out, and a denominator stands as its squarefree decomposition.
 */
public final class Writer<K> {

  private final CanonicalField<K> field;
  private final IExpr variable;
  private final ElementWriter<K> elementWriter;

  Writer(CanonicalField<K> field, IExpr variable, ElementWriter<K> elementWriter) {
    this.field = field;
    this.variable = variable;
    this.elementWriter = elementWriter;
  }

  /** The same writer with another name for the variable. */
  public Writer<K> in(IExpr name) {
    return new Writer<>(field, name, elementWriter);
  }

  public IExpr variable() {
    return variable;
  }

  public IExpr constant(K element) {
    return elementWriter.write(element);
  }

  /** One of the two square roots. */
  public IExpr squareRoot(K element) {
    return elementWriter.squareRoot(element);
  }

  public IExpr polynomial(Polynomial<K> p) {
    if (p instanceof DeferredPolynomial<K> sum) {
      return Evaluated.settled(
          Expressions.plus(
              sum.products().stream()
                  .map(
                      factors -> Expressions.times(factors.stream().map(this::polynomial).toList()))
                  .toList()));
    }
    if (p.isConstant()) {
      return constant(p.leading());
    }
    Limits.require(Limits.Measure.ANSWER_BITS, (double) p.size());
    Split<K> split = split(p);
    IExpr product = Expressions.times(constant(split.content), split.primitive);
    return split.primitive.isPlus() && ((IAST) split.primitive).isEvalFlagOn(IAST.BUILT_IN_EVALED)
        ? Evaluated.finished(product)
        : product;
  }

  /** A nonconstant polynomial without its content, for where only the roots matter. */
  public IExpr primitive(Polynomial<K> p) {
    return split(p).primitive;
  }

  public IExpr function(RationalFunction<K> f) {
    if (f.denominator().isConstant()) {
      return polynomial(f.numerator());
    }
    Limits.require(
        Limits.Measure.ANSWER_BITS, (double) f.numerator().size() + f.denominator().size());
    Map<Polynomial<K>, Integer> powers = new LinkedHashMap<>();
    boolean swells = swellsIfMonic(f.numerator());
    K constant = swells ? field.one() : f.numerator().leading();
    powers.put(withoutZeros(swells ? f.numerator() : f.numerator().monic(), 1, powers), 1);
    Squarefree.decompose(withoutZeros(f.denominator(), -1, powers))
        .forEach((p, e) -> powers.put(p, -e));
    List<IExpr> factors = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : powers.entrySet()) {
      Split<K> split = split(power.getKey());
      constant = field.multiply(constant, field.pow(split.content, power.getValue()));
      factors.add(Expressions.power(split.primitive, power.getValue()));
    }
    factors.add(0, constant(constant));
    return Expressions.times(factors);
  }

  /** Whether dividing by the leading coefficient, an algebraic number, lengthens the others. */
  private boolean swellsIfMonic(Polynomial<K> p) {
    return elementWriter.isAlgebraic(p.leading())
        && bits(split(p.monic()).primitive) > bits(split(p).primitive);
  }

  private static long bits(IExpr expr) {
    return expr instanceof IInteger n
        ? n.toBigNumerator().bitLength()
        : 1 + Expressions.arguments(expr).stream().mapToLong(Writer::bits).sum();
  }

  /** The polynomial without its power of x, which goes to the map with the given sign. */
  private Polynomial<K> withoutZeros(
      Polynomial<K> p, int sign, Map<Polynomial<K>, Integer> powers) {
    int zeros = Origin.multiplicityIn(p);
    if (zeros == 0) {
      return p;
    }
    powers.put(field.polynomial(0, 1), sign * zeros);
    return field.polynomial(p.coefficients().subList(zeros, p.degree() + 1));
  }

  private record Split<K>(K content, IExpr primitive) {}

  private Split<K> split(Polynomial<K> p) {
    Optional<RationalPolynomial> rational = RationalField.descend(p).map(RationalPolynomial::of);
    if (rational.isPresent()) {
      IntegerPolynomial numerator = rational.get().numerator();
      BigInteger content = numerator.content(BigInteger.ZERO);
      IExpr sum =
          terms(
              numerator.over(content).coefficients().stream().<IExpr>map(F::ZZ).toList(),
              variable.isSymbol());
      return new Split<>(field.of(Rational.of(content, rational.get().denominator())), sum);
    }
    ElementWriter.Content<K> content = elementWriter.content(p.coefficients());
    return new Split<>(
        content.factor(), terms(content.rest().stream().map(this::constant).toList(), false));
  }

  /** With integer coefficients, the terms in ascending order are as Symja would leave them. */
  private IExpr terms(List<IExpr> coefficients, boolean canonical) {
    List<IExpr> terms = new ArrayList<>();
    for (int i = 0; i < coefficients.size(); i++) {
      if (!coefficients.get(i).isZero()) {
        IExpr power = Expressions.power(variable, i);
        IExpr term =
            Expressions.times(coefficients.get(i), canonical ? Evaluated.finished(power) : power);
        terms.add(canonical ? Evaluated.finished(term) : term);
      }
    }
    return canonical ? Evaluated.finished(Expressions.plus(terms)) : Expressions.plus(terms);
  }
}
