package org.discreteresidues.symja.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

class PolePlotTest {
  private final TestEngine symja = new TestEngine();

  private record Dot(boolean isFilled, double x, double y, double radius, IExpr colour) {}

  private List<Dot> dots(String f) {
    List<Dot> dots = new ArrayList<>();
    IExpr colour = F.NIL;
    for (IExpr item : Expressions.arguments(symja.evaluate("g = PolePlot[" + f + ", x]").first())) {
      colour = item.isAST(S.RGBColor) ? item : colour;
      if (item.isAST(S.Disk) || item.isAST(S.Circle)) {
        IExpr at = item.first();
        dots.add(
            new Dot(
                item.isAST(S.Disk),
                at.first().evalf(),
                at.second().evalf(),
                item.second().first().evalf(),
                colour));
      }
    }
    assertThat(symja.messages()).isEmpty();
    return dots;
  }

  private String labels() {
    return symja.text("Cases[g, Text[words_, _] :> words, Infinity]");
  }

  @Test
  void anOrbitHasOneColourAndIsFilledUnlessItTelescopes() {
    List<Dot> dots = dots("1/x - 1/(x - 2) + 5/(x - 1/2)^4");
    assertThat(dots).extracting(dot -> Math.round(1000 * dot.x)).containsExactly(0L, 2000L, 500L);
    assertThat(dots).extracting(Dot::isFilled).containsExactly(false, false, true);
    assertThat(dots.get(0).colour).isEqualTo(dots.get(1).colour).isNotEqualTo(dots.get(2).colour);
    assertThat(dots.get(2).radius / dots.get(0).radius).isCloseTo(2, within(1e-9));
    assertThat(labels()).containsOnlyOnce("order 4: 5").doesNotContain("order 1");
  }

  /** The residue at a root α of x³ − 2 is α/6. */
  @Test
  void theRootsOfACubicAreThreeOrbits() {
    List<Dot> dots = dots("1/(x^3 - 2)");
    assertThat(dots)
        .hasSize(3)
        .allSatisfy(
            dot -> assertThat(Math.hypot(dot.x, dot.y)).isCloseTo(Math.cbrt(2), within(1e-9)));
    assertThat(labels()).contains("order 1: 0.21", "order 1: -0.105 + 0.1819 i");
  }

  @Test
  void farPolesLeaveRoomForNearOnes() {
    List<Dot> dots = dots("1/x + 1/(x - 1/2) + 1/(x - 10^400) + 1/(x - 10^400 - 1/2)");
    List<Double> places = dots.stream().map(Dot::x).sorted().toList();
    for (int i = 1; i < 4; i++) {
      assertThat(places.get(i) - places.get(i - 1)).isGreaterThan(4 * dots.get(0).radius);
    }
    assertThat(labels()).contains("10^400");
  }

  @Test
  void hundredsOfPolesAreAllDrawnAndTheMissingLabelsCounted() {
    assertThat(dots("Sum[1/(x - j/301), {j, 1, 300}]")).hasSize(300);
    assertThat(labels()).contains("no room for their residues");
  }

  @Test
  void parametersAreNamed() {
    assertThat(symja.text("PolePlot[1/(x - a), x]")).startsWith("PolePlot[");
    assertThat(symja.messages()).singleElement().asString().contains("Give a value to a");
  }

  @Test
  void aNameStaysTextInTheFile(@TempDir Path folder)
      throws IOException, ParserConfigurationException, SAXException {
    Path file = folder.resolve("poles.svg");
    symja.allowFiles();
    IExpr picture = symja.evaluate("v = y[\"</text><script>&\"]; PolePlot[1/(v*(v + 1)), v]");
    symja.evaluate(Expressions.call(S.Export, F.stringx(file.toString()), picture));

    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(2);
    assertThat(svg.getDocumentElement().getTextContent()).contains("</text><script>&");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a.svg; Quiet[PolePlot[1/(x - a), x]]",
        "a.png; PolePlot[1/x, x]",
        "a.svg; {PolePlot[1/x, x]}"
      })
  void whatCannotBeWrittenLeavesTheFileAlone(String name, String picture, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), "kept");
    symja.allowFiles();
    symja.evaluate(Expressions.call(S.Export, F.stringx(file.toString()), symja.parse(picture)));
    assertThat(symja.messages()).singleElement().asString().startsWith("Export");
    assertThat(file).hasContent("kept");
  }

  @Test
  void tinyPolesAreToldApartAndHiddenOnesCounted() {
    List<Dot> dots = dots("1/(x - 10^-30) + 1/(x + 10^-30)");
    assertThat(dots.get(1).x - dots.get(0).x).isGreaterThan(4 * dots.get(0).radius);
    dots("1/(x - 1) + 1/(x - 1001/1000) + 1/(x - 3)");
    assertThat(labels()).contains("Dots on top of others: 1.");
  }

  @Test
  void aSessionWithoutFileAccessWritesNothing(@TempDir Path folder) {
    Path file = folder.resolve("poles.svg");
    symja.evaluate(
        Expressions.call(S.Export, F.stringx(file.toString()), symja.evaluate("PolePlot[1/x, x]")));
    assertThat(file).doesNotExist();
  }

  /** The labels are the paper's residues at the orbit of 0. */
  @Test
  void thePictureInTheReadmeIsThatOfThePapersExample() throws IOException {
    String f = "1/(x^3*(x + 2)^3*(x + 3)*(x^2 + 1)*(x^2 + 4*x + 5)^2)";
    String svg = symja.evaluate("ExportString[PolePlot[" + f + ", x], \"SVG\"]").toString();
    assertThat(svg).contains("order 1: 71/5000", "order 2: -43/1125", "order 3: -7/300");
    assertThat(Files.readString(Path.of("docs/poles.svg"))).isEqualToNormalizingNewlines(svg);
  }
}
