package org.discreteresidues.algebra.syzygy;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.algebra.lattice.EuclideanRing;
import org.discreteresidues.algebra.lattice.HermiteForm;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.Limits;

/**
 * The kernel of a matrix over K[d]. Elimination over K[d] swells even when the kernel is small, so
 * a basis of least degrees comes from linear algebra over K, and only that goes to Hermite's form.
 */
public final class PolynomialKernel {
  private PolynomialKernel() {}

  /** The Hermite basis of the vectors of length n that are orthogonal to all rows. */
  public static <K> List<List<Polynomial<K>>> of(
      CanonicalField<K> field, List<List<Polynomial<K>>> rows, int n) {
    int bound = n;
    PrimeField prime = PrimeField.first();
    for (int degree = 0; ; degree += 1 + degree / 2, prime = prime.next()) {
      // The rank of an image is never above the true one, and equals it almost always.
      Optional<Place<K>> place =
          hasUsefulImages(field) ? Optional.of(field.place(prime)) : Optional.empty();
      PrimeField residues = place.map(Place::residueField).orElse(prime);
      Optional<List<List<Polynomial<Long>>>> image = place.flatMap(at -> image(rows, at));
      long point = 1009 + 17L * degree;
      bound =
          Math.min(
              bound,
              image
                  .map(matrix -> Echelon.kernel(residues, at(matrix, residues.of(point)), n).size())
                  .orElseGet(() -> field.kernel(at(rows, field.of(point)), n).size()));
      if (bound == 0) {
        return List.of();
      }
      // Exact work waits for the degree at which the image has enough vectors.
      boolean isTooLow = image.isPresent() && nullity(residues, image.get(), n, degree) < bound;
      List<List<Polynomial<K>>> basis = isTooLow ? List.of() : upToDegree(field, rows, n, degree);
      if (basis.size() == bound) {
        return hermite(field, rows, basis);
      }
    }
  }

  /**
   * Over ℚ the kernels are modular already, and a prime sees no hidden relation among constants.
   */
  private static boolean hasUsefulImages(CanonicalField<?> field) {
    return field.hasParameters() && field.suspectValues().isEmpty();
  }

  /** Empty at a pole, or if a degree would drop. */
  private static <K> Optional<List<List<Polynomial<Long>>>> image(
      List<List<Polynomial<K>>> rows, Place<K> place) {
    List<List<Polynomial<Long>>> image =
        rows.stream()
            .map(
                row ->
                    row.stream().<Polynomial<Long>>flatMap(p -> place.reduce(p).stream()).toList())
            .toList();
    return Optional.of(image)
        .filter(found -> found.stream().allMatch(row -> row.size() == rows.get(0).size()));
  }

  private static <K> List<List<K>> at(List<List<Polynomial<K>>> rows, K point) {
    return rows.stream().map(row -> row.stream().map(p -> p.evaluate(point)).toList()).toList();
  }

  /** How many vectors of the Popov basis have at most this degree. */
  private static <K> long nullity(
      Field<K> field, List<List<Polynomial<K>>> rows, int n, int degree) {
    return Echelon.kernel(field, equations(field, rows, n, degree), n * (degree + 1)).stream()
        .map(v -> Echelon.pivot(field, v) % n)
        .distinct()
        .count();
  }

  private static <K> List<List<Polynomial<K>>> hermite(
      CanonicalField<K> field, List<List<Polynomial<K>>> rows, List<List<Polynomial<K>>> basis) {
    List<List<Polynomial<K>>> nearly =
        descend(basis)
            .filter(vectors -> !vectors.isEmpty())
            .flatMap(vectors -> descend(rows).map(matrix -> ModularHermite.of(matrix, vectors)))
            .map(form -> form.stream().map(v -> v.stream().map(field::embed).toList()).toList())
            .orElse(basis);
    return HermiteForm.of(EuclideanRing.polynomials(field), nearly);
  }

  private static <K> Optional<List<List<Polynomial<Rational>>>> descend(
      List<List<Polynomial<K>>> matrix) {
    List<List<Polynomial<Rational>>> rational =
        matrix.stream()
            .map(row -> row.stream().flatMap(p -> RationalField.descend(p).stream()).toList())
            .toList();
    return Optional.of(rational)
        .filter(found -> found.stream().allMatch(row -> row.size() == matrix.get(0).size()));
  }

  /**
   * The vectors of the Popov basis up to a degree. The unknowns stand highest degree first, so the
   * last echelon vector that leads in each position is the lowest one.
   */
  private static <K> List<List<Polynomial<K>>> upToDegree(
      CanonicalField<K> field, List<List<Polynomial<K>>> rows, int n, int degree) {
    NavigableMap<Integer, List<K>> lowest = new TreeMap<>();
    field
        .kernel(equations(field, rows, n, degree), n * (degree + 1))
        .forEach(v -> lowest.put(Echelon.pivot(field, v) % n, v));
    return lowest.descendingMap().values().stream()
        .map(
            v ->
                IntStream.range(0, n)
                    .mapToObj(
                        i ->
                            field.polynomial(
                                IntStream.rangeClosed(0, degree)
                                    .mapToObj(j -> v.get((degree - j) * n + i))
                                    .toList()))
                    .toList())
        .toList();
  }

  /** Those on the coefficients of a vector of this degree. */
  private static <K> List<List<K>> equations(
      Field<K> field, List<List<Polynomial<K>>> rows, int n, int degree) {
    int unknowns = n * (degree + 1);
    List<List<K>> equations = new ArrayList<>();
    for (List<Polynomial<K>> row : rows) {
      List<List<K>> coefficients = row.stream().map(Polynomial::coefficients).toList();
      int top = row.stream().mapToInt(Polynomial::degree).max().orElse(-1);
      for (int power = 0; top >= 0 && power <= top + degree; power++) {
        int lowest = power - degree;
        equations.add(
            IntStream.range(0, unknowns)
                .mapToObj(
                    u -> {
                      int index = lowest + u / n;
                      return index >= 0 && index < coefficients.get(u % n).size()
                          ? coefficients.get(u % n).get(index)
                          : field.zero();
                    })
                .toList());
      }
      Limits.require(Limits.Measure.ANSWER_BITS, 32.0 * equations.size() * unknowns);
    }
    return equations;
  }
}
