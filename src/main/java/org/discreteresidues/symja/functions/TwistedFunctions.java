package org.discreteresidues.symja.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.canonical.WatchedField;
import org.discreteresidues.polar.Weights;
import org.discreteresidues.symja.convert.Reader;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.road.OutermostCall;
import org.discreteresidues.symja.terms.Ratios;
import org.discreteresidues.symja.terms.TwistedSum;
import org.discreteresidues.symja.tidy.Phasors;
import org.discreteresidues.symja.tidy.Tidy;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The residue functions for sums of z^x·r(x). Each ratio z has residues of its own. */
final class TwistedFunctions {

  private TwistedFunctions() {}

  /** What a function does once the terms are over one field. */
  @FunctionalInterface
  interface Job {
    <K> IExpr run(Terms<K> terms);
  }

  /** Which terms a function takes. */
  enum Takes {
    /** Those that show their ratios, so that an answer can be read by them. */
    POWERS,
    /** Also waves and Fibonacci numbers. */
    ALL
  }

  /**
   * The terms of a call.
   *
   * @param byRatio for each ratio, the function beside its power in each of the terms
   */
  record Terms<K>(Problem<K> problem, Map<K, List<FractionSum<K>>> byRatio) {
    Weights<K> weights(K z) {
      return new Weights<>(problem.input().field(), z);
    }

    /** The answer for the one ratio, or the rules z → answer if there are several. */
    IExpr forEachRatio(BiFunction<Weights<K>, List<FractionSum<K>>, IExpr> answer) {
      List<IExpr> rules = new ArrayList<>();
      byRatio.forEach(
          (z, fs) ->
              rules.add(
                  Expressions.call(
                      S.Rule, problem.out().constant(z), answer.apply(weights(z), fs))));
      return rules.size() == 1 ? rules.get(0).second() : Expressions.call(S.List, rules);
    }
  }

  /** The job's answer if the first argument holds such terms, and else the rational job's. */
  static IExpr solve(Call call, Takes takes, Job job, Call.Job rational) {
    return solve(call, call.get(call.size() - 1), List.of(), takes, job)
        .orElseGet(() -> call.solve(rational));
  }

  /** Empty if the terms are rational, or of another kind, or the shift is not by 1. */
  static Optional<IExpr> solve(
      Call call, IExpr variable, List<IExpr> constants, Takes takes, Job job) {
    List<IExpr> given = Expressions.operands(call.get(0), S.List);
    if (!Predicates.isVariable(variable) || call.isRationalIn(variable)) {
      return Optional.empty();
    }
    ISymbol k = F.Dummy("k");
    Knowledge knowledge = call.knowledge();
    List<Map<IExpr, IExpr>> terms = new ArrayList<>();
    List<IExpr> data = new ArrayList<>(constants);
    for (IExpr term : given) {
      Optional<TwistedSum> sum =
          TwistedSum.of(List.of(Expressions.substitute(term, Map.of(variable, k))), k, knowledge);
      if (sum.isEmpty() || (takes == Takes.POWERS && !sum.get().isInPowers())) {
        return Optional.empty();
      }
      Map<IExpr, IExpr> functions = sum.get().byRatio();
      functions.replaceAll((z, f) -> Expressions.substitute(f, Map.of(k, variable)));
      if (!sum.get().isInPowers()) {
        functions.replaceAll((z, f) -> withConstantWavesAsPowers(f, knowledge));
      }
      terms.add(functions);
      data.addAll(functions.keySet());
      data.addAll(functions.values());
    }
    return Optional.of(
        call.solve(
            variable,
            data,
            new Call.Job() {
              @Override
              public <K> IExpr run(Problem<K> problem) {
                return job.run(read(problem, terms));
              }
            }));
  }

  /** The field then sees that sin(x + 1) is sin x·cos 1 + cos x·sin 1. */
  private static IExpr withConstantWavesAsPowers(IExpr f, Knowledge knowledge) {
    return Expressions.rewrite(
        f,
        part ->
            Predicates.isWave(part)
                ? Optional.of(knowledge.call(S.TrigToExp, part))
                : Optional.empty());
  }

  private static <K> Terms<K> read(Problem<K> problem, List<Map<IExpr, IExpr>> terms) {
    Field<K> field = problem.input().field();
    Reader<K> reader = problem.input().reader();
    Map<K, List<FractionSum<K>>> byRatio = new LinkedHashMap<>();
    Ratios<K> ratios = new Ratios<>(field);
    for (int i = 0; i < terms.size(); i++) {
      for (Map.Entry<IExpr, IExpr> part : terms.get(i).entrySet()) {
        List<FractionSum<K>> functions =
            byRatio.computeIfAbsent(
                ratios.checked(reader.constant(part.getKey())),
                z ->
                    new ArrayList<>(
                        Collections.nCopies(terms.size(), FractionSum.of(field.polynomial()))));
        functions.set(
            i, FractionSum.sum(field, List.of(functions.get(i), reader.function(part.getValue()))));
      }
    }
    return new Terms<>(problem, byRatio);
  }

  static <K> IExpr discreteResidues(Terms<K> terms) {
    Problem<K> p = terms.problem;
    return terms.forEachRatio(
        (weights, fs) ->
            p.isPlural()
                ? PaperFunctions.residueArray(p, weights.together(fs))
                : PaperFunctions.residuePairs(p, weights.byOrder(fs.get(0))));
  }

  static <K> IExpr table(Terms<K> terms) {
    terms.problem.call().requireOneFunction(0);
    return terms.forEachRatio(
        (weights, fs) -> ResidueTables.of(terms.problem, weights.together(fs).get(0)));
  }

  static <K> IExpr residue(Terms<K> terms) {
    Problem<K> p = terms.problem;
    p.call().requireOneFunction(0);
    K point = ReadableFunctions.point(p);
    return terms.forEachRatio(
        (weights, fs) -> ReadableFunctions.residue(p, weights.about(fs.get(0), point)));
  }

  static <K> IExpr summableQ(Terms<K> terms) {
    Problem<K> p = terms.problem;
    p.call().requireOneFunction(0);
    for (Map.Entry<K, List<FractionSum<K>>> part : terms.byRatio.entrySet()) {
      Weights<K> weights = terms.weights(part.getKey());
      // A prime sees no hidden relation among the constants.
      boolean trustsPrimes = !(p.input().field() instanceof WatchedField);
      if ((trustsPrimes && weights.refutes(part.getValue().get(0)))
          || !p.residues().isSummable(weights.together(part.getValue()).get(0))) {
        return S.False;
      }
    }
    return p.call().wantsCertificate() ? certificate(p.call().get(0), p) : S.True;
  }

  /** The intersection of the ratios' spaces: all that is orthogonal to each one's complement. */
  static <K> IExpr summabilitySpace(Terms<K> terms) {
    Problem<K> p = terms.problem;
    CanonicalField<K> field = p.input().field();
    List<IExpr> given = p.call().list(0);
    List<List<K>> conditions = new ArrayList<>();
    terms.byRatio.forEach(
        (z, fs) -> {
          List<List<K>> space = p.residues().summabilitySpace(terms.weights(z).together(fs));
          conditions.addAll(field.kernel(space, given.size()));
        });
    return Expressions.list(
        field.kernel(conditions, given.size()),
        v -> {
          IExpr row = Expressions.list(v, c -> inGivenFunctions(p.out().constant(c), p.call()));
          if (!p.call().wantsCertificate()) {
            return row;
          }
          List<IExpr> multiples =
              IntStream.range(0, v.size())
                  .mapToObj(i -> Expressions.times(row.getAt(i + 1), given.get(i)))
                  .toList();
          return Expressions.list(row, certificate(Expressions.plus(multiples), p));
        });
  }

  private static IExpr inGivenFunctions(IExpr constant, Call call) {
    boolean ofWaves =
        Expressions.contains(call.get(0), part -> part.isAST(S.Sin) || part.isAST(S.Cos));
    Knowledge knowledge = call.knowledge();
    return ofWaves ? Phasors.powersAsWaves(knowledge.evaluate(constant), knowledge) : constant;
  }

  /** The indefinite sum of a summable term. */
  private static <K> IExpr certificate(IExpr term, Problem<K> p) {
    EvalEngine engine = p.call().engine();
    IExpr variable = p.out().variable();
    ISymbol x = F.Dummy("x");
    IExpr renamed = engine.evaluate(Expressions.substitute(term, Map.of(variable, x)));
    IExpr sum = OutermostCall.certificate(renamed, x, engine);
    if (Expressions.contains(sum, Known::isPolylogarithm)) {
      // The remainder vanishes by an addition theorem, which shows only in powers.
      Knowledge knowledge = p.call().knowledge();
      IExpr inPowers = OutermostCall.certificate(knowledge.call(S.TrigToExp, renamed), x, engine);
      sum = Tidy.of(Phasors.powersAsWaves(inPowers, knowledge), knowledge);
    }
    return Expressions.substitute(LongNumbers.released(sum), Map.of(x, variable));
  }
}
