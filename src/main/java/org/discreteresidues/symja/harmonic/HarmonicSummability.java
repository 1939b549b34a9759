package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.harmonic.HarmonicReduction;
import org.discreteresidues.harmonic.HarmonicTerm;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Which combinations of some terms have a sum that is a polynomial in their own harmonic numbers.
 * That of H(k)/k needs a new one, as that of 1/k does, and so it is not summable.
 */
public final class HarmonicSummability<K> {
  private final HarmonicField<K> field;
  private final List<HarmonicReduction.Split<K>> splits;

  private HarmonicSummability(HarmonicField<K> field) {
    this.field = field;
    splits = field.terms().stream().map(field.reduction()::reduced).toList();
  }

  /** Declines a term of another kind. */
  public static HarmonicSummability<?> of(List<IExpr> terms, ISymbol k, Knowledge knowledge) {
    return HarmonicPolynomial.of(terms, k, knowledge)
        .flatMap(read -> HarmonicField.of(read, List.of(), k, knowledge))
        .map(HarmonicSummability::over)
        .orElseThrow(
            () ->
                DeclinedException.argument(
                    Messages.quote(
                            terms.size() == 1 ? terms.get(0) : Expressions.call(S.List, terms))
                        + " is no polynomial in harmonic numbers with coefficients hypergeometric"
                        + " in "
                        + Messages.quote(k)
                        + "."));
  }

  private static <K> HarmonicSummability<?> over(HarmonicField<K> field) {
    return new HarmonicSummability<>(field);
  }

  /**
   * A combination of the terms is summable exactly when its weights are orthogonal to these rows.
   */
  public List<List<IExpr>> conditions() {
    HyperTerm<K> one =
        HyperTerm.of(field.coefficients().field(), field.coefficients().field().one());
    Map<HarmonicReduction.Coordinate<K>, List<IExpr>> rows = new LinkedHashMap<>();
    for (int i = 0; i < splits.size(); i++) {
      for (Map.Entry<HarmonicReduction.Coordinate<K>, K> entry :
          field.reduction().coordinates(splits.get(i).rest()).entrySet()) {
        // The constants outside the field are compared once they have been written out.
        HarmonicTerm.Product<K> product = entry.getKey().product();
        HarmonicTerm.Product<K> bare =
            new HarmonicTerm.Product<>(product.harmonic(), product.kind(), one);
        List<IExpr> row =
            rows.computeIfAbsent(
                new HarmonicReduction.Coordinate<>(bare, entry.getKey().at()),
                at -> new ArrayList<>(Collections.nCopies(splits.size(), F.C0)));
        IExpr value =
            field.coefficients().writer().term(product.constant().scale(entry.getValue()));
        row.set(i, field.coefficients().knowledge().call(S.Plus, row.get(i), value));
      }
    }
    if (!rows.isEmpty() && !field.reduction().tower().isIndependent()) {
      throw DeclinedException.undecided(
          "The harmonic numbers are related to each other. Write one of them in the others.");
    }
    return List.copyOf(rows.values());
  }

  /** The sum of the combination with these weights, which must be summable. */
  public IExpr certificate(List<IExpr> weights) {
    List<IExpr> parts =
        IntStream.range(0, splits.size())
            .mapToObj(
                i -> Expressions.times(weights.get(i), field.written(splits.get(i).certificate())))
            .toList();
    return Forms.collected(
        field.coefficients().knowledge().evaluate(Expressions.plus(parts)),
        field.coefficients().knowledge());
  }
}
