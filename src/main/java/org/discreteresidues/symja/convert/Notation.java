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
import org.matheclipse.core.interfaces.IExpr;

/** The field that some expressions generate, with the means to read them and to write answers. */
public record Notation<K>(CanonicalField<K> field, Reader<K> reader, Writer<K> writer) {
  /** Declines unless each expression is rational in the variable. */
  public static Notation<?> of(List<IExpr> expressions, IExpr variable) {
    Set<IExpr> opaque = new HashSet<>();
    while (true) {
      Survey survey = new Survey(expressions, variable, opaque);
      try {
        return survey.atoms().isEmpty()
            ? over(new RationalGround(), survey, variable)
            : over(new ParameterGround(survey.atoms()), survey, variable);
      } catch (Radicals.BranchException e) {
        opaque.add(e.radicand);
      }
    }
  }

  /** Declines unless the expression is rational in the variable. */
  public static void requireRational(IExpr expr, IExpr variable) {
    if (!isRational(expr, variable)) {
      throw Survey.notRational(expr, variable);
    }
  }

  /** Whether the expression is rational in the variable, by its shape alone. */
  public static boolean isRational(IExpr expr, IExpr variable) {
    if (expr.isPlus() || expr.isTimes()) {
      return Expressions.arguments(expr).stream()
          .allMatch(operand -> isRational(operand, variable));
    }
    if (expr.isPower() && expr.exponent().isInteger()) {
      return isRational(expr.base(), variable);
    }
    return expr.equals(variable) || Survey.isConstant(expr, variable);
  }

  private static <B> Notation<?> over(Ground<B> ground, Survey survey, IExpr variable) {
    if (survey.algebraic().isEmpty()) {
      CanonicalField<B> field =
          ground.isSuspect() ? watched(ground.field(), ground.values(0), ground) : ground.field();
      return assemble(
          field,
          ground,
          survey,
          variable,
          constant -> ground.evaluate(constant, field, b -> b, Map.of()));
    }
    Radicals<B> radicals =
        Stages.run("number field", () -> new Radicals<>(ground, survey.algebraic()));
    CanonicalField<Polynomial<B>> field =
        ground.isSuspect()
            ? watched(radicals.field(), radicals.values(), radicals)
            : radicals.field();
    return assemble(
        field, radicals, survey, variable, constant -> radicals.evaluate(constant, field));
  }

  private static <K> CanonicalField<K> watched(
      CanonicalField<K> formal, Embedding<K> values, Spelling<K> spelling) {
    return new WatchedField<>(formal, values, element -> Messages.quote(spelling.write(element)));
  }

  private static <K> Notation<K> assemble(
      CanonicalField<K> field,
      Spelling<K> spelling,
      Survey survey,
      IExpr variable,
      Function<Constant, K> value) {
    Map<IExpr, K> leaves = new HashMap<>();
    survey
        .constants()
        .forEach(
            (leaf, constant) ->
                leaves.put(
                    leaf,
                    field instanceof WatchedField<K> watched
                        ? watched.checked(value.apply(constant))
                        : value.apply(constant)));
    return new Notation<>(
        field, new Reader<>(field, variable, leaves), new Writer<>(field, variable, spelling));
  }
}
