package org.discreteresidues.symja.limits;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apfloat;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Limits of closed forms. The exact values are classical, and the decimals are mpmath's. */
class LimitsTest {
  private final TestEngine symja = new TestEngine();

  private void assertLimit(String arguments, String value) {
    IExpr limit = symja.evaluate("Limit[" + arguments + "]");
    assertThat(symja.messages()).isEmpty();
    assertThat(limit).isEqualTo(symja.evaluate(value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Product[4*k^2/(4*k^2 - 1), {k, 1, n}]; Pi/2",
        "Product[1 + 1/k^2, {k, 1, n}]; Sinh[Pi]/Pi",
        "Product[1 + x^2/k^2, {k, 1, n}]; Sinh[Pi*x]/(Pi*x)",
        "Product[1 + a/k, {k, 1, n}]/n^a; 1/Gamma[1 + a]",
        "Product[1 + k/n^2, {k, 1, n}]; Sqrt[E]",
        "Product[1 - k/n^2, {k, 1, n}]; 1/Sqrt[E]",
        "Product[1 + k/n, {k, 1, n}]^(1/n); 4/E",
        "Sqrt[n]*Product[(2*k - 1)/(2*k), {k, 1, n}]; 1/Sqrt[Pi]",
        "Product[1 - 1/(2*k), {k, 1, n}]; 0",
        "Sum[1/(k^2 + 1), {k, -n, n}]; Pi*Coth[Pi]",
        "Sum[1/(k + x), {k, -n, n}]; Pi*Cot[Pi*x]",
        "Sum[(-1)^k/(2*k + 1), {k, -n, n}]; Pi/2",
        "Sum[(-1)^k*k, {k, 1, n}]/n; Indeterminate",
        "Sum[(k + a)/n^2, {k, 1, n}]; 1/2",
        "Sum[(k + a)/(10^9*n^2), {k, 1, n}]; 1/(2*10^9)",
        "Sum[(a + k/n)^2/n, {k, 1, n}] - a^2 - a; 1/3",
        "Sum[(-2)^k, {k, 0, n}]/2^n; Indeterminate",
        "Sum[(-2)^k, {k, 0, n}]/(-2)^n; 2/3",
        "Sum[(-1/2)^k, {k, 0, n}]; 2/3",
        "Abs[(-2)^n]; Infinity",
        "Sum[n/(n^2 + k^2), {k, 1, n}]; Pi/4",
        "Sum[k/(n^2 + k^2), {k, 1, n}]; Log[2]/2",
        "Sum[n/(n^2 + k^2 + k), {k, 1, n}]; Pi/4",
        "Sum[k/(n^2 + k), {k, 1, n}]; 1/2",
        "Sum[k/n^2, {k, 1, n}]; 1/2",
        "Sum[n/(n^2 + k^2), {k, 1, Infinity}]; Pi/2",
        "Sum[1/(k + a*n), {k, 1, n}]; Log[1 + a] - Log[a]",
        "n*(Sum[1/(n + k), {k, 1, n}] - Log[2]); -1/4",
        "Sum[1/k, {k, 1, n}] - Log[n]; EulerGamma",
        "Sum[1/k, {k, 1, n}]/Log[n]; 1",
        "Sum[-1/k, {k, 1, n}]; -Infinity",
        "Sum[(-1)^k/k, {k, 1, n}]; -Log[2]",
        "Sum[1/k^2, {k, 1, n, 2}]; Pi^2/8",
        "Sum[k, {k, 1, n, 2}]/n^2; 1/4",
        "n^3*Sum[1/k^4, {k, n, 2*n}]; 7/24",
        "n*Sum[1/(k*(k + 1)), {k, n, 2*n}]; 1/2",
        "Sum[1/((k + n)*(k + 3)), {k, 1, n}]; 0"
      })
  void asTheBoundGrows(String form, String value) {
    assertLimit(form + ", n -> Infinity", value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[1/(k*(k + a)), {k, 1, Infinity}], a -> 0; Pi^2/6",
        "Sum[1/((k + a)*(k + b)), {k, 1, Infinity}], a -> b; PolyGamma[1, 1 + b]",
        "Sum[1/(k^2 + a^2), {k, 1, Infinity}], a -> 0; Pi^2/6",
        "Sum[1/(k^2 + a), {k, 1, Infinity}], a -> 0; Pi^2/6",
        "Sum[1/(k^2 - a^2), {k, 2, Infinity}], a -> 1; 3/4",
        "Sum[1/(k^3 + a), {k, 1, Infinity}], a -> 0; Zeta[3]",
        "Product[1 - a^2/k^2, {k, 2, Infinity}], a -> 1; 1/2",
        "Sum[1/(k + x)^2, {k, -n, -1}], x -> 0; Pi^2/6 - PolyGamma[1, n + 1]",
        "Sum[1/(x - k), {k, 1, n}], x -> n + 1; EulerGamma + PolyGamma[0, n + 1]",
        "Sum[1/(x - k), {k, 1, n}], x -> Infinity; 0",
        "Sum[1/(k + x), {k, 1, n}], x -> -Infinity; 0",
        "Product[1 + k*x, {k, 1, n}], x -> 0; 1",
        "Product[a + k*h, {k, 0, n - 1}], h -> 0; a^n",
        "Product[(x - k)/(x + k), {k, 1, n}], x -> Infinity; 1",
        "Erf[x]*Gamma[x]/Gamma[x + 1], x -> 1; Erf[1]",
        "Sum[a/(k + a), {k, -n, n}], a -> 0; 1",
        "Sum[a^2/(k^2 + a^2), {k, -n, n}], a -> 0; 1",
        "Floor[x]*Gamma[x], x -> 5/2; 3*Sqrt[Pi]/2",
        "Floor[x]*x!, x -> 3, Direction -> 1; 12",
        "Sum[1/k^2, {k, 1, Floor[x]}], x -> 5/2; 5/4",
        "Product[(k - a)/(k + a - 2), {k, 1, n}], a -> 1; -1",
        "Product[(k + a)/(k + 2*a), {k, 0, n}], a -> 0; 1/2",
        "Sum[x^k, {k, 1, n}], x -> 1; n",
        "Sum[1/(k + a)^2, {k, 0, Infinity}], a -> 0; Infinity",
        "Sum[1/(k*(k + a)), {k, 1, Infinity}], a -> -1, Direction -> -1; Infinity",
        "Sum[1/(k*(k + a)), {k, 1, Infinity}], a -> -1; Indeterminate"
      })
  void atASpecialValueOfAParameter(String arguments, String value) {
    assertLimit(arguments, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[n^3/(n^4 + k^4), {k, 1, n}]; 0.8669729873399110375739952",
        "Sum[k^2/(n^3 + k^3 + 1), {k, 1, n}]; 0.2310490601866484364724107",
        "Sum[n^2/(2*n^3 - k^3), {k, 1, n}]; 0.5907183880297214366076901",
        "Sum[n/(2*n^2 - k^2), {k, 1, n}]; 0.6232252401402305133940201",
        "Product[1 + 2/k^3, {k, 1, n}]; 4.360442511423156204375491",
        "Product[1 + (-1)^k/(2*k), {k, 1, n}]; 0.5393526011883793566679357"
      })
  void overAlgebraicPoles(String form, String digits) {
    IExpr limit = symja.evaluate("Limit[" + form + ", n -> Infinity]");
    assertThat(symja.messages()).isEmpty();
    assertThat(symja.agree(limit, F.num(new Apfloat(digits)), 22)).as("%s", limit).isTrue();
  }

  /** In the last two, a pole runs through the range, and the sums have no limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Product[1 + a/k, {k, 1, n}]; sign of a",
        "Sum[n/(n^2 - 2*k^2), {k, 1, n}]; poles",
        "Sum[n^2/(n^3 - 2*k^3), {k, 1, n}]; poles"
      })
  void whatIsNotKnownStaysWithItsCause(String form, String cause) {
    assertThat(symja.text("Limit[" + form + ", n -> Infinity]")).startsWith("Limit[");
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }

  /** The sums are finite, so the parameter's value can simply be put into their terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Product; (k + a)/(k + a + 2); 1",
        "Product; 1 - 1/(k + a)^2; 1",
        "Sum; 1/((k + a)*(k + a + 2)); 1",
        "Sum; 1/(k - a)^2; 7",
        "Sum; 1/(k^2 - a^2); 0"
      })
  void theBoundMayStaySymbolic(String head, String term, int point) {
    symja.evaluate("limit = Limit[%s[%s, {k, 1, n}], a -> %d]".formatted(head, term, point));
    assertThat(symja.messages()).isEmpty();
    for (int n = 1; n <= 3; n++) {
      IExpr direct =
          symja.evaluate("With[{a = %d}, %s[%s, {k, 1, %d}]]".formatted(point, head, term, n));
      assertThat(symja.agree(symja.evaluate("limit /. n -> " + n), direct, 25))
          .as("n = %d", n)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[1/(k + x)^2, {k, 1, n}], x -> -5",
        "Product[(k + a)/(k + 2*a), {k, -n, n}], a -> 0",
        "Sum[(x - 2)/(x - k), {k, 1, n}], x -> 2",
        "Sum[(-1)^k/(k - x)^2, {k, 1, n}], x -> 0"
      })
  void aPoleThatOnlySomeBoundsReachIsNotTakenForCertain(String arguments) {
    assertThat(symja.text("Limit[" + arguments + "]")).startsWith("Limit[");
    assertThat(symja.messages()).singleElement().asString().contains("pole");
  }

  /** The slope is Γ(5/2)·ψ(5/2), by mpmath. */
  @Test
  void aRoundingErrorIsNotTakenForAPole() {
    IExpr slope = symja.evaluate("Limit[(Gamma[2.5 + h] - Gamma[2.5])/h, h -> 0]");
    assertThat(symja.agree(slope, F.num(0.93473452162609), 11)).as("%s", slope).isTrue();
    assertThat(symja.text("Limit[Gamma[x + 1./3]/Gamma[x]/x^(1/3), x -> Infinity]"))
        .startsWith("Limit[");
  }

  @Test
  void anAssumptionSettlesASign() {
    assertThat(symja.text("Assuming[a > 0, Limit[1/Product[1 + a/k, {k, 1, n}], n -> Infinity]]"))
        .isEqualTo("0");
  }
}
