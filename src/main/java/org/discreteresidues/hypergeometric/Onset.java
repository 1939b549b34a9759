package org.discreteresidues.hypergeometric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.shift.IntegerRoots;

/**
 * Answers questions about all large n, and keeps the least n from which on all its answers hold.
 * That is how a proof for large n learns which small n it has left out.
 */
public final class Onset<K> {
  /** Beyond this, it no longer matters how far an onset is. */
  private static final BigInteger FAR = BigInteger.ONE.shiftLeft(60);

  private final Variable<K> n;
  private long first;

  /** Starts with the least n that is of interest. */
  public Onset(Variable<K> n, long least) {
    this.n = n;
    first = least;
  }

  public long first() {
    return first;
  }

  /** The integer, or one that is as good as infinite. */
  public static long clamped(BigInteger value) {
    return value.min(FAR).max(FAR.negate()).longValue();
  }

  /** The integer, which is declined if it is that far. */
  public static long exactly(BigInteger value) {
    if (value.abs().compareTo(FAR.shiftRight(8)) > 0) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT, "The sum begins too far out, at " + value + ".");
    }
    return value.longValue();
  }

  private void notBefore(BigInteger value) {
    first = Math.max(first, clamped(value));
  }

  /** Whether the line ends up at 0 or above. */
  public boolean isNonnegative(Affine line) {
    int direction = line.slope().signum();
    if (direction > 0) {
      notBefore(line.firstNonnegative());
    } else if (direction < 0) {
      notBefore(line.intercept().divide(line.slope().negate()).floor().add(BigInteger.ONE));
    }
    return direction == 0 ? line.intercept().signum() >= 0 : direction > 0;
  }

  /** Whether Γ ends up with poles at this argument. Other symbols than n are generic. */
  public boolean isPole(K argument) {
    return n.affine(argument)
        .filter(Affine::isInteger)
        .filter(line -> !isNonnegative(line.plus(-1)))
        .isPresent();
  }

  /** Moves past the integers at which a nonzero element vanishes. */
  public void passZeros(K a) {
    passRoots(n.function(a).numerator());
  }

  /** Moves past the integers at which an element has a pole. */
  public void passPoles(K a) {
    n.function(a).denominator().keySet().forEach(this::passRoots);
  }

  private void passRoots(Polynomial<K> p) {
    if (p.degree() == 1) {
      n.field().asInteger(PowerSums.mean(p.monic())).ifPresent(this::pass);
    } else {
      IntegerRoots.of(p).forEach(this::pass);
    }
  }

  private void pass(BigInteger root) {
    notBefore(root.add(BigInteger.ONE));
  }

  /**
   * The form that a term in n ends up with, past all its poles; empty if there is no end of them.
   */
  public Optional<HyperTerm<K>> regular(HyperTerm<K> term) {
    passPoles(term.coefficient());
    return Poles.regular(term, this::isPole);
  }

  /**
   * What is left of a sum of terms for large n, with the similar ones collected, and the onset
   * moved past its singularities. Empty if a term has poles for ever.
   */
  public Optional<List<HyperTerm<K>>> lasting(List<HyperTerm<K>> terms) {
    List<HyperTerm<K>> kept = new ArrayList<>();
    for (HyperTerm<K> term : terms) {
      Optional<HyperTerm<K>> regular = regular(term);
      if (regular.isEmpty()) {
        return Optional.empty();
      }
      regular.filter(t -> !vanishes(t)).ifPresent(kept::add);
    }
    List<HyperTerm<K>> collected = Similarity.collected(kept, n);
    collected.forEach(this::passSingularities);
    return Optional.of(collected);
  }

  /** Moves past the poles of a term that ends up with none. Its zeros do not count. */
  public void passPolesOf(HyperTerm<K> term) {
    if (regular(term).isEmpty()) {
      throw new IllegalStateException("a term has poles for all large n");
    }
  }

  /** Whether a regular term ends up as 0. If it does not, its monomial has no more zeros. */
  public boolean vanishes(HyperTerm<K> regular) {
    // One argument that falls is enough, and the others need not delay the onset.
    Optional<K> falling = regular.gammaArguments().filter(this::falls).findFirst();
    return falling.map(this::isPole).orElseGet(() -> Poles.vanishes(regular, this::isPole));
  }

  /**
   * Moves past the poles of a term's coefficient and of all its Gamma functions, none of which
   * falls.
   */
  public void passSingularities(HyperTerm<K> term) {
    passPoles(term.coefficient());
    term.gammaArguments()
        .map(n::affine)
        .flatMap(Optional::stream)
        .filter(Affine::isInteger)
        .forEach(line -> isNonnegative(line.plus(-1)));
  }

  private boolean falls(K argument) {
    return new Onset<>(n, first).isPole(argument);
  }
}
