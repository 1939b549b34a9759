package org.discreteresidues.symja.numerics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apfloat.Apcomplex;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.PowerSums;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.numeric.ComplexRoots;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.summation.Formulas;
import org.discreteresidues.symja.convert.Arguments;
import org.discreteresidues.symja.convert.FormulaWriter;
import org.discreteresidues.symja.convert.Notation;
import org.discreteresidues.symja.host.Boundary;
import org.discreteresidues.symja.host.Engines;
import org.discreteresidues.symja.host.Evaluators;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.SystemSymbols;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** RootSum[f, form], the sum of form[z] over the roots z of f, for hosts that have none. */
public final class RootSums {
  /** Roots that are still not told apart at this many times the working precision are given up. */
  private static final int MAX_DOUBLINGS = 7;

  private RootSums() {}

  /** Defines the function. The result takes it away again. */
  public static Runnable define(Boundary boundary) {
    return SystemSymbols.define(
        "RootSum",
        "RootSum[f, form] is the sum of form[z] over the roots z of the polynomial f[z]. N gives"
            + " its value, and Normal writes out linear and quadratic factors.",
        ISymbol.NOATTRIBUTE,
        (call, engine) -> {
          boolean numeric =
              engine.isNumericMode() || Expressions.contains(call, IExpr::isInexactNumber);
          if (call.size() != 3 || !numeric) {
            return F.NIL;
          }
          Accuracy accuracy =
              Accuracy.of(engine, List.copyOf(Expressions.parts(call, IExpr::isInexactNumber)));
          return boundary.run(call, engine, () -> numericValue(call, accuracy, engine), () -> call);
        });
  }

  /** Makes Normal write root sums out. The result undoes that. */
  public static Runnable teachNormal() {
    return Evaluators.wrap(
        S.Normal,
        (call, engine, host) -> {
          if (call.size() != 2 || !Expressions.contains(call.arg1(), RootSums::isRootSum)) {
            return host.apply(call);
          }
          IExpr written =
              Expressions.rewrite(
                  call.arg1(),
                  part -> isRootSum(part) ? writtenOut((IAST) part, engine) : Optional.empty());
          return written.equals(call.arg1())
              ? host.apply(call)
              : Expressions.call(S.Normal, written);
        });
  }

  private static boolean isRootSum(IExpr expr) {
    return expr.isAST2() && SystemSymbols.isNamed(expr.head(), "RootSum");
  }

  private static IExpr apply(IExpr function, IExpr argument, EvalEngine engine) {
    return engine.evaluate(Expressions.call(function, argument));
  }

  private static Optional<IExpr> writtenOut(IAST call, EvalEngine engine) {
    ISymbol z = F.Dummy("z");
    IExpr polynomial = Arguments.exact(apply(call.arg1(), z, engine));
    try {
      return writtenOut(call, Notation.of(List.of(polynomial), z), polynomial, engine);
    } catch (DeclinedException e) {
      return Optional.empty();
    } catch (CancellationException e) {
      throw TimeoutException.TIMED_OUT;
    }
  }

  private static <K> Optional<IExpr> writtenOut(
      IAST call, Notation<K> notation, IExpr polynomial, EvalEngine engine) {
    FormulaWriter<K> writer = new FormulaWriter<>(notation.writer());
    Polynomial<K> whole = notation.reader().polynomial(polynomial);
    List<IExpr> terms = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power : Squarefree.decompose(whole).entrySet()) {
      for (Polynomial<K> p : notation.field().factor(power.getKey())) {
        if (p.degree() == whole.degree() && p.degree() > 2) {
          return Optional.empty();
        }
        IExpr sum =
            p.degree() > 2
                ? Expressions.call(
                    call.head(),
                    Expressions.call(
                        S.Function, engine.evaluate(notation.writer().in(F.Slot1).primitive(p))),
                    call.arg2())
                : Expressions.plus(
                    new Formulas<>(notation.field())
                        .roots(p).stream()
                            .map(
                                at ->
                                    Expressions.call(
                                        call.arg2(),
                                        writer.write(at.apply(notation.field().polynomial(0, 1)))))
                            .toList());
        terms.add(Expressions.times(F.ZZ(power.getValue()), sum));
      }
    }
    return whole.isZero() ? Optional.empty() : Optional.of(Expressions.plus(terms));
  }

  private static IExpr numericValue(IAST call, Accuracy accuracy, EvalEngine engine) {
    ISymbol z = F.Dummy("z");
    IExpr polynomial = engine.evaluate(Expressions.call(Arguments.exact(call.arg1()), z));
    if (!Expressions.parts(polynomial, Expressions::isVariable).stream()
        .allMatch(Predicate.isEqual(z))) {
      return F.NIL;
    }
    IExpr form = Arguments.exact(call.arg2());
    IExpr body = form.isAST(S.Function) ? apply(form, z, engine) : Expressions.call(form, z);
    // The terms cancel where the roots crowd together, so the precision rises until two sums agree.
    Optional<Apcomplex> previous = Optional.empty();
    Precision precision = accuracy.working(List.of());
    for (int i = 0;
        i < MAX_DOUBLINGS;
        i++, precision = i == 1 ? new Precision(precision.digits() + 8) : precision.doubled()) {
      Optional<List<Apcomplex>> roots =
          roots(Notation.of(List.of(polynomial), z), polynomial, precision, engine);
      int working = precision.digits();
      List<IExpr> values =
          roots.orElse(List.of()).stream()
              .map(
                  root ->
                      Engines.numerically(
                          engine,
                          working,
                          () -> engine.evaluate(atRoot(body, z, root, new Precision(working)))))
              .toList();
      List<Apcomplex> numbers =
          values.stream().flatMap(value -> Accuracy.read(value).stream()).toList();
      if (numbers.size() < values.size()) {
        return Expressions.plus(
            roots.orElseThrow().stream()
                .map(root -> Expressions.call(form, accuracy.writeAnySize(root)))
                .toList());
      }
      Apcomplex sum = numbers.stream().reduce(Apcomplex.ZERO, precision::add);
      if (roots.isPresent()
          && previous.isPresent()
          && isSettled(sum, precision.subtract(sum, previous.get()), numbers, accuracy, i)) {
        return accuracy
            .write(Precision.isNegligible(sum.imag(), sum, accuracy.wanted()) ? sum.real() : sum)
            .orElse(Accuracy.exactly(accuracy.wanted(), sum));
      }
      previous = roots.map(found -> sum);
    }
    throw DeclinedException.undecided("The roots could not be found to the precision asked for.");
  }

  /**
   * The body with the root put in, its powers too: the host would take each through a logarithm.
   */
  private static IExpr atRoot(IExpr body, ISymbol z, Apcomplex root, Precision precision) {
    return Expressions.rewrite(
        body,
        part -> {
          int exponent =
              part.equals(z)
                  ? 1
                  : part.isPower() && part.base().equals(z) && part.exponent().isInteger()
                      ? part.exponent().toIntDefault()
                      : 0;
          return exponent > 0
              ? Optional.of(Accuracy.exactly(precision.digits(), precision.pow(root, exponent)))
              : Optional.empty();
        });
  }

  /**
   * A sum that is zero never agrees with itself; it is settled when it keeps vanishing beside its
   * terms.
   */
  private static boolean isSettled(
      Apcomplex sum, Apcomplex change, List<Apcomplex> terms, Accuracy accuracy, int round) {
    return Precision.isNegligible(change, sum, accuracy.wanted())
        || (round >= 3
            && terms.stream()
                .anyMatch(term -> Precision.isNegligible(sum, term, 4 * accuracy.wanted())));
  }

  /** The roots with their multiplicities. */
  private static <K> Optional<List<Apcomplex>> roots(
      Notation<K> notation, IExpr polynomial, Precision precision, EvalEngine engine) {
    List<Apcomplex> all = new ArrayList<>();
    for (Map.Entry<Polynomial<K>, Integer> power :
        Squarefree.decompose(notation.reader().polynomial(polynomial)).entrySet()) {
      Function<K, Apcomplex> value =
          c ->
              notation
                  .field()
                  .asRational(c)
                  .map(precision::of)
                  .or(
                      () ->
                          Engines.digits(engine, notation.writer().constant(c), precision.digits()))
                  .orElseThrow(
                      () ->
                          DeclinedException.argument(
                              "A coefficient of the polynomial has no numeric value."));
      // Centred, because roots that huddle far from the origin are ill-conditioned.
      K mean = PowerSums.mean(power.getKey());
      Optional<List<Apcomplex>> roots =
          ComplexRoots.of(
              power.getKey().translate(mean).coefficients().stream().map(value).toList(),
              precision);
      if (roots.isEmpty()) {
        return Optional.empty();
      }
      for (Apcomplex centred : roots.get()) {
        Apcomplex root = precision.add(centred, value.apply(mean));
        all.addAll(
            Collections.nCopies(
                power.getValue(),
                Precision.isNegligible(root.imag(), root, precision.digits() - 4)
                    ? root.real()
                    : root));
      }
    }
    return Optional.of(all);
  }
}
