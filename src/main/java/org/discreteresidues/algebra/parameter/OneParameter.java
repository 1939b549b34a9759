package org.discreteresidues.algebra.parameter;

import java.util.LinkedHashMap;
import java.util.Map;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.Fraction;

/** Elements of ℚ(a, b, …) as functions of one of the parameters, over the others. */
record OneParameter(ParameterField field, int index) {
  Fraction<ParameterFraction> function(ParameterFraction a) {
    Map<Denominator.Piece, Integer> free = new LinkedHashMap<>(a.below.powers());
    free.keySet().removeIf(piece -> piece.polynomial().degree(index) > 0);
    ParameterFraction unit =
        new ParameterFraction(field.one().numerator(), new Denominator(a.below.integer(), free));
    Map<Polynomial<ParameterFraction>, Integer> below = new LinkedHashMap<>();
    for (Map.Entry<Multivariate, Integer> power : a.denominatorPowers().entrySet()) {
      if (power.getKey().degree(index) > 0) {
        Polynomial<ParameterFraction> factor = polynomial(power.getKey());
        unit = field.multiply(unit, field.pow(factor.leading(), -power.getValue()));
        below.merge(factor.monic(), power.getValue(), Integer::sum);
      }
    }
    return new Fraction<>(polynomial(a.numerator()).scale(unit), below);
  }

  private Polynomial<ParameterFraction> polynomial(Multivariate p) {
    return field.polynomial(p.coefficients(index).stream().map(field::of).toList());
  }
}
