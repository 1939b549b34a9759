package org.discreteresidues.harmonic.euler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.euclid.Echelon;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.harmonic.euler.Transcendent.Polylogarithm;

/** Writes nested sums as polynomials in polylogarithms, by linear algebra in each weight. */
public final class EulerSums {
  /** Past this weight, hardly a function of x is such a polynomial. */
  private static final int MAX_WEIGHT_OF_FUNCTION = 6;

  /** Past this one, even the double sums take long. */
  private static final int MAX_WEIGHT = 40;

  /** The simplest arguments first: x, x/(x − 1), and then those that need the sign −1. */
  private static final List<Polylogarithm> ARGUMENTS =
      List.of(
          new Polylogarithm(1, 1, 0),
          new Polylogarithm(1, -1, 1),
          new Polylogarithm(1, -1, 0),
          new Polylogarithm(1, 1, -1),
          new Polylogarithm(1, 2, -1),
          new Polylogarithm(1, -2, 1));

  private EulerSums() {}

  /** A rational multiple of a product of polylogarithms. */
  public record Product(Rational coefficient, List<Transcendent> factors) {}

  /** As a function of x, which the shuffles alone decide; empty if it is no such polynomial. */
  public static Optional<List<Product>> asFunction(Words sums) {
    return byWeight(sums, EulerSums::function);
  }

  /** At x = 1, in ζ values, log 2 and Li_n(1/2); empty unless the relations give that. */
  public static Optional<List<Product>> atOne(Words convergent) {
    return byWeight(convergent, EulerSums::constant);
  }

  private static Optional<List<Product>> byWeight(
      Words sums, BiFunction<Words, Integer, Optional<List<Product>>> reduction) {
    Map<Integer, Words> parts = new TreeMap<>();
    sums.asIntegrals()
        .terms()
        .forEach((word, c) -> parts.merge(word.size(), Words.of(word).scale(c), Words::plus));
    List<Product> all = new ArrayList<>();
    for (Map.Entry<Integer, Words> part : parts.entrySet()) {
      Optional<List<Product>> found =
          part.getKey() == 0
              ? Optional.of(List.of(new Product(coordinate(part.getValue(), Words.ONE), List.of())))
              : reduction.apply(part.getValue(), part.getKey());
      if (found.isEmpty()) {
        return found;
      }
      all.addAll(found.get());
    }
    return Optional.of(all);
  }

  private static boolean alternates(Words integrals) {
    return integrals.terms().keySet().stream().anyMatch(word -> word.contains(-1));
  }

  private static Optional<List<Product>> function(Words integrals, int weight) {
    if (weight > (alternates(integrals) ? MAX_WEIGHT_OF_FUNCTION - 2 : MAX_WEIGHT_OF_FUNCTION)) {
      return Optional.empty();
    }
    List<Transcendent> atoms = new ArrayList<>();
    for (Polylogarithm y : ARGUMENTS.subList(0, alternates(integrals) ? ARGUMENTS.size() : 2)) {
      // The logarithms of the others are those of 1 − x and 1 + x.
      IntStream.rangeClosed(y.pole() == 0 ? 1 : 2, weight)
          .forEach(order -> atoms.add(new Polylogarithm(order, y.scale(), y.pole())));
    }
    atoms.add(new Transcendent.Nielsen());
    List<List<Transcendent>> products = new ArrayList<>(products(atoms, weight, weight));
    products.sort(
        Comparator.comparingInt(p -> p.stream().mapToInt(atoms::indexOf).max().orElse(0)));
    List<Words> values = products.stream().map(EulerSums::integral).toList();
    List<Words> coordinates =
        Stream.concat(Stream.of(integrals), values.stream())
            .flatMap(value -> value.terms().keySet().stream())
            .distinct()
            .map(Words::of)
            .toList();
    return solved(integrals, products, values, coordinates);
  }

  /** First among the sums that are no deeper, which gives Euler's formulas in any weight. */
  private static Optional<List<Product>> constant(Words integrals, int weight) {
    int own =
        integrals.terms().keySet().stream()
            .mapToInt(word -> weight - Collections.frequency(word, 0))
            .max()
            .orElseThrow();
    return Stream.of(Math.max(own, 2), Math.max(weight, 2))
        .distinct()
        .map(depth -> new DoubleShuffle(weight, depth, alternates(integrals)))
        .filter(relations -> weight <= MAX_WEIGHT && relations.isFeasible())
        .flatMap(relations -> constant(integrals, relations).stream())
        .findFirst();
  }

  private static Optional<List<Product>> constant(Words integrals, DoubleShuffle relations) {
    int weight = relations.weight();
    List<Transcendent> atoms = new ArrayList<>();
    IntStream.rangeClosed(2, weight).forEach(order -> atoms.add(new Polylogarithm(order, 1, 0)));
    if (relations.alternates()) {
      atoms.add(new Polylogarithm(1, -1, 0));
      IntStream.rangeClosed(4, weight).forEach(order -> atoms.add(new Polylogarithm(order, 1, -1)));
    }
    // A product of two even values of ζ is a multiple of one.
    Predicate<Transcendent> isEvenZeta = f -> f.depth() == 1 && f.weight() % 2 == 0;
    List<List<Transcendent>> products =
        products(atoms, weight, relations.depth()).stream()
            .filter(product -> product.stream().filter(isEvenZeta).count() <= 1)
            .toList();
    return solved(
        integrals,
        products,
        products.stream().map(EulerSums::integral).toList(),
        relations.invariants());
  }

  /** Those of this weight, and at most this depth. */
  private static List<List<Transcendent>> products(
      List<Transcendent> atoms, int weight, int depth) {
    if (weight == 0) {
      return List.of(List.of());
    }
    List<List<Transcendent>> all = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      Transcendent first = atoms.get(i);
      if (first.weight() <= weight && first.depth() <= depth) {
        products(atoms.subList(i, atoms.size()), weight - first.weight(), depth - first.depth())
            .forEach(rest -> all.add(Stream.concat(Stream.of(first), rest.stream()).toList()));
      }
    }
    return all;
  }

  private static Words integral(List<Transcendent> product) {
    return product.stream().map(Transcendent::integral).reduce(Words.ONE, Words::shuffle);
  }

  /**
   * The combination of the products on which each linear form has the value that it has on the
   * target.
   */
  private static Optional<List<Product>> solved(
      Words target, List<List<Transcendent>> products, List<Words> values, List<Words> forms) {
    List<List<Rational>> rows =
        forms.stream().map(form -> values.stream().map(v -> coordinate(v, form)).toList()).toList();
    return Echelon.solve(
            RationalField.Q, rows, forms.stream().map(form -> coordinate(target, form)).toList())
        .map(
            weights ->
                IntStream.range(0, products.size())
                    .filter(i -> weights.get(i).signum() != 0)
                    .mapToObj(i -> new Product(weights.get(i), products.get(i)))
                    .toList());
  }

  private static Rational coordinate(Words value, Words form) {
    return form.terms().entrySet().stream()
        .map(
            entry ->
                entry
                    .getValue()
                    .multiply(value.terms().getOrDefault(entry.getKey(), Rational.ZERO)))
        .reduce(Rational.ZERO, Rational::add);
  }
}
