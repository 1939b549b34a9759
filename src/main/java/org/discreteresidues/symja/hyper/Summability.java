package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.reduction.FarPoles;
import org.discreteresidues.hypergeometric.reduction.Reducer;
import org.discreteresidues.hypergeometric.reduction.Remainder;
import org.discreteresidues.hypergeometric.reduction.TermReduction;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The reduction of some terms in one variable. Similar terms share one reduction, so their
 * remainders can be compared. The constants between such terms, as Γ(a) is between Γ(a + x) and
 * (a)_x, are in no field until the remainders have been written out.
 */
public final class Summability<K> {
  /** One product of a term: constant·coefficient·T, for the monomial T of its class. */
  private record Member<K>(int term, HyperTerm<K> constant, K coefficient) {}

  /** A term as Δg + h. */
  public record Split(IExpr g, IExpr h) {}

  private final HyperField<K> field;
  private final Variable<K> x;
  private final boolean certifies;
  private final Map<HyperTerm<K>, List<Member<K>>> classes = new LinkedHashMap<>();

  /**
   * Sorts the products into classes.
   *
   * @param certifies whether a {@link #split} is wanted. If not, each product is moved next to its
   *     class, which changes it by a difference, and spares (x + 10^9)!/x!
   */
  public Summability(HyperField<K> field, ISymbol name, boolean certifies) {
    this.certifies = certifies;
    this.field = field;
    x = field.variable(name);
    for (int i = 0; i < field.sums().size(); i++) {
      for (HyperTerm<K> term : field.sums().get(i)) {
        add(i, term);
      }
    }
  }

  private void add(int index, HyperTerm<K> term) {
    for (Map.Entry<HyperTerm<K>, List<Member<K>>> known : classes.entrySet()) {
      Optional<HyperTerm<K>> quotient =
          Similarity.quotient(
              certifies ? term : Similarity.movedTo(known.getKey(), term, x), known.getKey(), x);
      if (quotient.isPresent()) {
        join(
            known.getValue(),
            new Member<>(index, quotient.get().monomial(), quotient.get().coefficient()));
        return;
      }
    }
    HyperTerm<K> one = HyperTerm.of(x.field(), x.field().one());
    classes.put(
        term.monomial(), new ArrayList<>(List.of(new Member<>(index, one, term.coefficient()))));
  }

  private void join(List<Member<K>> members, Member<K> next) {
    for (int i = 0; i < members.size(); i++) {
      Member<K> old = members.get(i);
      if (old.term == next.term && old.constant.equals(next.constant)) {
        members.set(
            i,
            new Member<>(old.term, old.constant, x.field().add(old.coefficient, next.coefficient)));
        return;
      }
    }
    members.add(next);
  }

  /** True proves that a lone term is not summable, however far apart its poles are. */
  public boolean isRefuted() {
    return x.field().suspectValues().isEmpty()
        && classes.entrySet().stream()
            .filter(known -> known.getValue().size() == 1)
            .anyMatch(
                known ->
                    FarPoles.refute(known.getKey().with(known.getValue().get(0).coefficient), x));
  }

  /**
   * A combination of the terms is summable exactly when its weights are orthogonal to these rows.
   */
  public List<List<IExpr>> conditions() {
    List<List<IExpr>> rows = new ArrayList<>();
    classes.forEach(
        (monomial, members) -> {
          TermReduction<K> reduction = new TermReduction<>(monomial, x, false);
          Map<Remainder.Coordinate<K>, List<IExpr>> byCoordinate = new LinkedHashMap<>();
          for (Member<K> member : members) {
            reduction
                .reduce(member.coefficient)
                .remainder()
                .coordinates()
                .forEach(
                    (at, c) -> {
                      List<IExpr> row =
                          byCoordinate.computeIfAbsent(
                              at,
                              a -> new ArrayList<>(Collections.nCopies(field.sums().size(), F.C0)));
                      row.set(
                          member.term,
                          field
                              .knowledge()
                              .call(
                                  S.Plus,
                                  row.get(member.term),
                                  field.writer().term(member.constant.scale(c))));
                    });
          }
          rows.addAll(byCoordinate.values());
        });
    return rows;
  }

  /** That of the combination of the terms with these weights, in the factors that were typed. */
  public Split split(List<IExpr> weights) {
    List<IExpr> g = new ArrayList<>();
    List<IExpr> h = new ArrayList<>();
    classes.forEach(
        (monomial, members) -> {
          TermReduction<K> reduction = new TermReduction<>(monomial, x, true);
          for (Member<K> member : members) {
            Reducer.Reduced<K> reduced = reduction.reduce(member.coefficient);
            IExpr weight = weights.get(member.term);
            g.add(
                Expressions.times(
                    weight,
                    field.writer().term(reduction.certificate(reduced).times(member.constant))));
            h.add(
                Expressions.times(
                    weight,
                    field.writer().term(reduction.remainder(reduced).times(member.constant))));
          }
        });
    return new Split(total(g), total(h));
  }

  private IExpr total(List<IExpr> parts) {
    IExpr sum = field.knowledge().evaluate(Expressions.plus(parts));
    return parts.size() > classes.size() ? Forms.collected(sum, field.knowledge()) : sum;
  }
}
