package org.discreteresidues.summation.polygamma;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.work.Partition;

/** The rational part of a sum: collected, and written over one denominator if that reads well. */
final class RationalValues<K> {
  /** Symbolic fractions still read well over one denominator of this degree. */
  private static final int MAX_TOGETHER = 6;

  private final CanonicalField<K> field;
  private final Formulas<K> build;
  private final List<K> elements = new ArrayList<>();
  private final List<AtBound<K>> fractions = new ArrayList<>();

  /** A rational function of a symbolic bound, as it is written by itself and in the field. */
  private record AtBound<K>(Formula.Applied<K> written, Supplier<K> value) {
    Polynomial<K> denominator() {
      return written.function().denominator();
    }
  }

  RationalValues(CanonicalField<K> field) {
    this.field = field;
    build = new Formulas<>(field);
  }

  void add(K value) {
    elements.add(value);
  }

  /** Adds weight·f(point). */
  void add(RationalFunction<K> f, K point, K weight) {
    Supplier<K> value = () -> field.multiply(weight, f.evaluate(point));
    if (f.denominator().isConstant() || field.parameters(point).isEmpty()) {
      add(value.get());
      return;
    }
    K whole = field.of(field.rationalPart(point).floor());
    Formula.Applied<K> written =
        new Formula.Applied<>(
            f.translate(whole).scale(weight), build.of(field.subtract(point, whole)));
    fractions.add(new AtBound<>(written, value));
  }

  Formula<K> formula() {
    Partition<K> byIsNumber = Partition.of(elements, r -> field.parameters(r).isEmpty());
    List<K> terms = new ArrayList<>(byIsNumber.others());
    int degree = terms.size() + fractions.stream().mapToInt(f -> f.denominator().degree()).sum();
    terms.add(field.sum(byIsNumber.passing()));
    // Over one denominator, a radical would be rationalised away at the cost of twice the degree.
    if (degree <= MAX_TOGETHER
        && fractions.stream().map(AtBound::denominator).allMatch(this::isFreeOfRadicals)) {
      fractions.forEach(f -> terms.add(f.value.get()));
      return build.of(field.sum(terms));
    }
    return build.plus(
        Stream.concat(terms.stream().map(build::of), fractions.stream().map(AtBound::written))
            .toList());
  }

  private boolean isFreeOfRadicals(Polynomial<K> p) {
    return field.rationalImage(p, 0).filter(image -> image.degree() == p.degree()).isPresent();
  }
}
