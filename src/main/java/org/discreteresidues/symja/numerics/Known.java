package org.discreteresidues.symja.numerics;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.algebra.numeric.Functions;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IReal;
import org.matheclipse.core.interfaces.ISymbol;

/** The functions and constants whose digits the plugin finds itself. */
public enum Known {
  PLUS(S.Plus),
  TIMES(S.Times),
  POWER(S.Power),
  SQRT(S.Sqrt),
  EXP(S.Exp),
  LOG(S.Log),
  SIN(S.Sin),
  COS(S.Cos),
  TAN(S.Tan),
  COT(S.Cot),
  SEC(S.Sec),
  CSC(S.Csc),
  SINH(S.Sinh),
  COSH(S.Cosh),
  TANH(S.Tanh),
  COTH(S.Coth),
  SECH(S.Sech),
  CSCH(S.Csch),
  ARC_TAN(S.ArcTan),
  ARC_TANH(S.ArcTanh),
  /**
   * Symja writes the logarithm of the golden ratio with it, and has only machine digits of that.
   */
  ARC_CSCH(S.ArcCsch),
  RE(S.Re),
  IM(S.Im),
  ABS(S.Abs),
  GAMMA(S.Gamma),
  FACTORIAL(S.Factorial),
  POCHHAMMER(S.Pochhammer),
  LOG_GAMMA(S.LogGamma),
  POLY_GAMMA(S.PolyGamma),
  HARMONIC_NUMBER(S.HarmonicNumber),
  BINOMIAL(S.Binomial),
  BETA(S.Beta),
  CATALAN_NUMBER(S.CatalanNumber),
  ZETA(S.Zeta),
  POLY_LOG(S.PolyLog),
  LERCH_PHI(S.LerchPhi),
  HURWITZ_LERCH_PHI(S.HurwitzLerchPhi),
  HYPERGEOMETRIC(S.HypergeometricPFQ),
  BESSEL_I(S.BesselI),
  BESSEL_J(S.BesselJ),
  ERF(S.Erf),
  PI(S.Pi),
  E(S.E),
  I(S.I),
  EULER_GAMMA(S.EulerGamma),
  CATALAN(S.Catalan),
  GOLDEN_RATIO(S.GoldenRatio);

  private static final Map<IExpr, Optional<Known>> BY_SYMBOL = bySymbol();

  @SuppressWarnings("ImmutableEnumChecker") // Only its identity is used.
  private final ISymbol symbol;

  Known(ISymbol symbol) {
    this.symbol = symbol;
  }

  private static Map<IExpr, Optional<Known>> bySymbol() {
    IdentityHashMap<IExpr, Optional<Known>> map = new IdentityHashMap<>();
    for (Known known : values()) {
      map.put(known.symbol, Optional.of(known));
    }
    return Collections.unmodifiableMap(map);
  }

  /** The constant that the expression is, or the function that it calls as closed forms do. */
  public static Optional<Known> of(IExpr expr) {
    Optional<Known> known =
        BY_SYMBOL.getOrDefault(expr.isAST() ? expr.head() : expr, Optional.empty());
    return known.isPresent() && known.get().fits(expr) ? known : Optional.empty();
  }

  private boolean fits(IExpr expr) {
    int count = expr.isAST() ? expr.size() - 1 : -1;
    return switch (this) {
      case PI, E, I, EULER_GAMMA, CATALAN, GOLDEN_RATIO -> count == -1;
      case PLUS, TIMES -> count >= 1;
      case POWER, POCHHAMMER, BINOMIAL, BETA, BESSEL_I, BESSEL_J -> count == 2;
      case GAMMA -> count == 1 || count == 2;
      case HYPERGEOMETRIC -> count == 3 && expr.first().isList() && expr.second().isList();
      case POLY_LOG -> count == 2 && isOrder(expr.first(), 1);
      case LERCH_PHI, HURWITZ_LERCH_PHI -> count == 3 && isOrder(expr.second(), 1);
      case POLY_GAMMA -> count == 1 || (count == 2 && isOrder(expr.first(), 0));
      case HARMONIC_NUMBER -> count == 1 || (count == 2 && isOrder(expr.second(), 1));
      case ZETA -> count == 1 && isOrder(expr.first(), 2);
      default -> count == 1;
    };
  }

  private static boolean isOrder(IExpr order, int least) {
    IExpr value = Shape.valueOf(order).orElse(order);
    return value instanceof IReal m && Functions.isOrder(m.doubleValue(), least);
  }

  /** Whether it is a call of the Gamma family or of Lerch's, the marks of a closed form. */
  public static boolean isSpecial(IExpr expr) {
    return of(expr).filter(known -> known.isOfGammaFamily() || known.isOfLerchFamily()).isPresent()
        && !isSeries(expr);
  }

  /** Whether a known call is found by a hypergeometric series, as the incomplete Gamma is. */
  static boolean isSeries(IExpr call) {
    return call.isAST(S.HypergeometricPFQ)
        || call.isAST(S.BesselI)
        || call.isAST(S.BesselJ)
        || call.isAST(S.Erf, 2)
        || call.isAST(S.Gamma, 3);
  }

  /** Whether it is a call of PolyLog or of LerchPhi. */
  public static boolean isPolylogarithm(IExpr expr) {
    return of(expr).filter(Known::isOfLerchFamily).isPresent();
  }

  /** Whether it is a call of LerchPhi or of HurwitzLerchPhi. */
  public static boolean isLerch(IExpr expr) {
    return isPolylogarithm(expr) && !expr.isAST(S.PolyLog);
  }

  boolean isOfLerchFamily() {
    return this == POLY_LOG || this == LERCH_PHI || this == HURWITZ_LERCH_PHI;
  }

  /** Whether it is Cot[Pi z] or its like, which the reflection formula makes of PolyGamma. */
  public static boolean isReflected(IExpr expr) {
    return of(expr).filter(Known::hasPoles).isPresent()
        && Expressions.contains(expr, Predicate.isEqual(S.Pi));
  }

  private boolean hasPoles() {
    return switch (this) {
      case TAN, COT, SEC, CSC, TANH, COTH, SECH, CSCH -> true;
      default -> false;
    };
  }

  private boolean isOfGammaFamily() {
    return switch (this) {
      case GAMMA, FACTORIAL, POCHHAMMER, BINOMIAL, BETA, CATALAN_NUMBER -> true;
      case LOG_GAMMA, POLY_GAMMA, HARMONIC_NUMBER -> true;
      default -> false;
    };
  }
}
