package org.discreteresidues.algebra.modular;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.work.Stages;

/**
 * Splits a squarefree polynomial over 𝔽p by the degrees of its irreducible factors. Those of
 * degree d divide x^(p^i) − x^(p^j) just when d divides i − j, so Kaltofen and Shoup's baby steps j
 * and giant steps i reach every degree with about √(2n) compositions.
 */
final class DistinctDegrees {
  /** The product of all the irreducible factors of one degree. */
  record Part(ModularPolynomial product, int degree) {}

  /** Denominators mostly have factors up to this degree alone, and then need no long tables. */
  private static final int LOW_DEGREE = 3;

  private final List<Part> parts = new ArrayList<>();
  private ModularPolynomial rest;

  /** All factors up to this degree are taken out. */
  private int done;

  private DistinctDegrees(ModularPolynomial monic) {
    rest = monic;
  }

  static List<Part> of(ModularPolynomial monic, ModularPolynomial xToP) {
    DistinctDegrees split = new DistinctDegrees(monic);
    split.takeLowDegrees(xToP);
    if (split.maySplit()) {
      split.takeHighDegrees(xToP);
    }
    if (!split.rest.isConstant()) {
      split.parts.add(new Part(split.rest, split.rest.degree()));
    }
    return split.parts;
  }

  /** The parts up to {@link #LOW_DEGREE} alone. */
  static List<Part> low(ModularPolynomial monic, ModularPolynomial xToP) {
    DistinctDegrees split = new DistinctDegrees(monic);
    split.takeLowDegrees(xToP);
    if (split.rest.degree() <= LOW_DEGREE) {
      split.take(split.rest, split.rest.degree());
    }
    return split.parts;
  }

  private boolean maySplit() {
    return rest.degree() >= 2 * (done + 1);
  }

  private void take(ModularPolynomial product, int degree) {
    if (!product.isConstant()) {
      parts.add(new Part(product, degree));
      rest = rest.divideExactly(product);
    }
  }

  private void takeLowDegrees(ModularPolynomial xToP) {
    ModularPolynomial x = rest.field().polynomial(0, 1);
    take(rest.gcd(xToP.subtract(x)), ++done);
    if (!maySplit()) {
      return;
    }
    Composition frobenius = new Composition(new QuotientRing(rest), xToP, LOW_DEGREE - 1);
    ModularPolynomial power = xToP;
    while (done < LOW_DEGREE && maySplit()) {
      power = frobenius.apply(power.remainder(rest));
      take(rest.gcd(power.subtract(x)), ++done);
    }
  }

  private void takeHighDegrees(ModularPolynomial xToP) {
    int stride = (int) Math.ceil(Math.sqrt(rest.degree() / 2.0));
    QuotientRing ring = new QuotientRing(rest);
    Composition frobenius = new Composition(ring, xToP, stride);
    List<ModularPolynomial> babies = new ArrayList<>();
    ModularPolynomial giant = rest.field().polynomial(0, 1);
    while (babies.size() < stride) {
      babies.add(giant);
      giant = frobenius.apply(giant);
    }
    Composition giantStep = new Composition(ring, giant, stride);
    for (int top = stride; maySplit(); top += stride) {
      Stages.progress("factoring modulo a prime, degree", done, rest.degree() / 2);
      if (rest.degree() < ring.modulus().degree()) {
        ring = new QuotientRing(rest);
        babies.replaceAll(baby -> baby.remainder(rest));
      }
      giant = (top == stride ? giant : giantStep.apply(giant)).remainder(rest);
      takeInterval(ring, top, giant, babies);
    }
  }

  /** Takes out the degrees up to {@code top}, where the giant is x^(p^top). */
  private void takeInterval(
      QuotientRing ring, int top, ModularPolynomial giant, List<ModularPolynomial> babies) {
    ModularPolynomial product = giant.field().polynomial(1);
    for (int degree = done + 1; degree <= top; degree++) {
      product = ring.multiply(product, giant.subtract(babies.get(top - degree)));
    }
    ModularPolynomial found = rest.gcd(product);
    for (int degree = done + 1; !found.isConstant(); degree++) {
      if (found.degree() < 2 * degree) {
        take(found, found.degree());
        break;
      }
      ModularPolynomial equal = found.gcd(giant.subtract(babies.get(top - degree)));
      take(equal, degree);
      found = found.divideExactly(equal);
    }
    done = Math.max(done, top);
  }
}
