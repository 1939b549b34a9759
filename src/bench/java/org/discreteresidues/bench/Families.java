package org.discreteresidues.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.residues.Fields;

/** Random inputs over ℚ, each hard in a way of its own. */
final class Families {
  private static final Field<Rational> Q = Fields.rationals();

  private final Random random = new Random(1);

  /** The functions of a family, named as in "dense(70)". */
  List<RationalFunction<Rational>> of(String family) {
    int n = Integer.parseInt(family.replaceAll("\\D", ""));
    return switch (family.replaceAll("\\(.*", "")) {
      case "telescoping" ->
          List.of(difference(RationalFunction.of(monic(n - 1, 99), monic(n, 99)), 7));
      case "dense" -> List.of(overPair(monic(2 * n - 1, 99), monic(n, 99), Rational.of(5)));
      case "orbits" -> List.of(orbits(n));
      case "linear" ->
          List.of(
              inverse(
                  IntStream.rangeClosed(1, n)
                      .mapToObj(
                          i ->
                              Q.linear(
                                  Rational.of(-random.nextInt(4 * n))
                                      .subtract(Rational.of(1, 1 + i % 3))))
                      .toList()));
      case "highorder" -> List.of(highOrder(Q.polynomial(1 + random.nextInt(9), 0, 1), n));
      case "far" -> List.of(overPair(Q.polynomial(1), monic(20, 99), Rational.of(10).pow(n)));
      case "swinnerton" -> List.of(difference(inverse(List.of(swinnertonDyer(n))), 3));
      case "relations" -> relations(n);
      default -> throw new IllegalArgumentException("no family " + family);
    };
  }

  Polynomial<Rational> monic(int degree, int height) {
    return Q.polynomial(
        LongStream.rangeClosed(0, degree)
            .map(i -> i == degree ? 1 : random.nextInt(2 * height + 1) - height)
            .toArray());
  }

  private static RationalFunction<Rational> difference(RationalFunction<Rational> g, int steps) {
    return g.translate(Rational.of(steps)).subtract(g);
  }

  private static RationalFunction<Rational> overPair(
      Polynomial<Rational> a, Polynomial<Rational> b, Rational distance) {
    return RationalFunction.of(a, b.multiply(b.translate(distance)));
  }

  private static RationalFunction<Rational> inverse(List<Polynomial<Rational>> factors) {
    return RationalFunction.of(Q.polynomial(1), Polynomial.product(Q, factors));
  }

  private static RationalFunction<Rational> highOrder(Polynomial<Rational> p, int order) {
    return inverse(
        List.of(p.multiply(p.translate(Rational.of(2))).multiply(Q.polynomial(0, 1)).pow(order)));
  }

  private RationalFunction<Rational> orbits(int classes) {
    List<Polynomial<Rational>> factors = new ArrayList<>();
    for (int i = 1; i <= classes; i++) {
      Polynomial<Rational> p = monic(1 + i % 3, 20);
      for (int j = 0; j < 3; j++) {
        factors.add(p.translate(Rational.of(random.nextInt(21) - 10)).pow(1 + random.nextInt(3)));
      }
    }
    Polynomial<Rational> b = Polynomial.product(Q, factors);
    return RationalFunction.of(monic(b.degree() - 1, 99), b);
  }

  /** With b(x + √p) = u + √p·v, the next polynomial is u² − p·v². */
  private Polynomial<Rational> swinnertonDyer(int primes) {
    Polynomial<Rational> x = Q.polynomial(0, 1);
    Polynomial<Rational> b = Q.polynomial(random.nextInt(5), 1);
    for (BigInteger prime :
        Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime).limit(primes).toList()) {
      Polynomial<Rational> u = Q.polynomial();
      Polynomial<Rational> v = Q.polynomial();
      for (int i = b.degree(); i >= 0; i--) {
        Polynomial<Rational> next =
            u.multiply(x).add(v.scale(Rational.of(prime))).add(Q.constant(b.coefficient(i)));
        v = v.multiply(x).add(u);
        u = next;
      }
      b = u.pow(2).subtract(v.pow(2).scale(Rational.of(prime)));
    }
    return b;
  }

  private List<RationalFunction<Rational>> relations(int n) {
    List<Polynomial<Rational>> bases = Stream.generate(() -> monic(10, 20)).limit(5).toList();
    Supplier<RationalFunction<Rational>> term =
        () ->
            RationalFunction.of(
                monic(9, 20),
                bases
                    .get(random.nextInt(5))
                    .translate(Rational.of(random.nextInt(9)))
                    .pow(1 + random.nextInt(2)));
    int free = n - n / 4;
    List<RationalFunction<Rational>> fs =
        new ArrayList<>(Stream.generate(() -> term.get().add(term.get())).limit(free).toList());
    while (fs.size() < n) {
      fs.add(
          fs.get(random.nextInt(free))
              .translate(Rational.of(3))
              .scale(Rational.of(2))
              .subtract(fs.get(random.nextInt(free))));
    }
    return fs;
  }
}
