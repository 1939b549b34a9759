package org.discreteresidues.algebra.modular;

import java.math.BigInteger;
import java.util.Arrays;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.control.DeclinedException;
import org.jspecify.annotations.Nullable;

/** A polynomial over 𝔽p as an array of words. */
public final class ModularPolynomial extends Polynomial<Long> {
  private final PrimeField field;
  final long[] words;

  /** Takes over the array, whose entries are reduced. */
  ModularPolynomial(PrimeField field, long[] words) {
    int length = Words.degree(words, words.length - 1) + 1;
    this.field = field;
    this.words = length == words.length ? words : Arrays.copyOf(words, length);
  }

  /** The polynomial in its own type; every polynomial over a prime field has it. */
  public static ModularPolynomial of(Polynomial<Long> polynomial) {
    return (ModularPolynomial) polynomial;
  }

  @Override
  public PrimeField field() {
    return field;
  }

  @Override
  public int degree() {
    return words.length - 1;
  }

  @Override
  public Long coefficient(int i) {
    return i < words.length ? words[i] : 0;
  }

  /** The integer polynomial with these residues, from 0 to p − 1, as coefficients. */
  public IntegerPolynomial lift() {
    return IntegerPolynomial.tabulate(words.length, i -> BigInteger.valueOf(words[i]));
  }

  /** This polynomial, of lower degree than n, plus x^n times the other. */
  public ModularPolynomial followedBy(int n, ModularPolynomial other) {
    long[] both = Arrays.copyOf(words, n + other.words.length);
    System.arraycopy(other.words, 0, both, n, other.words.length);
    return new ModularPolynomial(field, both);
  }

  public boolean isSquarefree() {
    return gcd(derivative()).isConstant();
  }

  @Override
  public ModularPolynomial add(Polynomial<Long> other) {
    return new ModularPolynomial(field, Words.add(field, words, of(other).words));
  }

  @Override
  public ModularPolynomial subtract(Polynomial<Long> other) {
    return add(other.negate());
  }

  @Override
  public ModularPolynomial negate() {
    return scale(field.prime() - 1);
  }

  @Override
  public ModularPolynomial scale(Long factor) {
    return new ModularPolynomial(field, Words.multiply(field, new long[] {factor}, words));
  }

  @Override
  public ModularPolynomial monic() {
    return of(super.monic());
  }

  @Override
  public ModularPolynomial multiply(Polynomial<Long> other) {
    return new ModularPolynomial(field, Words.multiply(field, words, of(other).words));
  }

  @Override
  public Division<Long> divide(Polynomial<Long> divisor) {
    if (isLongDivision(divisor)) {
      return new NewtonDivisor(of(divisor), degree() - divisor.degree() + 1).divide(this);
    }
    long[] r = divided(divisor);
    int n = Math.min(divisor.degree(), r.length);
    return new Division<>(
        new ModularPolynomial(field, Arrays.copyOfRange(r, n, r.length)),
        new ModularPolynomial(field, Arrays.copyOf(r, n)));
  }

  @Override
  public ModularPolynomial remainder(Polynomial<Long> divisor) {
    if (isLongDivision(divisor)) {
      return of(divide(divisor).remainder());
    }
    return degree() < divisor.degree()
        ? this
        : new ModularPolynomial(field, Arrays.copyOf(divided(divisor), divisor.degree()));
  }

  private boolean isLongDivision(Polynomial<Long> divisor) {
    return NewtonDivisor.pays(field, divisor.degree(), degree() - divisor.degree(), false);
  }

  private long[] divided(Polynomial<Long> divisor) {
    long[] r = words.clone();
    Words.divide(
        field, r, degree(), of(divisor).words, divisor.degree(), field.invert(divisor.leading()));
    return r;
  }

  @Override
  public ModularPolynomial divideExactly(Polynomial<Long> divisor) {
    return of(super.divideExactly(divisor));
  }

  @Override
  public ModularPolynomial derivative() {
    long[] result = new long[Math.max(degree(), 0)];
    for (int i = 0; i < result.length; i++) {
      result[i] = field.times(words[i + 1], i + 1L);
    }
    return new ModularPolynomial(field, result);
  }

  @Override
  public Long evaluate(Long point) {
    long x = point;
    long value = 0;
    for (int i = degree(); i >= 0; i--) {
      value = field.reduce(value * x + words[i]);
    }
    return value;
  }

  @Override
  public ModularPolynomial translate(Long shift) {
    return new ModularPolynomial(field, TaylorShift.of(field, words, shift));
  }

  @Override
  public ModularPolynomial gcd(Polynomial<Long> other) {
    return ModularEuclid.gcd(this, of(other));
  }

  @Override
  public ModularPolynomial divideModulo(Polynomial<Long> divisor, Polynomial<Long> modulus) {
    ModularEuclid.Inverse inverse =
        ModularEuclid.invert(of(divisor), of(modulus))
            .orElseThrow(DeclinedException::zeroDenominator);
    return remainder(modulus).multiply(inverse.value()).remainder(modulus);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ModularPolynomial that && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(words);
  }
}
