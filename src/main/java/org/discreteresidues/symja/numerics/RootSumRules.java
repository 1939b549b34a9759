package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.formula.Formulas;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.BuiltIns;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.host.PureFunctions;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** What Normal and D do with a RootSum. */
public final class RootSumRules {
  private RootSumRules() {}

  public static BuiltIns.Hook normal(Boundary boundary) {
    return (call, engine, host) -> normal(call, engine, host, boundary);
  }

  public static BuiltIns.Hook derivative(Boundary boundary) {
    return (call, engine, host) -> derivative(call, engine, host, boundary);
  }

  private static IExpr normal(IAST call, EvalEngine engine, BuiltIns.Host host, Boundary boundary) {
    if (call.size() != 2 || !holdsRootSum(call.arg1())) {
      return host.answer(call, engine);
    }
    Function<IExpr, Optional<IExpr>> rule =
        part ->
            RootSum.of(part)
                .map(sum -> sum.exact(engine))
                .flatMap(sum -> writtenOut(sum, sum.input(engine), engine));
    Supplier<IExpr> work =
        () -> {
          IExpr written = Expressions.rewrite(call.arg1(), rule);
          return written.equals(call.arg1()) ? F.NIL : Expressions.call(S.Normal, written);
        };
    IExpr result = boundary.run(call, engine, work, () -> call);
    return result.isPresent() || boundary.hasDeclined(call) ? result : host.answer(call, engine);
  }

  /** Normal is called on long lists, so this makes no copies. */
  private static boolean holdsRootSum(IExpr expr) {
    if (!(expr instanceof IAST call)
        || expr.isRealVector()
        || expr.isRealMatrix()
        || expr.isAssociation()) {
      return false;
    }
    for (int i = 1; i < call.size(); i++) {
      if (holdsRootSum(call.get(i))) {
        return true;
      }
    }
    return RootSum.isCall(call);
  }

  /** The sum by irreducible factors; empty if there is only one, of a degree above 2. */
  private static <K> Optional<IExpr> writtenOut(
      RootSum sum, InputField<K> input, EvalEngine engine) {
    FormulaWriter<K> writer = new FormulaWriter<>(input.writer(), engine);
    Polynomial<K> x = input.field().polynomial(0, 1);
    int degree = input.reader().polynomial(sum.polynomial()).degree();
    List<IExpr> terms = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : sum.factors(input).entrySet()) {
      IExpr multiplicity = F.ZZ(power.getValue());
      for (Polynomial<K> p : input.field().factor(power.getKey())) {
        if (p.degree() > 2 && p.degree() == degree) {
          return Optional.empty();
        }
        if (p.degree() > 2) {
          IExpr factor = input.writer().primitive(p);
          terms.add(
              Expressions.times(
                  multiplicity, PureFunctions.rootSum(factor, sum.body(), sum.root(), engine)));
          continue;
        }
        for (Formulas.AtRoot<K> at : new Formulas<>(input.field()).roots(p)) {
          IExpr root = engine.evaluate(writer.write(at.apply(x)));
          terms.add(
              Expressions.times(
                  multiplicity, Expressions.substitute(sum.body(), Map.of(sum.root(), root))));
        }
      }
    }
    return Optional.of(Expressions.plus(terms));
  }

  private static IExpr derivative(
      IAST call, EvalEngine engine, BuiltIns.Host host, Boundary boundary) {
    if (call.size() != 3
        || !RootSum.isCall(call.arg1())
        || !(Predicates.isVariable(call.arg2()) || call.arg2().isAST(S.Slot))) {
      return host.answer(call, engine);
    }
    IExpr a = call.arg2();
    RootSum sum = RootSum.of(call.arg1()).orElseThrow();
    if (!Expressions.contains(sum.withRoot(F.C1), Predicate.isEqual(a))) {
      return F.C0;
    }
    return boundary.run(call, engine, () -> derivative(sum.exact(engine), a, engine), () -> call);
  }

  /** A root of p(z, a) moves by −p_a/p_z, so the form f becomes f_a − f_z·p_a/p_z. */
  private static IExpr derivative(RootSum sum, IExpr a, EvalEngine engine) {
    BinaryOperator<IExpr> partial = (f, x) -> engine.evaluate(Expressions.call(S.D, f, x));
    IExpr quotient =
        Expressions.times(
            F.CN1,
            partial.apply(sum.polynomial(), a),
            Expressions.power(partial.apply(sum.polynomial(), sum.root()), -1));
    IExpr motion = inLowestTerms(quotient, InputField.of(List.of(quotient), sum.root(), engine));
    return sum.over(
        Expressions.plus(
            partial.apply(sum.body(), a),
            Expressions.times(partial.apply(sum.body(), sum.root()), motion)),
        engine);
  }

  /** At a repeated root, the quotient as it stands is 0/0. */
  private static <K> IExpr inLowestTerms(IExpr quotient, InputField<K> input) {
    return input.writer().function(input.reader().function(quotient).together());
  }
}
