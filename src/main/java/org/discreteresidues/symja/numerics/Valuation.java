package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.discreteresidues.algebra.numeric.Arithmetic;
import org.discreteresidues.algebra.numeric.Functions;
import org.discreteresidues.algebra.numeric.NoValueException;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/** Evaluates a constant in some arithmetic, without the host. */
abstract class Valuation<V> {
  private final Arithmetic<V> arithmetic;
  private final Functions<V> functions;

  Valuation(Arithmetic<V> arithmetic) {
    this.arithmetic = arithmetic;
    functions = new Functions<>(arithmetic);
  }

  /** The value of what is neither a number nor {@link Known}. */
  abstract V other(IExpr expr);

  V exp(IExpr exponent) {
    return arithmetic.exp(of(exponent));
  }

  final V of(IExpr expr) {
    if (expr instanceof INumber number) {
      return ofNumber(number);
    }
    Optional<Known> known = Known.of(expr);
    if (known.isEmpty()) {
      Optional<IExpr> value = Shape.valueOf(expr);
      return value.isPresent() ? of(value.get()) : other(expr);
    }
    return expr instanceof IAST call ? ofCall(known.get(), call) : ofConstant(known.get());
  }

  private V ofNumber(INumber number) {
    if (number instanceof IntegerSym small) {
      return arithmetic.of(small.doubleValue(), 0);
    }
    if (number instanceof IRational r) {
      return arithmetic.quotient(r.toBigNumerator(), r.toBigDenominator());
    }
    if (Accuracy.isLong(number)) {
      return arithmetic.of(number.apcomplexValue());
    }
    return number instanceof IInexactNumber
        ? arithmetic.of(number.reDoubleValue(), number.imDoubleValue() + 0.0)
        : arithmetic.add(
            of(number.re()), arithmetic.multiply(arithmetic.of(0, 1), of(number.im())));
  }

  private V ofConstant(Known constant) {
    return switch (constant) {
      case PI -> arithmetic.pi();
      case E -> arithmetic.exp(real(1));
      case I -> arithmetic.of(0, 1);
      case EULER_GAMMA -> functions.eulerGamma();
      case CATALAN -> functions.catalan();
      case GOLDEN_RATIO -> arithmetic.add(real(0.5), functions.power(real(1.25), real(0.5)));
      default -> throw new IllegalArgumentException(constant + " is no constant");
    };
  }

  private V real(double x) {
    return arithmetic.of(x, 0);
  }

  private V ofCall(Known function, IAST call) {
    if (call.isPower() && call.base().equals(S.E)) {
      return exp(call.exponent());
    }
    if (Known.isSeries(call)) {
      return ofSeries(function, call);
    }
    V z = of(call.arg1());
    boolean alone = call.size() == 2;
    return switch (function) {
      case PLUS, TIMES -> fold(z, call, function == Known.PLUS);
      case POWER -> functions.power(z, of(call.arg2()));
      case SQRT -> functions.power(z, real(0.5));
      case EXP -> arithmetic.exp(z);
      case LOG -> arithmetic.log(z);
      case SIN -> functions.sin(z);
      case COS -> functions.cos(z);
      case TAN -> functions.divide(functions.sin(z), functions.cos(z));
      case COT -> functions.divide(functions.cos(z), functions.sin(z));
      case SEC -> arithmetic.inverse(functions.cos(z));
      case CSC -> arithmetic.inverse(functions.sin(z));
      case SINH -> arithmetic.sinh(z);
      case COSH -> functions.cosh(z);
      case TANH -> functions.divide(arithmetic.sinh(z), functions.cosh(z));
      case COTH -> functions.divide(functions.cosh(z), arithmetic.sinh(z));
      case SECH -> arithmetic.inverse(functions.cosh(z));
      case CSCH -> arithmetic.inverse(arithmetic.sinh(z));
      case RE -> arithmetic.realPart(z);
      case IM -> functions.imaginaryPart(z);
      case ABS -> functions.abs(z);
      case GAMMA -> functions.gamma(z);
      case FACTORIAL -> functions.factorial(z);
      case POCHHAMMER -> functions.pochhammer(z, of(call.arg2()));
      case LOG_GAMMA -> arithmetic.logGamma(z);
      case POLY_GAMMA ->
          alone ? functions.polyGamma(real(0), z) : functions.polyGamma(z, of(call.arg2()));
      case HARMONIC_NUMBER -> functions.harmonic(z, alone ? real(1) : of(call.arg2()));
      case ARC_TAN -> functions.arcTan(z);
      case ARC_TANH -> functions.arcTanh(z);
      case ARC_CSCH -> arcSinh(arithmetic.inverse(z));
      case BINOMIAL -> functions.binomial(z, of(call.arg2()));
      case BETA -> functions.divide(functions.gamma(z), functions.pochhammer(of(call.arg2()), z));
      case CATALAN_NUMBER ->
          functions.divide(functions.binomial(arithmetic.add(z, z), z), arithmetic.add(z, real(1)));
      case POLY_LOG -> functions.polyLog(z, of(call.arg2()));
      case LERCH_PHI, HURWITZ_LERCH_PHI -> functions.lerch(z, of(call.arg2()), of(call.arg3()));
      case ZETA -> functions.zeta(z);
      default -> throw new IllegalArgumentException(function + " is no function");
    };
  }

  /** Outside the reach of the series, the host may still know the function. */
  private V ofSeries(Known function, IAST call) {
    Function<IExpr, List<V>> each =
        list -> Expressions.arguments(list).stream().map(this::of).toList();
    try {
      return switch (function) {
        case HYPERGEOMETRIC ->
            functions.hypergeometric(
                each.apply(call.arg1()), each.apply(call.arg2()), of(call.arg3()));
        case GAMMA -> functions.gamma(of(call.arg1()), of(call.arg2()));
        case ERF -> functions.erf(of(call.arg1()));
        default ->
            functions.bessel(of(call.arg1()), of(call.arg2()), function == Known.BESSEL_I ? 1 : -1);
      };
    } catch (NoValueException e) {
      boolean isGauss =
          function == Known.HYPERGEOMETRIC && call.arg1().isAST2() && call.arg2().isAST1();
      if (e.isImprecise() || (function == Known.HYPERGEOMETRIC && !isGauss)) {
        throw e;
      }
      return other(
          isGauss
              ? Expressions.call(
                  S.Hypergeometric2F1,
                  call.arg1().first(),
                  call.arg1().second(),
                  call.arg2().first(),
                  call.arg3())
              : call);
    }
  }

  private V arcSinh(V z) {
    V root = functions.power(arithmetic.add(real(1), arithmetic.multiply(z, z)), real(0.5));
    return arithmetic.log(arithmetic.add(z, root));
  }

  private V fold(V first, IAST call, boolean adding) {
    V value = first;
    for (int i = 2; i < call.size(); i++) {
      V next = of(call.get(i));
      value = adding ? arithmetic.add(value, next) : arithmetic.multiply(value, next);
    }
    return value;
  }
}
