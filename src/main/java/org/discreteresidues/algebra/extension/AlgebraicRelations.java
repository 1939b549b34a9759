package org.discreteresidues.algebra.extension;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.lattice.EuclideanRing;
import org.discreteresidues.algebra.lattice.HermiteForm;
import org.discreteresidues.algebra.lattice.LogarithmLattice;
import org.discreteresidues.algebra.numeric.ComplexRoots;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.control.DeclinedException;

/**
 * Multiplicative relations among algebraic numbers. Masser (1988) bounds the entries of some basis
 * of the relations. Reducing a lattice of logarithms gives vectors that generate everything within
 * that bound, and if each of them is a relation exactly, they are the whole lattice.
 */
final class AlgebraicRelations {
  /** The reduction takes minutes beyond this product of the precision in bits and the dimension. */
  private static final long MAX_WORK = 4_000_000;

  private AlgebraicRelations() {}

  /** The Hermite basis of the relations among nonzero elements. */
  static <B> List<List<BigInteger>> of(Extension<B> field, List<Polynomial<B>> elements) {
    int n = elements.size();
    // Relations survive giving values to the parameters. A value that adds some fails the exact
    // check, and the next one is tried.
    for (int sample = 0; ; sample++) {
      int at = sample;
      List<Polynomial<Rational>> values =
          elements.stream().flatMap(e -> field.specialise(e, at).stream()).toList();
      Optional<Polynomial<Rational>> minimal =
          field
              .specialise(field.minimal(), sample)
              .map(Squarefree::part)
              .filter(
                  m -> values.size() == n && values.stream().allMatch(v -> v.gcd(m).isConstant()));
      if (minimal.isEmpty()) {
        continue;
      }
      double height =
          elements.stream()
              .map(e -> field.rationalImage(field.linear(e), at).orElseThrow())
              .mapToDouble(p -> RationalPolynomial.of(p).primitive().height() + p.degree())
              .max()
              .orElseThrow();
      long bound = masserBits(n, field.degree(), height);
      long bits = ((n + 1) * (bound + n + 8)) << (sample / 2);
      if (bits * n > MAX_WORK) {
        throw new DeclinedException(
            DeclinedException.Reason.LIMIT,
            "The relations among the "
                + n
                + " algebraic constants could not be proved complete within the limits.");
      }
      Optional<List<List<BigInteger>>> found =
          logarithms(values, minimal.get(), bits)
              .map(logs -> LogarithmLattice.candidates(logs, bits, bound));
      if (found.isPresent() && found.get().stream().allMatch(e -> holds(field, elements, e))) {
        return HermiteForm.of(EuclideanRing.INTEGERS, found.get());
      }
    }
  }

  /**
   * The bits of n^(n−1)·ω·(h/η)^(n−1). In degree D there are ω &lt; 6·D roots of unity, and any
   * other number has a height η of at least 1/(4·D²) bits, by Dimitrov (2019). Here h ≥ η bounds
   * the heights.
   */
  private static long masserBits(int n, int degree, double height) {
    return (long)
        Math.ceil(
            ((n - 1) * Math.log(n * height * 4.0 * degree * degree) + Math.log(6.0 * degree))
                / Math.log(2));
  }

  /** The logarithms under one embedding, if two precisions agree on them to the bits asked for. */
  private static Optional<List<Apcomplex>> logarithms(
      List<Polynomial<Rational>> values, Polynomial<Rational> minimal, long bits) {
    int digits = (int) (bits * 0.302) + 10;
    long size =
        (minimal.size() + values.stream().mapToLong(Polynomial::size).max().orElse(0))
            / minimal.degree();
    Precision rough = new Precision(60 + (int) size);
    Optional<Apcomplex> start =
        ComplexRoots.of(rounded(minimal, rough), rough).map(roots -> roots.get(0));
    if (start.isEmpty()) {
      return Optional.empty();
    }
    Precision fine = new Precision(digits + 2 * rough.digits());
    List<Apcomplex> check =
        atRoot(values, minimal, start.get(), new Precision(digits + rough.digits()));
    List<Apcomplex> found = atRoot(values, minimal, start.get(), fine);
    boolean agree =
        IntStream.range(0, values.size())
            .allMatch(
                i ->
                    Precision.isNegligible(
                        fine.subtract(check.get(i), found.get(i)), found.get(i), digits));
    return agree ? Optional.of(found.stream().map(fine::log).toList()) : Optional.empty();
  }

  /** The values at the root of the minimal polynomial that the start is near. */
  private static List<Apcomplex> atRoot(
      List<Polynomial<Rational>> values,
      Polynomial<Rational> minimal,
      Apcomplex start,
      Precision precision) {
    Apcomplex theta = ComplexRoots.refine(rounded(minimal, precision), start, precision);
    return values.stream().map(v -> precision.evaluate(rounded(v, precision), theta)).toList();
  }

  private static List<Apcomplex> rounded(Polynomial<Rational> p, Precision precision) {
    return p.coefficients().stream().map(precision::of).toList();
  }

  private static <K> boolean holds(CanonicalField<K> field, List<K> elements, List<BigInteger> e) {
    // A false candidate has huge entries. An image modulo p spares computing its powers.
    Place<K> place = field.place();
    List<Long> images =
        elements.stream()
            .flatMap(c -> place.image().apply(c).stream())
            .filter(image -> image != 0)
            .toList();
    return (images.size() < elements.size() || isRelation(place.residueField(), images, e))
        && isRelation(field, elements, e);
  }

  private static <K> boolean isRelation(Field<K> field, List<K> elements, List<BigInteger> e) {
    IntFunction<K> side =
        sign ->
            field.product(
                IntStream.range(0, e.size())
                    .filter(i -> e.get(i).signum() == sign)
                    .mapToObj(i -> field.pow(elements.get(i), e.get(i).abs()))
                    .toList());
    return side.apply(1).equals(side.apply(-1));
  }
}
