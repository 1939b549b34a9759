package org.discreteresidues.mahler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.polar.PartialFractions;
import org.discreteresidues.polar.PolarPart;
import org.discreteresidues.residues.ResidueRow;

/** Decides whether f(x) = g(x^p) − g(x), and gives the obstruction if it is not. */
public record MahlerSummation<K>(MahlerShift<K> shift) {
  /**
   * The nonzero Mahler discrete residues.
   *
   * @param ofPowers the residue of each trajectory, by the last exponent that f has in it
   * @param atPoles the components of the residues in the trees
   */
  public record Table<K>(Map<Integer, K> ofPowers, List<ResidueRow<K>> atPoles) {}

  /** The g without a constant term, if there is one. */
  public Optional<RationalFunction<K>> certificate(RationalExpression<K> f) {
    Components<K> parts = Components.of(f.together(), shift);
    LaurentPolynomial.Reduction<K> powers = parts.laurent().reduce();
    return powers.remainder().terms().isEmpty()
        ? solution(parts.trees()).map(powers.g().function()::add)
        : Optional.empty();
  }

  private Optional<RationalFunction<K>> solution(RationalFunction<K> proper) {
    return Ansatz.of(List.of(proper), shift).solution(proper);
  }

  /** The reduced echelon basis of the v for which Σ v_i·f_i is summable. */
  public List<List<K>> space(List<? extends RationalExpression<K>> fs) {
    CanonicalField<K> field = shift.field();
    List<Components<K>> parts = fs.stream().map(f -> Components.of(f.together(), shift)).toList();
    List<List<K>> conditions = new ArrayList<>();

    List<Map<Integer, K>> residues = parts.stream().map(f -> f.laurent().residues()).toList();
    for (int start : residues.stream().flatMap(r -> r.keySet().stream()).distinct().toList()) {
      conditions.add(residues.stream().map(r -> r.getOrDefault(start, field.zero())).toList());
    }

    List<RationalFunction<K>> fractions = parts.stream().map(Components::trees).toList();
    Ansatz<K> ansatz = Ansatz.of(fractions, shift);
    List<Polynomial<K>> defects = fractions.stream().map(ansatz::defect).toList();
    IntStream.range(0, ansatz.common().degree())
        .forEach(i -> conditions.add(defects.stream().map(d -> d.coefficient(i)).toList()));
    return field.kernel(conditions, fs.size());
  }

  /** The Mahler reduction of Section 4.4, whose g has the opposite sign. */
  public MahlerReduction<K> reduce(RationalExpression<K> f) {
    Components<K> parts = Components.of(f.together(), shift);
    LaurentPolynomial.Reduction<K> powers = parts.laurent().reduce();
    return inTrees(parts.trees(), f).stream()
        .reduce(
            new MahlerReduction<>(powers.g().function(), powers.remainder().function()),
            MahlerReduction::add);
  }

  /** The coefficients in the partial fractions of the reduction's remainder. */
  public Table<K> table(RationalExpression<K> f) {
    Components<K> parts = Components.of(f.together(), shift);
    List<ResidueRow<K>> rows = new ArrayList<>();
    for (MahlerReduction<K> tree : inTrees(parts.trees(), f)) {
      for (PolarPart<K> part : PartialFractions.partsOf(tree.remainder(), shift.field())) {
        rows.addAll(rows(part));
      }
    }
    return new Table<>(parts.laurent().reduce().remainder().terms(), rows);
  }

  private List<ResidueRow<K>> rows(PolarPart<K> part) {
    List<ResidueRow<K>> rows = new ArrayList<>();
    for (PolarPart<K> here : part.byIrreducibles()) {
      IntStream.rangeClosed(1, here.order())
          .filter(k -> !here.numerator(k).isZero())
          .forEach(k -> rows.add(new ResidueRow<>(here.poles(), k, here.coefficient(k))));
    }
    return rows;
  }

  /** Only a remainder that is not zero calls for the trees, and so for factoring. */
  private List<MahlerReduction<K>> inTrees(
      RationalFunction<K> proper, RationalExpression<K> typed) {
    return solution(proper)
        .map(g -> List.of(new MahlerReduction<>(g, RationalFunction.zero(shift.field()))))
        .orElseGet(() -> treeByTree(proper, typed));
  }

  List<MahlerReduction<K>> treeByTree(RationalFunction<K> proper, RationalExpression<K> typed) {
    return Forest.of(poles(proper, typed), shift).stream()
        .map(tree -> tree.reduce(proper, shift))
        .toList();
  }

  /** The irreducible factors of the denominator, found within the factors that were typed. */
  private Map<Polynomial<K>, Integer> poles(
      RationalFunction<K> proper, RationalExpression<K> typed) {
    List<Polynomial<K>> hints =
        typed.terms().stream().flatMap(term -> term.denominatorFactors().stream()).toList();
    Map<Polynomial<K>, Integer> poles = new LinkedHashMap<>();
    Squarefree.decompose(proper.denominator())
        .forEach(
            (piece, exponent) -> {
              Polynomial<K> rest = piece;
              for (Polynomial<K> hint : hints) {
                Polynomial<K> shared = rest.gcd(hint);
                if (!shared.isConstant()) {
                  shift.field().factor(shared).forEach(pole -> poles.put(pole, exponent));
                  rest = rest.divideExactly(shared);
                }
              }
            });
    return poles;
  }
}
