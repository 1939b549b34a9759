package org.discreteresidues.formula;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;

/** A closed form over K. */
public sealed interface Formula<K> {
  /** An element of K. */
  record Value<K>(K value) implements Formula<K> {}

  /** One square root of an element; a formula is right whichever it is. */
  record SquareRoot<K>(K radicand) implements Formula<K> {}

  /** The variable of the problem. */
  record Variable<K>() implements Formula<K> {}

  /** A rational function at a point. */
  record Applied<K>(RationalFunction<K> function, Formula<K> point) implements Formula<K> {}

  /** The sum of the body over the roots of a polynomial. */
  record RootSum<K>(Polynomial<K> polynomial, Formula<K> body) implements Formula<K> {}

  /** The root that the nearest {@link RootSum} runs over. */
  record Root<K>() implements Formula<K> {}

  /** 1 if lower ≤ point ≤ upper, and else 0. */
  record Indicator<K>(K lower, K point, K upper) implements Formula<K> {}

  /** ratio^exponent for an integer exponent, spelled as the term has its powers of this ratio. */
  record Exponential<K>(K ratio, K exponent) implements Formula<K> {}

  /** Lerch's Φ = Σ ratio^j/(start + j)^order over j ≥ 0, continued from below onto its cut. */
  record Lerch<K>(K ratio, int order, Formula<K> start) implements Formula<K> {}

  /** One formula for |z| &lt; 1, and another for |z| &gt; 1. */
  record ByModulus<K>(K z, Formula<K> inside, Formula<K> outside) implements Formula<K> {}

  /**
   * The elements of K in the formula, but for ratios, exponents, indicators and {@link ByModulus}.
   */
  default List<K> elements() {
    List<K> elements = new ArrayList<>();
    if (this instanceof Value<K> value) {
      elements.add(value.value);
    } else if (this instanceof SquareRoot<K> root) {
      elements.add(root.radicand);
    } else if (this instanceof Applied<K> applied) {
      elements.addAll(applied.function.numerator().coefficients());
      elements.addAll(applied.function.denominator().coefficients());
      elements.addAll(applied.point.elements());
    } else if (this instanceof RootSum<K> sum) {
      elements.addAll(sum.polynomial.coefficients());
      elements.addAll(sum.body.elements());
    } else if (this instanceof Lerch<K> lerch) {
      elements.addAll(lerch.start.elements());
    } else if (this instanceof Named<K> named) {
      named.arguments.forEach(argument -> elements.addAll(argument.elements()));
    }
    return elements;
  }

  /** A named function of its arguments, or a named constant if there are none. */
  record Named<K>(Name name, List<Formula<K>> arguments) implements Formula<K> {}

  /** The functions and constants that closed forms use, with their meanings in Mathematica. */
  enum Name {
    PLUS,
    TIMES,
    POWER,
    PI,
    EULER_GAMMA,
    CATALAN,
    INFINITY,
    COMPLEX_INFINITY,
    LOG,
    EXP,
    ZETA,
    POLY_GAMMA,
    HARMONIC_NUMBER,
    GAMMA,
    FACTORIAL,
    LOG_GAMMA,
    POCHHAMMER,
    SIN,
    COS,
    TAN,
    COT,
    SEC,
    CSC
  }
}
