package org.discreteresidues.hypergeometric.reduction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.jspecify.annotations.Nullable;

/**
 * Reduces polynomials modulo the images φ(x^i). Those have the degrees i + excess, with at most one
 * exception τ, at which the leading terms cancel.
 */
final class Complement<K> {
  /** A polynomial as φ(preimage) + remainder. */
  record Reduced<K>(Polynomial<K> preimage, Polynomial<K> remainder) {}

  private final CanonicalField<K> field;
  private final int excess;
  private final Optional<BigInteger> exception;
  private final List<Polynomial<K>> images = new ArrayList<>();

  /** u·(x + 1)^i and v·x^i, for the first i that has no image yet. */
  private Polynomial<K> rising;

  private Polynomial<K> falling;
  private @Nullable Reduced<K> exceptional;

  Complement(Kernel<K> kernel) {
    field = kernel.field();
    rising = kernel.u().numerator();
    falling = kernel.v().numerator();
    int degree = Math.max(rising.degree(), falling.degree());
    Polynomial<K> difference = falling.subtract(rising);
    boolean cancels = difference.degree() < degree;
    excess = cancels ? degree - 1 : degree;
    exception =
        cancels && degree > 0
            ? field.asInteger(difference.coefficient(excess)).filter(tau -> tau.signum() >= 0)
            : Optional.empty();
  }

  Reduced<K> reduce(Polynomial<K> p) {
    Reduced<K> reduced = byLeadingTerms(p);
    if (exception.isEmpty() || reduced.remainder.isZero()) {
      return reduced;
    }
    Reduced<K> extra = exceptional(exception.get());
    K multiple =
        field.divide(
            reduced.remainder.coefficient(extra.remainder.degree()), extra.remainder.leading());
    return new Reduced<>(
        reduced.preimage.subtract(extra.preimage.scale(multiple)),
        reduced.remainder.subtract(extra.remainder.scale(multiple)));
  }

  /** 0 as φ(preimage) + remainder, where the preimage has the degree τ. */
  private Reduced<K> exceptional(BigInteger tau) {
    if (exceptional == null) {
      Reducer.requireReach(tau);
      Reduced<K> image = byLeadingTerms(image(tau.intValue()));
      Polynomial<K> power = field.polynomial(0, 1).pow(tau.intValue());
      exceptional = new Reduced<>(image.preimage.subtract(power), image.remainder);
    }
    return exceptional;
  }

  private Reduced<K> byLeadingTerms(Polynomial<K> p) {
    int top = p.degree() - excess;
    List<K> preimage = new ArrayList<>(Collections.nCopies(Math.max(top + 1, 0), field.zero()));
    Polynomial<K> rest = p;
    for (int i = top; i >= 0 && i + excess >= 0; i--) {
      K coefficient = rest.coefficient(i + excess);
      if (!field.isZero(coefficient) && image(i).degree() == i + excess) {
        preimage.set(i, field.divide(coefficient, image(i).leading()));
        rest = rest.subtract(image(i).scale(preimage.get(i)));
      }
    }
    return new Reduced<>(field.polynomial(preimage), rest);
  }

  private Polynomial<K> image(int i) {
    while (images.size() <= i) {
      images.add(rising.subtract(falling));
      rising = rising.multiply(field.polynomial(1, 1));
      falling = falling.multiply(field.polynomial(0, 1));
    }
    return images.get(i);
  }
}
