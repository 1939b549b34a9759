package org.discreteresidues.algebra.euclid;

import java.util.LinkedHashMap;
import java.util.Map;
import org.discreteresidues.algebra.Polynomial;

/** Yun's squarefree decomposition, in characteristic zero or above the degree. */
public final class Squarefree {
  private Squarefree() {}

  /** Coprime, squarefree, monic polynomials and their exponents in a nonzero b, lowest first. */
  public static <K> Map<Polynomial<K>, Integer> decompose(Polynomial<K> b) {
    Map<Polynomial<K>, Integer> parts = new LinkedHashMap<>();
    if (b.isConstant()) {
      return parts;
    }
    Polynomial<K> repeated = b.gcd(b.derivative());
    if (repeated.isConstant()) {
      parts.put(b.monic(), 1);
      return parts;
    }
    Polynomial<K> rest = b.divideExactly(repeated);
    Polynomial<K> slope = b.derivative().divideExactly(repeated);
    for (int exponent = 1; !rest.isConstant(); exponent++) {
      slope = slope.subtract(rest.derivative());
      Polynomial<K> part = rest.gcd(slope);
      if (!part.isConstant()) {
        parts.put(part, exponent);
        rest = rest.divideExactly(part);
        slope = slope.divideExactly(part);
      }
    }
    return parts;
  }

  /** The monic polynomial with the roots of a nonzero b, each once. */
  public static <K> Polynomial<K> part(Polynomial<K> b) {
    return b.divideExactly(b.gcd(b.derivative())).monic();
  }
}
