package org.discreteresidues.symja.convert;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.WatchedField;
import org.discreteresidues.algebra.numeric.Embedding;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.work.Stages;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The field that some expressions generate, with the means to read them and to write answers. */
public record InputField<K>(CanonicalField<K> field, Reader<K> reader, Writer<K> writer) {
  /** Declines unless each expression is rational in the variable. */
  public static InputField<?> of(List<IExpr> expressions, IExpr variable, EvalEngine engine) {
    Set<IExpr> opaque = new HashSet<>();
    while (true) {
      InputScan scan = new InputScan(expressions, variable, opaque, engine);
      try {
        return scan.atoms().isEmpty()
            ? over(new RationalGround(), scan, variable, engine)
            : over(new ParameterGround(scan.atoms(), engine), scan, variable, engine);
      } catch (Radicals.BranchException e) {
        opaque.add(e.radicand);
      }
    }
  }

  /** A constant as the field that it generates writes it; not evaluated. */
  public static IExpr normalForm(IExpr constant, EvalEngine engine) {
    return of(List.of(constant), F.Dummy("x"), engine).rewritten(constant);
  }

  private IExpr rewritten(IExpr constant) {
    return writer.constant(reader.constant(constant));
  }

  /** Declines unless the expression is rational in the variable. */
  public static void requireRational(IExpr expr, IExpr variable) {
    if (!isRational(expr, variable)) {
      throw InputScan.notRational(expr, variable);
    }
  }

  /** Whether the expression is rational in the variable, by its shape alone. */
  public static boolean isRational(IExpr expr, IExpr variable) {
    if (TypedMonomial.degree(expr, variable) >= 0) {
      return true;
    }
    if (expr.isPlus() || expr.isTimes()) {
      return Expressions.arguments(expr).stream()
          .allMatch(operand -> isRational(operand, variable));
    }
    if (expr.isPower() && expr.exponent().isInteger()) {
      return isRational(expr.base(), variable);
    }
    return InputScan.isConstant(expr, variable);
  }

  private static <B> InputField<?> over(
      Ground<B> ground, InputScan scan, IExpr variable, EvalEngine engine) {
    if (scan.algebraic().isEmpty()) {
      CanonicalField<B> field =
          ground.isSuspect() ? watched(ground.field(), ground.values(0), ground) : ground.field();
      return assemble(
          field,
          ground,
          scan,
          variable,
          constant -> ground.evaluate(constant, field, b -> b, Map.of()));
    }
    Radicals<B> radicals =
        Stages.run("number field", () -> new Radicals<>(ground, scan.algebraic(), engine));
    CanonicalField<Polynomial<B>> field =
        ground.isSuspect()
            ? watched(radicals.field(), radicals.values(), radicals)
            : radicals.field();
    return assemble(
        field, radicals, scan, variable, constant -> radicals.evaluate(constant, field));
  }

  private static <K> CanonicalField<K> watched(
      CanonicalField<K> formal, Embedding<K> values, ElementWriter<K> elementWriter) {
    return new WatchedField<>(
        formal, values, element -> Messages.quote(elementWriter.write(element)));
  }

  private static <K> InputField<K> assemble(
      CanonicalField<K> field,
      ElementWriter<K> elementWriter,
      InputScan scan,
      IExpr variable,
      Function<Constant, K> value) {
    Map<IExpr, K> leaves = new HashMap<>();
    scan.constants()
        .forEach(
            (leaf, constant) ->
                leaves.put(
                    leaf,
                    field instanceof WatchedField<K> watched
                        ? watched.checked(value.apply(constant))
                        : value.apply(constant)));
    return new InputField<>(
        field, new Reader<>(field, variable, leaves), new Writer<>(field, variable, elementWriter));
  }
}
