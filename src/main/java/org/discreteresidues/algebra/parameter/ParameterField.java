package org.discreteresidues.algebra.parameter;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.Fraction;
import org.discreteresidues.algebra.canonical.GroundField;
import org.discreteresidues.algebra.canonical.Monomials;
import org.discreteresidues.algebra.canonical.Place;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.control.Limits;

/** The field of rational functions over ℚ in a number of parameters. */
public final class ParameterField implements GroundField<ParameterFraction> {
  private final int count;
  private final ParameterFraction zero;
  private final ParameterFraction one;
  private final Place<ParameterFraction> firstPlace;

  public ParameterField(int count) {
    this.count = count;
    zero = of(Rational.ZERO);
    one = of(Rational.ONE);
    firstPlace = place(PrimeField.first());
  }

  /**
   * The value that stands in for a parameter in images over ℚ. The denominators differ, so that x +
   * a and x + b rarely land an integer apart.
   */
  public static Rational sampleValue(int parameter, int sample) {
    SplittableRandom random = new SplittableRandom(1009L * sample + parameter);
    long denominator = 101 + 2 * random.nextLong(400L + sample);
    return Rational.of(
        denominator * (1 + random.nextLong(3L + sample)) + 1 + random.nextLong(denominator - 1),
        denominator);
  }

  /** The number of parameters. */
  public int count() {
    return count;
  }

  public ParameterFraction parameter(int index) {
    return of(Multivariate.variable(count, index));
  }

  public ParameterFraction of(Multivariate polynomial) {
    return new ParameterFraction(polynomial, Denominator.ONE);
  }

  @Override
  public ParameterFraction of(Rational value) {
    return new ParameterFraction(
        Multivariate.constant(count, value.numerator()),
        new Denominator(value.denominator(), Map.of()));
  }

  @Override
  public ParameterFraction zero() {
    return zero;
  }

  @Override
  public ParameterFraction one() {
    return one;
  }

  @Override
  public boolean isZero(ParameterFraction a) {
    return a.numerator().isZero();
  }

  @Override
  public ParameterFraction add(ParameterFraction a, ParameterFraction b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    Denominator common = a.below.join(b.below);
    Multivariate sum =
        common.raise(a.numerator(), a.below).add(common.raise(b.numerator(), b.below));
    return sum.isZero() ? zero : common.under(sum);
  }

  @Override
  public ParameterFraction negate(ParameterFraction a) {
    return new ParameterFraction(a.numerator().negate(), a.below);
  }

  @Override
  public ParameterFraction multiply(ParameterFraction a, ParameterFraction b) {
    if (isZero(a) || isZero(b)) {
      return zero;
    }
    ParameterFraction first = b.below.under(a.numerator());
    ParameterFraction second = a.below.under(b.numerator());
    return new ParameterFraction(
        first.numerator().multiply(second.numerator()), first.below.times(second.below));
  }

  @Override
  public ParameterFraction inverse(ParameterFraction a) {
    if (isZero(a)) {
      throw DeclinedException.zeroDenominator();
    }
    return new ParameterFraction(
        a.numerator().leading().signum() < 0 ? a.denominator().negate() : a.denominator(),
        Denominator.of(a.numerator()));
  }

  @Override
  public ParameterFraction divide(ParameterFraction a, ParameterFraction b) {
    // The inverse expands b's denominator, so what the two denominators share goes first.
    return multiply(
        new ParameterFraction(a.numerator(), a.below.without(b.below)),
        inverse(new ParameterFraction(b.numerator(), b.below.without(a.below))));
  }

  @Override
  public ParameterFraction pow(ParameterFraction a, BigInteger exponent) {
    a.numerator().requirePower(exponent.abs().doubleValue());
    a.denominatorPowers()
        .forEach(
            (p, e) ->
                Limits.require(
                    Limits.Measure.DEGREE, exponent.abs().doubleValue() * e * p.totalDegree()));
    return GroundField.super.pow(a, exponent);
  }

  @Override
  public long size(ParameterFraction a) {
    return a.numerator().size()
        + a.below.integer().bitLength()
        + a.below.powers().entrySet().stream()
            .mapToLong(p -> p.getKey().polynomial().size() * p.getValue())
            .sum();
  }

  @Override
  public Rational rationalPart(ParameterFraction a) {
    Multivariate denominator = a.denominator();
    return Rational.of(a.numerator().coefficientAtLeading(denominator), denominator.leading());
  }

  @Override
  public Optional<Rational> asRational(ParameterFraction a) {
    return a.numerator().isConstant() && a.below.powers().isEmpty()
        ? Optional.of(Rational.of(a.numerator().leading(), a.below.integer()))
        : Optional.empty();
  }

  @Override
  public Place<ParameterFraction> place() {
    return firstPlace;
  }

  @Override
  public Place<ParameterFraction> place(PrimeField from) {
    List<Long> point =
        new SplittableRandom(from.prime()).longs(count, 0, from.prime()).boxed().toList();
    return new Place<>(from, a -> evaluate(a, from, point));
  }

  @Override
  public Optional<Rational> specialise(ParameterFraction a, int sample) {
    return evaluate(
        a,
        RationalField.Q,
        IntStream.range(0, count).mapToObj(i -> sampleValue(i, sample)).toList());
  }

  private static <K> Optional<K> evaluate(ParameterFraction a, Field<K> field, List<K> point) {
    K denominator =
        field.multiply(
            field.of(a.below.integer()),
            field.product(
                a.denominatorPowers().entrySet().stream()
                    .map(p -> field.pow(p.getKey().evaluate(field, point), p.getValue()))
                    .toList()));
    return field.isZero(denominator)
        ? Optional.empty()
        : Optional.of(field.divide(a.numerator().evaluate(field, point), denominator));
  }

  @Override
  public Optional<Polynomial<Rational>> rationalImage(
      Polynomial<ParameterFraction> monic, int sample) {
    return RationalField.image(monic, c -> specialise(c, sample));
  }

  @Override
  public List<List<BigInteger>> multiplicativeRelations(List<ParameterFraction> elements) {
    return ParameterRelations.of(elements);
  }

  @Override
  public SortedSet<Integer> parameters(ParameterFraction a) {
    return IntStream.range(0, count)
        .filter(
            i ->
                a.numerator().degree(i) > 0
                    || a.below.powers().keySet().stream()
                        .anyMatch(piece -> piece.polynomial().degree(i) > 0))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public Optional<Monomials.Quotient> inParameters(ParameterFraction a) {
    return Optional.of(
        new Monomials.Quotient(a.numerator().monomials(), a.denominator().monomials()));
  }

  @Override
  public List<Monomials> denominatorFactors(ParameterFraction a) {
    List<Multivariate> factors = new ArrayList<>();
    for (Denominator.Piece piece : a.below.powers().keySet()) {
      Multivariate p = piece.polynomial();
      factors.addAll(piece.irreducible() ? Set.of(p) : p.factor().keySet());
    }
    return factors.stream().map(Multivariate::monomials).toList();
  }

  @Override
  public ParameterFraction increment(ParameterFraction a, int parameter) {
    Map<Denominator.Piece, Integer> powers = new LinkedHashMap<>();
    a.below
        .powers()
        .forEach(
            (piece, e) ->
                powers.put(
                    new Denominator.Piece(
                        piece.polynomial().increment(parameter), piece.irreducible()),
                    e));
    return new ParameterFraction(
        a.numerator().increment(parameter), new Denominator(a.below.integer(), powers));
  }

  @Override
  public Fraction<ParameterFraction> asFunction(ParameterFraction a, int parameter) {
    return new OneParameter(this, parameter).function(a);
  }

  @Override
  public ParameterFraction content(List<ParameterFraction> elements) {
    List<Multivariate> numerators =
        elements.stream()
            .map(ParameterFraction::numerator)
            .filter(p -> !p.isZero())
            .sorted(Comparator.comparingInt(Multivariate::termCount))
            .toList();
    Multivariate gcd = numerators.get(0).primitivePart();
    BigInteger integer = BigInteger.ZERO;
    for (Multivariate numerator : numerators) {
      integer = numerator.content(integer);
      gcd = numerator.mayShareFactor(gcd, false) ? gcd.gcd(numerator) : one.numerator();
    }
    return Denominator.common(elements).under(gcd.times(integer));
  }

  @Override
  public List<ParameterFraction> withoutContent(
      List<ParameterFraction> elements, ParameterFraction content) {
    // Dividing would expand the common denominator, only to cancel most of it again.
    Denominator common = Denominator.common(elements).join(content.below);
    Multivariate divisor = common.raise(content.numerator(), content.below);
    return elements.stream()
        .map(e -> of(common.raise(e.numerator(), e.below).divideExactly(divisor)))
        .toList();
  }

  @Override
  public boolean hasParameters() {
    return true;
  }

  @Override
  public Optional<Polynomial<ParameterFraction>> ownGcd(
      Polynomial<ParameterFraction> a, Polynomial<ParameterFraction> b) {
    OneMoreVariable x = new OneMoreVariable(this);
    return RationalField.descend(a)
        .flatMap(u -> RationalField.descend(b).map(u::gcd))
        .map(this::embed)
        .or(() -> Optional.of(x.split(x.join(a).gcd(x.join(b))).monic()));
  }

  @Override
  public Optional<Polynomial<ParameterFraction>> ownQuotient(
      Polynomial<ParameterFraction> a,
      Polynomial<ParameterFraction> b,
      Polynomial<ParameterFraction> m) {
    return RationalField.descend(m)
        .flatMap(
            w ->
                RationalField.descend(b)
                    .flatMap(v -> RationalField.descend(a).map(u -> embed(u.divideModulo(v, w)))));
  }

  @Override
  public List<Polynomial<ParameterFraction>> factor(Polynomial<ParameterFraction> squarefree) {
    if (squarefree.degree() == 1) {
      return List.of(squarefree.monic());
    }
    Optional<Polynomial<Rational>> rational = RationalField.descend(squarefree);
    if (rational.isPresent()) {
      return RationalField.Q.factor(rational.get()).stream().map(this::embed).toList();
    }
    OneMoreVariable x = new OneMoreVariable(this);
    return x.join(squarefree).factor().keySet().stream()
        .map(x::split)
        .map(Polynomial::monic)
        .filter(p -> !p.isConstant())
        .sorted(Comparator.comparing(Polynomial::toString))
        .toList();
  }

  @Override
  public List<Polynomial<ParameterFraction>> partsAgainstSwell(
      Polynomial<ParameterFraction> squarefree) {
    return swells(squarefree) ? factor(squarefree) : List.of(squarefree);
  }

  @Override
  public Optional<List<Polynomial<ParameterFraction>>> gcdInExtension(
      Polynomial<ParameterFraction> minimal,
      List<Polynomial<ParameterFraction>> a,
      List<Polynomial<ParameterFraction>> b) {
    OneMoreVariable x = new OneMoreVariable(this);
    return RationalField.descend(minimal)
        .map(
            m ->
                new NumberFieldGcd(count + 1, m)
                    .of(x.join(a), x.join(b)).stream().map(x::split).toList());
  }

  @Override
  public String toString() {
    return "Q(" + count + " parameters)";
  }
}
