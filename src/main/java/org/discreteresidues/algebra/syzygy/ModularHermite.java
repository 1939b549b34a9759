package org.discreteresidues.algebra.syzygy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.lattice.EuclideanRing;
import org.discreteresidues.algebra.lattice.HermiteForm;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalPolynomial;
import org.discreteresidues.work.Parallel;

/**
 * The Hermite basis of a kernel over ℚ[d], from its images modulo primes. Over ℚ itself, Euclid's
 * steps pass through numbers far longer than those of the answer.
 *
 * <p>The proof: vectors of the kernel span all of it if their pivots' degrees add up to no more
 * than those of its Hermite basis, and modulo a prime that sum can only fall.
 */
final class ModularHermite {
  private ModularHermite() {}

  /** The basis is any basis, not empty, of the vectors that are orthogonal to the rows. */
  static List<List<Polynomial<Rational>>> of(
      List<List<Polynomial<Rational>>> rows, List<List<Polynomial<Rational>>> basis) {
    Set<List<Integer>> shapes = ConcurrentHashMap.newKeySet();
    return Multimodular.solve(
        field ->
            image(field, basis)
                .map(
                    form -> {
                      shapes.add(shape(form));
                      return new Multimodular.Image(flattened(field, form), shape(form), 1);
                    }),
        candidate ->
            Optional.of(unflattened(candidate, basis.size(), basis.get(0).size()))
                .filter(form -> shapes.contains(shape(form)))
                .filter(
                    form ->
                        !Parallel.map(form, vector -> isOrthogonal(vector, rows)).contains(false)));
  }

  private static Optional<List<List<Polynomial<Long>>>> image(
      PrimeField field, List<List<Polynomial<Rational>>> basis) {
    List<List<Polynomial<Long>>> reduced = new ArrayList<>();
    for (List<Polynomial<Rational>> vector : basis) {
      List<Polynomial<Long>> entries = new ArrayList<>();
      for (Polynomial<Rational> entry : vector) {
        Optional<ModularPolynomial> image = RationalPolynomial.of(entry).modulo(field);
        if (image.isEmpty()) {
          return Optional.empty();
        }
        entries.add(image.get());
      }
      reduced.add(entries);
    }
    return Optional.of(HermiteForm.of(EuclideanRing.polynomials(field), reduced))
        .filter(form -> form.size() == basis.size());
  }

  /** At an unlucky prime a pivot moves right, the total degree falls, or an early degree rises. */
  private static <K> List<Integer> shape(List<List<Polynomial<K>>> form) {
    List<Integer> columns = new ArrayList<>();
    List<Integer> degrees = new ArrayList<>();
    for (List<Polynomial<K>> vector : form) {
      int pivot = (int) vector.stream().takeWhile(Polynomial::isZero).count();
      columns.add(-pivot);
      degrees.add(pivot < vector.size() ? -vector.get(pivot).degree() : 1);
    }
    return Stream.of(columns, List.of(-degrees.stream().mapToInt(d -> d).sum()), degrees)
        .flatMap(List::stream)
        .toList();
  }

  /** All constant coefficients, then all linear ones, and so on. */
  private static ModularPolynomial flattened(PrimeField field, List<List<Polynomial<Long>>> form) {
    List<Polynomial<Long>> entries = form.stream().flatMap(List::stream).toList();
    int size = entries.size();
    long[] words =
        new long[size * (1 + entries.stream().mapToInt(Polynomial::degree).max().orElse(0))];
    for (int i = 0; i < size; i++) {
      for (int power = 0; power <= entries.get(i).degree(); power++) {
        words[power * size + i] = entries.get(i).coefficient(power);
      }
    }
    return field.polynomial(words);
  }

  private static List<List<Polynomial<Rational>>> unflattened(ScaledVector flat, int rank, int n) {
    IntegerPolynomial all = IntegerPolynomial.of(flat.numerators());
    int size = rank * n;
    IntFunction<Polynomial<Rational>> entry =
        i ->
            RationalPolynomial.of(
                IntegerPolynomial.tabulate(
                    all.degree() / size + 1, power -> all.get(power * size + i)),
                flat.denominator());
    return Parallel.map(
        IntStream.range(0, rank).boxed().toList(),
        row -> IntStream.range(row * n, (row + 1) * n).mapToObj(entry).toList());
  }

  private static boolean isOrthogonal(
      List<Polynomial<Rational>> vector, List<List<Polynomial<Rational>>> rows) {
    List<IntegerPolynomial> v = cleared(vector);
    return rows.stream()
        .map(ModularHermite::cleared)
        .allMatch(
            row ->
                IntStream.range(0, v.size())
                    .mapToObj(i -> row.get(i).multiply(v.get(i)))
                    .reduce(IntegerPolynomial::add)
                    .orElseThrow()
                    .isZero());
  }

  /** A multiple of the vector that has no denominators. */
  private static List<IntegerPolynomial> cleared(List<Polynomial<Rational>> vector) {
    List<RationalPolynomial> entries = vector.stream().map(RationalPolynomial::of).toList();
    BigInteger common =
        entries.stream().map(RationalPolynomial::denominator).reduce(BigInteger.ONE, Integers::lcm);
    return entries.stream().map(p -> p.numerator().times(common.divide(p.denominator()))).toList();
  }
}
