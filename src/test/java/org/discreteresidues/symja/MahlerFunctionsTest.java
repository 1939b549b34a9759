package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shift x → x^p as users call it. The examples are Arreche and Zhang's. */
class MahlerFunctionsTest {
  private final TestEngine symja = new TestEngine();

  @Test
  void theFirstExampleIsADifference() {
    symja.evaluate("f = (-x^6 + 4*x^3 + x^2 - 4*x)/((x - 2)^2*(x^3 - 2)^2)");
    assertThat(symja.text("DiscreteResidueTable[f, x -> x^3]")).isEqualTo("{}");
    assertThat(symja.text("RationalSummation[f, x -> x^3] === {1/(x - 2)^2, 0}")).isEqualTo("True");
  }

  /** Example 5.2 has ζ⁷/4 = −ζ/4 at each primitive twelfth root of unity ζ. */
  @Test
  void theSecondExampleHasResiduesAtTheTwelfthRootsOfUnity() {
    assertThat(symja.text("DiscreteResidueTable[1/(x^6 + 1), x -> x^3]"))
        .isEqualTo("{{1 - x^2 + x^4==0,1, - x/4}}");
  }

  @Test
  void aTrajectoryHasTheSumOfItsCoefficients() {
    assertThat(
            symja.text("DiscreteResidueTable[7 + x + 2*x^4 + 1/x^3 - 5/x^6 + x^3 - x^6, x -> x^2]"))
        .isEqualTo("{{0,6,-4},{Infinity,0,7},{Infinity,4,3}}");
  }

  /** The remainder would have 2²⁰ poles. */
  @Test
  void aVerdictNeedsNoRemainder() {
    assertThat(symja.text("SummableQ[1/(x - 2) - 1/(x - 2^(2^20)), x -> x^2]")).isEqualTo("False");
  }

  @Test
  void certificatesProveTheirRows() {
    assertThat(
            symja.text(
                "SummabilitySpace[{1/(x - a), 1/(x^2 - a), 1}, x -> x^2, Certificate -> True][[1]]"
                    + " /. {x -> 5, a -> 3}"))
        .isEqualTo("{{1,-1,0},-1/2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SummableQ[1/x, x -> x^p] | integer of 2 or more",
        "SummableQ[1/x, x -> 1/x] | integer of 2 or more",
        "SummableQ[2^x, x -> x^2] | not rational",
        "SummableQ[1/x, x -> x^2, Method -> \"Paper\"] | shift by 1",
        "DiscreteResidues[1/x, x -> x^2] | DiscreteResidueTable",
        "SummableQ[1/(x^2 - 1 + Cos[1]^2) - 1/(x - Sin[1]^2), x -> x^2] | numerically zero"
      })
  void badInputGetsOneMessage(String call, String cause) {
    assertThat(symja.text(call)).startsWith(call.substring(0, call.indexOf('[')));
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
