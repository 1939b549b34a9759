package org.discreteresidues.algebra.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.control.Limits;

/**
 * A field built by adjoining algebraic elements one at a time. It computes with one primitive
 * element, and remembers the products of the adjoined ones, the basis in which answers are written.
 */
public final class Tower<B> {
  private final Extension<B> field;

  /**
   * Every product of powers of the adjoined elements, the earliest one's exponent running fastest.
   */
  private final List<Polynomial<B>> basis;

  private Tower(Extension<B> field, List<Polynomial<B>> basis) {
    this.field = field;
    this.basis = basis;
  }

  /**
   * A larger tower, and in it the adjoined root α and the old primitive element θ. The new
   * primitive element is α + weight·θ.
   */
  public record Step<B>(
      Tower<B> tower, Polynomial<B> root, Polynomial<B> oldGenerator, int weight) {
    /** An element of the old field in the new one. */
    public Polynomial<B> embed(Polynomial<B> old) {
      return old.map(tower.field, tower.field.ground()::constant).evaluate(oldGenerator);
    }
  }

  /** The ground field as a tower of height 0. */
  public static <B> Tower<B> over(GroundField<B> ground) {
    Extension<B> field = new Extension<>(ground, ground.polynomial(0, 1));
    return new Tower<>(field, List.of(field.one()));
  }

  public Extension<B> field() {
    return field;
  }

  /** The monic irreducible factors of x^prime − radicand, for a nonzero radicand. */
  public List<Polynomial<Polynomial<B>>> radicalFactors(Polynomial<B> radicand, int prime) {
    Polynomial<Polynomial<B>> binomial =
        field.polynomial(0, 1).pow(prime).subtract(field.constant(radicand));
    // By Abel's theorem the binomial is irreducible unless it has a root.
    if (isNonResidue(radicand, prime)) {
      return List.of(binomial);
    }
    for (Polynomial<B> monomial : basis) {
      Optional<Rational> root =
          field
              .asRational(field.divide(radicand, field.pow(monomial, prime)))
              .flatMap(r -> rationalRoot(r, prime));
      if (root.isPresent()) {
        Polynomial<Polynomial<B>> linear =
            field.linear(field.multiply(monomial, field.of(root.get())));
        return Stream.concat(
                Stream.of(linear), field.factor(binomial.divideExactly(linear)).stream())
            .toList();
      }
    }
    return field.factor(binomial);
  }

  /**
   * Whether some place shows that the element is no such power. Each has an even chance or better.
   */
  private boolean isNonResidue(Polynomial<B> a, int prime) {
    PrimeField from = PrimeField.first();
    for (int trial = 0; trial < 8; from = from.next()) {
      if (from.prime() % prime == 1) {
        Place<Polynomial<B>> place = field.place(from);
        PrimeField residues = place.residueField();
        from = residues;
        if (residues.prime() % prime == 1) {
          trial++;
          if (place
              .image()
              .apply(a)
              .filter(image -> residues.power(image, (residues.prime() - 1) / prime) > 1)
              .isPresent()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static Optional<Rational> rationalRoot(Rational r, int n) {
    if (r.signum() < 0) {
      return n % 2 == 0 ? Optional.empty() : rationalRoot(r.negate(), n).map(Rational::negate);
    }
    return Integers.exactRoot(r.numerator(), n)
        .flatMap(u -> Integers.exactRoot(r.denominator(), n).map(v -> Rational.of(u, v)));
  }

  /** Adjoins a root α of a monic irreducible polynomial of degree 2 or more. */
  public Step<B> adjoin(Polynomial<Polynomial<B>> irreducible) {
    GroundField<B> ground = field.ground();
    int n = field.degree() * irreducible.degree();
    Limits.require(Limits.Measure.FIELD_DEGREE, n);
    // All but finitely many α + s·θ are primitive: their first n powers are a basis.
    for (int s = 1; ; s++) {
      Polynomial<Polynomial<B>> primitive =
          field.linear(field.multiply(field.of(-s), field.generator()));
      List<Polynomial<Polynomial<B>>> powers = new ArrayList<>(List.of(field.polynomial(1)));
      while (powers.size() <= n) {
        powers.add(powers.get(powers.size() - 1).multiply(primitive).remainder(irreducible));
      }
      List<Polynomial<Polynomial<B>>> wanted =
          List.of(powers.get(n), field.polynomial(0, 1), field.constant(field.generator()));
      Optional<List<List<B>>> solved =
          express(
              wanted.stream().map(p -> flatten(p, n)).toList(),
              powers.subList(0, n).stream().map(p -> flatten(p, n)).toList());
      if (solved.isPresent()) {
        List<Polynomial<B>> found = solved.get().stream().map(ground::polynomial).toList();
        Extension<B> larger =
            new Extension<>(ground, ground.polynomial(0, 1).pow(n).subtract(found.get(0)));
        Step<B> bare = new Step<>(new Tower<>(larger, List.of()), found.get(1), found.get(2), s);
        List<Polynomial<B>> products = new ArrayList<>(basis.stream().map(bare::embed).toList());
        while (products.size() < n) {
          products.add(larger.multiply(products.get(products.size() - basis.size()), bare.root));
        }
        return new Step<>(
            new Tower<>(larger, List.copyOf(products)), bare.root, bare.oldGenerator, s);
      }
    }
  }

  private List<B> flatten(Polynomial<Polynomial<B>> p, int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> p.coefficient(i / field.degree()).coefficient(i % field.degree()))
        .toList();
  }

  /** The coordinates of each wanted vector in the given ones; empty if those are no basis. */
  private Optional<List<List<B>>> express(List<List<B>> wanted, List<List<B>> given) {
    GroundField<B> ground = field.ground();
    int length = wanted.size() + given.size();
    List<List<B>> rows =
        IntStream.range(0, given.size())
            .mapToObj(
                i ->
                    Stream.concat(
                            wanted.stream().map(v -> ground.negate(v.get(i))),
                            given.stream().map(v -> v.get(i)))
                        .toList())
            .toList();
    List<List<B>> kernel = ground.kernel(rows, length);
    return kernel.stream().allMatch(v -> Echelon.pivot(ground, v) < wanted.size())
            && kernel.size() == wanted.size()
        ? Optional.of(kernel.stream().map(v -> v.subList(wanted.size(), length)).toList())
        : Optional.empty();
  }

  /** The map from an element to its coordinates in the products of the adjoined elements. */
  public Function<Polynomial<B>, List<B>> coordinates() {
    GroundField<B> ground = field.ground();
    int n = field.degree();
    Function<Polynomial<B>, List<B>> vector =
        p -> IntStream.range(0, n).mapToObj(p::coefficient).toList();
    List<Polynomial<B>> powers =
        express(
                IntStream.range(0, n)
                    .mapToObj(i -> vector.apply(ground.polynomial(0, 1).pow(i)))
                    .toList(),
                basis.stream().map(vector).toList())
            .orElseThrow()
            .stream()
            .map(ground::polynomial)
            .toList();
    return a ->
        vector.apply(
            Polynomial.sum(
                ground,
                IntStream.rangeClosed(0, a.degree())
                    .mapToObj(i -> powers.get(i).scale(a.coefficient(i)))
                    .toList()));
  }
}
