package org.discreteresidues.algebra.canonical;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;

/**
 * A field whose parameters stand for constants, such as Sin[1] and Cos[1], that it takes to be
 * independent. A computation can only go astray where a sum is zero in truth and not in form, so
 * every sum is tried numerically, and such a one ends the computation.
 */
public final class WatchedField<K> implements CanonicalField<K> {
  /** The digits to which the constants must be known. */
  public static final int DIGITS = 400;

  private final CanonicalField<K> formal;
  private final Embedding<K> values;
  private final Function<K, String> names;

  public WatchedField(CanonicalField<K> formal, Embedding<K> values, Function<K, String> names) {
    this.formal = formal;
    this.values = values;
    this.names = names;
  }

  @Override
  public K add(K a, K b) {
    K sum = formal.add(a, b);
    return isZero(a) || isZero(b) ? sum : checked(sum);
  }

  /** The element, unless it seems to be a zero in disguise. */
  public K checked(K a) {
    if (formal.asRational(a).isEmpty() && !isStable(a, 25) && !isStable(a, DIGITS / 2)) {
      throw DeclinedException.undecided(
          names.apply(a)
              + " is numerically zero, which cannot be proved here. Simplify the constants first.");
    }
    return a;
  }

  /** Rounding noise changes with the precision; a nonzero value does not. */
  private boolean isStable(K a, int digits) {
    Precision fine = new Precision(2 * digits);
    Apcomplex value = values.value(a, fine);
    return !Precision.isZero(value)
        && Precision.isNegligible(
            fine.subtract(value, values.value(a, new Precision(digits))), value, 8);
  }

  @Override
  public Optional<Embedding<K>> suspectValues() {
    return Optional.of(values);
  }

  @Override
  public boolean hasParameters() {
    return true;
  }

  @Override
  public K zero() {
    return formal.zero();
  }

  @Override
  public K one() {
    return formal.one();
  }

  @Override
  public K of(Rational value) {
    return formal.of(value);
  }

  @Override
  public K negate(K a) {
    return formal.negate(a);
  }

  @Override
  public K multiply(K a, K b) {
    return formal.multiply(a, b);
  }

  @Override
  public K inverse(K a) {
    return formal.inverse(a);
  }

  @Override
  public long size(K a) {
    return formal.size(a);
  }

  @Override
  public Rational rationalPart(K a) {
    return formal.rationalPart(a);
  }

  @Override
  public Place<K> place(PrimeField from) {
    return formal.place(from);
  }

  @Override
  public Place<K> place() {
    return formal.place();
  }

  @Override
  public Optional<Polynomial<Rational>> rationalImage(Polynomial<K> monic, int sample) {
    return formal.rationalImage(monic.map(formal, c -> c), sample);
  }

  @Override
  public List<Polynomial<K>> factor(Polynomial<K> squarefree) {
    return formal.factor(squarefree.map(formal, c -> c)).stream()
        .map(p -> p.map(this, c -> c))
        .toList();
  }

  @Override
  public List<List<BigInteger>> multiplicativeRelations(List<K> elements) {
    List<List<BigInteger>> known = formal.multiplicativeRelations(elements);
    HiddenRelations.reject(elements, values, known);
    return known;
  }

  @Override
  public SortedSet<Integer> parameters(K a) {
    return formal.parameters(a);
  }

  @Override
  public Optional<Monomials.Quotient> inParameters(K a) {
    return formal.inParameters(a);
  }

  @Override
  public List<Monomials> denominatorFactors(K a) {
    return formal.denominatorFactors(a);
  }

  @Override
  public K increment(K a, int parameter) {
    return formal.increment(a, parameter);
  }

  @Override
  public Fraction<K> asFunction(K a, int parameter) {
    return formal.asFunction(a, parameter).map(p -> p.map(this, c -> c));
  }
}
