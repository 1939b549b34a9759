package org.discreteresidues.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.work.Cancellation;

/**
 * Bounds on the exponent that an orbit has in the shift quotient of a solution, after van Hoeij.
 * With n + ε for n, the exponent is the order in ε that the solution gains as it crosses the
 * orbit's singular points, and the matrix of that crossing bounds what any solution can gain. It is
 * found modulo a prime; an unlucky one could only lose a solution.
 */
record Valuations(int least, int most) {
  /** A longer crossing is not worth its bounds. */
  private static final int MAX_STEPS = 200;

  /**
   * Empty if the prime gives no image or no root of the base, or if the crossing is too long.
   *
   * @param from the least offset of the orbit's factors in the first and the last coefficient
   * @param to the greatest
   * @param size the number of those factors
   */
  static <K> Optional<Valuations> of(
      Equation<K> equation, Polynomial<K> base, BigInteger from, BigInteger to, int size) {
    Place<K> place = CanonicalField.of(equation.field()).place();
    PrimeField field = place.residueField();
    List<Polynomial<Long>> images =
        equation.coefficients().stream()
            .<Polynomial<Long>>flatMap(p -> place.reduce(p).stream())
            .toList();
    Optional<Long> root =
        place
            .reduce(base)
            .filter(ModularPolynomial::isSquarefree)
            .flatMap(p -> ModularFactors.roots(p).stream().findFirst());
    if (root.isEmpty()
        || images.size() <= equation.order()
        || to.subtract(from).compareTo(BigInteger.valueOf(MAX_STEPS)) > 0) {
      return Optional.empty();
    }
    List<List<Polynomial<Long>>> steps = new ArrayList<>();
    for (BigInteger offset = to;
        offset.compareTo(from) >= 0;
        offset = offset.subtract(BigInteger.ONE)) {
      Long point = field.subtract(root.get(), field.of(offset));
      steps.add(images.stream().map(p -> p.translate(point)).toList());
    }
    List<List<Polynomial<Long>>> backward =
        reversed(steps.stream().map(Valuations::reversed).toList());
    return Optional.of(new Valuations(leastGain(steps, size), -leastGain(backward, size)));
  }

  /** The least order of an entry of the product of the companion matrices. */
  private static int leastGain(List<List<Polynomial<Long>>> steps, int size) {
    int order = steps.get(0).size() - 1;
    Field<Long> field = steps.get(0).get(0).field();
    Polynomial<Long> precision = field.polynomial(0, 1).pow(size + 1);
    int least = size + 1;
    for (int column = 0; column < order; column++) {
      List<Polynomial<Long>> values =
          new ArrayList<>(Collections.nCopies(order, field.polynomial()));
      values.set(column, field.polynomial(1));
      for (List<Polynomial<Long>> step : steps) {
        Cancellation.poll();
        Polynomial<Long> next = field.polynomial();
        for (int i = 0; i < order; i++) {
          next = next.subtract(step.get(i).multiply(values.get(i)));
        }
        values.remove(0);
        values.replaceAll(step.get(order)::multiply);
        values.add(next);
        values.replaceAll(p -> p.remainder(precision));
      }
      least =
          values.stream()
              .filter(p -> !p.isZero())
              .mapToInt(Valuations::order)
              .reduce(least, Math::min);
    }
    return least - steps.stream().mapToInt(step -> order(step.get(order))).sum();
  }

  private static int order(Polynomial<Long> nonzero) {
    return Echelon.pivot(nonzero.field(), nonzero.coefficients());
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
