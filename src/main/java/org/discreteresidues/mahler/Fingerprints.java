package org.discreteresidues.mahler;

import java.util.Collection;
import java.util.Iterator;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.modular.ModularEuclid;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.modular.QuotientRing;

/**
 * Tells the powers α, α^p, α^(p²), … of poles apart modulo two primes, as their exact minimal
 * polynomials grow exponentially. Conjugate numbers always have the same fingerprint.
 */
final class Fingerprints<K> {
  /** The mean of 1/(t − β) over the conjugates of β, at each prime. */
  record Fingerprint(long first, long second) {}

  /** The t of a fingerprint. Any number will do that is unlikely to be a pole. */
  private static final long POINT = 161_803_398;

  private final int p;
  private final Place<K> first;
  private final Place<K> second;

  /** At the first primes after the given one at which all the poles have images. */
  Fingerprints(MahlerShift<K> shift, Collection<Polynomial<K>> poles, PrimeField after) {
    p = shift.p();
    first = placeFor(poles, shift.field(), after);
    second = placeFor(poles, shift.field(), first.residueField());
  }

  private static <K> Place<K> placeFor(
      Collection<Polynomial<K>> poles, CanonicalField<K> field, PrimeField after) {
    Place<K> place = field.place(after.next());
    return poles.stream().allMatch(pole -> place.reduce(pole).isPresent())
        ? place
        : placeFor(poles, field, place.residueField());
  }

  PrimeField lastPrime() {
    return second.residueField();
  }

  /** Those of α, α^p, α^(p²) and so on, without end, for a root α of the irreducible polynomial. */
  Iterator<Fingerprint> ofPowers(Polynomial<K> pole) {
    Iterator<Long> atFirst = means(first.reduce(pole).orElseThrow());
    Iterator<Long> atSecond = means(second.reduce(pole).orElseThrow());
    return Stream.generate(() -> new Fingerprint(atFirst.next(), atSecond.next())).iterator();
  }

  private Iterator<Long> means(ModularPolynomial pole) {
    QuotientRing ring = new QuotientRing(pole);
    ModularPolynomial root = pole.field().polynomial(0, 1).remainder(pole);
    return Stream.iterate(root, power -> ring.pow(power, p))
        .map(power -> mean(power, pole))
        .iterator();
  }

  /** By Euler, the trace of r modulo P is the top coefficient of r·P′. It is −1 for a pole at t. */
  private static long mean(ModularPolynomial power, ModularPolynomial pole) {
    PrimeField field = pole.field();
    return ModularEuclid.invert(field.polynomial(POINT).subtract(power), pole)
        .map(inverse -> inverse.value().multiply(pole.derivative()).remainder(pole))
        .map(r -> field.divide(r.coefficient(pole.degree() - 1), field.of(pole.degree())))
        .orElse(-1L);
  }
}
