package org.discreteresidues.symja.hyper;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.telescoping.Support;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The ways to see the sum of a term over k as a sequence in one integer. */
public record Axes(IExpr term, ISymbol k, Knowledge knowledge) {
  private static final Affine UP_TO_N = new Affine(Rational.ONE, Rational.ZERO);

  private Quantities quantities() {
    return knowledge.quantities();
  }

  /**
   * For a finite range, the likeliest first. In one of them n is the length, and not in the term.
   */
  public List<Axis> of(Quantity first, Quantity last) {
    Quantity origin = first.isConstant() ? Quantity.ZERO : first;
    IExpr moved = Axis.put(term, k, Expressions.plus(k, quantities().evaluated(origin)), knowledge);
    Affine start = new Affine(Rational.ZERO, first.subtract(origin).constant());
    Quantity end = last.subtract(origin);
    ISymbol n = F.Dummy("n");
    Axis apart = new Axis(moved, k, start, UP_TO_N, n, end);
    Set<Axis> choices = new LinkedHashSet<>();
    end.asInteger()
        .map(top -> Axis.put(withSymbolFor(top, n, moved), n, n, knowledge))
        .ifPresent(general -> choices.add(new Axis(general, k, start, UP_TO_N, n, end)));
    for (Atom.Symbol symbol : integers(first, last)) {
      boolean isInTerm = Expressions.contains(moved, Predicate.isEqual(quantities().write(symbol)));
      Optional<Axis> own =
          isInTerm
              ? alone(symbol, first, last).or(() -> amongOthers(symbol, apart))
              : Optional.of(apart);
      own.ifPresent(choices::add);
    }
    choices.add(apart);
    return List.copyOf(choices);
  }

  /** The n of {k, m, n} comes before the m. */
  private static List<Atom.Symbol> integers(Quantity first, Quantity last) {
    return Stream.concat(last.symbols().stream(), first.symbols().stream())
        .distinct()
        .filter(Atom.Symbol::isInteger)
        .sorted(Comparator.comparing(symbol -> first.subtract(last).coefficient(symbol).signum()))
        .toList();
  }

  /** If the bounds hold no other symbol, and the range grows with this one or with its negative. */
  private Optional<Axis> alone(Atom.Symbol symbol, Quantity first, Quantity last) {
    Optional<Affine> lower = line(first, symbol);
    Optional<Affine> upper = line(last, symbol);
    if (lower.isEmpty() || upper.isEmpty() || lower.get().slope().equals(upper.get().slope())) {
      return Optional.empty();
    }
    int sign = upper.get().minus(lower.get()).slope().signum();
    ISymbol n = F.Dummy("n");
    IExpr renamed =
        Axis.put(term, quantities().write(symbol), Expressions.times(F.ZZ(sign), n), knowledge);
    Quantity value = Quantity.of(symbol).scale(Rational.of(sign));
    return Optional.of(
        new Axis(renamed, k, lower.get().onClass(sign, 0), upper.get().onClass(sign, 0), n, value));
  }

  /** The end ⌊s/2⌋ − m is ⌊n/2⌋ for n = s − 2m. Empty unless such an n is an integer. */
  private Optional<Axis> amongOthers(Atom.Symbol symbol, Axis apart) {
    Map<Atom, Rational> free = new LinkedHashMap<>(apart.value().coefficients());
    free.keySet().removeIf(atom -> atom.symbols().contains(symbol));
    Quantity others = new Quantity(free, Rational.ZERO);
    Optional<Affine> own =
        line(apart.value().subtract(others), symbol).filter(l -> l.slope().signum() != 0);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    int sign = own.get().slope().signum();
    Affine upper = own.get().onClass(sign, 0);
    Quantity offset = others.scale(upper.slope().inverse());
    IExpr inN =
        Expressions.times(F.ZZ(sign), Expressions.minus(apart.n(), quantities().evaluated(offset)));
    IExpr renamed = Axis.put(apart.term(), quantities().write(symbol), inN, knowledge);
    Quantity value = Quantity.of(symbol).scale(Rational.of(sign)).add(offset);
    return Optional.of(new Axis(renamed, k, apart.lower(), upper, apart.n(), value))
        .filter(axis -> offset.isInteger());
  }

  /** The sum of Binomial[10^6, k] up to 10^6 is that of Binomial[n, k] up to n. */
  private static IExpr withSymbolFor(BigInteger top, ISymbol n, IExpr term) {
    Function<IExpr, Optional<IExpr>> nearMultiple =
        part ->
            Expressions.rational(part)
                .filter(c -> c.isInteger() && top.signum() > 0)
                .map(c -> c.divide(Rational.of(top)).add(Rational.of(1, 2)).floor())
                .filter(multiple -> multiple.bitLength() <= 3)
                .map(
                    multiple ->
                        Expressions.plus(
                            Expressions.times(F.ZZ(multiple), Expressions.minus(n, F.ZZ(top))),
                            part));
    return Expressions.rewrite(
        term,
        part -> {
          if (part.isPower() && !part.exponent().isNumber()) {
            return Optional.of(
                Expressions.power(part.base(), Expressions.rewrite(part.exponent(), nearMultiple)));
          }
          return HyperReader.isOfGammaFamily(part)
              ? Optional.of(Expressions.rewrite(part, nearMultiple))
              : Optional.empty();
        });
  }

  /**
   * For a term in a natural n, with the ends of its support for the bounds that are infinite. Empty
   * if it has none.
   */
  Optional<Axis> overSupport(
      Optional<Affine> lower, Optional<Affine> upper, ISymbol n, Quantity value) {
    Optional<HyperField<?>> field = HyperField.of(List.of(term), List.of(k, n), knowledge);
    Optional<Affine> from = lower.or(() -> field.flatMap(f -> support(f, n, -1)));
    Optional<Affine> to = upper.or(() -> field.flatMap(f -> support(f, n, 1)));
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    // An end of the support may be moved outward, and must be if the range would be reversed.
    Affine first = lower.orElseGet(() -> outermost(from.get(), to.get(), -1));
    Affine last = upper.orElseGet(() -> outermost(from.get(), to.get(), 1));
    long least = Math.max(new Axis(term, k, first, last, n, value).least(), 0);
    return Optional.of(new Axis(term, k, first, last, n, value, least));
  }

  /** A number before which the term is 0, for generic parameters. */
  Optional<Rational> startOfSupport() {
    return edgeOfSupport(-1);
  }

  /** The same for one after which it is 0. */
  public Optional<Rational> endOfSupport() {
    return edgeOfSupport(1);
  }

  private Optional<Rational> edgeOfSupport(int side) {
    ISymbol absent = F.Dummy("n");
    return HyperField.of(List.of(term), List.of(k, absent), knowledge)
        .flatMap(field -> support(field, absent, side))
        .map(Affine::intercept);
  }

  /** A line that is beyond both, on the side of this sign, for all natural n. */
  private static Affine outermost(Affine a, Affine b, int side) {
    BinaryOperator<Rational> outer = (x, y) -> x.compareTo(y) * side > 0 ? x : y;
    return new Affine(outer.apply(a.slope(), b.slope()), outer.apply(a.intercept(), b.intercept()));
  }

  private <K> Optional<Affine> support(HyperField<K> field, ISymbol n, int side) {
    return Support.bound(field.terms(), field.variable(k), field.variable(n), side);
  }

  /** The line in the symbol whose floor an integer quantity is, if there is one. */
  static Optional<Affine> line(Quantity bound, Atom.Symbol symbol) {
    Affine plain = new Affine(bound.coefficient(symbol), bound.constant());
    List<Atom> others =
        bound.coefficients().keySet().stream().filter(atom -> !atom.equals(symbol)).toList();
    if (others.isEmpty()) {
      return Optional.of(plain);
    }
    if (others.size() > 1
        || !plain.isInteger()
        || !(others.get(0) instanceof Atom.Floor floor)
        || !floor.argument().coefficients().keySet().equals(Set.of(symbol))) {
      return Optional.empty();
    }
    Rational sign = bound.coefficient(floor);
    // −⌊x⌋ is ⌈−x⌉, and that is the floor of a little more.
    Quantity inside = floor.argument().scale(sign);
    BigInteger steps =
        Integers.lcm(inside.constant().denominator(), inside.coefficient(symbol).denominator());
    Rational raised =
        sign.signum() < 0 ? Rational.of(steps.subtract(BigInteger.ONE), steps) : Rational.ZERO;
    Affine line =
        new Affine(
            plain.slope().add(inside.coefficient(symbol)),
            plain.intercept().add(inside.constant()).add(raised));
    return Optional.of(line).filter(l -> sign.multiply(sign).equals(Rational.ONE));
  }
}
