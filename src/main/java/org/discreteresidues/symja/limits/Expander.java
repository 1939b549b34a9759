package org.discreteresidues.symja.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.discreteresidues.asymptotics.Expansion;
import org.discreteresidues.asymptotics.Expansions;
import org.discreteresidues.asymptotics.GammaExpansions;
import org.discreteresidues.asymptotics.LerchExpansions;
import org.discreteresidues.asymptotics.NoExpansionException;
import org.discreteresidues.asymptotics.Scale;
import org.discreteresidues.asymptotics.Series;
import org.discreteresidues.asymptotics.SeriesArithmetic;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.discreteresidues.symja.numerics.Known;
import org.discreteresidues.symja.numerics.RootSum;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Expands an expression as n grows, given the expansions of its variables. */
final class Expander {
  /** How many terms are kept, try by try. Each further term costs more than all before it. */
  static final List<Integer> LENGTHS = List.of(2, 4, 8, 16);

  private final Constants constants;
  private final Expansions<IExpr> expansions;
  private final GammaExpansions<IExpr> gammas;
  private final LerchExpansions<IExpr> lerches;
  private final Map<IExpr, Expansion<IExpr>> variables;
  private final EvalEngine engine;

  /** An expander that keeps so many terms. */
  Expander(
      Constants constants, int length, Map<IExpr, Expansion<IExpr>> variables, EvalEngine engine) {
    this.constants = constants;
    this.variables = Map.copyOf(variables);
    this.engine = engine;
    expansions = new Expansions<>(new SeriesArithmetic<>(constants, length));
    gammas = new GammaExpansions<>(expansions);
    lerches = new LerchExpansions<>(expansions);
  }

  Expansions<IExpr> expansions() {
    return expansions;
  }

  /** An expander for the body of a root sum, whose root has this expansion. */
  Expander withRoot(Constants overRoots, ISymbol root, Series<IExpr> value) {
    Map<IExpr, Expansion<IExpr>> more = new HashMap<>(variables);
    more.put(root, Expansion.of(value));
    return new Expander(overRoots, expansions.series().length(), more, engine);
  }

  boolean isConstant(IExpr expr) {
    return !Expressions.contains(expr, Expressions.among(variables.keySet()));
  }

  Series<IExpr> series(IExpr expr) {
    return expansions.dominance().plain(of(expr));
  }

  /** The sign of the expression for all large n. */
  int eventualSign(IExpr expr) {
    return expansions.dominance().eventualSign(of(expr));
  }

  Expansion<IExpr> of(IExpr expr) {
    if (isConstant(expr)) {
      return expansions.constant(engine.evaluate(expr));
    }
    if (!expr.isAST()) {
      return Objects.requireNonNull(variables.get(expr));
    }
    Optional<RootSum> sum = RootSum.of(expr);
    if (sum.isPresent()) {
      return Expansion.of(new RootSumExpander(this, constants, engine).expand(sum.get()));
    }
    Optional<Known> known = Known.of(expr);
    return known.isPresent() ? ofKnown(known.get(), expr) : ofOther(expr);
  }

  private Expansion<IExpr> ofKnown(Known function, IExpr call) {
    Expansion<IExpr> one = expansions.constant(1, 1);
    List<IExpr> arguments = Expressions.arguments(call);
    if (function == Known.HYPERGEOMETRIC) {
      throw unknown(call);
    }
    Expansion<IExpr> z = of(call.first());
    boolean alone = arguments.size() == 1;
    return switch (function) {
      case PLUS -> arguments.stream().skip(1).map(this::of).reduce(z, expansions::add);
      case TIMES -> arguments.stream().skip(1).map(this::of).reduce(z, expansions::multiply);
      case POWER ->
          call.exponent() instanceof IInteger n
              ? expansions.power(z, n.toBigNumerator())
              : expansions.power(z, of(call.exponent()));
      case LOG -> expansions.log(z);
      case SIN -> expansions.sin(z);
      case COS -> expansions.cos(z);
      case TAN -> expansions.divide(expansions.sin(z), expansions.cos(z));
      case COT -> expansions.divide(expansions.cos(z), expansions.sin(z));
      case SEC -> expansions.divide(one, expansions.cos(z));
      case CSC -> expansions.divide(one, expansions.sin(z));
      case SINH -> expansions.sinh(z);
      case COSH -> expansions.cosh(z);
      case TANH -> expansions.divide(expansions.sinh(z), expansions.cosh(z));
      case COTH -> expansions.divide(expansions.cosh(z), expansions.sinh(z));
      case SECH -> expansions.divide(one, expansions.cosh(z));
      case CSCH -> expansions.divide(one, expansions.sinh(z));
      case ABS -> abs(z);
      case RE -> realPart(call, z);
      case GAMMA -> alone ? gammas.gamma(z) : incompleteGamma(call);
      case BETA -> expansions.divide(gammas.gamma(z), gammas.pochhammer(of(call.second()), z));
      case CATALAN_NUMBER ->
          expansions.divide(gammas.binomial(expansions.add(z, z), z), expansions.add(z, one));
      case FACTORIAL -> gammas.factorial(z);
      case POCHHAMMER -> gammas.pochhammer(z, of(call.second()));
      case LOG_GAMMA -> gammas.logGamma(z);
      case POLY_GAMMA ->
          alone
              ? gammas.polyGamma(0, z)
              : gammas.polyGamma(call.first().toIntDefault(), of(call.second()));
      case HARMONIC_NUMBER -> gammas.harmonic(z, alone ? 1 : call.second().toIntDefault());
      case BINOMIAL -> gammas.binomial(z, of(call.second()));
      case ARC_TAN -> expansions.arcTan(z);
      case ARC_TANH -> expansions.arcTanh(z);
      case POLY_LOG -> lerches.polyLog(call.first().toIntDefault(), of(call.second()));
      case LERCH_PHI, HURWITZ_LERCH_PHI ->
          lerches.lerch(z, call.second().toIntDefault(), of(call.last()));
      default -> throw unknown(call);
    };
  }

  /** For a large a, Γ(a) − z^a·e^(−z)·(1/a + z/(a·(a + 1)) + …). */
  private Expansion<IExpr> incompleteGamma(IExpr call) {
    IExpr a = call.first();
    IExpr z = call.second();
    if (!isConstant(z) || !expansions.series().isLarge(series(a)) || eventualSign(a) < 0) {
      throw unknown(call);
    }
    Expansion<IExpr> sum = Expansion.of(Series.bigO(Scale.ONE));
    for (int j = expansions.series().length(); j >= 0; j--) {
      Expansion<IExpr> inner =
          expansions.add(expansions.constant(1, 1), expansions.multiply(of(z), sum));
      sum = expansions.divide(inner, of(Expressions.plus(a, F.ZZ(j))));
    }
    IExpr weight =
        Expressions.times(
            F.CN1, Expressions.power(z, a), Expressions.power(S.E, Expressions.times(F.CN1, z)));
    return expansions.add(gammas.gamma(of(a)), expansions.multiply(of(weight), sum));
  }

  private Expansion<IExpr> ofOther(IExpr call) {
    if (Question.isFibonacci(call)) {
      return of(binet(call));
    }
    if (call.isAST(S.Subfactorial, 2)) {
      // That is how the host writes Γ(n + 1, −1)/e.
      IExpr incomplete = Expressions.call(S.Gamma, Expressions.plus(call.first(), F.C1), F.CN1);
      return of(Expressions.times(Expressions.power(S.E, -1), incomplete));
    }
    if (call.isAST(S.Floor, 2) || call.isAST(S.Ceiling, 2)) {
      return integerPart(call);
    }
    if (call.isAST(S.Mod, 3)
        && call.second().isNumber()
        && expansions.series().isLarge(series(call.first()))) {
      return Expansion.of(Series.bigO(Scale.ONE));
    }
    if (call.isAST(S.Max) || call.isAST(S.Min)) {
      int wanted = call.isAST(S.Max) ? 1 : -1;
      BinaryOperator<IExpr> extreme =
          (a, b) -> eventualSign(Expressions.minus(a, b)) == wanted ? a : b;
      return of(Expressions.arguments(call).stream().reduce(extreme).orElseThrow());
    }
    throw unknown(call);
  }

  /** (φ^n ∓ cos(πn)·φ^−n), over √5 for a Fibonacci number. */
  private IExpr binet(IExpr call) {
    IExpr n = call.first();
    IExpr conjugate =
        Expressions.times(
            Expressions.call(S.Cos, Expressions.times(S.Pi, n)),
            Expressions.power(S.GoldenRatio, Expressions.times(F.CN1, n)));
    IExpr power = Expressions.power(S.GoldenRatio, n);
    return call.isAST(S.LucasL)
        ? Expressions.plus(power, conjugate)
        : Expressions.times(Expressions.power(F.C5, F.CN1D2), Expressions.minus(power, conjugate));
  }

  /** Floor or Ceiling: within 1 of a large argument, and in the end constant at a bounded one. */
  private Expansion<IExpr> integerPart(IExpr call) {
    Series<IExpr> z = series(call.first());
    if (expansions.series().isLarge(z)) {
      return Expansion.of(expansions.series().add(z, Series.bigO(Scale.ONE)));
    }
    IExpr limit = expansions.series().constantTerm(z);
    IExpr step = engine.evaluate(Expressions.call(call.head(), limit));
    if (!step.isInteger()) {
      throw unknown(call);
    }
    int outward = call.isAST(S.Floor) ? -1 : 1;
    boolean crosses =
        constants.isZero(Expressions.minus(limit, step))
            && eventualSign(Expressions.minus(call.first(), step)) == outward;
    return expansions.constant(crosses ? constants.add(step, F.ZZ(outward)) : step);
  }

  /** The host writes Abs[2^n] as 2^Re[n]. Only the real part of an exact real series is known. */
  private Expansion<IExpr> realPart(IExpr call, Expansion<IExpr> z) {
    Series<IExpr> plain = expansions.dominance().plain(z);
    if (plain.error().isPresent() || !plain.terms().values().stream().allMatch(constants::isReal)) {
      throw unknown(call);
    }
    return z;
  }

  /** The leading term of the absolute value, which is all that a ratio test needs. */
  private Expansion<IExpr> abs(Expansion<IExpr> z) {
    Expansion.Term<IExpr> largest = expansions.dominance().dominant(z);
    Series<IExpr> series = expansions.series().trimmed(largest.series());
    Map.Entry<Scale, IExpr> leading = expansions.series().leading(series);
    Series<IExpr> growth = largest.growth().map(c -> engine.evaluate(Expressions.call(S.Re, c)));
    Scale next =
        Optional.ofNullable(series.terms().lowerKey(leading.getKey()))
            .or(series::error)
            .orElse(leading.getKey());
    Series<IExpr> size =
        Series.of(engine.evaluate(Expressions.call(S.Abs, leading.getValue())), leading.getKey());
    Series<IExpr> modulus =
        next.equals(leading.getKey()) ? size : expansions.series().add(size, Series.bigO(next));
    return expansions.multiply(expansions.exp(Expansion.of(growth)), Expansion.of(modulus));
  }

  private static NoExpansionException unknown(IExpr call) {
    return NoExpansionException.because("no expansion of " + Messages.quote(call) + " is known");
  }
}
