package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Digits and derivatives of the functions in which sums of powers close. The values are mpmath's.
 */
class LerchValuesTest {
  private final TestEngine symja = new TestEngine();

  /** Inside the unit circle, on it and beyond it; near 1, and at a start far to either side. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "PolyLog[2, 1/3]; 3.662132299770634876167462976642628e-1; 0",
        "PolyLog[3, -7]; -4.569354897721942318195627222812311; 0",
        "PolyLog[2, 3]; 2.320180423313098396406194473703105; -3.451392295223202661433820583818086",
        "PolyLog[2, E^I]; 3.241377400533298172410934750062737e-1;"
            + " 1.013959132360768504294574338885915",
        "PolyLog[4, 999/1000]; 1.081121397209822392363713588479836; 0",
        "LerchPhi[-2/3, 2, 2/5]; 5.96851675815683918895551941604441; 0",
        "LerchPhi[99/100, 1, 1/3]; 7.17729821206366994667247743084305; 0",
        "LerchPhi[I, 2, 1/3]; 8.853492039209137353958760787517757;"
            + " 4.959807883387074077271712041676433e-1",
        "LerchPhi[1/2, 3, 1 + I]; -2.356015719641643963313907373789002e-1;"
            + " -3.02051231756615590063252512982966e-1",
        "LerchPhi[9/10, 2, 10^6 + 1/2]; 9.999810005407294714741948352322318e-12; 0",
        "LerchPhi[-3, 1, 7/3]; 1.467431414964927786968907630121702e-1; 0",
        "HurwitzLerchPhi[4/5, 1, -17/2]; -7.474594794879956901723981212630306e-1; 0",
        "HurwitzLerchPhi[1/3, 2, 5000]; 5.998800719472479476506996765411325e-8; 0",
        "Binomial[1/3, 2/5]; 9.647950956642681566581342627417971e-1; 0",
        "Log[GoldenRatio]; 4.812118250596034474977589134243684e-1; 0"
      })
  void everyDigitIsRight(String call, String re, String im) {
    IExpr wanted = F.complexNum(new Apcomplex(new Apfloat(re, 34), new Apfloat(im, 34)));
    assertThat(symja.agree(symja.evaluate("N[" + call + ", 30]"), wanted, 29)).isTrue();
    assertThat(symja.agree(symja.evaluate("N[" + call + "]"), wanted, 13)).isTrue();
    assertThat(symja.messages()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LerchPhi[x, 2, 1/3]",
        "HurwitzLerchPhi[x/2, 1, x - 3]",
        "Binomial[x + 5, 1/3]",
        "Binomial[2*x, x]"
      })
  void aDerivativeIsTheLimitOfTheDifferenceQuotients(String f) {
    symja.evaluate("f = " + f + "; h = 10^-15");
    IExpr quotient = symja.evaluate("((f /. x -> 2/5 + h) - (f /. x -> 2/5 - h))/(2*h)");
    assertThat(symja.agree(symja.evaluate("D[f, x] /. x -> 2/5"), quotient, 25)).isTrue();
  }

  @Test
  void anIntegerStartLeavesAPolylogarithmLessItsFirstTerms() {
    assertThat(symja.evaluate("HurwitzLerchPhi[x, 2, 3]"))
        .isEqualTo(symja.evaluate("(PolyLog[2, x] - x - x^2/4)/x^3"));
    assertThat(symja.text("{HurwitzLerchPhi[0, 2, 3], HurwitzLerchPhi[x, 2, -3]}"))
        .isEqualTo("{1/9,ComplexInfinity}");
  }
}
