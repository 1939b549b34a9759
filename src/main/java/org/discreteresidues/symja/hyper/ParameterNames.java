package org.discreteresidues.symja.hyper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Lends the parameters of a series to the tables, and reads back the linear forms that those make
 * of them. One with a radical or i gets a symbol, for Symja would merge 1 and i to a number that
 * the field has not met.
 */
final class ParameterNames<K> {
  private final HyperField<K> field;
  private final Map<ISymbol, K> meanings = new LinkedHashMap<>();

  ParameterNames(HyperField<K> field) {
    this.field = field;
  }

  IExpr of(K parameter) {
    IExpr written = field.writer().linear(parameter);
    if (field.isPlain(written)) {
      return written;
    }
    ISymbol name = F.Dummy("p" + meanings.size());
    meanings.put(name, parameter);
    return name;
  }

  K element(IExpr linear) {
    if (linear.isPlus() || linear.isTimes()) {
      List<K> operands = Expressions.arguments(linear).stream().map(this::element).toList();
      return linear.isPlus() ? field.field().sum(operands) : field.field().product(operands);
    }
    K meaning = linear instanceof ISymbol name ? meanings.get(name) : null;
    return meaning != null ? meaning : field.element(linear);
  }

  Optional<Rational> asRational(IExpr linear) {
    return field.field().asRational(element(linear));
  }

  /** The form with the parameters for their symbols. */
  IExpr restored(IExpr form) {
    IExpr value = form;
    for (Map.Entry<ISymbol, K> meaning : meanings.entrySet()) {
      value =
          Axis.put(
              value,
              meaning.getKey(),
              field.writer().linear(meaning.getValue()),
              field.knowledge());
    }
    return value;
  }
}
