package org.discreteresidues.symja.convert;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.discreteresidues.formula.Formula;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.PureFunctions;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Spells closed forms as Symja expressions, which are yet to be evaluated. */
public final class FormulaWriter<K> {
  private final Writer<K> writer;
  private final EvalEngine engine;
  private final ISymbol root = F.Dummy("root");

  /** Builds the calls that may be long numbers. */
  private final BiFunction<IExpr, List<IExpr>, IExpr> longCall;

  private final Optional<Twists<K>> twists;

  /** The spelling of what depends on a ratio z, which is for the reader of the term to choose. */
  public interface Twists<K> {
    IExpr power(K z, K exponent);

    IExpr lerch(K z, int order, IExpr start);
  }

  /** A writer for formulas that hold no ratio. */
  public FormulaWriter(Writer<K> writer, EvalEngine engine) {
    this(writer, Expressions::call, Optional.empty(), engine);
  }

  /** A writer whose answers must pass through {@link LongNumbers} before a user sees them. */
  public static <K> FormulaWriter<K> holdingLongNumbers(
      Writer<K> writer, Twists<K> twists, EvalEngine engine) {
    return new FormulaWriter<>(writer, LongNumbers::call, Optional.of(twists), engine);
  }

  private FormulaWriter(
      Writer<K> writer,
      BiFunction<IExpr, List<IExpr>, IExpr> longCall,
      Optional<Twists<K>> twists,
      EvalEngine engine) {
    this.writer = writer;
    this.longCall = longCall;
    this.twists = twists;
    this.engine = engine;
  }

  public IExpr write(Formula<K> formula) {
    Cancellation.poll();
    if (formula instanceof Formula.Value<K> value) {
      return writer.constant(value.value());
    }
    if (formula instanceof Formula.SquareRoot<K> root) {
      return writer.squareRoot(root.radicand());
    }
    if (formula instanceof Formula.Applied<K> applied) {
      return writer.in(write(applied.point())).function(applied.function());
    }
    if (formula instanceof Formula.RootSum<K> sum) {
      return PureFunctions.rootSum(
          writer.in(root).primitive(sum.polynomial()), write(sum.body()), root, engine);
    }
    if (formula instanceof Formula.Indicator<K> indicator) {
      List<IExpr> ascending =
          Stream.of(indicator.lower(), indicator.point(), indicator.upper())
              .map(writer::constant)
              .toList();
      return Expressions.call(S.Boole, Expressions.call(S.LessEqual, ascending));
    }
    if (formula instanceof Formula.Exponential<K> power) {
      return twists.orElseThrow().power(power.ratio(), power.exponent());
    }
    if (formula instanceof Formula.Lerch<K> lerch) {
      return twists.orElseThrow().lerch(lerch.ratio(), lerch.order(), write(lerch.start()));
    }
    if (formula instanceof Formula.ByModulus<K> sides) {
      IExpr modulus = Expressions.call(S.Abs, writer.constant(sides.z()));
      IExpr row =
          Expressions.list(
              engine.evaluate(write(sides.outside())),
              engine.evaluate(Expressions.call(S.Greater, modulus, F.C1)));
      return Expressions.call(
          S.Piecewise, Expressions.list(row), engine.evaluate(write(sides.inside())));
    }
    if (formula instanceof Formula.Named<K> named) {
      List<IExpr> arguments = named.arguments().stream().map(this::write).toList();
      return switch (named.name()) {
        case PLUS -> Expressions.plus(arguments);
        case TIMES -> Expressions.times(arguments);
        case POLY_GAMMA, GAMMA, LOG_GAMMA ->
            Expressions.call(head(named.name()), expanded(arguments));
        case HARMONIC_NUMBER, FACTORIAL, POCHHAMMER ->
            longCall.apply(head(named.name()), expanded(arguments));
        case POWER -> longCall.apply(S.Power, arguments.stream().map(engine::evaluate).toList());
        default ->
            arguments.isEmpty()
                ? head(named.name())
                : Expressions.call(head(named.name()), arguments);
      };
    }
    return formula instanceof Formula.Root ? root : writer.variable();
  }

  private List<IExpr> expanded(List<IExpr> arguments) {
    return arguments.stream().map(a -> engine.evaluate(Expressions.call(S.Expand, a))).toList();
  }

  private static IExpr head(Formula.Name name) {
    return switch (name) {
      case PLUS -> S.Plus;
      case TIMES -> S.Times;
      case POWER -> S.Power;
      case PI -> S.Pi;
      case EULER_GAMMA -> S.EulerGamma;
      case CATALAN -> S.Catalan;
      case INFINITY -> F.CInfinity;
      case COMPLEX_INFINITY -> F.CComplexInfinity;
      case LOG -> S.Log;
      case EXP -> S.Exp;
      case ZETA -> S.Zeta;
      case POLY_GAMMA -> S.PolyGamma;
      case HARMONIC_NUMBER -> S.HarmonicNumber;
      case GAMMA -> S.Gamma;
      case FACTORIAL -> S.Factorial;
      case LOG_GAMMA -> S.LogGamma;
      case POCHHAMMER -> S.Pochhammer;
      case SIN -> S.Sin;
      case COS -> S.Cos;
      case TAN -> S.Tan;
      case COT -> S.Cot;
      case SEC -> S.Sec;
      case CSC -> S.Csc;
    };
  }
}
