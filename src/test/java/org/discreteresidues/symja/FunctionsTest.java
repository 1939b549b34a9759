package org.discreteresidues.symja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The functions as a Symja user meets them: fields, forms and messages. */
class FunctionsTest {
  private final TestEngine symja = new TestEngine();

  /** Each pair is equal up to an integer, by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sqrt[3 + 4*I]; I",
        "(2 + Sqrt[5])^(1/3); GoldenRatio",
        "Exp[2*Pi*I/5] + Exp[-2*Pi*I/5]; GoldenRatio",
        "Sqrt[-5 - 2*Sqrt[6]]; I*Sqrt[2] + I*Sqrt[3]",
        "(-8)^(1/3); Sqrt[-3]",
        "Sqrt[2/3]; Sqrt[6]/3",
        "(-1)^(1/4); (1 + I)/Sqrt[2]",
        "(a^(1/2) + 1)*(a^(1/3) + 1); a^(5/6) + Sqrt[a] + a^(1/3)",
        "(Sqrt[a + 1] + 1)^2; a + 2*Sqrt[a + 1]",
        "Log[12] - Log[2/3]; Log[2] + 2*Log[3]",
        "(2^a + 1)^2; 4^a + 2^(a + 1)",
        "(Sqrt[E] + 1)^2; E + 2*Sqrt[E]",
        "0.1 + 1/3; 43/30",
        "0.1 + 0.2; 0.3",
        "1.5`30; 1/2"
      })
  void evidentRelationsAreSeen(String first, String second) {
    assertThat(symja.text("SummableQ[1/(x + " + first + ") - 1/(x + " + second + "), x]"))
        .isEqualTo("True");
    assertThat(symja.text("SummableQ[1/(x + " + first + ") - 1/(x - (" + second + ") + 1/7), x]"))
        .isEqualTo("False");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SummableQ[1/(x + Sin[1]^2) - 1/(x - Cos[1]^2), x]; numerically zero",
        "SummableQ[Sin[1]^2/x + Cos[1]^2/(x + 1) - 1/(x + 2), x]; numerically zero",
        "SummableQ[1/(x + Sin[1]^2) - 1/(x - Cos[1]^2), x, Method -> \"Paper\"]; numerically zero",
        "SummableQ[1/(x + Sqrt[a^2]) - 1/(x + a), x]; numerically zero",
        "SummabilitySpace[{Sin[2]/x + 1/x^2, 2*Sin[1]*Cos[1]/x + 1/x^2}, x]; numerically zero",
        "MultiplicativeRelations[{Sin[2], 2*Sin[1], Cos[1]}, x]; multiplicative relation",
        "DiscreteResidues[Sin[x]/x, x]; Sin[x] is not rational in x",
        "DiscreteResidues[1/x]; 1 argument",
        "SummableQ[1/x, Pi]; Pi is not a variable",
        "SummableQ[{1/x}, x]; not a list",
        "SummableQ[1/((x + 1)^2 - x^2 - 2*x - 1), x]; is zero",
        "SummableQ[1/((Sqrt[2] + 1)^2 - 3 - 2*Sqrt[2]), x]; is zero",
        "SummableQ[1/x, x, Foo -> 1]; Foo is not an option",
        "SummableQ[1/x, x, Method -> 3]; Method is",
        "ShiftSet[1/x, x]; 1/x is not a polynomial",
        "ParFrac[1/x, {x, 0}, x]; not the denominator",
        "DiscreteResidue[1/x, {x, x}]; free of x",
        "DiscreteResidue[1/x, {x, 0}, 0]; positive integer",
        "SummableQ[1/x, x -> 2*x + 1]; neither",
        "SummableQ[1/x, x -> x^2 + 1]; neither",
        "SummableQ[1/x, x -> x]; neither",
        "SummableQ[1/x, x -> I*x]; root of unity",
        "SummableQ[1/x, x -> 2*x, Method -> \"Paper\"]; shift by 1",
        "DifferentialTelescopers[{d/x}, x, d]; must not occur",
        "RationalTelescoper[1/(k + Sqrt[n]), k, n, s]; not rational in n",
        "DifferenceGaloisGroup[{{1, x}, {0, 2}}, x]; block diagonal",
        "DifferenceGaloisGroup[{x}, x]; not square",
        "SummableQ[1/(x^(10^9) + 1), x]; degree",
        "SummableQ[(x + 1)^(10^9), x]; degree",
        "SummableQ[Sqrt[2]*(2*x)^(10^9), x]; degree",
        "SummableQ[2^(10^9)/x, x]; coefficient size",
        "SummableQ[2^(1/10^6)/x, x]; number-field degree",
        "SummableQ[(Sqrt[2] + Sqrt[3] + Sqrt[5] + Sqrt[7] + Sqrt[11] + Sqrt[13] + Sqrt[17])/x, x];"
            + " number-field degree",
        "SummableQ[(a + b + c + 1)^10000/x, x]; answer size",
        "SummableQ[Nest[1/(1 + #)&, x, 100000], x]; limit"
      })
  void badInputGetsOneMessageThatNamesTheCause(String call, String cause) {
    IExpr answer = symja.evaluate("kept = " + call);
    assertThat(symja.messages()).singleElement().asString().contains(cause);
    assertThat(call).startsWith(answer.head() + "[");
  }

  @Test
  void aDeclinedCallIsTriedAgainWhenItsSymbolsChange() {
    assertThat(symja.text("r = Quiet[SummableQ[1/x^n, x]]; n = -2; r")).isEqualTo("True");
    assertThat(symja.text("Table[Check[SummableQ[Sqrt[x], x], 0], {2}]")).isEqualTo("{0,0}");
  }

  @Test
  void deepNestingIsDeclinedAndALongSumIsNot() {
    IExpr x = symja.parse("x");
    IExpr nested = x;
    for (int i = 0; i < 100_000; i++) {
      nested = F.Power(F.Plus(F.C1, nested), F.CN1);
    }
    symja.evaluate(F.binaryAST2(symja.parse("SummableQ"), nested, x));
    assertThat(symja.messages()).singleElement().asString().contains("nesting depth");
    assertThat(
            symja.text(
                "SummableQ[0"
                    + IntStream.range(1, 1200)
                        .mapToObj(i -> " + 1/(x + " + i + ") - 1/x")
                        .collect(Collectors.joining())
                    + ", x]"))
        .isEqualTo("True");
  }

  @Test
  void degreeTenThousandIsAllowed() {
    assertThat(symja.text("SummableQ[1/(x^10000 + x + 1), x]")).isEqualTo("False");
    assertThat(symja.text("Last[DiscreteResidues[1/(x + 1)^10000, x]]")).isEqualTo("{1 + x,1}");
  }

  @Test
  void answersAreAsSymjaItselfWouldLeaveThem() {
    for (String call :
        List.of(
            "DiscreteResidues[1/(x^3*(x + 2)*(2*x^2 + 1)), x]",
            "HermiteList[(x - 3)/(x^2*(1 - x)^3), x]",
            "DiscreteResidues[(a*b - x)/((x + a^2)*(x + b)), x]")) {
      assertThat(symja.evaluate(symja.text(call)))
          .isEqualTo(symja.evaluate(call))
          .isEqualTo(symja.evaluate(call.replace(", x]", ", x, Method -> \"Paper\"]")));
    }
    assertThat(symja.text("SimpleReduction[-1/x^2 + 1/(2*x + 1), x]"))
        .isEqualTo("(-1 - 2*x + x^2)/(x^2*(1 + 2*x))");
    assertThat(
            symja.text(
                "DiscreteResidue[1/(x^2 - 5 - 2*Sqrt[6]), {x, Sqrt[2] + Sqrt[3]}] == (Sqrt[3] -"
                    + " Sqrt[2])/2"))
        .isEqualTo("True");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1/(x^3 + x + 1)^2; 1", "1/(x^2 + 2); 1", "x/(x^2 + 2); 3"})
  void longCertificatesAreCompact(String g, String step) {
    symja.evaluate(
        "f = ("
            + g
            + " /. x -> x + 3*10^9) - "
            + g
            + "; g = First[RationalSummation[f, x -> x + "
            + step
            + "]]");
    assertThat(symja.evaluate("LeafCount[g]").toIntDefault()).isLessThan(500);
    assertThat(
            symja.agree(
                symja.evaluate("((g /. x -> x + " + step + ") - g) /. x -> 2/7"),
                symja.evaluate("f /. x -> 2/7"),
                25))
        .isTrue();
  }

  @Test
  void certificatesOfRelationsHoldBySubstitution() {
    assertThat(
            symja.text(
                "{{v, g}} = SummabilitySpace[{1/x, 2/(x + 3)}, x, Certificate -> True];"
                    + " Together[v.{1/x, 2/(x + 3)} - (g /. x -> x + 1) + g]"))
        .isEqualTo("0");
    symja.evaluate(
        "r = (x^3 + 2)*x/(((x + 5000)^3 + 2)*(x + 2000)); {{e, p}} = MultiplicativeRelations[{r},"
            + " x, Certificate -> True]");
    assertThat(
            symja.agree(
                symja.evaluate("(p /. x -> 4/3)/(p /. x -> 1/3)"),
                symja.evaluate("r /. x -> 1/3"),
                25))
        .isTrue();
  }
}
