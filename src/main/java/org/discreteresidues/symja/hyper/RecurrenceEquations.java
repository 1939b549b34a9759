package org.discreteresidues.symja.hyper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.hypergeometric.Affine;
import org.discreteresidues.hypergeometric.HyperTerm;
import org.discreteresidues.hypergeometric.Onset;
import org.discreteresidues.hypergeometric.Variable;
import org.discreteresidues.hypergeometric.spelling.Spelling;
import org.discreteresidues.range.Atom;
import org.discreteresidues.range.Interval;
import org.discreteresidues.range.Quantity;
import org.discreteresidues.recurrence.Recurrence;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.tidy.Forms;
import org.discreteresidues.telescoping.DefiniteSum;
import org.discreteresidues.telescoping.SumRecurrence;
import org.discreteresidues.telescoping.Telescoper;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A sum's recurrence and initial values as equations that hold for every natural n. The proof
 * leaves out some small n. Where the recurrence fails at one, it is multiplied by a factor that
 * vanishes there, and one more value is given.
 */
public final class RecurrenceEquations<K> {
  private final Axis axis;
  private final HyperField<K> field;
  private final Knowledge knowledge;
  private final SpotCheck check;
  private final Recurrence<K> recurrence;
  private final List<IExpr> coefficients;
  private final List<IExpr> rightSides = new ArrayList<>();

  /**
   * The n from which on the recurrence is proved, and its right side is regular as it is spelled.
   */
  private final long onset;

  private RecurrenceEquations(Axis axis, HyperField<K> field, Recurrence<K> recurrence) {
    this.axis = axis;
    this.field = field;
    this.recurrence = recurrence;
    knowledge = field.knowledge();
    check = new SpotCheck(axis, knowledge);
    K scale = scale();
    coefficients =
        recurrence.coefficients().stream()
            .map(c -> field.writer().element(field.field().multiply(c, scale)))
            .toList();
    long regular = Math.max(recurrence.onset(), 0);
    for (int residue = 0; residue < recurrence.period(); residue++) {
      regular = Math.max(regular, addRightSide(residue, scale));
    }
    DefiniteSum.requireNear(regular, 0);
    onset = regular;
  }

  /**
   * For the sum over k between two bounds, which are infinite or lines in n under at most one
   * floor.
   *
   * @param y writes the sequence at an index
   */
  public static List<IExpr> of(
      IExpr term,
      ISymbol k,
      Interval range,
      ISymbol n,
      UnaryOperator<IExpr> y,
      Knowledge knowledge) {
    Atom.Symbol symbol = knowledge.quantities().symbol(n);
    Function<Quantity, Affine> line =
        bound ->
            Axes.line(bound, symbol)
                .orElseThrow(
                    () ->
                        DeclinedException.argument(
                            "The bound "
                                + Messages.quote(knowledge.quantities().evaluated(bound))
                                + " is not linear in "
                                + Messages.quote(n)
                                + " alone."));
    HyperField<?> field = HyperField.required(List.of(term), List.of(k, n), knowledge);
    Axis axis =
        new Axes(term, k, knowledge)
            .overSupport(range.lower().map(line), range.upper().map(line), n, Quantity.of(symbol))
            .orElseThrow(
                () ->
                    DeclinedException.argument(
                        "The range is infinite, and the term does not vanish for all k far out."));
    if (axis.upper().minus(axis.lower()).slope().signum() < 0) {
      throw DeclinedException.argument(
          "The range is empty for all large " + Messages.quote(n) + ".");
    }
    return of(axis, field).equations(y);
  }

  /** The equations of a recurrence that has been found on the way to a closed form. */
  static <K> List<IExpr> of(
      Axis axis, HyperField<K> field, Recurrence<K> recurrence, UnaryOperator<IExpr> y) {
    return new RecurrenceEquations<>(axis, field, recurrence).equations(y);
  }

  private static <K> RecurrenceEquations<K> of(Axis axis, HyperField<K> field) {
    SumRecurrence.Outcome<K> outcome = SumRecurrence.of(axis.over(field), Telescoper.MAX_ORDER);
    if (outcome instanceof SumRecurrence.Outcome.Found<K> found) {
      return new RecurrenceEquations<>(axis, field, found.recurrence());
    }
    throw DeclinedException.argument(
        outcome.equals(new SumRecurrence.Outcome.Blocked<K>(SumRecurrence.Obstacle.POLE))
            ? "The term has a pole in the range for infinitely many "
                + Messages.quote(axis.n())
                + "."
            : "The term has no telescoper, so no recurrence is known.");
  }

  /** What clears the denominators that are free of n. */
  private K scale() {
    CanonicalField<K> numbers = field.field();
    K scale = numbers.one();
    for (K c : recurrence.coefficients()) {
      IExpr below =
          knowledge.call(S.Denominator, field.writer().element(numbers.multiply(c, scale)));
      List<IExpr> plain =
          Expressions.operands(below, S.Times).stream().filter(field::isPlain).toList();
      scale = numbers.multiply(scale, field.element(Expressions.times(plain)));
    }
    return scale;
  }

  /**
   * Spells the right side on one class n = period·j + residue, and gives the n from which that
   * serves.
   */
  private long addRightSide(int residue, K scale) {
    Variable<K> n = recurrence.n();
    int period = recurrence.period();
    K inJ = n.valueOf(new Affine(Rational.of(period), Rational.of(residue)));
    K inN = n.valueOf(new Affine(Rational.of(1, period), Rational.of(-residue, period)));
    Onset<K> regular = new Onset<>(n, 0);
    List<HyperTerm<K>> terms = new ArrayList<>();
    for (HyperTerm<K> term : recurrence.rightSides().get(residue)) {
      HyperTerm<K> spelled = new Spelling<>(n, 0).of(term.scale(scale).substitute(n, inJ));
      regular.passPolesOf(spelled);
      terms.add(spelled.substitute(n, inN));
    }
    rightSides.add(field.writer().sum(terms));
    return (Math.min(regular.first(), Integer.MAX_VALUE) - 1) * period + residue + 1;
  }

  private List<IExpr> equations(UnaryOperator<IExpr> y) {
    ISymbol n = axis.n();
    int order = recurrence.order();

    long first =
        LongStream.range(0, onset)
                .filter(p -> Predicates.isUndefined(check.sumAt(p)))
                .max()
                .orElse(-1)
            + 1;
    List<Long> failures =
        LongStream.range(first, onset)
            .filter(p -> verdict(p) != Sample.Verdict.AGREES)
            .boxed()
            .toList();
    if (LongStream.range(onset, onset + 2L * recurrence.period())
        .anyMatch(p -> verdict(p) == Sample.Verdict.DIFFERS)) {
      throw new IllegalStateException("a recurrence fails for its sum");
    }
    IExpr factor =
        Expressions.times(failures.stream().map(p -> Expressions.plus(n, F.ZZ(-p))).toList());
    IExpr left =
        Expressions.plus(
            IntStream.rangeClosed(0, order)
                .mapToObj(
                    i ->
                        Expressions.times(
                            factor, coefficients.get(i), y.apply(Expressions.plus(n, F.ZZ(i)))))
                .toList());
    LongPredicate isFree =
        p ->
            p < first + order
                || failures.contains(p - order)
                || check.at(coefficients.get(order), p - order).isZero();
    List<IExpr> equations =
        new ArrayList<>(List.of(Expressions.call(S.Equal, left, right(factor, failures))));
    LongStream.range(first, onset + order)
        .filter(isFree)
        .forEach(
            p ->
                equations.add(
                    Expressions.call(
                        S.Equal, y.apply(F.ZZ(p)), Forms.collected(check.exactly(p), knowledge))));
    return equations;
  }

  private IExpr rightSideAt(long point) {
    return check.at(rightSides.get(Math.floorMod(point, rightSides.size())), point);
  }

  private Sample.Verdict verdict(long point) {
    List<IExpr> parts =
        IntStream.rangeClosed(0, recurrence.order())
            .mapToObj(
                i ->
                    Expressions.times(check.at(coefficients.get(i), point), check.sumAt(point + i)))
            .toList();
    // The last part stands alone, so that a side of 0 is not compared digit by digit.
    IExpr others = Expressions.plus(parts.subList(0, recurrence.order()));
    return check
        .sample()
        .compare(
            knowledge.evaluate(Expressions.minus(rightSideAt(point), others)),
            knowledge.evaluate(parts.get(recurrence.order())));
  }

  private IExpr right(IExpr factor, List<Long> failures) {
    List<IExpr> rows = new ArrayList<>();
    failures.stream()
        .filter(p -> Predicates.isUndefined(rightSideAt(p)))
        .forEach(
            p -> rows.add(Expressions.list(F.C0, Expressions.call(S.Equal, axis.n(), F.ZZ(p)))));
    List<IExpr> scaled = rightSides.stream().map(f -> knowledge.call(S.Times, factor, f)).toList();
    for (int residue = 0; residue + 1 < scaled.size(); residue++) {
      IExpr onClass =
          Expressions.call(
              S.Equal, Expressions.call(S.Mod, axis.n(), F.ZZ(scaled.size())), F.ZZ(residue));
      rows.add(Expressions.list(scaled.get(residue), onClass));
    }
    IExpr general = scaled.get(scaled.size() - 1);
    return rows.isEmpty()
        ? general
        : Expressions.call(S.Piecewise, Expressions.call(S.List, rows), general);
  }
}
