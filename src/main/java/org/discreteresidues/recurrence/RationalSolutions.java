package org.discreteresidues.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Factored;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.shift.IntegerRoots;

/**
 * The rational multiples r·T that solve an equation, after Abramov: a bound on the denominator of
 * r, a bound on its degree, and linear algebra. Most searches fail, and one prime shows that.
 *
 * @param quotient T(x + 1)/T(x)
 * @param denominator a multiple of every r's
 */
record RationalSolutions<K>(
    Equation<K> equation, Factored<K> quotient, Map<Polynomial<K>, Integer> denominator) {
  /** The linear system has as many unknowns as the numerator has coefficients. */
  private static final int MAX_DEGREE = 400;

  static void requireSmall(BigInteger degree) {
    if (degree.compareTo(BigInteger.valueOf(MAX_DEGREE)) > 0) {
      throw new DeclinedException(
          DeclinedException.Reason.LIMIT,
          "A solution of the recurrence may have the degree "
              + degree
              + ", past the limit of "
              + MAX_DEGREE
              + ".");
    }
  }

  /** An r for the right side f·T, in place of the 0 that the equation has there. */
  static <K> Optional<Fraction<K>> particular(
      Equation<K> equation, Ends<K> ends, Fraction<K> f, Factored<K> quotient) {
    Equation<K> twisted = equation.equalTo(f).twisted(quotient);
    Equation.Indicial<K> indicial = twisted.indicial();
    NavigableSet<BigInteger> degrees = new TreeSet<>(IntegerRoots.of(indicial.polynomial()));
    degrees.add(BigInteger.valueOf((long) twisted.right().degree() - indicial.excess()));
    Field<K> field = equation.field();
    RationalSolutions<K> search =
        new RationalSolutions<>(
            twisted,
            Factored.of(field.polynomial(1)),
            ends.equalTo(f).twisted(quotient).universalDenominator());
    return search
        .rows(degrees.last())
        .flatMap(rows -> Echelon.solve(field, left(rows), right(rows)))
        .map(search::fraction);
  }

  /** A basis of the r up to a degree, where the equation's right side is 0. */
  List<Fraction<K>> homogeneous(BigInteger degree) {
    return rows(degree).stream()
        .flatMap(rows -> field().kernel(left(rows), rows.get(0).size() - 1).stream())
        .map(this::fraction)
        .toList();
  }

  private CanonicalField<K> field() {
    return CanonicalField.of(equation.field());
  }

  private Fraction<K> fraction(List<K> numerator) {
    return new Fraction<>(field().polynomial(numerator), denominator);
  }

  /** The linear system with its right side; empty if it is seen to have no solution but 0. */
  private Optional<List<List<K>>> rows(BigInteger degree) {
    BigInteger top = degree.subtract(BigInteger.valueOf(fraction(List.of(field().one())).degree()));
    requireSmall(top);
    return top.signum() < 0 || isRuledOut(top.intValue())
        ? Optional.empty()
        : Optional.of(transposed(equation.twisted(quotient).columns(denominator, top.intValue())));
  }

  /** Whether the columns that are not 0 by their form are independent modulo a prime. */
  private boolean isRuledOut(int degree) {
    Place<K> place = field().place();
    List<Polynomial<K>> all = new ArrayList<>(equation.coefficients());
    all.addAll(List.of(equation.right(), field().constant(quotient.constant())));
    all.addAll(quotient.powers().keySet());
    all.addAll(denominator.keySet());
    Map<Polynomial<K>, Polynomial<Long>> images = new HashMap<>();
    all.forEach(p -> place.reduce(p).ifPresent(image -> images.put(p, image)));
    if (!images.keySet().containsAll(all) || field().suspectValues().isPresent()) {
      return false;
    }
    Function<Polynomial<K>, Polynomial<Long>> image = p -> Objects.requireNonNull(images.get(p));
    Map<Polynomial<Long>, Integer> below = new LinkedHashMap<>();
    denominator.forEach((p, e) -> below.merge(image.apply(p), e, Integer::sum));
    List<List<Long>> rows =
        transposed(equation.map(image).twisted(quotient.map(image)).columns(below, degree));
    return Echelon.reduce(place.residueField(), rows).size()
        == degree + (equation.right().isZero() ? 1 : 2);
  }

  /** The highest power comes first, which makes the system nearly triangular. */
  private static <L> List<List<L>> transposed(List<Polynomial<L>> columns) {
    int height = columns.stream().mapToInt(Polynomial::degree).reduce(0, Math::max);
    return IntStream.rangeClosed(0, height)
        .mapToObj(i -> columns.stream().map(p -> p.coefficient(height - i)).toList())
        .toList();
  }

  private static <K> List<List<K>> left(List<List<K>> rows) {
    return rows.stream().map(row -> row.subList(0, row.size() - 1)).toList();
  }

  private static <K> List<K> right(List<List<K>> rows) {
    return rows.stream().map(row -> row.get(row.size() - 1)).toList();
  }
}
