package org.discreteresidues.symja.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes formulas in LaTeX. Symja's own TeXForm drops the brackets of (1/2)^k and of (−i)^k, and
 * lets a $ in a name through.
 */
final class TexFormulas {
  /**
   * Past so many visible characters, what stands in brackets or over a bar must be free to break
   * across lines.
   */
  private static final int LONG = 50;

  private static final Map<IExpr, String> INFIX =
      Map.of(
          S.Equal, " = ",
          S.Unequal, " \\ne ",
          S.Less, " < ",
          S.LessEqual, " \\le ",
          S.Greater, " > ",
          S.GreaterEqual, " \\ge ",
          S.And, " \\text{ and } ",
          S.Or, " \\text{ or } ");

  private TexFormulas() {}

  static String of(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      return TexNames.of(symbol);
    }
    if (expr instanceof IComplex z) {
      IExpr imaginary = z.im().isOne() ? S.I : F.binaryAST2(S.Times, z.im(), S.I);
      return z.re().isZero() ? of(imaginary) : sum(List.of(z.re(), imaginary));
    }
    if (expr.isInteger()) {
      return expr.fullFormString().replaceAll("([0-9]{20})(?=[0-9])", "$1\\\\allowbreak ");
    }
    if (expr.isPlus()) {
      return sum(Expressions.arguments(expr));
    }
    if (expr.isTimes() || expr.isFraction() || isDivisor(expr)) {
      return product(Expressions.operands(expr, S.Times));
    }
    if (!expr.isAST()) {
      return "\\mathrm{"
          + TexNames.escaped(expr.toString()).replace("\\langle\\mathrm{002E}\\rangle{}", ".")
          + "}";
    }
    String infix = expr.head().isSymbol() ? INFIX.get(expr.head()) : null;
    return infix != null
        ? joined(expr, infix, part -> part.isAST(S.Or) ? bracketed(of(part)) : of(part))
        : notation(expr)
            .orElseGet(() -> factor(expr.head()) + bracketed(joined(expr, ", ", TexFormulas::of)));
  }

  private static String joined(IExpr call, String separator, Function<IExpr, String> spelling) {
    return Expressions.arguments(call).stream()
        .map(spelling)
        .collect(Collectors.joining(separator));
  }

  private static String sum(List<IExpr> terms) {
    StringBuilder text = new StringBuilder();
    for (IExpr term : terms) {
      String written = of(term);
      text.append(text.isEmpty() || written.startsWith("-") ? " " : " + ").append(written);
    }
    return text.toString().strip();
  }

  private static boolean isDivisor(IExpr expr) {
    return expr.isPower() && expr.exponent().isRational() && expr.exponent().isNegative();
  }

  private static String product(List<IExpr> factors) {
    Rational coefficient = Rational.ONE;
    List<IExpr> above = new ArrayList<>();
    List<IExpr> below = new ArrayList<>();
    for (IExpr factor : factors) {
      if (factor.isRational()) {
        coefficient = coefficient.multiply(Expressions.rational(factor).orElseThrow());
      } else if (isDivisor(factor)) {
        below.add(
            Expressions.power(
                factor.base(),
                Expressions.number(
                    Expressions.rational(factor.exponent()).orElseThrow().negate())));
      } else {
        above.add(factor);
      }
    }
    String sign = coefficient.signum() < 0 ? "-" : "";
    above.add(0, F.ZZ(coefficient.numerator().abs()));
    below.add(0, F.ZZ(coefficient.denominator()));
    above.remove(F.C1);
    below.remove(F.C1);
    if (below.isEmpty()) {
      return sign + sideBySide(above);
    }
    String top = above.size() == 1 ? of(above.get(0)) : sideBySide(above);
    String bottom = below.size() == 1 ? of(below.get(0)) : sideBySide(below);
    return isLong(top) || isLong(bottom)
        ? sign + sideBySide(above) + " \\big/ " + bracketed(bottom)
        : sign + "\\frac{" + top + "}{" + bottom + "}";
  }

  private static String sideBySide(List<IExpr> factors) {
    StringBuilder text = new StringBuilder();
    for (IExpr factor : factors) {
      String written = factor(factor);
      boolean startsWithDigit = written.matches("\\{?[0-9].*");
      text.append(
              text.isEmpty()
                  ? ""
                  : startsWithDigit
                      ? " \\cdot "
                      : isLong(text + written) ? "\\,\\allowbreak " : "\\,")
          .append(written);
    }
    return factors.isEmpty() ? "1" : text.toString();
  }

  private static String factor(IExpr expr) {
    String text = of(expr);
    boolean isLoose =
        expr.isPlus()
            || expr.isAST(S.Sum)
            || expr.isAST(S.Product)
            || expr.isAST(S.Function)
            || (expr.isComplex() && !expr.re().isZero());
    return isLoose || text.startsWith("-") ? bracketed(text) : text;
  }

  /** What takes an exponent or a factorial sign. */
  private static String base(IExpr expr) {
    boolean isPlain =
        expr.isSymbol() || (expr.isInteger() && !expr.isNegative()) || expr.isAST(S.Binomial, 3);
    return isPlain ? of(expr) : bracketed(of(expr));
  }

  private static boolean isLong(String text) {
    return text.replaceAll("\\\\[a-zA-Z]+|[{}^_,\\\\ ]", "").length() > LONG;
  }

  private static String bracketed(String text) {
    return isLong(text) ? "\\Bigl(" + text + "\\Bigr)" : "\\left(" + text + "\\right)";
  }

  /** The notation that a call has of its own. */
  private static Optional<String> notation(IExpr call) {
    List<IExpr> arguments = Expressions.arguments(call);
    if (call.isList()) {
      return Optional.of("\\{" + joined(call, ",\\allowbreak\\ ", TexFormulas::of) + "\\}");
    }
    if (call.isPower()) {
      return Optional.of(
          call.exponent().equals(F.C1D2)
              ? "\\sqrt{" + of(call.base()) + "}"
              : base(call.base()) + "^{" + of(call.exponent()) + "}");
    }
    if ((call.isAST(S.Sum) || call.isAST(S.Product)) && arguments.size() > 1) {
      String sign = call.isAST(S.Sum) ? "\\sum" : "\\prod";
      return Optional.of(
          arguments.stream()
                  .skip(1)
                  .map(range -> sign + limits(range))
                  .collect(Collectors.joining())
              + (call.first().isPlus() ? bracketed(of(call.first())) : " " + of(call.first())));
    }
    return switch (arguments.size()) {
      case 0 -> call.isComplexInfinity() ? Optional.of("\\tilde{\\infty}") : Optional.empty();
      case 1 -> unary(call.head(), call.first());
      case 2 -> binary(call.head(), call.first(), call.second());
      default -> Optional.empty();
    };
  }

  private static String limits(IExpr range) {
    if (range.isAST(S.List, 4) || range.isAST(S.List, 5)) {
      String step = range.size() == 5 ? ",\\ \\mathrm{step}\\ " + of(range.last()) : "";
      return "_{"
          + of(range.first())
          + " = "
          + of(range.second())
          + step
          + "}^{"
          + of(range.getAt(3))
          + "}";
    }
    if (range.isAST(S.List, 3)) {
      return range.second().isList()
          ? "_{" + of(range.first()) + " \\in " + of(range.second()) + "}"
          : "_{" + of(range.first()) + " = 1}^{" + of(range.second()) + "}";
    }
    return "_{" + of(range) + "}";
  }

  private static Optional<String> unary(IExpr head, IExpr a) {
    Map<IExpr, Supplier<String>> notations =
        Map.of(
            S.Factorial, () -> base(a) + "!",
            S.Factorial2, () -> base(a) + "!!",
            S.HarmonicNumber, () -> "H_{" + of(a) + "}",
            S.Floor, () -> "\\left\\lfloor " + of(a) + "\\right\\rfloor ",
            S.Ceiling, () -> "\\left\\lceil " + of(a) + "\\right\\rceil ",
            S.Abs, () -> "\\left|" + of(a) + "\\right|",
            S.Slot, () -> "\\#",
            S.Function, () -> "\\# \\mapsto " + of(a),
            S.DirectedInfinity,
                () -> a.isMinusOne() ? "-\\infty " : (a.isOne() ? "" : base(a)) + "\\infty ");
    return Optional.ofNullable(notations.get(head)).map(Supplier::get);
  }

  private static Optional<String> binary(IExpr head, IExpr a, IExpr b) {
    Map<IExpr, Supplier<String>> notations =
        Map.of(
            S.Binomial, () -> "\\binom{" + of(a) + "}{" + of(b) + "}",
            S.Pochhammer, () -> bracketed(of(a)) + "_{" + of(b) + "}",
            S.HarmonicNumber, () -> "H_{" + of(a) + "}^{(" + of(b) + ")}",
            S.PolyGamma,
                () -> (a.isZero() ? "\\psi" : "\\psi^{(" + of(a) + ")}") + bracketed(of(b)),
            S.PolyLog, () -> "\\mathrm{Li}_{" + of(a) + "}" + bracketed(of(b)),
            S.Subscript, () -> "{" + base(a) + "_{" + of(b) + "}}",
            S.Mod, () -> bracketed(factor(a) + " \\bmod " + factor(b)));
    return Optional.ofNullable(notations.get(head)).map(Supplier::get);
  }
}
