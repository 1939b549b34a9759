package org.discreteresidues.symja.road;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Cases;
import org.discreteresidues.range.Condition;
import org.discreteresidues.range.Facts;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.symja.convert.CasesWriter;
import org.discreteresidues.symja.convert.ConditionReader;
import org.discreteresidues.symja.convert.Quantities;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.PlainSums;
import org.discreteresidues.symja.knowledge.Presumptions;
import org.discreteresidues.symja.series.Region;
import org.discreteresidues.symja.terms.Operation;
import org.discreteresidues.symja.tidy.Tidy;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Where a call enters the {@link Road}, with what is presumed of it, and leaves it written. */
public final class OutermostCall {
  private final Quantities quantities;
  private final Alternatives alternatives;
  private final Closing closing;
  private final Road road;
  private final Setting setting;
  private final Facts assumed;

  private OutermostCall(List<Nest> nests, Options options, EvalEngine engine) {
    this(nests, Roles.of(nests, options.elementsOf(List.of(S.Integers)), engine), options, engine);
  }

  private OutermostCall(
      List<Nest> nests, Map<IExpr, Atom.Role> roles, Options options, EvalEngine engine) {
    quantities = new Quantities(roles, engine);
    List<IExpr> indices = nests.stream().<IExpr>map(Nest::variable).toList();
    alternatives = new Alternatives(quantities, indices, engine);
    setting =
        new Setting(
            quantities,
            new Presumptions(indices, options.generateConditions(), options.partlyUnderstood()),
            options);
    closing = new Closing(setting);
    road = new Road(quantities, alternatives, closing, engine);
    assumed = new ConditionReader(quantities, engine).assumed(options.assumptions());
  }

  public static Answer definite(Nest nest, Options options, EvalEngine engine) {
    IExpr iterator = nest.bounds().asList(nest.variable());
    return Transcript.part(
            () -> Parts.shown(OpenCall.of(nest.operation(), nest.term(), iterator)),
            () -> Optional.of(forAllParameters(nest, options, engine)),
            answer -> answer.form().map(Parts::shown).orElse(Expressions.call(S.Sum)))
        .orElseThrow();
  }

  private static Answer forAllParameters(Nest nest, Options options, EvalEngine engine) {
    OutermostCall call = new OutermostCall(Nest.within(nest.inert()), options, engine);
    Answer generic = call.answer(nest).map(OpenCall::reopened);
    return new NaturalParameters(nest, options, call.setting.knowing(call.assumed))
        .improve(generic);
  }

  /** An indefinite call has no range, and goes straight to the last stage. */
  public static Answer indefinite(
      Operation operation, IExpr term, ISymbol x, Options options, EvalEngine engine) {
    OutermostCall call = new OutermostCall(List.of(), options, engine);
    Optional<IExpr> form = call.closing.indefinite(operation, term, x);
    boolean stays =
        form.isEmpty() && new HypergeometricRoad(call.closing).takes(operation, term, x);
    return stays ? Answer.None.STAYS : Answer.of(form).map(found -> call.tidy(found, Facts.NONE));
  }

  /** The indefinite sum of a term that is known to telescope, with its runs written out. */
  public static IExpr certificate(IExpr term, ISymbol x, EvalEngine engine) {
    Options options = new Options(List.of(), false);
    return indefinite(Operation.SUM, term, x, options, engine).form().orElseThrow();
  }

  /**
   * Where the series of a term in k converges, given the assumptions; empty if that is not known.
   */
  public static Optional<IExpr> region(IExpr term, ISymbol k, Options options, EvalEngine engine) {
    Map<IExpr, Atom.Role> roles = new HashMap<>(Map.of(k, Atom.Role.INTEGER));
    options.elementsOf(List.of(S.Integers)).forEach(symbol -> roles.put(symbol, Atom.Role.INTEGER));
    OutermostCall call = new OutermostCall(List.of(), roles, options, engine);
    return new Region(k, call.setting.knowing(call.assumed)).of(term);
  }

  /** The sums of z^k·r(k), with nothing assumed. */
  static PlainSums plain(EvalEngine engine) {
    return new HypergeometricRoad.Plain(
        new OutermostCall(List.of(), new Options(List.of(), false), engine).setting, Facts.NONE);
  }

  private IExpr tidy(IExpr form, Facts facts) {
    return Expressions.contains(form, part -> OpenCall.isOpenCall(part) || part.isAST(S.Sum))
        ? form
        : Tidy.of(form, setting.knowing(facts));
  }

  private Answer answer(Nest nest) {
    Indexing indexing = Indexing.of(nest, quantities, assumed);
    if (assumed.implies(Condition.equal(indexing.progression().step(), Quantity.ZERO))) {
      throw DeclinedException.argument("The step is assumed to be 0.");
    }
    Facts facts = assumed.and(indexing.progression().presumptions());
    CasesWriter conditions = new CasesWriter(quantities, setting.engine());
    Transcript.noteAll(() -> conditions.given(facts.isContradictory() ? assumed : facts));
    if (facts.isContradictory()) {
      Transcript.note(() -> Finding.Kind.EMPTY);
      return new Answer.Form(nest.operation().neutral());
    }
    Indexed sum = indexing.indexed();
    Optional<Cases<IExpr>> value = value(sum, facts);
    Transcript.noteAll(
        () -> setting.presumptions().region().stream().map(Finding.Given::new).toList());
    if (value.flatMap(Cases::only).filter(form -> isWhereItBegan(form, nest)).isPresent()) {
      return Answer.None.STAYS;
    }
    if (value.isEmpty() && isMisledByIntegers(nest)) {
      return Answer.None.STAYS;
    }
    return Answer.of(value.map(cases -> written(cases, facts)))
        .map(form -> indexing.inOwnVariable(form, facts))
        .map(form -> provided(form, indexing.progression().runs()));
  }

  /** The host would ask us for the sum from 0, whatever the start. That has other terms. */
  private boolean isMisledByIntegers(Nest nest) {
    IExpr start = nest.bounds().lower();
    return !start.isInteger()
        && !start.isDirectedInfinity()
        && !Expressions.contains(start, Predicates::isVariable)
        && closing.indefinite(nest.operation(), nest.term(), nest.variable()).isPresent();
  }

  private IExpr written(Cases<IExpr> cases, Facts facts) {
    return alternatives.written(cases, facts, form -> tidy(form, facts));
  }

  /** The form under the conditions that have to be shown. */
  private IExpr provided(IExpr form, Condition runs) {
    List<IExpr> conditions = new ArrayList<>(setting.presumptions().shown());
    if (setting.options().generateConditions() && !assumed.implies(runs)) {
      conditions.add(new CasesWriter(quantities, setting.engine()).write(runs));
    }
    return conditions.isEmpty()
        ? form
        : Expressions.call(S.ConditionalExpression, form, Expressions.call(S.And, conditions));
  }

  private Optional<Cases<IExpr>> value(Indexed sum, Facts facts) {
    // Written out, the sum is right on whichever side of the range a parameter puts its pole.
    boolean avoidsCases = sum.isShort() && sum.hasMovingPoles();
    boolean isWrittenOut = avoidsCases || sum.isBestWrittenOut();
    if (isWrittenOut && !Expressions.contains(sum.term(), Nest::isNest)) {
      Transcript.note(() -> sum.interval().hasAtMost(0) ? Finding.Kind.EMPTY : Finding.Kind.ADDED);
    }
    if (!isLone(sum)) {
      return Optional.of(road.overIndices(sum, facts));
    }
    return avoidsCases ? Optional.of(road.writtenOut(sum, facts)) : closing.ours(sum, facts);
  }

  /** Such a sum needs no cutting, and if its term is not ours the host gets the call as typed. */
  private boolean isLone(Indexed sum) {
    return !Expressions.contains(sum.term(), Nest::isNest)
        && !alternatives.hasCases(sum.term())
        && !sum.isBestWrittenOut()
        && !sum.term().isDirectedInfinity();
  }

  private static boolean isWhereItBegan(IExpr form, Nest outermost) {
    return OpenCall.isOpenCall(form)
        && Nest.within(outermost.inert()).stream()
            .allMatch(nest -> Expressions.contains(form, Predicate.isEqual(nest.variable())));
  }
}
