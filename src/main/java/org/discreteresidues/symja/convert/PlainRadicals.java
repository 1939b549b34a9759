package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.lattice.EuclideanRing;
import org.discreteresidues.algebra.lattice.HermiteForm;
import org.discreteresidues.algebra.lattice.IntegerLattices;
import org.discreteresidues.symja.host.Expressions;

/** What can be said of a number field's degree before it is built. */
final class PlainRadicals {
  private PlainRadicals() {}

  /**
   * A lower bound, from the radicals of rational numbers. Those of positive ones generate a real
   * field whose degree is the order of their group modulo ℚ* (Besicovitch, 1940).
   */
  static double degree(Set<Constant> generators) {
    List<Constant.Radical> radicals =
        generators.stream()
            .filter(Constant.Radical.class::isInstance)
            .map(Constant.Radical.class::cast)
            .filter(r -> r.spelled().isRational())
            .toList();
    List<Constant.Radical> real = radicals.stream().filter(r -> r.spelled().isPositive()).toList();
    List<Rational> radicands =
        real.stream().map(r -> Expressions.rational(r.spelled()).orElseThrow()).toList();
    CoprimeBasis<BigInteger> basis =
        CoprimeBasis.ofIntegers(
            radicands.stream().flatMap(r -> Stream.of(r.numerator(), r.denominator())).toList());
    BigInteger n =
        real.stream().map(r -> BigInteger.valueOf(r.index())).reduce(BigInteger.ONE, Integers::lcm);
    // Leaving out an element that is itself a power only lowers the bound.
    List<BigInteger> elements = basis.elements().stream().filter(b -> !isPower(b, real)).toList();
    List<List<BigInteger>> rows =
        new ArrayList<>(
            IntegerLattices.whole(elements.size()).stream()
                .map(row -> row.stream().map(n::multiply).toList())
                .toList());
    for (int i = 0; i < real.size(); i++) {
      Rational r = radicands.get(i);
      BigInteger scale = n.divide(BigInteger.valueOf(real.get(i).index()));
      rows.add(
          elements.stream()
              .map(
                  b ->
                      scale.multiply(
                          BigInteger.valueOf(
                              basis.exponentInQuotient(r.numerator(), r.denominator(), b))))
              .toList());
    }
    List<List<BigInteger>> form = HermiteForm.of(EuclideanRing.INTEGERS, rows);
    double order =
        IntStream.range(0, form.size())
            .mapToDouble(i -> n.divide(form.get(i).get(i)).doubleValue())
            .reduce(1, (a, b) -> a * b);
    return radicals.stream().anyMatch(r -> r.spelled().isNegative()) ? 2 * order : order;
  }

  /** Whether it is a p-th power, for some divisor p of the index of one of the radicals. */
  private static boolean isPower(BigInteger b, List<Constant.Radical> radicals) {
    return radicals.stream()
        .flatMapToInt(r -> IntStream.rangeClosed(2, r.index()).filter(p -> r.index() % p == 0))
        .distinct()
        .anyMatch(p -> Integers.exactRoot(b, p).isPresent());
  }
}
