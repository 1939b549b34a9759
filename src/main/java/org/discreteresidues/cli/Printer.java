package org.discreteresidues.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.proof.Latex;
import org.discreteresidues.symja.proof.Line;
import org.discreteresidues.symja.proof.Proof;
import org.matheclipse.core.expression.ComplexNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.form.output.OutputFormFactory;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Spells a result: on one line, or as a proof if it is a derivation. */
record Printer(boolean relaxed, boolean tex) {
  /** Below this size, a part of 10^−15 is no rounding noise. */
  private static final double SMALL = 1e-6;

  /** The sign of a factorial before == or !=. */
  private static final Pattern BEFORE_EQUALITY = Pattern.compile("!(?===|!=(?!=))");

  /**
   * Symja prints a part of a complex decimal as 0 if it is below 10^−15, however small the whole.
   */
  private static Optional<IExpr> inFull(IExpr part) {
    if (!(part instanceof ComplexNum z) || !isSmall(z)) {
      return Optional.empty();
    }
    IExpr imaginary = F.binaryAST2(S.Times, S.I, F.num(z.imDoubleValue()));
    return Optional.of(F.binaryAST2(S.Plus, F.num(z.reDoubleValue()), imaginary));
  }

  private static boolean isSmall(ComplexNum z) {
    double size = Math.hypot(z.reDoubleValue(), z.imDoubleValue());
    return size > 0 && size < SMALL;
  }

  /** Symja prints (−I)^n as −I^n. */
  private static boolean losesParentheses(IExpr part) {
    return (part.isPower() || part.isAST(S.Factorial, 2)) && part.first().equals(F.CNI);
  }

  private static IExpr withParentheses(IExpr value) {
    IExpr product = Expressions.call(S.Times, F.CN1, F.CI);
    return Expressions.rewrite(
        value,
        part ->
            losesParentheses(part)
                ? Optional.of(withParentheses(((IAST) part).setAtCopy(1, product)))
                : Optional.empty());
  }

  /** Empty for Null, which is not printed. */
  Optional<String> format(IExpr result) {
    if (result.equals(S.Null)) {
      return Optional.empty();
    }
    Optional<List<Line>> proof = Proof.of(result);
    if (proof.isEmpty()) {
      return Optional.of(formula(result));
    }
    return Optional.of(
        tex
            ? Latex.document(proof.get())
            : proof.get().stream()
                .map(line -> "  ".repeat(line.depth()) + line.text(this::inProof))
                .collect(Collectors.joining("\n")));
  }

  private String inProof(IExpr formula) {
    return formula.isAST(S.Equal, 3)
        ? formula(formula.first()) + " == " + formula(formula.second())
        : formula(formula);
  }

  private String formula(IExpr result) {
    boolean small = Expressions.contains(result, part -> inFull(part).isPresent());
    IExpr digits = small ? Expressions.rewrite(result, Printer::inFull) : result;
    IExpr value =
        Expressions.contains(digits, Printer::losesParentheses) ? withParentheses(digits) : digits;
    StringBuilder line = new StringBuilder();
    if (tex) {
      new org.matheclipse.core.form.tex.TeXFormFactory().convert(line, value, 0);
      return line.toString().replace('\n', ' ');
    }
    OutputFormFactory form = OutputFormFactory.get(relaxed, false);
    form.setIgnoreNewLine(true);
    form.setInputForm(true);
    return form.convert(line, value)
        ? withFactorialsApart(line.toString().strip(), value)
        : value.fullFormString();
  }

  /** Symja prints n! == 1 as n!==1, which reads back as an unequal sign and an equal one. */
  private static String withFactorialsApart(String text, IExpr value) {
    Predicate<IExpr> isTextToKeep = part -> part.isString() && part.toString().contains("!=");
    return text.contains("!=") && !Expressions.contains(value, isTextToKeep)
        ? BEFORE_EQUALITY.matcher(text).replaceAll("! ")
        : text;
  }
}
