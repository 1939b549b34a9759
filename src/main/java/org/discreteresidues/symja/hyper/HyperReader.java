package org.discreteresidues.symja.hyper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.integer.Integers;
import org.discreteresidues.hypergeometric.Factor;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Predicates;
import org.discreteresidues.symja.knowledge.Knowledge;
import org.discreteresidues.symja.numerics.RootSum;
import org.discreteresidues.symja.terms.Linear;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Takes apart sums of products that are hypergeometric in each of some variables. */
public record HyperReader(List<ISymbol> variables, Knowledge knowledge) {
  /** A step of one variable may move an argument by so much. */
  private static final int MAX_SLOPE = 1000;

  private static final int MAX_EXPONENT = 10_000;

  static final Map<IExpr, Factor.Kind> KINDS =
      Map.of(
          S.Gamma, Factor.Kind.GAMMA,
          S.Factorial, Factor.Kind.FACTORIAL,
          S.Binomial, Factor.Kind.BINOMIAL,
          S.Pochhammer, Factor.Kind.POCHHAMMER,
          S.Beta, Factor.Kind.BETA,
          S.CatalanNumber, Factor.Kind.CATALAN);

  private static final List<IExpr> RESPELLED = List.of(S.Factorial2, S.FactorialPower, S.LogGamma);

  /** Whether the term has a function of the Gamma family that varies with k. */
  public static boolean hasGamma(IExpr term, IExpr k) {
    return Expressions.contains(
        term, part -> isOfGammaFamily(part) && Expressions.contains(part, Predicate.isEqual(k)));
  }

  /** Those functions. */
  public static List<IExpr> gammas(IExpr term, IExpr k) {
    return Expressions.parts(term, HyperReader::isOfGammaFamily).stream()
        .filter(call -> Expressions.contains(call, Predicate.isEqual(k)))
        .toList();
  }

  static boolean isOfGammaFamily(IExpr part) {
    return part.isAST()
        && part.head().isBuiltInSymbol()
        && (KINDS.containsKey(part.head()) || RESPELLED.contains(part.head()));
  }

  /** The least p for which the arguments of the term move by integers as x moves by p. */
  public static int period(IExpr term, ISymbol x, Knowledge knowledge) {
    BigInteger period = BigInteger.ONE;
    for (IExpr call : Expressions.parts(term, HyperReader::isOfGammaFamily)) {
      Rational unit = Rational.of(1, call.isAST(S.Factorial2) ? 2 : 1);
      for (IExpr argument : Expressions.arguments(call)) {
        Optional<Rational> slope =
            Linear.of(argument, x, knowledge).flatMap(l -> Expressions.rational(l.slope()));
        period = Integers.lcm(period, slope.orElse(Rational.ZERO).multiply(unit).denominator());
      }
    }
    return period.min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  public boolean reads(IExpr term) {
    return read(term).isPresent();
  }

  /** Empty if the term is not of this kind. */
  Optional<Syntax> read(IExpr term) {
    Cancellation.poll();
    if (isRational(term) && !showsFactors(term)) {
      return Optional.of(new Syntax.Scalar(term));
    }
    Optional<Syntax> found;
    if (term.isPlus() || term.isTimes()) {
      found =
          readAll(Expressions.arguments(term))
              .map(term.isPlus() ? Syntax.Plus::new : Syntax.Times::new);
    } else if (term.isPower()) {
      found = power(term.base(), term.exponent());
    } else {
      found = term.isAST() ? call(term) : Optional.empty();
    }
    return found.or(
        () -> isRational(term) ? Optional.of(new Syntax.Scalar(term)) : Optional.empty());
  }

  private boolean isRational(IExpr expr) {
    return variables.stream().allMatch(x -> InputField.isRational(expr, x));
  }

  private boolean varies(IExpr expr) {
    return Expressions.contains(expr, Expressions.among(variables));
  }

  /** Constants such as Gamma[a] and 2^m are kept out of the field, which would not relate them. */
  private static boolean showsFactors(IExpr expr) {
    if (expr.isPower()
        && expr.exponent().isInteger()
        && expr.exponent().isNegative()
        && expr.base().isPlus()) {
      return false;
    }
    return Predicates.isFieldOperation(expr)
        ? Expressions.arguments(expr).stream().anyMatch(HyperReader::showsFactors)
        : isOfGammaFamily(expr) || (expr.isPower() && !expr.exponent().isNumber());
  }

  private Optional<List<Syntax>> readAll(List<IExpr> parts) {
    List<Syntax> all = new ArrayList<>();
    for (IExpr part : parts) {
      Optional<Syntax> next = read(part);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      all.add(next.get());
    }
    return Optional.of(all);
  }

  private Optional<Syntax> power(IExpr base, IExpr exponent) {
    if (exponent.isInteger()) {
      return read(base)
          .filter(b -> Math.abs(exponent.evalf()) <= MAX_EXPONENT)
          .map(b -> new Syntax.Raised(b, exponent.toIntDefault()));
    }
    if (base.equals(S.E) && Expressions.contains(exponent, RootSum::isCall)) {
      return overRoots(exponent);
    }
    if (varies(base) || base.isZero() || !isRational(base)) {
      return Optional.empty();
    }
    List<Syntax> factors = new ArrayList<>();
    IExpr rest = exponent;
    for (ISymbol x : variables) {
      Optional<Linear> line = Linear.of(rest, x, knowledge);
      if (line.isPresent()) {
        IExpr slope = line.get().slope();
        if (varies(slope)) {
          return Optional.empty();
        }
        factors.add(
            slope.isInteger()
                ? new Syntax.Exponential(base, Expressions.times(slope, x))
                : new Syntax.Exponential(knowledge.call(S.Power, base, slope), x));
        rest = line.get().intercept();
      }
    }
    // The field relates the constants e^(iθ) to the bases of the waves.
    boolean isScalar = rest.isNumber() || Expressions.contains(rest, IExpr::isComplex);
    factors.add(
        isScalar
            ? new Syntax.Scalar(knowledge.call(S.Power, base, rest))
            : new Syntax.Exponential(base, rest));
    return varies(rest) ? Optional.empty() : Optional.of(new Syntax.Times(factors));
  }

  /** Our own Product gives exp Σ LogGamma[z − ρ] for the roots ρ of a factor of a high degree. */
  private Optional<Syntax> overRoots(IExpr exponent) {
    List<Syntax> factors = new ArrayList<>();
    for (IExpr summand : Expressions.operands(knowledge.expand(exponent), S.Plus)) {
      boolean isScaled = summand.isAST(S.Times, 3) && summand.first().isInteger();
      Optional<RootSum> sum = RootSum.of(isScaled ? summand.second() : summand);
      Optional<Syntax> factor =
          sum.isPresent()
              ? sum.flatMap(this::overRoots)
              : Optional.of(summand)
                  .filter(s -> !Expressions.contains(s, RootSum::isCall))
                  .flatMap(s -> power(S.E, s));
      if (factor.isEmpty()) {
        return factor;
      }
      factors.add(
          new Syntax.Raised(
              factor.get(), isScaled && sum.isPresent() ? summand.first().toIntDefault() : 1));
    }
    return Optional.of(new Syntax.Times(factors));
  }

  private Optional<Syntax> overRoots(RootSum sum) {
    ISymbol x = variables.get(0);
    IExpr polynomial = Expressions.substitute(sum.polynomial(), Map.of(sum.root(), x));
    return Optional.of(sum.body())
        .filter(
            body ->
                body.isAST(S.LogGamma, 2)
                    && !varies(sum.polynomial())
                    && Linear.isPolynomial(polynomial, x))
        .map(body -> knowledge.call(S.Plus, body.first(), sum.root()))
        .filter(z -> isLinear(z) && !Expressions.contains(z, Predicate.isEqual(sum.root())))
        .map(z -> new Syntax.OverRoots(polynomial, x, z));
  }

  private Optional<Syntax> call(IExpr call) {
    List<IExpr> arguments = Expressions.arguments(call);
    Factor.Kind kind = call.head().isBuiltInSymbol() ? KINDS.get(call.head()) : null;
    if (kind != null) {
      boolean fits =
          arguments.size() == kind.arity() && arguments.stream().allMatch(this::isLinear);
      return fits ? Optional.of(new Syntax.Call(kind, arguments)) : Optional.empty();
    }
    return varies(call)
        ? new Definitions(variables, knowledge).of(call).flatMap(this::read)
        : Optional.empty();
  }

  /** Whether it grows by a small integer at each step of each variable. */
  private boolean isLinear(IExpr argument) {
    Predicate<Linear> isWhole =
        line -> line.slope().isInteger() && Math.abs(line.slope().evalf()) <= MAX_SLOPE;
    return isRational(argument)
        && variables.stream()
            .filter(x -> Expressions.contains(argument, Predicate.isEqual(x)))
            .allMatch(x -> Linear.of(argument, x, knowledge).filter(isWhole).isPresent());
  }
}
