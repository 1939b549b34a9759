package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

/** The residue functions on z^x·r(x), with planted differences and planted residues. */
class TwistedResiduesTest {
  private final TestEngine symja = new TestEngine();

  /** z^x·(z·g(x + 1) − g(x)) is a difference, and c·z^x/(x − 3)² adds the residue c at 3. */
  @ParameterizedTest
  @ValueSource(strings = {"2", "-1", "-3/5", "z", "I", "Sqrt[2]"})
  void aDifferenceIsSummableAndOnePoleMoreIsNot(String ratio) {
    symja.evaluate("r = " + ratio + "; g = x^2 + 1/(x^2 + 1) + 3/(x - 7)^2");
    symja.evaluate("t = r^x*(r*(g /. x -> x + 1) - g); u = t + 5*r^x/(x - 3)^2");
    assertThat(symja.text("{SummableQ[t, x], SummableQ[u, x]}")).isEqualTo("{True,False}");
    assertThat(symja.text("DiscreteResidueTable[u, x]")).isEqualTo("{{3,2,5}}");
    symja.evaluate("h = SummableQ[t, x, Certificate -> True]; at = {x -> 2, z -> 2/7}");
    IExpr step = symja.evaluate("((h /. x -> x + 1) - h) /. at");
    assertThat(symja.agree(step, symja.evaluate("t /. at"), 30)).isTrue();
  }

  @Test
  void aPoleCountsWithThePowerOfItsDistanceFromTheLeftmost() {
    assertThat(symja.text("DiscreteResidues[2^x*(1/x + 1/(x - 3)), x]")).isEqualTo("{{x,9}}");
    assertThat(symja.text("DiscreteResidue[2^x*(1/x + 1/(x - 3)), {x, 3}]")).isEqualTo("9/8");
  }

  @Test
  void eachRatioHasResiduesOfItsOwn() {
    assertThat(symja.text("DiscreteResidues[2^x/x - 3^x/x, x]"))
        .isEqualTo("{2->{{x,1}},3->{{x,-1}}}");
    assertThat(symja.text("SummabilitySpace[{2^x/x, 3^x/x, 2^(x + 1)/(x + 1)}, x]"))
        .isEqualTo("{{1,0,-1}}");
  }

  @Test
  void aFarPoleCostsOnlyItsDigits() {
    assertThat(symja.text("SummableQ[2^x*(1/x - 1/(x + 10^30)), x]")).isEqualTo("False");
  }

  @Test
  void anAdditionTheoremIsSeenOrDeclined() {
    String sines = "(Sin[x]*Cos[1] + Cos[x]*Sin[1])/(x + 1) - Sin[x]/x";
    assertThat(symja.text("SummableQ[" + sines + ", x, Certificate -> True]"))
        .isEqualTo("Sin[x]/x");
    assertThat(symja.text("SummableQ[E^x*((Cosh[1] + Sinh[1])/(x + 1) - 1/x), x]"))
        .startsWith("SummableQ[");
    assertThat(symja.messages()).singleElement().asString().contains("numerically zero");
  }

  @Test
  void wavesAreSumsOfPowers() {
    assertThat(symja.text("{SummableQ[x*Sin[x], x], SummableQ[Sin[x]/x, x]}"))
        .isEqualTo("{True,False}");
  }
}
