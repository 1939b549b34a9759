package org.discreteresidues.symja.functions;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Facts;
import org.discreteresidues.residues.Residues;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.host.SystemSymbols;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The evaluated arguments and options of one call. */
public final class Call {
  private final Definition definition;
  private final List<IExpr> arguments;
  private final EvalEngine engine;
  private final IdentityHashMap<IExpr, Boolean> rational = new IdentityHashMap<>();
  private boolean asPrinted;
  private boolean certificate;

  /** What a function does once its field is known. */
  @FunctionalInterface
  interface Job {
    <K> IExpr run(Problem<K> problem);
  }

  Call(Definition definition, List<IExpr> given, EvalEngine engine) {
    this.engine = engine;
    this.definition = definition;
    int count = given.size();
    while (count > 0 && isOption(given.get(count - 1), count)) {
      count--;
    }
    arguments = List.copyOf(given.subList(0, count));
    // The first of two settings wins, as everywhere in Symja.
    for (int i = given.size() - 1; i >= count; i--) {
      option(given.get(i).first(), given.get(i).second());
    }
    if (count < definition.fewest() || count > definition.most()) {
      String expected =
          definition.fewest()
              + (definition.most() > definition.fewest() ? " or " + definition.most() : "");
      throw DeclinedException.argument(
          "Called with "
              + count
              + (count == 1 ? " argument; " : " arguments; ")
              + expected
              + " are expected, the variable among them.");
    }
  }

  /** A shift is a rule too, but its left side recurs on its right. */
  private boolean isOption(IExpr expr, int position) {
    if (!expr.isRuleAST()) {
      return false;
    }
    IExpr name = expr.first();
    return name.equals(S.Method)
        || SystemSymbols.isNamed(name, "Certificate")
        || (position > definition.fewest()
            && !Expressions.contains(expr.second(), Predicate.isEqual(name)));
  }

  private void option(IExpr name, IExpr value) {
    if (name.equals(S.Method) && definition.options().contains(Definition.Option.METHOD)) {
      asPrinted = value.isString() && value.toString().equals("Paper");
      if (!asPrinted && !value.equals(S.Automatic)) {
        throw DeclinedException.argument(
            "Method is Automatic or \"Paper\", not " + Messages.quote(value) + ".");
      }
    } else if (SystemSymbols.isNamed(name, "Certificate")
        && definition.options().contains(Definition.Option.CERTIFICATE)) {
      certificate = value.isTrue();
      if (!certificate && !value.isFalse()) {
        throw DeclinedException.argument(
            "Certificate is True or False, not " + Messages.quote(value) + ".");
      }
    } else {
      throw DeclinedException.argument(
          Messages.quote(name) + " is not an option of this function.");
    }
  }

  EvalEngine engine() {
    return engine;
  }

  /** What is known when no symbol has a role and nothing is assumed. */
  Knowledge knowledge() {
    return new Knowledge(new Quantities(Map.of(), engine), Facts.NONE, Set.of());
  }

  /** Declines the paper's method for a term that the paper does not treat. */
  void requireDefaultMethod() {
    requireDefaultMethod("rational functions");
  }

  /** The same, with what the paper does treat. */
  void requireDefaultMethod(String treated) {
    if (asPrinted) {
      throw DeclinedException.argument("The paper's algorithms are for " + treated + " alone.");
    }
  }

  int size() {
    return arguments.size();
  }

  /** The argument at an index from 0. */
  IExpr get(int index) {
    return arguments.get(index);
  }

  /**
   * Whether the first argument is a function that is rational in the variable, or a list of such.
   */
  boolean isRationalIn(IExpr variable) {
    // Several roads ask, and a long polynomial takes as long to scan as to read.
    return rational.computeIfAbsent(
        variable,
        x ->
            Expressions.operands(get(0), S.List).stream()
                .allMatch(f -> InputField.isRational(f, x)));
  }

  boolean wantsCertificate() {
    return certificate;
  }

  /** The first argument, which must be no list. */
  IExpr oneTerm() {
    requireOneFunction(0);
    return get(0);
  }

  void requireOneFunction(int index) {
    if (get(index).isList()) {
      throw DeclinedException.argument(
          "Argument " + (index + 1) + " must be one function, not a list.");
    }
  }

  /** The items of an argument that must be a list. */
  List<IExpr> list(int index) {
    if (!get(index).isList()) {
      throw DeclinedException.argument(
          "Argument " + (index + 1) + " must be a list, not " + Messages.quote(get(index)) + ".");
    }
    return Expressions.arguments(get(index));
  }

  /** Runs a job on a call whose last argument is the variable, and whose others are the data. */
  IExpr solve(Job job) {
    return solve(
        get(size() - 1),
        arguments.subList(0, size() - 1).stream()
            .flatMap(a -> Expressions.operands(a, S.List).stream())
            .toList(),
        job);
  }

  /** Runs a job over the field that the data and the shift generate. */
  IExpr solve(IExpr variableOrShift, List<IExpr> data, Job job) {
    if (ShiftRules.isMahlers(variableOrShift)) {
      throw DeclinedException.argument(
          Messages.quote(variableOrShift)
              + " is a Mahler shift, which only SummableQ, SummabilitySpace, RationalSummation and"
              + " DiscreteResidueTable take.");
    }
    boolean shifted =
        variableOrShift.isRuleAST() && definition.options().contains(Definition.Option.SHIFT);
    IExpr variable = variable(shifted ? variableOrShift.first() : variableOrShift);
    Optional<IExpr> image = shifted ? Optional.of(variableOrShift.second()) : Optional.empty();
    if (shifted && !InputField.isRational(image.get(), variable)) {
      throw ShiftRules.noShift(variable, image.get());
    }
    return run(
        InputField.of(Stream.concat(data.stream(), image.stream()).toList(), variable, engine),
        image,
        job);
  }

  private <K> IExpr run(InputField<K> input, Optional<IExpr> image, Job job) {
    Shift<K> shift =
        image.map(rule -> ShiftRules.read(input, rule)).orElseGet(() -> Shift.unit(input.field()));
    if (!shift.isUnit()) {
      requireDefaultMethod("the shift by 1");
    }
    return job.run(
        new Problem<>(
            this,
            input,
            shift,
            asPrinted ? Residues.asPrinted(input.field()) : Residues.under(shift)));
  }

  /** The expression, which must be able to serve as a variable. */
  static IExpr variable(IExpr expr) {
    if (!Predicates.isVariable(expr)) {
      throw DeclinedException.argument(Messages.quote(expr) + " is not a variable.");
    }
    return expr;
  }
}
