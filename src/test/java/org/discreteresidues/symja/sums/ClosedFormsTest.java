package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BinaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The forms that answers take, and the kinds of fault that other systems have shown. */
class ClosedFormsTest {
  private final TestEngine symja = new TestEngine();

  /** The values are classical. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/(k*(k + 1)), {k, 1, n}]; n/(n + 1)",
        "Sum[1/k, {k, 1, n}]; HarmonicNumber[n]",
        "Sum[1/k^3, {k, 1, n}]; HarmonicNumber[n, 3]",
        "Sum[1/(k^2 + 1), {k, 1, Infinity}]; (Pi*Coth[Pi] - 1)/2",
        "Sum[(-1)^k/(2*k + 1)^2, {k, 0, Infinity}]; Catalan",
        "Sum[(-1)^k/(2*k + 1)^3, {k, 0, Infinity}]; Pi^3/32",
        "Sum[(-1)^k/k, {k, 1, Infinity}]; -Log[2]",
        "Sum[1/k^3, {k, 2, Infinity}]; Zeta[3] - 1",
        "Sum[1/(k + a)^2, {k, -Infinity, Infinity}]; Pi^2*Csc[a*Pi]^2",
        "Sum[1/(5*k + 1) + 1/(5*k + 2) + 1/(5*k + 3) + 1/(5*k + 4) - 4/(5*k + 5), {k, 0,"
            + " Infinity}]; Log[5]",
        "Sum[1/k - 1/(k + 1), {k, 1, Infinity}]; 1",
        "Sum[k^2, {k, 1, Infinity}]; Infinity",
        "Sum[-1/k, {k, 1, Infinity}]; -Infinity",
        "Sum[1/k^2, {k, -3, Infinity}]; ComplexInfinity",
        "Sum[1/(k*(k + 1)), {k, -2000, 10^9}]; ComplexInfinity",
        "Sum[1/k, {k, 17, 1}]; 0",
        "Sum[k, {k, 0, 1, 1/10^9}]; (10^9 + 1)/2",
        "Sum[1/(j*(j + 1)), {i, 1, n}, {j, i, Infinity}]; HarmonicNumber[n]",
        "Sum[f[k] + 2*k, {k, 1, n}]; n*(n + 1) + Sum[f[k], {k, 1, n}]",
        "Product[4*k^2/(4*k^2 - 1), {k, 1, Infinity}]; Pi/2",
        "Product[1 + 1/k^2, {k, 1, Infinity}]; Sinh[Pi]/Pi",
        "Product[(k^3 - 1)/(k^3 + 1), {k, 2, Infinity}]; 2/3",
        "Product[2*k, {k, 2, n}]/n!; 2^(n - 1)",
        "Product[1/(2*k), {k, n}]; (1/2)^n/n!",
        "Product[-k, {k, n}]; (-1)^n*n!",
        "Product[a/k^2, {k, 1, n}]; a^n/n!^2",
        "Sum[1/(m - k), {k, 1, n}]; PolyGamma[0, m] - PolyGamma[0, m - n]",
        "Sum[100*(21/20)^k, {k, 1, n}]; 2100*((21/20)^n - 1)",
        "Sum[3*k/a, {k, 1, n}]; 3*n*(n + 1)/(2*a)",
        "Sum[1/(2*k)^2, {k, 1, Infinity}]; Pi^2/24",
        "Sum[x^k, {k, 1, n}]; x*(x^n - 1)/(x - 1)",
        "Sum[k/n^2, {k, 1, n}]; (n + 1)/(2*n)",
        "Sum[0.5*k, {k, 1, n}]; 0.25*n*(n + 1)",
        "DifferenceDelta[Sum[1/(k^2 + 1), k], k]; 1/(k^2 + 1)",
        "DifferenceDelta[2*Sum[1/k^2, k], k]; 2*PolyGamma[1, k] - 2*PolyGamma[1, k + 1]",
        "Product[n - k + 1, {k, 1, n}]; n!",
        "Product[k + a, {k, 1, n}]; Pochhammer[a + 1, n]",
        "Product[1 - 1/k, {k, 2, Infinity}]; 0",
        "Product[1 - 9/k^2, {k, 1, Infinity}]; 0",
        "Normal[RootSum[#^2 + 1&, Log[x + #]&]]; Log[x - I] + Log[x + I]"
      })
  void answersTakeTheFamiliarForm(String call, String form) {
    IExpr answer = symja.evaluate(call);
    assertThat(symja.messages()).isEmpty();
    assertThat(answer).isEqualTo(symja.evaluate(form));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[(-1)^k, {k, 1, Infinity}]",
        "Sum[a/k, {k, 1, Infinity}]",
        "Sum[1/(k + 1/2), {k, -Infinity, Infinity}]",
        "Sum[(-1)^k*k/(k + (-1)^k/2), {k, 1, Infinity}]",
        "Sum[1/k - f[k], {k, 1, Infinity}]",
        "Sum[1/k - 1/Sqrt[k], {k, 1, Infinity}]",
        "Sum[1/Sqrt[k], {j, 1, n}, {k, 1, Infinity}]",
        "Product[(k + a)/k, {k, 1, Infinity}]",
        "Product[(3 + (-1)^k)/Sqrt[8], {k, 1, Infinity}]"
      })
  void whatMayNotConvergeStaysWithOneMessage(String call) {
    assertThat(call).startsWith(symja.evaluate("kept = " + call).head() + "[");
    assertThat(symja.messages()).singleElement().asString().contains("verge");
  }

  /** The derivative in n of Σ f(k) up to n is −Σ f′(k) from n + 1 on, here mpmath's at n = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1/(k^2 + 1); 0.1342335427593188655830136",
        "k/(k^2 + k + 1)^2; 0.02538217199908916223701797"
      })
  void aFormWithComplexPolesHasADerivative(String term, String digits) {
    IExpr slope = symja.evaluate("D[Sum[" + term + ", {k, 1, n}], n] /. n -> 2");
    assertThat(symja.agree(slope, F.num(new Apfloat(digits)), 22)).as("%s", slope).isTrue();
  }

  /** The last term is the difference, or the quotient, of neighbouring values. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum; 1/k",
        "Sum; 1/k^2",
        "Sum; (-1)^k/(2*k + 1)",
        "Sum; k/(k^2 + 1)",
        "Sum; k^2/(k^3 + k + 1)",
        "Product; (2*k - 1)/(2*k)",
        "Product; 2*k - 1",
        "Product; k",
        "Product; (k^2 + 1)/(k^2 + 2*Sqrt[2])",
        "Product; (k^3 + k + 1)/(k^3 + 2)"
      })
  void everyAnswerHasDigitsAtAMillion(String head, String term) {
    symja.evaluate("form = " + head + "[" + term + ", {k, 1, n}]");
    IExpr last = symja.evaluate("N[form /. n -> 10^6, 50]");
    IExpr before = symja.evaluate("N[form /. n -> 10^6 - 1, 50]");
    Precision precision = new Precision(50);
    BinaryOperator<Apcomplex> undo = head.equals("Sum") ? precision::subtract : precision::divide;
    Apcomplex step =
        undo.apply(
            Expressions.apcomplex(last).orElseThrow(), Expressions.apcomplex(before).orElseThrow());
    assertThat(symja.agree(F.complexNum(step), symja.evaluate(term + " /. k -> 10^6"), 30))
        .isTrue();
    assertThat(symja.agree(symja.evaluate("N[form /. n -> 10^6]"), last, 7)).isTrue();
    assertThat(
            symja.agree(
                symja.evaluate("N[form /. n -> 3000]"),
                symja.evaluate("N[" + head + "[" + term + ", {k, 1, 3000}], 30]"),
                9))
        .isTrue();
  }
}
