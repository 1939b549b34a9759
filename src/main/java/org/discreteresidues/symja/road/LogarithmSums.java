package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.summation.convergence.Convergence;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.limits.Sequences;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.terms.Periods;
import org.discreteresidues.symja.tidy.Tidy;
import org.discreteresidues.work.Partition;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Σ c·log r(k) is c·log Π r(k), where r is positive. Other terms of ours may stand beside it. */
record LogarithmSums(SingleIteration iteration, Facts facts) {
  /** coefficient·log argument. */
  private record Logarithm(IExpr coefficient, IExpr argument) {}

  private record Parts(List<Logarithm> logarithms, IExpr others) {}

  private Knowledge knowledge() {
    return iteration.setting().knowing(facts);
  }

  private SingleIteration products() {
    return new SingleIteration(Operation.PRODUCT, iteration.k(), iteration.setting());
  }

  /** Holds from where the arguments stay positive. */
  Optional<IExpr> indefinite(IExpr term, ISymbol x) {
    Transcript.note(() -> Finding.Kind.LOGARITHMIC);
    Positivity positivity = new Positivity(iteration.k(), knowledge());
    Optional<Parts> parts =
        parts(term)
            .filter(
                p -> p.logarithms.stream().allMatch(log -> positivity.isEventual(log.argument)));
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    List<IExpr> terms =
        new ArrayList<>(List.of(iteration.indefinite(parts.get().others, x).orElseThrow()));
    for (Logarithm log : joined(parts.get().logarithms)) {
      terms.add(logarithm(log, products().indefinite(log.argument, x).orElseThrow()));
    }
    return Optional.of(knowledge().evaluate(Expressions.plus(terms)));
  }

  Optional<Cases<IExpr>> definite(IExpr term, Interval interval) {
    if (iteration.operation() != Operation.SUM || !Expressions.contains(term, this::isLogarithm)) {
      return Optional.empty();
    }
    Transcript.note(() -> Finding.Kind.LOGARITHMIC);
    Optional<Parts> parts = parts(term);
    if (interval.isFinite()) {
      return parts.isPresent() ? byProducts(parts.get(), interval) : byClasses(term, interval);
    }
    boolean isOneProduct =
        parts.filter(p -> p.others.isZero() && joined(p.logarithms).size() == 1).isPresent();
    if (isOneProduct) {
      return byProducts(parts.orElseThrow(), interval);
    }
    return parts.isPresent() || !classes(term).isEmpty()
        ? byLimit(term, interval)
        : Optional.empty();
  }

  private boolean isLogarithm(IExpr part) {
    return part.isAST(S.Log, 2) && Expressions.contains(part, Predicate.isEqual(iteration.k()));
  }

  /** Empty unless the term is linear in logarithms of rational functions, with the rest ours. */
  private Optional<Parts> parts(IExpr term) {
    if (iteration.operation() != Operation.SUM || !Expressions.contains(term, this::isLogarithm)) {
      return Optional.empty();
    }
    Set<IExpr> found = Expressions.parts(term, this::isLogarithm);
    Map<IExpr, IExpr> names = new LinkedHashMap<>();
    found.forEach(log -> names.put(log, F.Dummy("log")));
    IExpr rest = Expressions.substitute(term, names);
    Predicate<IExpr> varies =
        Expressions.among(names.values()).or(Predicate.isEqual(iteration.k()));
    List<Logarithm> logarithms = new ArrayList<>();
    for (Map.Entry<IExpr, IExpr> log : names.entrySet()) {
      IExpr c = knowledge().call(S.D, rest, log.getValue());
      if (Expressions.contains(c, varies)
          || !InputField.isRational(log.getKey().first(), iteration.k())) {
        return Optional.empty();
      }
      logarithms.add(new Logarithm(c, log.getKey().first()));
      rest = knowledge().evaluate(Expressions.substitute(rest, Map.of(log.getValue(), F.C0)));
    }
    return Optional.of(new Parts(logarithms, rest))
        .filter(p -> iteration.reader(facts).isOurs(p.others));
  }

  /** Those whose coefficients differ by a rational factor, as one. */
  private List<Logarithm> joined(List<Logarithm> logarithms) {
    Map<IExpr, Map<IExpr, Rational>> groups = new LinkedHashMap<>();
    for (Logarithm log : logarithms) {
      List<IExpr> factors = Expressions.operands(log.coefficient, S.Times);
      Optional<Rational> number = Expressions.rational(factors.get(0));
      IExpr unit = Expressions.times(factors.subList(number.isPresent() ? 1 : 0, factors.size()));
      groups
          .computeIfAbsent(unit, key -> new LinkedHashMap<>())
          .put(log.argument, number.orElse(Rational.ONE));
    }
    List<Logarithm> joined = new ArrayList<>();
    groups.forEach(
        (unit, multiples) -> {
          Rational content = RationalField.Q.content(List.copyOf(multiples.values()));
          List<IExpr> powers = new ArrayList<>();
          multiples.forEach(
              (r, c) -> powers.add(Expressions.power(r, Expressions.number(c.divide(content)))));
          joined.add(
              new Logarithm(
                  Expressions.times(Expressions.number(content), unit), Expressions.times(powers)));
        });
    return joined;
  }

  private Optional<Cases<IExpr>> byProducts(Parts parts, Interval interval) {
    Knowledge nonempty = iteration.setting().knowing(facts.and(interval.isNotEmpty()));
    Positivity positivity = new Positivity(iteration.k(), nonempty);
    List<IExpr> conditions = new ArrayList<>();
    for (Logarithm log : parts.logarithms) {
      Optional<List<IExpr>> needed = positivity.conditions(log.argument, interval);
      if (needed.isEmpty()) {
        return Optional.empty();
      }
      conditions.addAll(needed.get());
    }
    Presumptions presumptions = iteration.setting().presumptions();
    if (conditions.stream().anyMatch(presumptions::holdsIndex)) {
      return Optional.empty();
    }
    List<Cases<IExpr>> values = new ArrayList<>();
    for (Logarithm log : joined(parts.logarithms)) {
      values.add(product(log.argument, interval).map(product -> logarithm(log, product)));
    }
    values.add(iteration.definite(parts.others, interval, facts).orElseThrow());
    conditions.forEach(presumptions::forValidity);
    return Optional.of(
        Cases.together(facts, values).map(all -> knowledge().evaluate(Expressions.plus(all))));
  }

  private Cases<IExpr> product(IExpr argument, Interval interval) {
    try {
      return products().definite(argument, interval, facts).orElseThrow();
    } catch (DeclinedException e) {
      throw e.reason() == DeclinedException.Reason.DIVERGENT ? Convergence.noLimit() : e;
    }
  }

  private IExpr logarithm(Logarithm log, IExpr product) {
    IExpr value = knowledge().call(S.Log, Tidy.of(product, knowledge()));
    return knowledge().call(S.Times, log.coefficient, value);
  }

  private List<IExpr> classes(IExpr term) {
    Predicate<IExpr> isOurs =
        t -> parts(t).isPresent() || iteration.reader(facts).areTwisted(List.of(t));
    return new Periods(iteration.k(), knowledge())
        .classes(term, terms -> terms.stream().allMatch(isOurs));
  }

  private Optional<Cases<IExpr>> byClasses(IExpr term, Interval interval) {
    return new ResidueClasses(iteration, term, classes(term)).definite(interval, facts);
  }

  /** The logarithms may make up for a divergence of the other terms, as in Σ 1/k − log(1 + 1/k). */
  private Optional<Cases<IExpr>> byLimit(IExpr term, Interval interval) {
    ISymbol n = F.Dummy("n");
    Optional<IExpr> partial =
        interval.lower().filter(Quantity::isConstant).flatMap(a -> partialSum(term, a, n));
    if (partial.isEmpty() && term.isPlus()) {
      // The host would take the summands one by one.
      throw DeclinedException.undecided(
          "Whether the sum of " + Messages.quote(term) + " converges is not known.");
    }
    return partial.map(form -> existing(limit(form, n))).map(Cases::of);
  }

  /** The closed form up to n, with its conditions noted. */
  private Optional<IExpr> partialSum(IExpr term, Quantity lower, ISymbol n) {
    Setting setting = iteration.setting();
    Bounds bounds = new Bounds(setting.quantities().evaluated(lower), n, F.C1);
    Nest partial = new Nest(Operation.SUM, term, iteration.k(), bounds);
    Optional<IExpr> form =
        OutermostCall.definite(partial, setting.options(), setting.engine())
            .form()
            .filter(closed -> !Expressions.contains(closed, Predicate.isEqual(iteration.k())));
    if (form.filter(closed -> closed.isAST(S.ConditionalExpression)).isEmpty()) {
      return form;
    }
    IExpr condition = form.get().second();
    if (Expressions.contains(condition, Predicate.isEqual(n))
        || setting.presumptions().holdsIndex(condition)) {
      return Optional.empty();
    }
    setting.presumptions().forValidity(condition);
    return Optional.of(form.get().first());
  }

  /**
   * With a parameter, the limit would not know that the arguments of the logarithms are positive.
   */
  private IExpr limit(IExpr form, ISymbol n) {
    EvalEngine engine = iteration.setting().engine();
    if (!Expressions.contains(form, part -> Predicates.isVariable(part) && !part.equals(n))) {
      return Sequences.limit(form, n, engine);
    }
    List<IExpr> factors = new ArrayList<>();
    for (IExpr summand : Expressions.operands(knowledge().expand(form), S.Plus)) {
      factors.add(Expressions.power(S.E, summand));
    }
    IExpr product = knowledge().evaluate(Sequences.limit(Expressions.times(factors), n, engine));
    Partition<IExpr> byBase =
        Partition.of(
            Expressions.operands(product, S.Times),
            factor -> factor.isPower() && factor.base().equals(S.E));
    List<IExpr> exponents = byBase.passing().stream().map(IExpr::exponent).toList();
    IExpr rest = Expressions.call(S.Log, Expressions.times(byBase.others()));
    return knowledge().call(S.Plus, Expressions.plus(exponents), rest);
  }

  /** The limit, as one logarithm if that is shorter. */
  private IExpr existing(IExpr limit) {
    if (limit.isIndeterminate()) {
      throw Convergence.noLimit();
    }
    boolean isReal = !limit.isDirectedInfinity() && knowledge().signs(limit).size() == 1;
    List<IExpr> factors =
        Expressions.operands(limit, S.Plus).stream().map(t -> knowledge().call(S.Exp, t)).toList();
    IExpr joined = knowledge().call(S.Log, Expressions.times(factors));
    return isReal && joined.leafCount() < limit.leafCount() ? joined : limit;
  }
}
