package org.discreteresidues.symja.convert;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.CaseList;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes cases as a Piecewise. */
public record CasesWriter(Quantities quantities, EvalEngine engine) {
  /** The values must be evaluated, for Piecewise holds them. */
  public IExpr write(Cases<IExpr> cases, Facts facts) {
    CaseList<IExpr> list = CaseList.of(cases, facts, Predicates::isUndefined);
    List<IExpr> rows = new ArrayList<>();
    for (CaseList.Row<IExpr> row : list.rows()) {
      IExpr condition =
          Expressions.call(S.And, row.conditions().stream().map(this::write).toList());
      int last = rows.size() - 1;
      if (last >= 0 && rows.get(last).first().equals(row.value())) {
        condition = Expressions.call(S.Or, rows.remove(last).second(), condition);
      }
      rows.add(Expressions.list(row.value(), engine.evaluate(condition)));
    }
    return rows.isEmpty()
        ? list.general()
        : Expressions.call(S.Piecewise, Expressions.call(S.List, rows), list.general());
  }

  /** What a derivation presumes, if it knows these facts. */
  public List<Finding.Given> given(Facts facts) {
    return facts.conditions().stream().map(this::write).map(Finding.Given::new).toList();
  }

  public IExpr write(Condition condition) {
    Quantity e = condition.quantity();
    if (condition instanceof Condition.Integrality integrality) {
      return congruence(e, integrality.holds() ? S.Equal : S.Unequal);
    }
    if (condition instanceof Condition.Equation equation) {
      IExpr relation = equation.holds() ? S.Equal : S.Unequal;
      return comparison(e, relation, relation);
    }
    // Among integers n ≥ 1 is n > 0, which reads better.
    if (e.isInteger() && e.constant().signum() < 0) {
      return comparison(e.add(1), S.Greater, S.Less);
    }
    return ((Condition.Inequality) condition).strict()
        ? comparison(e, S.Greater, S.Less)
        : comparison(e, S.GreaterEqual, S.LessEqual);
  }

  /** Mod[e, 1] against 0, which for e = (n + 1)/2 reads better as Mod[n, 2] against 1. */
  private IExpr congruence(Quantity e, IExpr relation) {
    List<Rational> coefficients = List.copyOf(e.coefficients().values());
    Rational modulus = coefficients.size() == 1 ? coefficients.get(0).inverse() : Rational.ONE;
    if (!modulus.isInteger() || modulus.signum() < 0 || !e.scale(modulus).isInteger()) {
      return Expressions.call(
          relation, Expressions.call(S.Mod, quantities.evaluated(e), F.C1), F.C0);
    }
    BigInteger residue =
        e.constant().multiply(modulus).numerator().negate().mod(modulus.numerator());
    IExpr dividend = quantities.evaluated(e.withoutConstant().scale(modulus));
    return Expressions.call(
        relation, Expressions.call(S.Mod, dividend, Expressions.number(modulus)), F.ZZ(residue));
  }

  /** Compares e with 0, with no minus sign before a symbol and no number alone on the left. */
  private IExpr comparison(Quantity e, IExpr relation, IExpr converse) {
    Map<Atom, Rational> positive = new LinkedHashMap<>(e.coefficients());
    positive.values().removeIf(c -> c.signum() < 0);
    if (positive.isEmpty()) {
      return comparison(e.negate(), converse, relation);
    }
    Quantity left = new Quantity(positive, Rational.ZERO);
    return Expressions.call(
        relation, quantities.evaluated(left), quantities.evaluated(left.subtract(e)));
  }
}
