package org.discreteresidues.symja.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.discreteresidues.control.Limits;
import org.discreteresidues.symja.PluginOptions;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** What people do with an answer that holds a RootSum. */
class RootSumTest {
  private final TestEngine symja = new TestEngine();

  RootSumTest() {
    symja.evaluate(
        "partial = Sum[1/(k^3 + k + a), {k, 1, n}]; whole = Sum[1/(k^3 + k + a), {k, 1,"
            + " Infinity}]");
  }

  /** The fractions are the terms added up; the decimals are mpmath's sums of the derivatives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Table[partial, {a, 1, 2}, {n, 2, 2}]; {{1/3 + 1/11}, {1/4 + 1/12}}",
        "Sum[partial, {a, 1, 2}, {n, 1, 1}]; 1/3 + 1/4",
        "Derivative[1][Function[a, Evaluate[partial /. n -> 2]]][1]; -1/9 - 1/121",
        "(Evaluate[partial /. a -> #]&)[1] /. n -> 2; 1/3 + 1/11",
        "Block[{a = 3, n = 1}, partial]; 1/5",
        "(Evaluate[Sum[1/(k^3 + k + #1), {k, 1, #2}]]&)[1, 2]; 1/3 + 1/11",
        "D[partial, a] /. {a -> 1, n -> 2}; -1/9 - 1/121",
        "D[whole, a] /. a -> 1; Rationalize[-0.1207207157734388893208114`25, 0]",
        "D[whole, {a, 2}] /. a -> 1; Rationalize[0.0756510650444314074790674`25, 0]",
        "D[RootSum[(#^3 - a)^2&, #^3&], a] /. a -> 2; 6"
      })
  void itsParametersAreSeen(String call, String value) {
    IExpr answer = symja.evaluate(call);
    assertThat(symja.messages()).isEmpty();
    assertThat(symja.agree(answer, symja.evaluate(value), 14)).as("%s", answer).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(whole /. a -> 1) > 0", "1/2 > (whole /. a -> 1) > 0.49",
            "2*(whole /. a -> 1) - (whole /. a -> 2) > 0",
        "NumericQ[whole /. a -> 1]", "!NumericQ[whole]", "Sign[-whole /. a -> 1] === -1",
        "!FreeQ[Variables[whole], a]", "D[whole, x] === 0", "Head[Sum[whole, {a, 1, m}]] === Sum"
      })
  void itIsANumberOnceItsParametersAre(String claim) {
    assertThat(symja.text(claim)).isEqualTo("True");
    assertThat(symja.messages()).isEmpty();
  }

  @Test
  void itSurvivesSerialization() throws IOException, ClassNotFoundException {
    IExpr stored = symja.evaluate("{whole /. a -> 1, Hold[SummableQ], Sum[1/k, {k, 1, 8000}]}");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(stored);
    }
    IExpr read =
        (IExpr) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(read).isEqualTo(stored);
    assertThat(symja.evaluate(F.Greater(read.first(), F.C0))).isEqualTo(S.True);
  }

  @Test
  void normalKeepsToTheLimits() {
    assertThat(symja.text("Normal[RootSum[#^(10^9) + 1&, Log[x + #]&]]")).startsWith("Normal[");
    assertThat(symja.messages()).singleElement().asString().contains("past the limit");
    ResiduesPlugin.install(
        PluginOptions.DEFAULT.withLimits(Limits.DEFAULT.with(Limits.Measure.DEGREE, 5)));
    try {
      symja.evaluate("Normal[RootSum[#^6 - 1&, Log[x + #]&]]");
      assertThat(symja.messages()).singleElement().asString().contains("limit of 5");
    } finally {
      ResiduesPlugin.install(PluginOptions.DEFAULT);
    }
  }
}
