package org.discreteresidues.symja.functions;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.harmonic.HarmonicPolynomial;
import org.discreteresidues.symja.harmonic.HarmonicSummability;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.HyperField;
import org.discreteresidues.symja.hyper.HyperReader;
import org.discreteresidues.symja.hyper.Summability;
import org.discreteresidues.telescoping.Telescoper;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The functions of hypergeometric terms. */
final class HyperFunctions {
  static final List<Definition> DEFINITIONS =
      List.of(
          new Definition(
              "HypergeometricReduction",
              "HypergeometricReduction[t, x] gives {g, h} with t = g(x + 1) - g(x) + h, where h is"
                  + " a residual form of the hypergeometric term t: 0 exactly when t is summable.",
              2,
              2,
              Set.of(),
              HyperFunctions::reduction),
          new Definition(
              "HypergeometricTelescoper",
              "HypergeometricTelescoper[t, k, n, s] gives the least monic operator L in the shift s"
                  + " of n for which L(t) is summable in k, or None.",
              4,
              4,
              Set.of(Definition.Option.CERTIFICATE),
              HyperFunctions::telescoper),
          new Definition(
              "SumRecurrence",
              "SumRecurrence[t, {k, a, b}, y[n]] gives a linear recurrence for the sum y[n] of the"
                  + " hypergeometric term t, and the initial values that determine it.",
              3,
              3,
              Set.of(),
              SumRecurrenceCall::answer));

  private HyperFunctions() {}

  /** Whether the first argument has factorials or harmonic numbers, under the shift by 1. */
  static boolean takes(Call call) {
    return Predicates.isVariable(call.get(1))
        && !call.isRationalIn(call.get(1))
        && (HyperReader.hasGamma(call.get(0), call.get(1)) || isHarmonic(call));
  }

  private static boolean isHarmonic(Call call) {
    return HarmonicPolynomial.occursIn(call.get(0), call.get(1));
  }

  private static Summability<?> summability(
      List<IExpr> terms, Names names, Call call, boolean certifies) {
    call.requireDefaultMethod();
    List<IExpr> renamed = terms.stream().map(names::toPlain).toList();
    return new Summability<>(
        HyperField.required(renamed, names.plain(), call.knowledge()),
        names.plain().get(0),
        certifies);
  }

  /** The reduced echelon basis of the weights that make the terms summable. */
  private static List<List<IExpr>> space(List<List<IExpr>> rows, int count, Call call) {
    return kernel(
        InputField.of(rows.stream().flatMap(List::stream).toList(), F.Dummy("x"), call.engine()),
        rows,
        count);
  }

  private static <K> List<List<IExpr>> kernel(
      InputField<K> input, List<List<IExpr>> rows, int length) {
    List<List<K>> matrix =
        rows.stream().map(row -> row.stream().map(input.reader()::constant).toList()).toList();
    return input.field().kernel(matrix, length).stream()
        .map(row -> row.stream().map(input.writer()::constant).toList())
        .toList();
  }

  private static HarmonicSummability<?> harmonic(List<IExpr> terms, Names names, Call call) {
    call.requireDefaultMethod();
    return HarmonicSummability.of(
        terms.stream().map(names::toPlain).toList(), names.plain().get(0), call.knowledge());
  }

  static IExpr summableQ(Call call) {
    Names names = Names.of(call.get(1));
    List<IExpr> given = List.of(call.oneTerm());
    if (isHarmonic(call)) {
      HarmonicSummability<?> term = harmonic(given, names, call);
      return verdict(term.conditions(), term::certificate, names, call);
    }
    Summability<?> term = summability(given, names, call, call.wantsCertificate());
    return term.isRefuted()
        ? S.False
        : verdict(term.conditions(), weights -> term.split(weights).g(), names, call);
  }

  private static IExpr verdict(
      List<List<IExpr>> conditions,
      Function<List<IExpr>, IExpr> certificate,
      Names names,
      Call call) {
    if (space(conditions, 1, call).isEmpty()) {
      return S.False;
    }
    return call.wantsCertificate() ? names.toTyped(certificate.apply(List.of(F.C1))) : S.True;
  }

  static IExpr summabilitySpace(Call call) {
    Names names = Names.of(call.get(1));
    if (isHarmonic(call)) {
      HarmonicSummability<?> terms = harmonic(call.list(0), names, call);
      return basis(terms.conditions(), terms::certificate, names, call);
    }
    Summability<?> terms = summability(call.list(0), names, call, call.wantsCertificate());
    return basis(terms.conditions(), weights -> terms.split(weights).g(), names, call);
  }

  private static IExpr basis(
      List<List<IExpr>> conditions,
      Function<List<IExpr>, IExpr> certificate,
      Names names,
      Call call) {
    return Expressions.list(
        space(conditions, call.list(0).size(), call),
        weights -> {
          IExpr row = Expressions.call(S.List, weights);
          return call.wantsCertificate()
              ? Expressions.list(row, names.toTyped(certificate.apply(weights)))
              : row;
        });
  }

  private static IExpr reduction(Call call) {
    Names names = Names.of(call.get(1));
    Summability<?> term = summability(List.of(call.oneTerm()), names, call, true);
    Summability.Split split = term.split(List.of(F.C1));
    // The parts of h may cancel through constants that only the space's field compares.
    boolean cancels = split.h().isPlus() && !space(term.conditions(), 1, call).isEmpty();
    return names.toTyped(Expressions.list(split.g(), cancels ? F.C0 : split.h()));
  }

  private static IExpr telescoper(Call call) {
    Names names = Names.of(call.get(1), call.get(2));
    RelationFunctions.withOperator(List.of(call.get(0), call.get(2)), call.get(3), call.get(1));
    HyperField<?> field =
        HyperField.required(
            List.of(names.toPlain(call.oneTerm())), names.plain(), call.knowledge());
    return names.toTyped(telescoper(field, names, call));
  }

  private static <K> IExpr telescoper(HyperField<K> field, Names names, Call call) {
    Variable<K> k = field.variable(names.plain().get(0));
    Variable<K> n = field.variable(names.plain().get(1));
    List<HyperTerm<K>> terms = Similarity.collected(field.terms(), k);
    Optional<Telescoper<K>> found =
        Telescoper.of(terms, k, n, call.wantsCertificate(), Telescoper.MAX_ORDER);
    if (found.isEmpty()) {
      return S.None;
    }
    List<K> monic = field.field().polynomial(found.get().operator()).monic().coefficients();
    IExpr operator = RelationFunctions.operator(monic, call.get(3), field.input().writer());
    if (!call.wantsCertificate()) {
      return operator;
    }
    List<HyperTerm<K>> g =
        IntStream.range(0, terms.size())
            .mapToObj(i -> found.get().certificate(i, monic, k))
            .toList();
    return Expressions.list(operator, field.writer().sum(g));
  }
}
