package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.interfaces.IExpr;

/** Long answers in several parameters, against those for numbers in the parameters' places. */
class SwellingParametersTest {
  private final TestEngine symja = new TestEngine();

  @Test
  void aTelescoperInThreeParametersSpecialises() {
    symja.evaluate("f = 1/((k + n)*(2*k + 3*n + a)*(k - n + b)*(k^2 + 1))");
    symja.evaluate("ab = {a -> 1/3, b -> 2/7}; ns = {n -> 11, s -> 5}");
    IExpr general = symja.evaluate("RationalTelescoper[f, k, n, s] /. Join[ab, ns]");
    assertThat(general.isRational()).isTrue();
    assertThat(general).isEqualTo(symja.evaluate("RationalTelescoper[f /. ab, k, n, s] /. ns"));
  }

  @ParameterizedTest
  @CsvSource({"c, 4", "Sqrt[2], 2"})
  void residuesOfAnExpandedDenominatorSpecialise(String constant, int factors) {
    symja.evaluate("p[y_, i_] := y^2 + i*a*y + b + " + constant);
    symja.evaluate("f = 1/Expand[Product[p[x, i]*p[x + 2, i], {i, " + factors + "}]]");
    symja.evaluate("at = {a -> 5/7, b -> 3, c -> 2/11}");
    symja.evaluate("general = Flatten[DiscreteResidues[f, x] /. at /. x -> 4]");
    symja.evaluate("special = Flatten[DiscreteResidues[f /. at, x] /. x -> 4]");
    assertThat(symja.text("{Length[general], Length[special]}")).isEqualTo("{2,2}");
    assertThat(symja.agree(symja.evaluate("general[[2]]"), symja.evaluate("special[[2]]"), 30))
        .isTrue();
  }

  @Test
  void aLongPolynomialIsWrittenInSymjasOrder() {
    symja.evaluate("p = Expand[(1 + a - b + B + n2 + n10)^4 + Z^3*a + Z]");
    assertThat(symja.evaluate("DiscreteResidue[p/x, {x, 0}]")).isEqualTo(symja.evaluate("p"));
  }
}
