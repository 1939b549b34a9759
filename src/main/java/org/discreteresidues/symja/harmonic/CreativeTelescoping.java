package org.discreteresidues.symja.harmonic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Similarity;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.range.Cases;
import org.discreteresidues.recurrence.Recurrence;
import org.discreteresidues.symja.derivation.Finding;
import org.discreteresidues.symja.derivation.Transcript;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.hyper.Axis;
import org.discreteresidues.symja.hyper.AxisFindings;
import org.discreteresidues.symja.hyper.HyperField;
import org.discreteresidues.symja.hyper.HyperRecurrences;
import org.discreteresidues.symja.hyper.SpotCheck;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.sequences.Dalembert;
import org.discreteresidues.symja.sequences.FreshSums;
import org.discreteresidues.symja.sequences.LinearRecurrence;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.telescoping.Telescoper;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Closes a sum whose term holds its bound. A telescoper L of the coefficients of the highest degree
 * leaves a sum of a lower degree for the right side of a recurrence, and so on down to degree 0.
 */
record CreativeTelescoping(Axis axis, Knowledge knowledge, FreshSums sums) {
  /**
   * A higher order leaves no recurrence that splits into factors of the first order in good time.
   */
  private static final int MAX_ORDER = 6;

  /** At so many n from its onset on, a form is compared with the sum. */
  private static final int CHECKS = 3;

  /** Empty if there is no closed form. */
  Optional<Cases<IExpr>> sum() {
    ISymbol n = axis.n();
    Predicate<IExpr> isOtherInteger =
        part -> !part.equals(axis.k()) && knowledge.quantities().isBound(part);
    boolean fits =
        Expressions.contains(axis.term(), Predicate.isEqual(n))
            && !Expressions.contains(axis.term(), isOtherInteger)
            && axis.lower().isInteger()
            && axis.upper().isInteger();
    if (!fits) {
      return Optional.empty();
    }
    return telescoper()
        .flatMap(
            operator ->
                new AxisFindings(axis, knowledge)
                    .asPart(
                        Finding.Kind.HARMONIC, () -> recurrence(operator).flatMap(this::solved)));
  }

  private Optional<Cases<IExpr>> solved(LinearRecurrence found) {
    SpotCheck check = new SpotCheck(axis, knowledge);
    Map<Long, IExpr> known = new HashMap<>();
    LongFunction<IExpr> values = point -> known.computeIfAbsent(point, check::exactly);
    long onset = onset(found.order());
    Transcript.note(
        () ->
            new AxisFindings(axis, knowledge)
                .of(found.coefficients(), found.right(), onset, values));
    // The form is held to the recurrence, so the sums that solve it need no derivation.
    return Transcript.unrecorded(
        () ->
            new Dalembert(sums)
                .solve(found, onset, values)
                .map(solved -> withCases(solved, found, check)));
  }

  private Cases<IExpr> withCases(
      HyperRecurrences.Solved solved, LinearRecurrence recurrence, SpotCheck check) {

    IExpr form =
        new Families(recurrence.knowledge())
            .bestUnder(solved.form(), recurrence.from(axis.least()));
    long onset = solved.onset();
    LongStream.range(onset, onset + CHECKS).forEach(point -> check.confirm(form, point));
    return check.withCases(form, LongStream.range(axis.least(), onset + CHECKS));
  }

  /** Its coefficients are polynomials in n. */
  private Optional<List<IExpr>> telescoper() {
    HarmonicPolynomial term = HarmonicPolynomial.of(axis.term(), axis.k(), knowledge).orElseThrow();
    List<IExpr> top =
        term.coefficients().entrySet().stream()
            .filter(part -> part.getKey().degree() == term.degree())
            .map(Map.Entry::getValue)
            .toList();
    return HyperField.of(top, List.of(axis.k(), axis.n()), knowledge)
        .flatMap(this::telescoper)
        .filter(operator -> operator.size() > 1 && !operator.get(0).isZero());
  }

  private <K> Optional<List<IExpr>> telescoper(HyperField<K> field) {
    Variable<K> k = field.variable(axis.k());
    Variable<K> n = field.variable(axis.n());
    List<HyperTerm<K>> terms =
        field.sums().stream().flatMap(sum -> Similarity.collected(sum, k).stream()).toList();
    return Telescoper.of(terms, k, n, false, MAX_ORDER)
        .map(Telescoper::operator)
        .map(
            operator -> {
              K common = Recurrence.commonDenominator(operator, n);
              return operator.stream()
                  .map(c -> field.writer().element(field.field().multiply(c, common)))
                  .toList();
            });
  }

  /** The range that the sums at n, …, n + order share. */
  private Affine shared(Affine end, int order, int inward) {
    return end.slope().signum() == inward ? end.onClass(1, order) : end;
  }

  /** From here on, the shared range is a long one. */
  private long onset(int order) {
    Affine length = shared(axis.upper(), order, -1).minus(shared(axis.lower(), order, 1));
    return Math.max(
        axis.least(), Onset.exactly(length.plus(1L - Dalembert.LONG_RANGE).firstNonnegative()));
  }

  private Optional<LinearRecurrence> recurrence(List<IExpr> operator) {
    int order = operator.size() - 1;
    ISymbol k = axis.k();
    Affine lower = shared(axis.lower(), order, 1);
    Affine upper = shared(axis.upper(), order, -1);
    List<IExpr> inside = new ArrayList<>();
    List<IExpr> outside = new ArrayList<>();
    for (int i = 0; i <= order; i++) {
      IExpr moved =
          Expressions.substitute(
              axis.term(), Map.of(axis.n(), Expressions.plus(axis.n(), F.ZZ(i))));
      IExpr term = Expressions.times(operator.get(i), moved);
      inside.add(term);
      outside.add(between(term, axis.lower().onClass(1, i), lower.plus(-1)));
      outside.add(between(term, upper.plus(1), axis.upper().onClass(1, i)));
    }
    IExpr applied = Forms.withLinearArguments(Expressions.plus(inside), knowledge);
    int degree = HarmonicPolynomial.of(axis.term(), k, knowledge).orElseThrow().degree();
    if (HarmonicSums.Split.of(applied, k, knowledge)
        .filter(split -> split.degree() < degree)
        .isEmpty()) {
      return Optional.empty();
    }
    IExpr ends = Forms.withLinearArguments(Expressions.plus(outside), knowledge);
    return sums.forLarge(
            applied, Expressions.list(k, written(lower), written(upper)), axis.n(), onset(order))
        .map(sum -> knowledge.call(S.Plus, sum, ends))
        .filter(right -> !Predicates.isUndefined(right))
        .map(
            right ->
                LinearRecurrence.of(
                    operator, new Families(knowledge).normal(right), axis.n(), knowledge.engine()));
  }

  /** The few terms between two parallel lines; not evaluated. */
  private IExpr between(IExpr term, Affine first, Affine last) {
    int count = last.minus(first).intercept().numerator().intValueExact() + 1;
    return Expressions.plus(
        IntStream.range(0, count)
            .mapToObj(i -> Expressions.substitute(term, Map.of(axis.k(), written(first.plus(i)))))
            .toList());
  }

  private IExpr written(Affine line) {
    return Axis.bound(line, axis.n(), knowledge);
  }
}
