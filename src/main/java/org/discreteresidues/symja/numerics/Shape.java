package org.discreteresidues.symja.numerics;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.LongNumbers;
import org.discreteresidues.symja.host.Predicates;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.FractionSym;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.IInexactNumber;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * What an expression is made of, found in one pass that evaluates nothing. Every call of N pays for
 * this pass, so the findings are bits.
 */
public record Shape(int bits) {
  /** A symbol without a value, or a function without a definition. */
  private static final int SYMBOL = 1;

  /** A call that is no plain function of numbers: it may hold its arguments, or have effects. */
  private static final int ACTIVE = 1 << 1;

  /** A plain function that only the host can evaluate. */
  private static final int FOREIGN = 1 << 2;

  /** A function that marks a closed form. */
  private static final int SPECIAL = 1 << 3;

  /** Something that the host gives to many digits slowly, or not at all. */
  private static final int SLOW = 1 << 4;

  /**
   * Exact numbers that overflow in machine arithmetic, though their product or quotient need not.
   */
  private static final int OUTSIZE = 1 << 5;

  private static final int MACHINE_DECIMAL = 1 << 6;
  private static final int LONG_DECIMAL = 1 << 7;

  /** A symbol with a value, or a product of numbers: the expression has not been evaluated yet. */
  private static final int AS_TYPED = 1 << 8;

  /** The scan has given up. It then ends at once, for a symbol may hold itself several times. */
  private static final int TOO_DEEP = 1 << 9;

  private static final int MACHINE_RANGE_BITS = 1000;

  private static final int SHORT_DENOMINATOR_BITS = 12;
  private static final List<IExpr> LOGARITHMS = List.of(S.Log, S.ArcTan, S.ArcTanh);

  /** So many factors, as of a Pochhammer symbol written out, may overflow before they cancel. */
  private static final int MANY_FACTORS = 8;

  /** Deeper than this, the value of a symbol is likely to hold the symbol. */
  private static final int MAX_DEPTH = 200;

  /** What Symja does not call numeric functions, and is as harmless. */
  private static final List<IExpr> CASES =
      List.of(
          S.List,
          S.Piecewise,
          S.ConditionalExpression,
          S.Unequal,
          S.Boole,
          S.Less,
          S.LessEqual,
          S.Greater,
          S.GreaterEqual,
          S.Equal,
          S.And,
          S.Or,
          S.DirectedInfinity);

  public static Shape of(IExpr expr) {
    return new Shape(scan(expr, 0));
  }

  /** The value that the user has given to a symbol. */
  public static Optional<IExpr> valueOf(IExpr expr) {
    return expr instanceof ISymbol symbol
            && !symbol.isBuiltInSymbol()
            && symbol.hasAssignedSymbolValue()
        ? Optional.of(symbol.assignedValue())
        : Optional.empty();
  }

  private static int scan(IExpr expr, int depth) {
    if (expr instanceof INumber number) {
      return ofNumber(number);
    }
    if (depth > MAX_DEPTH) {
      return ACTIVE | TOO_DEEP;
    }
    if (expr instanceof IAST call) {
      return ofCall(call, depth);
    }
    if (!expr.isBuiltInSymbol()) {
      Optional<IExpr> value = valueOf(expr);
      return value.isPresent() ? AS_TYPED | scan(value.get(), depth + 1) : SYMBOL;
    }
    if (Known.of(expr).isPresent()) {
      return expr.equals(S.Catalan) ? SLOW : 0;
    }
    return ((ISymbol) expr).isConstantAttribute() ? FOREIGN : ACTIVE;
  }

  private static int ofNumber(INumber number) {
    if (number instanceof IInexactNumber) {
      return Accuracy.isLong(number) ? LONG_DECIMAL : MACHINE_DECIMAL;
    }
    return length(number) > MACHINE_RANGE_BITS ? OUTSIZE : 0;
  }

  /** The bits of the longest integer in an exact number. */
  static int length(IExpr number) {
    if (number instanceof IntegerSym || number instanceof FractionSym) {
      return Integer.SIZE;
    }
    return number instanceof IRational r
        ? Math.max(r.toBigNumerator().bitLength(), r.toBigDenominator().bitLength())
        : Math.max(length(number.re()), length(number.im()));
  }

  private static int ofCall(IAST call, int depth) {
    Optional<Known> known = Known.of(call);
    if (known.isEmpty() && RootSum.isCall(call)) {
      return SPECIAL
          | SLOW
          | RootSum.of(call)
              .map(sum -> scan(sum.withRoot(F.C1), depth + 1) & ~AS_TYPED)
              .orElse(ACTIVE);
    }
    boolean undefined = Predicates.isUndefinedSymbol(call.head());
    if (known.isEmpty() && !undefined && !isPlain(call.head())) {
      return ACTIVE;
    }
    int bits = known.isPresent() ? marks(known.get(), call) : undefined ? SYMBOL : FOREIGN;
    boolean takesLists = call.isAST(S.HypergeometricPFQ) && known.isPresent();
    for (int i = 1; i < call.size() && (bits & TOO_DEEP) == 0; i++) {
      bits |= takesLists && i < 3 ? ofItems(call.get(i), depth + 1) : scan(call.get(i), depth + 1);
    }
    return bits;
  }

  private static int ofItems(IExpr list, int depth) {
    return Expressions.arguments(list).stream()
        .mapToInt(item -> scan(item, depth))
        .reduce(0, (a, b) -> a | b);
  }

  /** Whether calls with this head only evaluate their arguments, and compute with them. */
  public static boolean isPlain(IExpr head) {
    return head instanceof IBuiltInSymbol symbol
        && ((symbol.getAttributes() & ISymbol.NUMERICFUNCTION) != 0 || CASES.contains(symbol));
  }

  /** Whether it is a call of a symbol that has no rules, and does not hold its arguments. */
  static boolean isInertCall(IExpr expr) {
    return expr.isAST()
        && Predicates.isUndefinedSymbol(expr.head())
        && ((ISymbol) expr.head()).getAttributes() == 0;
  }

  /** Whether it is a call that sees nothing but the values of its arguments. */
  static boolean takesValues(IExpr expr) {
    return isInertCall(expr) || (expr.isAST() && isPlain(expr.head()));
  }

  private static int marks(Known known, IAST call) {
    return switch (known) {
      case GAMMA, FACTORIAL, BINOMIAL, BETA, CATALAN_NUMBER -> SPECIAL;
      case POLY_LOG, LERCH_PHI, HURWITZ_LERCH_PHI -> SPECIAL | SLOW;
      case HYPERGEOMETRIC, BESSEL_I, BESSEL_J -> SPECIAL | SLOW;
      case POCHHAMMER, LOG_GAMMA, POLY_GAMMA, HARMONIC_NUMBER -> SPECIAL | SLOW;
      // The reflection formula leaves these, beside a rational part that cancels their pole.
      case COT, COTH, CSC, CSCH, SINH, COSH ->
          Expressions.contains(call, Predicate.isEqual(S.Pi)) ? marksOfReflected(call) : 0;
      case ZETA -> SLOW;
      case POWER ->
          LongNumbers.powerBits(call.base(), call.exponent()) > MACHINE_RANGE_BITS ? OUTSIZE : 0;
      case PLUS -> isTailOfLogarithm(call) || isTailOfErf(call) ? SPECIAL : 0;
      case TIMES -> marksOfProduct(call);
      default -> 0;
    };
  }

  /** The host takes a small sinh from two exponentials, and loses as many digits as it is small. */
  private static int marksOfReflected(IAST call) {
    return Expressions.contains(call, Shape::hasLongDenominator) ? SPECIAL | SLOW : SPECIAL;
  }

  private static boolean hasLongDenominator(IExpr expr) {
    return expr instanceof IFraction fraction
        && fraction.toBigDenominator().bitLength() > SHORT_DENOMINATOR_BITS;
  }

  /** Whether it is like Log[3/2] less the first terms of its series, which cancel its digits. */
  private static boolean isTailOfLogarithm(IAST sum) {
    return hasLongDenominator(sum.arg1()) && Expressions.contains(sum, LOGARITHMS::contains);
  }

  /** Whether it is 1 ± Erf[z], which cancels far out. */
  private static boolean isTailOfErf(IAST sum) {
    return sum.size() == 3
        && sum.arg1().isOne()
        && (sum.arg2().isAST(S.Erf, 2)
            || (sum.arg2().isTimes() && sum.arg2().last().isAST(S.Erf, 2)));
  }

  private static int marksOfProduct(IAST product) {
    boolean numbers = product.size() > 2 && product.arg1().isNumber() && product.arg2().isNumber();
    boolean outsize = product.size() > MANY_FACTORS || exponentials(product) > 1;
    return (numbers ? AS_TYPED : 0) | (outsize ? OUTSIZE : 0);
  }

  /** Symja splits 3·(2/3)^n into 2^n·3^(1 − n). */
  private static int exponentials(IAST product) {
    int count = 0;
    for (int i = 1; i < product.size(); i++) {
      IExpr factor = product.get(i);
      if (factor.isPower() && factor.base().isRational() && !factor.exponent().isRational()) {
        count++;
      }
    }
    return count;
  }

  private boolean has(int wanted) {
    return (bits & wanted) != 0;
  }

  /** Whether it is a number that the plugin can evaluate by itself. */
  public boolean isKnownConstant() {
    return !has(SYMBOL | ACTIVE | FOREIGN);
  }

  /** Whether it is a number, to the plugin or to the host. */
  public boolean isConstant() {
    return !has(SYMBOL | ACTIVE);
  }

  /** Whether evaluation could turn it into anything. */
  public boolean isActive() {
    return has(ACTIVE);
  }

  /** Whether it has the marks of a closed form, on which machine arithmetic may fail. */
  boolean isDelicate() {
    return has(SPECIAL | OUTSIZE) && !has(LONG_DECIMAL);
  }

  /** Whether it has a plain function that is not {@link Known}, as a comparison is. */
  boolean hasForeignCall() {
    return has(FOREIGN);
  }

  boolean isAsTyped() {
    return has(AS_TYPED);
  }

  boolean isSlowInHost() {
    return has(SLOW);
  }

  boolean hasMachineDecimal() {
    return has(MACHINE_DECIMAL);
  }

  boolean hasDecimal() {
    return has(MACHINE_DECIMAL | LONG_DECIMAL);
  }
}
