package org.discreteresidues.symja.sums;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.apfloat.Apfloat;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Answers are no clumsier than the forms in the textbooks, and equal to those. */
class TidyFormsTest {
  private static final Pattern LEARNED =
      Pattern.compile(
          "\\b(PolyGamma|RootSum|EulerGamma|Gamma|Pochhammer|\\w*LerchPhi|PolyLog|I)\\b");

  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[(-1)^k/(4*k + 1), {k, 0, Infinity}]; (Pi + 2*Log[1 + Sqrt[2]])/(4*Sqrt[2])",
        "Sum[(-1)^k/(3*k + 1), {k, 0, Infinity}]; Log[2]/3 + Pi/(3*Sqrt[3])",
        "Sum[1/((5*k + 1)*(5*k + 4)), {k, 0, Infinity}]; Pi*Cot[Pi/5]/15",
        "Sum[1/(k^4 + 1), {k, -Infinity, Infinity}]; Pi/Sqrt[2]*(Sinh[Sqrt[2]*Pi] +"
            + " Sin[Sqrt[2]*Pi])/(Cosh[Sqrt[2]*Pi] - Cos[Sqrt[2]*Pi])",
        "Sum[1/(a^2 + (x + 2*Pi*k)^2), {k, -Infinity, Infinity}]; Sinh[a]/(2*a*(Cosh[a] - Cos[x]))",
        "Sum[1/(k*(k + a)), {k, 1, Infinity}]; HarmonicNumber[a]/a",
        "Sum[1/(k*(k + 50)), {k, 1, n}]; (HarmonicNumber[50] + HarmonicNumber[n] - HarmonicNumber[n"
            + " + 50])/50",
        "Sum[1/(2*k - 1), {k, 1, n}]; HarmonicNumber[2*n] - HarmonicNumber[n]/2",
        "Sum[(-1)^(k + 1)/k, {k, 1, 2*n}]; HarmonicNumber[2*n] - HarmonicNumber[n]",
        "Sum[1/(k*(k + a)), {k, 1, n}]; (HarmonicNumber[a] + HarmonicNumber[n] - HarmonicNumber[n +"
            + " a])/a",
        "Product[1 + 1/k^4, {k, 1, Infinity}]; (Cosh[Sqrt[2]*Pi] - Cos[Sqrt[2]*Pi])/(2*Pi^2)",
        "Sum[Sin[k*x]*Sin[k*a], {k, 1, n}]; (Sin[(n + 1/2)*(x - a)]/Sin[(x - a)/2] - Sin[(n +"
            + " 1/2)*(x + a)]/Sin[(x + a)/2])/4",
        "Product[(x - k + 1)/k, {k, 1, n}]; Binomial[x, n]",
        "Product[k + 2, {k, 1, n}]; (n + 2)!/2",
        "Sum[Fibonacci[k], {k, 1, n}]; Fibonacci[n + 2] - 1",
        "Sum[Sin[k*x], {k, 1, n}]; Sin[n*x/2]*Sin[(n + 1)*x/2]/Sin[x/2]",
        "Sum[Floor[k/2], {k, 0, n}]; Floor[n/2]*(n - Floor[n/2])"
      })
  void theFormIsAPersons(String call, String textbook) {
    String form = symja.text("form = " + call);
    assertThat(form).doesNotContainPattern(LEARNED);
    assertThat(symja.evaluate("form").leafCount())
        .as(form)
        .isLessThanOrEqualTo(2 * symja.evaluate(textbook).leafCount());
    String at = " /. {n -> 6, x -> 2/7, a -> 5/3}";
    assertThat(symja.agree(symja.evaluate("form" + at), symja.evaluate(textbook + at), 30))
        .as(form)
        .isTrue();
  }

  /** The values are PARI's prodnumrat. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(k^4 + k^2 + 2)/k^4; 3; 1.524702189858366190374807359411",
        "(k^4 + 2)/(k^4 + 1); 0; 3.239249707264112759856555710544",
        "(k^4 + 5*k^2 + 2)/k^4; 1; 115.8054558033328330616352152032"
      })
  void aProductOverBiquadraticsKeepsItsValue(String term, int start, String digits) {
    IExpr form = symja.evaluate("Product[%s, {k, %d, Infinity}]".formatted(term, start));
    assertThat(symja.agree(form, F.num(new Apfloat(digits)), 28)).as("%s", form).isTrue();
  }

  /**
   * Symja would take Binomial[n − 3, n] for 0, and would round the a of Binomial[n + a, n] away.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1 - 3/k; 0",
        "(n - k - 4)/k; 0",
        "1 + a/k; -3",
        "1 - a/k; 5",
        "(a - k + 1)/k; 5",
        "(a + (k - 1))/k; 1.*^-17"
      })
  void aProductSurvivesItsParameterBeforeItsBound(String term, String a) {
    IExpr value = symja.evaluate("Product[%s, {k, 1, n}] /. a -> %s /. n -> 2".formatted(term, a));
    IExpr plain = symja.evaluate("Product[%s, {k, 1, 2}] /. {a -> %s, n -> 2}".formatted(term, a));
    assertThat(symja.agree(value, plain, 14)).as("%s", value).isTrue();
  }

  @Test
  void aNumberFieldBringsInNoLongCoefficients() {
    symja.evaluate("c = 2^(1/3); f = 1/(3*x - c) + c/(5*x + c^2) + 1/(c*x + 7)");
    assertThat(symja.text("reduced = SimpleReduction[f, x]")).doesNotContainPattern("\\d{4}");
    assertThat(symja.agree(symja.evaluate("reduced /. x -> 3"), symja.evaluate("f /. x -> 3"), 30))
        .isTrue();
  }
}
