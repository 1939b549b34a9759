package org.discreteresidues.symja.proof;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Spells the name of any symbol so that LaTeX takes it as text, and as nothing else. */
final class TexNames {
  /** The commands for the letters from U+03B1 on. */
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi"
                  + " rho varsigma sigma tau upsilon varphi chi psi omega")
              .split(" "));

  private static final Map<IExpr, String> CONSTANTS =
      Map.of(
          S.Pi, "\\pi",
          S.E, "\\mathrm{e}",
          S.I, "\\mathrm{i}",
          S.EulerGamma, "\\gamma",
          S.GoldenRatio, "\\phi",
          S.Infinity, "\\infty");

  private static final Map<IExpr, String> FUNCTIONS =
      Map.of(
          S.Gamma, "\\Gamma",
          S.Zeta, "\\zeta",
          S.Log, "\\log",
          S.Sin, "\\sin",
          S.Cos, "\\cos",
          S.Cot, "\\cot",
          S.Sinh, "\\sinh",
          S.Cosh, "\\cosh",
          S.Csc, "\\csc",
          S.ArcTan, "\\arctan");

  private TexNames() {}

  static String of(ISymbol symbol) {
    String known = CONSTANTS.getOrDefault(symbol, FUNCTIONS.get(symbol));
    if (known != null) {
      return known + " ";
    }
    String name = symbol.toString();
    if (name.matches("[A-Za-z]")) {
      return name;
    }
    if (name.matches("[A-Za-z][0-9]+")) {
      return "{" + name.charAt(0) + "_{" + name.substring(1) + "}}";
    }
    return (symbol.isBuiltInSymbol() ? "\\mathrm{" : "\\mathit{") + escaped(name) + "}";
  }

  /** Letters and digits stand for themselves, and any other character for its code point. */
  static String escaped(String text) {
    return text.codePoints().mapToObj(TexNames::escaped).collect(Collectors.joining());
  }

  private static String escaped(int c) {
    if (c < 128 && Character.isLetterOrDigit(c)) {
      return Character.toString(c);
    }
    if (c >= 'α' && c < 'α' + GREEK.size()) {
      return "{\\" + GREEK.get(c - 'α') + "}";
    }
    return "$%&#_{} ".indexOf(c) >= 0
        ? "\\" + Character.toString(c)
        : String.format(Locale.ROOT, "\\langle\\mathrm{%04X}\\rangle{}", c);
  }
}
