package org.discreteresidues.algebra.extension;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.canonical.Monomials;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;

/**
 * The field B(θ), whose elements are polynomials in θ below the degree of its minimal polynomial.
 */
public final class Extension<B> implements CanonicalField<Polynomial<B>> {
  /** The norm takes as many products as the degree, of ever longer elements. */
  private static final int MAX_DEGREE_BY_NORM = 8;

  /** A norm up to this degree factors in less time than one inverse with parameters takes. */
  private static final int MAX_FACTORED_NORM = 32;

  private final GroundField<B> ground;
  private final Polynomial<B> minimal;
  private final Polynomial<B> zero;
  private final Polynomial<B> one;
  private final Place<Polynomial<B>> firstPlace;

  /** Whether the elements are marked as this field's, which costs a little at each operation. */
  private final boolean marking;

  /** The polynomial must be monic and irreducible. */
  public Extension(GroundField<B> ground, Polynomial<B> minimal) {
    this(ground, minimal, false);
  }

  /** The field for callers who may hold several: it declines the elements of the others. */
  public static <B> Extension<B> guarded(GroundField<B> ground, Polynomial<B> minimal) {
    return new Extension<>(ground, minimal, true);
  }

  private Extension(GroundField<B> ground, Polynomial<B> minimal, boolean marking) {
    this.marking = marking;
    this.ground = ground;
    this.minimal = minimal;
    zero = ground.polynomial();
    one = ground.polynomial(1);
    firstPlace = place(PrimeField.first());
  }

  public GroundField<B> ground() {
    return ground;
  }

  /** The minimal polynomial of θ. */
  public Polynomial<B> minimal() {
    return minimal;
  }

  public int degree() {
    return minimal.degree();
  }

  /** The element θ. */
  public Polynomial<B> generator() {
    return marked(ground.polynomial(0, 1).remainder(minimal));
  }

  private Polynomial<B> marked(Polynomial<B> a) {
    return marking && !a.isConstant() ? new MarkedElement<>(a, minimal) : a;
  }

  /** The bare coordinates of an element, which must not be another field's. */
  private Polynomial<B> coordinates(Polynomial<B> a) {
    if (a instanceof MarkedElement<B> marked) {
      requireSame(marked.minimal());
      return marked.plain();
    }
    return a;
  }

  private void requireSame(Polynomial<?> otherMinimal) {
    if (!minimal.equals(otherMinimal)) {
      throw DeclinedException.argument(
          "The fields of a root of "
              + minimal
              + " and of a root of "
              + otherMinimal
              + " cannot be mixed. Build one extension that holds both.");
    }
  }

  @Override
  public void requireOwn(Polynomial<Polynomial<B>> p) {
    if (marking && p.field() instanceof Extension<?> other && !equals(other) && !isOverGround(p)) {
      requireSame(other.minimal);
    }
  }

  @Override
  public Polynomial<Polynomial<B>> polynomial(List<Polynomial<B>> coefficients) {
    return CanonicalField.super.polynomial(
        marking ? coefficients.stream().map(c -> marked(coordinates(c))).toList() : coefficients);
  }

  @Override
  public boolean hasParameters() {
    return ground.hasParameters();
  }

  @Override
  public Polynomial<B> zero() {
    return zero;
  }

  @Override
  public Polynomial<B> one() {
    return one;
  }

  @Override
  public Polynomial<B> of(Rational value) {
    return ground.constant(ground.of(value));
  }

  @Override
  public Polynomial<B> add(Polynomial<B> a, Polynomial<B> b) {
    return marked(coordinates(a).add(coordinates(b)));
  }

  @Override
  public Polynomial<B> negate(Polynomial<B> a) {
    return marked(coordinates(a).negate());
  }

  @Override
  public Polynomial<B> multiply(Polynomial<B> a, Polynomial<B> b) {
    return marked(coordinates(a).multiply(coordinates(b)).remainder(minimal));
  }

  @Override
  public Polynomial<B> inverse(Polynomial<B> a) {
    if (a.isConstant()) {
      return ground.constant(ground.inverse(a.leading()));
    }
    Polynomial<B> plain = coordinates(a);
    boolean swells = degree() <= MAX_DEGREE_BY_NORM && varies(plain);
    return marked(swells ? byNorm(plain) : one.divideModulo(plain, minimal));
  }

  /**
   * If the norm of a + t is N + t·M(t), the inverse is M(−a)/N, by Cayley and Hamilton. Euclid's
   * algorithm would divide by coordinates, only to cancel them again by large gcds.
   */
  private Polynomial<B> byNorm(Polynomial<B> given) {
    B content = ground.content(given.coefficients());
    Polynomial<B> a = ground.polynomial(ground.withoutContent(given.coefficients(), content));
    Polynomial<B> norm = Norm.of(List.of(a, one), minimal);
    Polynomial<B> cofactor = zero;
    for (int i = norm.degree(); i > 0; i--) {
      cofactor =
          ground.constant(norm.coefficient(i)).subtract(cofactor.multiply(a).remainder(minimal));
    }
    return cofactor.scale(
        ground.multiply(ground.inverse(norm.coefficient(0)), ground.inverse(content)));
  }

  @Override
  public Polynomial<B> pow(Polynomial<B> a, BigInteger exponent) {
    return a.isConstant()
        ? ground.constant(ground.pow(a.leading(), exponent))
        : CanonicalField.super.pow(a, exponent);
  }

  @Override
  public long size(Polynomial<B> a) {
    return a.size();
  }

  @Override
  public Rational rationalPart(Polynomial<B> a) {
    return ground.rationalPart(a.coefficient(0));
  }

  @Override
  public Optional<Rational> asRational(Polynomial<B> a) {
    return a.isConstant() ? ground.asRational(a.leading()) : Optional.empty();
  }

  @Override
  public Place<Polynomial<B>> place() {
    return firstPlace;
  }

  @Override
  public Place<Polynomial<B>> place(PrimeField from) {
    // By Chebotarev's theorem, at least one prime in deg θ gives the minimal polynomial a root.
    for (PrimeField field = from; ; field = field.next()) {
      Place<B> below = ground.place(field);
      List<Long> roots =
          below
              .reduce(minimal)
              .filter(ModularPolynomial::isSquarefree)
              .map(ModularFactors::roots)
              .orElse(List.of());
      if (!roots.isEmpty()) {
        // Adding the minimal polynomial changes no value, and keeps the degree from dropping.
        return new Place<>(
            field, a -> below.reduce(a.add(minimal)).map(image -> image.evaluate(roots.get(0))));
      }
    }
  }

  @Override
  public Optional<Polynomial<Rational>> rationalImage(Polynomial<Polynomial<B>> monic, int sample) {
    if (isOverGround(monic)) {
      return ground.rationalImage(monic.map(ground, Polynomial::leading), sample);
    }
    // Specialising first keeps the parameters out of the norm. The result may not be a field, but
    // the norm only adds and multiplies.
    List<Polynomial<Rational>> values =
        monic.coefficients().stream().flatMap(c -> specialise(c, sample).stream()).toList();
    return specialise(minimal, sample)
        .filter(m -> values.size() > monic.degree())
        .map(m -> Norm.of(values, m));
  }

  /** The element's coordinates with the parameters at their sample values. */
  public Optional<Polynomial<Rational>> specialise(Polynomial<B> a, int sample) {
    return RationalField.image(a, c -> ground.specialise(c, sample));
  }

  private boolean isOverGround(Polynomial<Polynomial<B>> p) {
    return p.coefficients().stream().allMatch(Polynomial::isConstant);
  }

  @Override
  public Optional<Polynomial<Polynomial<B>>> ownGcd(
      Polynomial<Polynomial<B>> a, Polynomial<Polynomial<B>> b) {
    return isOverGround(a) && isOverGround(b)
        ? Optional.of(
            a.map(ground, Polynomial::leading)
                .gcd(b.map(ground, Polynomial::leading))
                .map(this, ground::constant))
        : ground
            .gcdInExtension(minimal, transposed(a.coefficients()), transposed(b.coefficients()))
            .map(gcd -> polynomial(transposed(gcd)).monic());
  }

  /** Swaps the roles of x and θ. */
  private List<Polynomial<B>> transposed(List<Polynomial<B>> coefficients) {
    int degree = coefficients.stream().mapToInt(Polynomial::degree).max().orElse(-1);
    return IntStream.rangeClosed(0, degree)
        .mapToObj(i -> ground.polynomial(coefficients.stream().map(c -> c.coefficient(i)).toList()))
        .toList();
  }

  /**
   * Trager's algorithm: once a translate has a squarefree norm, the norm's factors separate ours.
   */
  @Override
  public List<Polynomial<Polynomial<B>>> factor(Polynomial<Polynomial<B>> squarefree) {
    if (squarefree.degree() == 1) {
      return List.of(squarefree.monic());
    }
    for (int s = 0; ; s++) {
      Polynomial<B> offset = multiply(of(s), generator());
      Polynomial<Polynomial<B>> moved = squarefree.monic().translate(offset);
      Polynomial<B> norm = Norm.of(moved.coefficients(), minimal);
      if (norm.gcd(norm.derivative()).isConstant()) {
        List<Polynomial<B>> factors = ground.factor(norm);
        return factors.size() == 1
            ? List.of(squarefree.monic())
            : factors.stream()
                .map(p -> p.map(this, ground::constant).gcd(moved).translate(offset.negate()))
                .toList();
      }
    }
  }

  @Override
  public List<Polynomial<Polynomial<B>>> partsAgainstSwell(Polynomial<Polynomial<B>> squarefree) {
    boolean pays =
        hasParameters()
            && squarefree.degree() * degree() <= MAX_FACTORED_NORM
            && swells(squarefree);
    return pays ? factor(squarefree) : List.of(squarefree);
  }

  @Override
  public List<List<BigInteger>> multiplicativeRelations(List<Polynomial<B>> elements) {
    return elements.stream().allMatch(Polynomial::isConstant)
        ? ground.multiplicativeRelations(elements.stream().map(Polynomial::leading).toList())
        : AlgebraicRelations.of(this, elements);
  }

  @Override
  public SortedSet<Integer> parameters(Polynomial<B> a) {
    // If θ itself varies, the coordinates mislead; the characteristic polynomial does not.
    Polynomial<B> telling =
        !a.isConstant() && varies(minimal) ? Norm.of(List.of(a, one), minimal) : a;
    SortedSet<Integer> used = new TreeSet<>();
    telling.coefficients().forEach(c -> used.addAll(ground.parameters(c)));
    return used;
  }

  /** Whether a coefficient depends on a parameter. */
  private boolean varies(Polynomial<B> p) {
    return p.coefficients().stream().anyMatch(c -> !ground.parameters(c).isEmpty());
  }

  @Override
  public Optional<Monomials.Quotient> inParameters(Polynomial<B> a) {
    return a.isConstant() ? ground.inParameters(a.leading()) : Optional.empty();
  }

  @Override
  public List<Monomials> denominatorFactors(Polynomial<B> a) {
    return a.coefficients().stream().flatMap(c -> ground.denominatorFactors(c).stream()).toList();
  }

  @Override
  public Polynomial<B> increment(Polynomial<B> a, int parameter) {
    return a.map(ground, c -> ground.increment(c, parameter));
  }

  @Override
  public Fraction<Polynomial<B>> asFunction(Polynomial<B> a, int parameter) {
    Fraction<Polynomial<B>> sum = Fraction.of(polynomial());
    for (int i = a.degree(); i >= 0; i--) {
      Fraction<Polynomial<B>> next =
          ground.asFunction(a.coefficient(i), parameter).map(p -> p.map(this, ground::constant));
      sum = sum.scale(constant(generator())).add(next);
    }
    return sum;
  }

  @Override
  public String toString(Polynomial<B> a) {
    return new MarkedElement<>(a, minimal).toString();
  }

  @Override
  public String toString() {
    return ground + "[theta]/(" + toString(minimal) + ")";
  }
}
