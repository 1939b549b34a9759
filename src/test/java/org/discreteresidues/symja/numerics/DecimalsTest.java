package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apfloat;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Decimals in closed forms, where machine arithmetic would overflow or cancel. */
class DecimalsTest {
  private final TestEngine symja = new TestEngine();

  /** The values are mpmath's. */
  @ParameterizedTest
  @Timeout(60)
  @CsvSource(
      delimiter = ';',
      value = {
        "Product[1 + a/k, {k, 1, n}] /. {a -> 0.5, n -> 200}; 15.98759008748096403847072",
        "Product[1 + a/k, {k, 1, n}] /. n -> 200. /. a -> 0.5; 15.98759008748096403847072",
        "Product[1 + a/k, {k, 1, n}] /. n -> 200 /. a -> 0.5; 15.98759008748096403847072",
        "Product[(k + a)/(k + b), {k, 1, n}] /. {a -> 0.5, b -> 0.25, n -> 10^6};"
            + " 32.34269744006722056885138",
        "Product[1 + 1/k^2, {k, 1, n}] /. n -> 500.; 3.668740439269942863796673",
        "Product[1 + 2/k^3, {k, 1, n}] /. n -> 1000.; 4.360438155341084676379553",
        "Product[1 + (-1)^k/(2*k), {k, 1, n}] /. n -> 1001.; 0.5392852873108557451668745",
        "Sum[a/k, {k, 1, n}] /. {a -> 0.5, n -> 2000}; 4.089184051805141204788828",
        "Sum[1/(2*n - k)^2, {k, 1, n}] /. n -> 10.^8; 0.000000005000000037500000145833333",
        "Sum[1/(k^2 + a^2), {k, 1, Infinity}] /. a -> 10.^-9; 1.644934066848226436472415",
        "Sum[1/(k*(k + a)), {k, 1, Infinity}] /. a -> 2.^-30; 1.644934065728723707526279",
        "Product[k + a, {k, 1, n}] /. {a -> 10.^15, n -> 2}; 1.000000000000003e30",
        "Product[1/(k^2 + 1), {k, 1, n}] /. n -> 12.; 1.28419089533920145026714e-18",
        "Sum[a/(k^2 + k + a), {k, 1, n}] /. {n -> 2., a -> -0.25}; -0.1863354037267080745341615",
        "N[Sum[1/(k + a)^2, {k, 1, n}] /. a -> 10.^15 /. n -> 3]; 2.999999999999988e-30",
        "Sum[k^40, {k, 1, n}] /. n -> 1.; 1",
        "Sum[k^200, {k, 1, n}] /. n -> 7.; 1.046183829131478400024e169",
        "Sum[a*k^41, {k, 1, n}] /. n -> 2. /. a -> 1; 2199023255553",
        "Sum[(k + a)^41, {k, 1, n}] /. n -> 2. /. a -> 0.5; 2.067951533041169035e16",
        "Sum[(k + a)^41, {k, 1, n}] /. a -> 0.5 /. n -> 2; 2.067951533041169035e16",
        "Sum[k^41, {k, m, n}] /. n -> 2. /. m -> 1.; 2199023255553",
        "Sum[k^10*z^k, {k, 1, n}] /. z -> 0.9 /. n -> 1; 0.9",
        "Sum[k^10*z^k, {k, 1, n}] /. n -> 1 /. z -> 0.9; 0.9",
        "Sum[k^20*z^k, {k, 1, n}] /. n -> 1. /. z -> 1/2; 0.5",
        "Sum[k^40/a, {k, 1, n}] /. n -> 2. /. a -> 4; 274877906944.25",
        "Sum[k^40 + a^k, {k, 1, n}] /. n -> 1. /. a -> 0.5; 1.5",
        "Sum[k^40 + a/(k*(k + 1)), {k, 1, n}] /. a -> 0.5 /. n -> 1; 1.25",
        "First[{Sum[k^40, {k, 1, n}], y} /. n -> 1.]; 1",
        "Sum[(100*k - 99)^10, {k, 1, n}] /. n -> 1.; 1",
        "Sum[k^40, {k, 1, n}] /. n -> 0.5*m /. m -> 2; 1",
        "Sum[(k + a)^30, {k, 1, n}] /. a -> 0.5 /. n -> 1; 191751.059232884086668",
        "Log[Sum[k^6*z^k, {k, 1, n}]] /. z -> 0.999 /. n -> 3; 6.674165164679094",
        "Log[Sum[k^6*z^k, {k, 1, n}]] /. {z -> 0.999, n -> 3.}; 6.674165164679094",
        "Sum[k^5*z^k + (k + a)^8, {k, 1, n}] /. n -> 3. /. a -> -1.5 /. z -> 1.001; 302.431479993",
        "Sum[z^k/(k + 12), {k, 1, n}] /. z -> 0.01 /. n -> 1; 0.0007692307692307692308",
        "Sum[k^6*z^k/(k + 1), {k, 1, n}] /. z -> 1.0001 /. n -> 1; 0.50005",
        "Sum[k^4*Exp[k*z], {k, 1, n}] /. z -> 0.001 /. n -> 1; 1.0010005001667083417",
        "Sum[Abs[k - 2]*k^4*z^k, {k, 1, n}] /. z -> 1.0001 /. n -> 1; 1.0001",
        "Sum[k^3*z^k*HarmonicNumber[k], {k, 1, n}] /. z -> 1.0001 /. n -> 1; 1.0001",
        "Sum[k^10*z^k, {k, 1, n}]*Exp[z] /. z -> 0.9 /. n -> 1; 2.2136428000412546974",
        "Sum[k^10*z^k, {k, 1, n}] + g[n] /. z -> 0.9 /. n -> 1 /. g[1] -> 2; 2.9",
        "Sum[k^20*Fibonacci[k], {k, 1, n}] /. n -> 1.; 1",
        "Sum[k^16*LucasL[k], {k, 1, n}] /. n -> 2.; 196609",
        "Sum[k^2*z^k, {k, 1, n}] /. n -> 3 /. z -> 1.000001; 14.000036000031000009",
        "Sum[k*z^k, {k, 1, n}] /. z -> 1.00000001 /. n -> 1; 1.00000001",
        "N[Sum[k^20*2^k, {k, 1, n}]] /. n -> 1; 2",
        "Sum[k^2*z^k, {k, 10, n}] /. z -> 0.01 /. n -> 10; 1e-18",
        "Sum[k/(1 + z)^k, {k, 1, n}] /. {n -> 2, z -> 10.^-8}; 2.9999999500000007",
        "Sum[k*(1 + z)^k, {k, 1, n}] /. n -> 2 /. z -> 10.^-8; 3.0000000500000002",
        "Sum[k*Sin[k*z], {k, 1, n}] /. z -> 10.^-6 /. n -> 2; 4.999999999997167e-6",
        "Expand[(x - y)^14] + x^n /. {x -> 0.9, n -> 10^6} /. y -> 0; 0.22876792454961",
        "x*Sum[k^10*z^k, {k, 1, n}] /. z -> 0.5 /. n -> 10^7 /. x -> 1; 204495126",
        "y /. First[Solve[(y == Sum[k*z^k, {k, 1, n}]) /. z -> 0.99999, y] /. n -> 2.];"
            + " 2.9999500002",
        "y /. First[Solve[(y == Sum[k^6*z^k, {k, 1, n}]) /. z -> 0.999, y] /. n -> 1.]; 0.999",
        "Sum[1/(1 + z)^k, {k, 1, n}] /. {z -> 10.^-10, n -> 3}; 2.9999999994",
        "Limit[Sum[k^3*z^k, {k, 1, n}] /. z -> 0.99, n -> Infinity]; 588069900",
        "Sum[100*1.05^k, {k, 1, n}] /. n -> 10; 1320.678716232627282732784",
        "HarmonicNumber[2.^-70]; 1.393313350681455531152214e-21",
        "Sum[1/(m - k), {k, 1, n}] /. {m -> 10., n -> 3}; 0.3789682539682539682539683",
        "N[Product[1 + a/k, {k, 1, n}] /. a -> 0.5 /. n -> 200]; 15.98759008748096403847072",
        "Product[1 - k/a, {k, 1, n}] /. n -> 200 /. a -> 365.; 7.27864960401315616431622e-31",
        "Sum[1/(k - a)^2, {k, 1, n}] /. {a -> 0.5, n -> 10^6}; 4.934801200544679309500579",
        "Sum[2.5*(-0.9)^k, {k, 1, n}] /. n -> 3; -2.0475",
        "Sum[1/((k + a)^2*(k + b)^2), {k, 1, Infinity}] /. a -> 0.3 /. b -> 0.30001;"
            + " 0.4001648813279515854207873",
        "Sum[1/((k + a)^2*k^3), {k, 1, n}] /. a -> 0.002 /. n -> 10; 1.032850043434280979393808",
        "Sum[1/((k^2 + a^2)*(k^2 + b^2)), {k, 1, Infinity}] /. a -> 0.002 /. b -> 0.003;"
            + " 1.082310008384873419808963",
        "N[Product[1 + a/k, {k, 1, n}] /. n -> 300] /. a -> 0.25; 4.593939131860056141488924",
        "p*Product[1 + a/k, {k, 1, n}] /. n -> 200 /. p -> 0.75 /. a -> 0.5;"
            + " 11.99069256561072302885304",
        "Sum[1/(k^2*(k + a)^2), {k, 1, n}] /. n -> 10. /. a -> 0.00001; 1.082015845652128073301969",
        "N[Sum[1/((k + a)^3*(k + b)), {k, 1, n}] /. a -> 0.7] /. b -> 0.70001 /. n -> 9;"
            + " 0.14794692817065414",
        "N[Sum[1/((k + a)^3*(k + b)), {k, 1, n}] /. a -> 0.7 /. b -> 0.70001] /. n -> 9;"
            + " 0.14794692817065414",
        "Sum[0.99^k, {k, 0, n}] /. n -> 200; 86.73601218906176678024438",
        "Sum[(2/3)^k, {k, 0, n}] /. n -> 2000.; 3.0",
        "Sum[0.999^k, {k, 1, 10^12}]; 999.0",
        "N[Sum[(999/1000)^k, {k, 1, 10^9}]]; 999.0",
        "1 - Product[1. - k/2^64, {k, 1, 2^32}]; 0.3934693403815125256643196",
        "N[Sum[1/(k^2 + 1), {k, 1, 10^5}]]; 1.076664047518581340795717",
        "N[Product[4*k^2/(4*k^2 - 1), {k, 1, n}] /. n -> 10^30]; 1.570796326794896619231322",
        "N[Sin[10^400]]; -0.9985382319830977",
        "N[Binomial[2000, 1000]/4^1000]; 0.01783901114585432073023807",
        "N[HarmonicNumber[10000, 10000]]; 1.0"
      })
  void theyGiveMachineNumbersThatAreRight(String call, String digits) {
    IExpr answer = symja.evaluate(call);
    assertThat(symja.messages()).isEmpty();
    assertThat(answer).isInstanceOf(org.matheclipse.core.expression.Num.class);
    assertThat(symja.agree(answer, F.num(new Apfloat(digits)), 13)).as("%s", answer).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Floor[Exp[1000]]",
        "Round[10^400*Pi]",
        "Floor[Gamma[10^6]/7]",
        "Ceiling[Gamma[1000/3]]",
        "N[Sin[10^100000]]",
        "N[Gamma[10^30]]"
      })
  void digitsThatAreNotCertainAreNotGiven(String call) {
    assertThat(symja.evaluate(call).isNumber()).isFalse();
  }

  /** The integers are mpmath's. A machine number has no units at this size. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Floor[Sum[k^2 + 1/k, {k, 1, 10^6}]]; 333333833333500014",
        "IntegerPart[Sum[k + 1/k, {k, 1, 10^9}]]; 500000000500000021",
        "Ceiling[10^18*Sum[1/(k^2 + 1), {k, 1, Infinity}]]; 1076674047468581175",
        "Round[Product[1 + 400/k^2, {k, 1, Infinity}]]; 15428269369514701685498422",
        "Round[10^25*Sum[1/(k^3 + 2), {k, 1, Infinity}]]; 5071606695714579551749052",
        "Floor[10^17*Sum[1/(k^4 + 1), {k, 1, Infinity}]]; 57847757966713683",
        "Round[10^20*Sum[1/k, {k, 1, 200000}]]; 1278329081042962325678",
        "Floor[Sum[1/k^2, {k, 1, 10^20}]*6/Pi^2]; 0"
      })
  void anIntegerPartIsRightToItsUnits(String call, String value) {
    assertThat(symja.text(call)).isEqualTo(value);
  }

  /** The answers are those of Symja alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Floor[q] /. x -> 2.5 | -334",
        "q + 1/(10*x - 1) /. x -> 0.1 | ComplexInfinity",
        "SetAttributes[held, HoldAll]; FreeQ[held[Evaluate[q]] /. x -> 2.5, Power] | False",
        "Length[Expand[(x - y/2)^8] /. y -> 0.6] | 9"
      })
  void aLongPolynomialOfTheUsersIsLeftAlone(String call, String answer) {
    symja.evaluate("q = x^5 - 5*x^4 + 10*x^3 - 10*x^2 + 5*x - 1 + x^7/3 - x^9/7");
    assertThat(symja.text(call)).isEqualTo(answer);
  }

  /** Σ k⁴⁰ has the one term 1 at n = 1, where its form loses 17 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s > 0 /. n -> 1. | True",
        "Floor[s + 1/2] /. n -> 1. | 1",
        "Sum[k^10*z^k, {k, 1, n}] > 0 /. z -> 0.99 /. n -> 1 | True",
        "Sum[k^10*z^k, {k, 1, n}] == z /. z -> 0.99 /. n -> 1 | True",
        "Expand[(x - 1)^20] > 0 /. x -> 0.9 | True",
        "Sum[k^10*z^k, {k, 1, n}] > 1 /. z -> 0.9 /. n -> 1 | False",
        "Sum[k^10*z^k, {k, 1, n}] > 0 /. z -> 99/100 /. n -> 1 | True",
        "Sum[k^10*z^k, {k, 1, n}] >= z /. z -> 0.999 /. n -> 1 | True",
        "385 < Sum[k^2*x^k, {k, 1, n}] <= 386 /. x -> 1.000001 /. n -> 10 | True",
        "15 < Product[1 + x/k, {k, 1, n}] <= 16 /. {x -> 0.5, n -> 200} | True",
        "Sum[k*Sin[k*x], {k, 1, n}] == Sin[x] + 2*Sin[2*x] /. {x -> 0.1, n -> 2} | True",
        "Sign[s] /. n -> 1. | 1",
        "s + x /. n -> 1. | 1.0` + x",
        "s + g[x] /. n -> 1. | 1.0` + g[x]",
        "Abs[(s /. n -> N[1, 30]) - 1] < 10^-29 | True"
      })
  void aSumThatCancelsIsRightWhereverItStands(String call, String answer) {
    symja.evaluate("s = Sum[k^40, {k, 1, n}]");
    assertThat(symja.text(call)).isEqualTo(answer);
  }

  /** Γ(5/2) is 3√π/4. */
  @Test
  void gammaOfALongDecimalHasItsDigitsAndNoMore() {
    assertThat(symja.text("x = N[5/2, 30]; Precision[Gamma[x]]")).isEqualTo("30");
    assertThat(symja.agree(symja.evaluate("Gamma[x]"), symja.evaluate("3*Sqrt[Pi]/4"), 28))
        .isTrue();
  }

  /** 7/3 · 10/3 · 13/3 · 16/3 · 19/3 is 276640/243. */
  @Test
  void aFractionThatWasRoundedBringsNoFalseDigits() {
    symja.evaluate("x = N[5, 30]; p = Pochhammer[7/3, x]");
    assertThat(symja.text("MachineNumberQ[p]")).isEqualTo("True");
    assertThat(symja.agree(symja.evaluate("p"), F.QQ(276_640, 243), 14)).isTrue();
  }

  @Test
  void aRealSumInConjugateTermsCanBeCompared() {
    assertThat(symja.text("1 < Sum[1/(k^2 + 1), {k, 1, 10^6}] < 2")).isEqualTo("True");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.000000000001^k", "100/1.000000000001^k/100"})
  void aRatioNearOneLosesNoMoreThanItsPowerDoes(String term) {
    IExpr value = symja.evaluate("Sum[" + term + ", {k, 0, n}] /. n -> 10");
    assertThat(symja.agree(value, F.ZZ(11), 10)).as("%s", value).isTrue();
  }

  /** Each would take Symja alone far more than a minute, and could not be stopped. */
  @ParameterizedTest
  @Timeout(60)
  @ValueSource(
      strings = {
        "HarmonicNumber[10000,10000]",
        "HarmonicNumber[1000000000000]",
        "Pochhammer[1/2,1000000000000000000000]",
        "Pochhammer[x,1000000]",
        "Gamma[2000000001/2]",
        "1000000000!"
      })
  void whatIsTooLongStays(String call) {
    assertThat(symja.text(call)).isEqualTo(call);
    assertThat(symja.messages()).isEmpty();
  }

  @Test
  @Timeout(60)
  void aPowerTooLongToWriteIsDeclinedAndHasDigits() {
    assertThat(symja.text("kept = Product[1 - k/2^64, {k, 1, 2^32}]")).startsWith("Product[");
    assertThat(symja.messages()).singleElement().asString().contains("too long", "N gives");
    assertThat(
            symja.agree(
                symja.evaluate("N[kept, 30]"),
                F.num(new Apfloat("0.606530659618487474335680449578")),
                28))
        .isTrue();
  }
}
