package org.discreteresidues.testing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.RationalFunction;

/** A function built from its partial fractions, so that its residues are known beforehand. */
public record Planted<K>(Field<K> field, List<K> bases, List<Term<K>> terms) {
  /** The term c/(x − (base + offset))^order. */
  public record Term<K>(int orbit, int offset, int order, K c) {}

  /** Two orbits, whose bases differ by a seventh, which no sample element has. */
  public static <K> Planted<K> random(
      Sample<K> sample, Random random, int count, int highestOrder) {
    Field<K> field = sample.field();
    List<K> bases =
        List.of(
            sample.element(random), field.add(sample.element(random), field.of(Rational.of(1, 7))));
    Map<List<Integer>, Term<K>> terms = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      Term<K> term =
          new Term<>(
              random.nextInt(2),
              random.nextInt(5) - 2,
              1 + random.nextInt(highestOrder),
              sample.nonzero(random));
      terms.put(List.of(term.orbit, term.offset, term.order), term);
    }
    return new Planted<>(field, bases, List.copyOf(terms.values()));
  }

  public K pole(Term<K> term) {
    return field.add(bases.get(term.orbit), field.of(term.offset));
  }

  public FractionSum<K> function() {
    return FractionSum.sum(
        field,
        terms.stream()
            .map(t -> RationalFunction.of(field.constant(t.c), field.linear(pole(t)).pow(t.order)))
            .toList());
  }

  public List<Term<K>> terms(int orbit, int order) {
    return terms.stream()
        .filter(t -> t.orbit == orbit && t.order == order)
        .sorted(Comparator.comparingInt(Term::offset))
        .toList();
  }

  public K residue(int orbit, int order) {
    return field.sum(terms(orbit, order).stream().map(Term::c).toList());
  }

  public int order() {
    return terms.stream().mapToInt(Term::order).max().orElse(0);
  }
}
