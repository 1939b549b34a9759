package org.discreteresidues.algebra.syzygy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.Interpolation;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.integer.ScaledVector;
import org.discreteresidues.algebra.modular.ModularEchelon;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.Multimodular;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.algebra.rational.RationalPolynomial;

/**
 * The one linear relation among some vectors over ℚ(x). Modulo each prime it is found at many
 * points and interpolated, so the cost follows the size of the answer and not that of the minors.
 */
public final class PolynomialRelation {
  /** The points follow this one, far from the small integers at which entries tend to vanish. */
  private static final long FIRST_POINT = 1_234_567;

  /** A rational function is believed when so many points are left over after it is determined. */
  private static final int SPARE_POINTS = 3;

  private final List<List<Polynomial<Rational>>> vectors;
  private final List<Polynomial<Rational>> denominators;
  private final AtomicInteger pointsNeeded;

  private PolynomialRelation(
      List<List<Polynomial<Rational>>> vectors, List<Polynomial<Rational>> denominators) {
    this.vectors = vectors;
    this.denominators = denominators;
    // The relation's degree tends to be near that of the entries, and a quotient needs twice the
    // points.
    int degree =
        vectors.stream().flatMap(List::stream).mapToInt(Polynomial::degree).reduce(0, Math::max);
    pointsNeeded = new AtomicInteger(2 * (degree + SPARE_POINTS));
  }

  /**
   * Coprime polynomials c with Σ c_i·vectors_i/denominators_i = 0, the last of them monic. All
   * vectors but the last must be independent. Empty if the last is independent of them too.
   */
  public static Optional<List<Polynomial<Rational>>> of(
      List<List<Polynomial<Rational>>> vectors, List<Polynomial<Rational>> denominators) {
    PolynomialRelation search = new PolynomialRelation(vectors, denominators);
    return Optional.of(Multimodular.solve(search::image, search::proved)).filter(c -> !c.isEmpty());
  }

  /** The coefficients of all the polynomials, power by power; none if there is no relation. */
  private Optional<Multimodular.Image> image(PrimeField field) {
    List<List<ModularPolynomial>> images = new ArrayList<>();
    for (int i = 0; i < vectors.size(); i++) {
      List<Polynomial<Rational>> entries = new ArrayList<>(vectors.get(i));
      entries.add(denominators.get(i));
      images.add(
          entries.stream().flatMap(p -> RationalPolynomial.of(p).modulo(field).stream()).toList());
      if (images.get(i).size() < entries.size()) {
        return Optional.empty();
      }
    }
    List<List<Long>> samples = new ArrayList<>();
    for (int points = pointsNeeded.get(); ; points += points / 2) {
      while (samples.size() < points) {
        Optional<List<Long>> sample = relationAt(images, FIRST_POINT + samples.size(), field);
        if (sample.isEmpty()) {
          return Optional.empty();
        }
        if (sample.get().isEmpty()) {
          return Optional.of(
              new Multimodular.Image(field.polynomial(), List.of(Integer.MAX_VALUE), 1));
        }
        samples.add(sample.get());
      }
      Optional<Polynomial<Long>> last = commonDenominator(samples, field);
      if (last.isPresent()) {
        pointsNeeded.set(points);
        return Optional.of(interpolated(samples, last.get(), field));
      }
    }
  }

  /** The relation that ends in 1; no entries if there is none, and empty at an unlucky point. */
  private Optional<List<Long>> relationAt(
      List<List<ModularPolynomial>> images, long point, PrimeField field) {
    int count = images.size();
    int length = vectors.get(0).size();
    List<ModularPolynomial> rows = new ArrayList<>();
    for (int j = 0; j < length; j++) {
      long[] row = new long[count];
      for (int i = 0; i < count; i++) {
        row[i] = images.get(i).get(j).evaluate(point);
      }
      rows.add(field.polynomial(row));
    }
    ModularPolynomial kernel = ModularEchelon.kernel(field, rows, count).entries();
    if (kernel.isZero()) {
      return Optional.of(List.of());
    }
    List<Long> scaled =
        IntStream.range(0, count)
            .mapToObj(
                i -> field.times(kernel.coefficient(i), images.get(i).get(length).evaluate(point)))
            .toList();
    long last = scaled.get(count - 1);
    if (kernel.degree() >= count || last == 0) {
      return Optional.empty();
    }
    long unit = field.invert(last);
    return Optional.of(scaled.stream().map(c -> field.times(c, unit)).toList());
  }

  /** That of a generic combination of the entries, by Euclid's algorithm, if the points suffice. */
  private static Optional<Polynomial<Long>> commonDenominator(
      List<List<Long>> samples, PrimeField field) {
    List<Long> mixed =
        samples.stream().map(sample -> field.polynomial(sample).evaluate(FIRST_POINT)).toList();
    Polynomial<Long> a =
        Polynomial.product(
            field, LongStream.range(0, samples.size()).mapToObj(field::linear).toList());
    Polynomial<Long> b = Interpolation.through(field, mixed);
    Polynomial<Long> before = field.polynomial();
    Polynomial<Long> cofactor = field.polynomial(1);
    while (!b.isZero() && a.degree() - b.degree() <= SPARE_POINTS) {
      Polynomial.Division<Long> division = a.divide(b);
      Polynomial<Long> next = before.subtract(division.quotient().multiply(cofactor));
      a = b;
      b = division.remainder();
      before = cofactor;
      cofactor = next;
    }
    return b.isZero() ? Optional.empty() : Optional.of(cofactor.monic());
  }

  private Multimodular.Image interpolated(
      List<List<Long>> samples, Polynomial<Long> last, PrimeField field) {
    int count = vectors.size();
    List<Long> scales = LongStream.range(0, samples.size()).mapToObj(last::evaluate).toList();
    long[] flat = new long[count * samples.size()];
    for (int i = 0; i < count; i++) {
      List<Long> values = new ArrayList<>();
      for (int j = 0; j < samples.size(); j++) {
        values.add(field.times(samples.get(j).get(i), scales.get(j)));
      }
      Polynomial<Long> c = Interpolation.through(field, values).translate(field.of(-FIRST_POINT));
      for (int power = 0; power <= c.degree(); power++) {
        flat[power * count + i] = c.coefficient(power);
      }
    }
    return new Multimodular.Image(field.polynomial(flat), List.of(last.degree()), 1);
  }

  private Optional<List<Polynomial<Rational>>> proved(ScaledVector candidate) {
    IntegerPolynomial flat = IntegerPolynomial.of(candidate.numerators());
    if (flat.isZero()) {
      return Optional.of(List.of());
    }
    int count = vectors.size();
    Polynomial<Rational> common = denominators.stream().reduce(Polynomial::lcm).orElseThrow();
    List<Polynomial<Rational>> relation = new ArrayList<>();
    List<Polynomial<Rational>> weights = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int first = i;
      IntegerPolynomial c =
          IntegerPolynomial.tabulate(flat.degree() / count + 1, j -> flat.get(j * count + first));
      relation.add(RationalPolynomial.of(c, candidate.denominator()));
      weights.add(relation.get(i).multiply(common.divideExactly(denominators.get(i))));
    }
    IntPredicate vanishes =
        j ->
            IntStream.range(0, count)
                .mapToObj(i -> weights.get(i).multiply(vectors.get(i).get(j)))
                .reduce(RationalField.Q.polynomial(), Polynomial::add)
                .isZero();
    return Optional.of(relation)
        .filter(c -> IntStream.range(0, vectors.get(0).size()).allMatch(vanishes));
  }
}
