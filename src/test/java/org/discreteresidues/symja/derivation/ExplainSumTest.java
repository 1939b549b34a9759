package org.discreteresidues.symja.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

class ExplainSumTest {
  private final TestEngine symja = new TestEngine();

  /** HarmonicNumber[n, -1/2] is not the empty sum at n = -4. */
  @Test
  void aFormulaOfSymjasIsClaimedOnlyForARangeThatIsNotReversed() {
    assertThat(symja.text("ExplainSum[Sqrt[k], {k, 1, n}][\"Given\"]")).isEqualTo("n>=0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "k^2, {k, 1, n}; Polynomial; 2",
        "1/(k^2*(k + 1)), {k, 1, n}; Rational; 3",
        "1/((m - k)*(m - k + 1)^2), {k, 1, n}; Rational; 3",
        "1/((k + a)*(k + a + 20)), {k, 1, n}; Rational; 3",
        "1/(k*(m - k)), {k, 1, n}; Rational; 3",
        "1/(k^2 + 1) - 1/((k + 1)^2 + 1) + 1/k, k; Rational; 2",
        "k*2^k/((k + 1)*(k + 2)), {k, 0, n}; Geometric; 3",
        "z^k/(m - k) + 2*z^k/(m - k + 1), {k, 1, n}; Geometric; 2",
        "3*z^k, {k, 0, n}; Geometric; 2",
        "k*z^k/(k + 1), {k, 1, Infinity}; Geometric; 3",
        "k*Sin[k*x + a], {k, 1, n}; Geometric; 3",
        "k*Fibonacci[k], {k, 1, n}; Geometric; 3",
        "q^k/((1 - a*q^k)*(1 - a*q^(k + 1))), {k, 0, n}; QRational; 3",
        "k*k!, k; Hypergeometric; 2",
        "k^2*z^k/k!, k; Hypergeometric; 2",
        "k*k!, {k, 1, n}; Hypergeometric; 3",
        "Binomial[n, k]^2, {k, 0, n}; Hypergeometric; 4",
        "Binomial[n, k]*Binomial[a, k], {k, 0, n}; Hypergeometric; 4",
        "(-1)^k*Binomial[n, k], {k, 0, Floor[n/2]}; Hypergeometric; 3",
        "k^2/k!, {k, 0, Infinity}; Hypergeometric; 3",
        "k/Binomial[2*k, k], {k, 1, Infinity}; Hypergeometric; 3",
        "HarmonicNumber[k]^2, {k, 1, n}; Harmonic; 2",
        "k*HarmonicNumber[k], k; Harmonic; 2",
        "HarmonicNumber[k]/2^k, {k, 1, Infinity}; Harmonic; 2",
        "Binomial[n, k]*HarmonicNumber[k], {k, 0, n}; Harmonic; 8",
        "Mod[k, 3]/k, {k, 1, n}; Periodic; 4",
        "k*Floor[k/2], {k, 1, n}; Staircase; 3",
        "Log[1 + 1/k], {k, 1, n}; Logarithmic; 2",
        "Log[k], k; Logarithmic; 2",
        "k, {k, n, n + 2}; Added; 1",
        "1/k^2, {k, 1, n, 2}; Composite; 3",
        "1/(j*(j + 1)), {i, 1, n}, {j, 3, i}; Composite; 7",
        "1/k, {k, 1, 10}; Added; 1"
      })
  void everyIdentityHoldsAndTheAnswerIsSums(String arguments, String kind, int identities) {
    IExpr derivation = symja.evaluate("e = ExplainSum[" + arguments + "]");
    assertThat(symja.messages()).isEmpty();
    assertThat(Key.KIND.in(derivation).orElseThrow()).hasToString(kind);
    assertThat(new Referee(symja, 25).check(derivation)).isGreaterThanOrEqualTo(identities);

    String at = " /. {n -> 9, m -> 30, k -> 4, a -> 2/7, q -> 1/3, x -> 1/5, z -> 1/4}";
    IExpr explained = symja.evaluate("e[\"Answer\"]" + at);
    assertThat(symja.agree(explained, symja.evaluate("s = Sum[" + arguments + "]; s" + at), 25))
        .isTrue();
  }

  /** 1/(k²(k + 1)) = 1/k² − 1/k + 1/(k + 1). */
  @Test
  void anOrbitHasItsPolesAndResidues() {
    assertThat(symja.text("Values[ExplainSum[1/(k^2*(k + 1)), k][\"Orbits\"][[1]]]"))
        .isEqualTo("{1,{-1,0},{0,1}}");
  }

  /** A certificate that moved one pole onto the other would have poles inside the range. */
  @Test
  void polesOnBothSidesOfTheRangeStayThere() {
    assertThat(symja.text("ExplainSum[1/(k*(n + 1 - k)), {k, 1, n}][\"Certificate\"]"))
        .isEqualTo("0");
  }

  @Test
  void polesThatTelescopeAndAreLeftApartAreSaidToBe() {
    assertThat(symja.text("ExplainSum[1/(k*(k + 7)), {k, 1, n}][\"PolesApart\"]"))
        .isEqualTo("True");
    assertThat(
            symja.text(
                "KeyExistsQ[ExplainSum[1/(k*(k + 6)*(k^2 - a^2)), {k, 1, n}], \"PolesApart\"]"))
        .isEqualTo("False");
  }

  @Test
  void aSeriesIsGivenItsRegion() {
    assertThat(symja.text("ExplainSum[k*z^k, {k, 1, Infinity}][\"Given\"]")).isEqualTo("Abs[z]<1");
  }

  @Test
  void anAssumptionThatEmptiesTheRangeIsGiven() {
    symja.evaluate("e = ExplainSum[k^2, {k, 1, n}, Assumptions -> n < 0]");
    assertThat(symja.text("{e[\"Kind\"], First[Last[e[\"Identities\"]] /. n -> 2]}"))
        .isEqualTo("{\"Empty\",True}");
  }

  @Test
  void thePartsOfAPeriodicSeriesAddUpToIt() {
    symja.evaluate("e = ExplainSum[Mod[k, 3]/k^2, {k, 1, Infinity}]");
    IExpr total = symja.evaluate("Total[Map[#[\"Answer\"] &, e[\"Parts\"]]]");
    assertThat(symja.agree(total, symja.evaluate("e[\"Answer\"]"), 25)).isTrue();
  }

  /** The recurrence is Apéry's. */
  @Test
  void aSumWithoutAClosedFormStillHasItsRecurrence() {
    IExpr derivation =
        symja.evaluate("e = ExplainSum[Binomial[n, k]^2*Binomial[n + k, k]^2, {k, 0, n}]");
    assertThat(new Referee(symja, 25).check(derivation)).isEqualTo(4);
    assertThat(symja.text("e[\"Answer\"]")).isEqualTo("Missing[\"NoClosedForm\"]");
    assertThat(symja.text("e[\"Telescoper\"] /. n -> 0")).isEqualTo("{1,-117,8}");
  }

  @Test
  void aTermThatDoesNotTelescopeShowsItsRemainder() {
    IExpr derivation = symja.evaluate("e = ExplainSum[k^2*k!, k]");
    assertThat(new Referee(symja, 25).check(derivation)).isEqualTo(1);
    assertThat(symja.text("SummableQ[e[\"Remainder\"], k]")).isEqualTo("False");
  }

  @ParameterizedTest
  @ValueSource(strings = {"k/(k + 1)! + k!", "k^2*k! + k/(k + 1)!", "Binomial[2*k, k] + k*k!"})
  void aPartThatTelescopesIsShownBesideOneThatDoesNot(String term) {
    IExpr derivation = symja.evaluate("e = ExplainSum[" + term + ", k]");
    assertThat(new Referee(symja, 25).check(derivation)).isEqualTo(2);
    assertThat(symja.text("e[\"Term\"] - (" + term + ") /. k -> 5")).isEqualTo("0");
  }

  @Test
  void anAnswerThatIsPartlyASumHasATrueIdentity() {
    IExpr derivation = symja.evaluate("e = ExplainSum[k*k! + k!/2^k + 1/k, k]");
    assertThat(new Referee(symja, 25).check(derivation)).isGreaterThanOrEqualTo(3);
    assertThat(symja.text("{Length[e[\"Parts\"]], FreeQ[e[\"Identities\"], Sum]}"))
        .isEqualTo("{1,True}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"k + Sin[k^2]", "Sqrt[k] + k^2", "2^k + Sqrt[k]*k!"})
  void aPartOfNoKnownKindStaysInTheIdentity(String term) {
    IExpr derivation = symja.evaluate("e = ExplainSum[" + term + ", k]");
    assertThat(Key.KIND.in(derivation).orElseThrow()).hasToString("Composite");
    assertThat(new Referee(symja, 25).check(derivation)).isGreaterThanOrEqualTo(3);
  }

  @Test
  void symbolsWithValuesAreNeitherUsedNorChanged() {
    IExpr derivation = symja.evaluate("k = 5; y = 7; ExplainSum[Binomial[n, k], {k, 0, n}]");
    assertThat(Key.SEQUENCE.in(derivation).orElseThrow().toString()).contains("y1[n]", "k1");
    assertThat(Derivation.indexOf(Key.SUM.in(derivation).orElseThrow().first())).hasToString("k1");
    assertThat(symja.text("{k, y}")).isEqualTo("{5,7}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ExplainSum[k]; a range are expected",
        "ExplainSum[k,3]; neither a variable nor a range",
        "ExplainSum[(-1)^k,{k,1,Infinity}]; does not converge"
      })
  void badInputGetsOneMessage(String call, String cause) {
    assertThat(symja.text(call)).isEqualTo(call);
    assertThat(symja.messages()).singleElement().asString().contains(cause);
  }
}
