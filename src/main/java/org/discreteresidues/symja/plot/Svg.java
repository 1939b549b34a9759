package org.discreteresidues.symja.plot;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.symja.host.Expressions;
import org.discreteresidues.symja.host.Messages;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Writes the Graphics of a {@link Canvas} as SVG. */
final class Svg {
  private final XMLStreamWriter xml;
  private final IExpr across;
  private final IExpr up;
  private String colour = "#000000";

  private Svg(XMLStreamWriter xml, IExpr range) {
    this.xml = xml;
    across = range.first();
    up = range.second();
  }

  /** Whether the expression is a picture that PolePlot has made. */
  static boolean takes(IExpr expr) {
    return expr.isAST(S.Graphics) && Expressions.arguments(expr).contains(Canvas.MARK);
  }

  /** Declines a picture that has been given primitives of other kinds. */
  static String of(IExpr graphics) {
    IExpr range =
        Expressions.arguments(graphics).stream()
            .filter(option -> option.isRuleAST() && option.first().equals(S.PlotRange))
            .map(IExpr::second)
            .filter(
                given -> given.isAST(S.List, 3) && isPair(given.first()) && isPair(given.second()))
            .findFirst()
            .orElseThrow(
                () -> DeclinedException.argument("The picture has no PlotRange of two pairs."));
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), range)
          .document(graphics.first());
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void document(IExpr primitives) throws XMLStreamException {
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    writeSize();
    xml.writeAttribute("viewBox", "0 0 " + Canvas.WIDTH + " " + Canvas.HEIGHT);
    xml.writeAttribute("font-family", "Helvetica, Arial, sans-serif");
    xml.writeAttribute("font-size", String.valueOf(Canvas.FONT));
    xml.writeAttribute("text-anchor", "middle");
    startEmpty("rect");
    writeSize();
    xml.writeAttribute("fill", "#ffffff");
    draw(primitives);
    xml.writeCharacters("\n");
    xml.writeEndDocument();
    xml.close();
  }

  private void writeSize() throws XMLStreamException {
    xml.writeAttribute("width", String.valueOf(Canvas.WIDTH));
    xml.writeAttribute("height", String.valueOf(Canvas.HEIGHT));
  }

  private void startEmpty(String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
  }

  private void draw(IExpr primitive) throws XMLStreamException {
    List<IExpr> arguments = Expressions.arguments(primitive);
    if (primitive.isList()) {
      for (IExpr each : arguments) {
        draw(each);
      }
    } else if (primitive.isAST(S.RGBColor, 4) && arguments.stream().allMatch(IExpr::isReal)) {
      colour = arguments.stream().map(Svg::channel).collect(Collectors.joining("", "#", ""));
    } else if (primitive.isAST(S.Line, 2)
        && Expressions.arguments(primitive.first()).stream().allMatch(Svg::isPair)) {
      line(Expressions.arguments(primitive.first()));
    } else if ((primitive.isAST(S.Disk, 3) || primitive.isAST(S.Circle, 3))
        && arguments.stream().allMatch(Svg::isPair)) {
      dot(primitive.isAST(S.Disk), primitive.first(), primitive.second());
    } else if (primitive.isAST(S.Text, 3) && isPair(primitive.second())) {
      text(primitive.first().toString(), primitive.second());
    } else {
      throw DeclinedException.argument(
          Messages.quote(primitive) + " is nothing that PolePlot draws.");
    }
  }

  private static boolean isPair(IExpr expr) {
    return expr.isAST(S.List, 3) && expr.first().isReal() && expr.second().isReal();
  }

  private static String channel(IExpr share) {
    return String.format(
        Locale.ROOT, "%02x", Math.round(255 * Math.max(0, Math.min(1, share.evalf()))));
  }

  private void line(List<IExpr> points) throws XMLStreamException {
    startEmpty("polyline");
    xml.writeAttribute(
        "points", points.stream().map(p -> x(p) + "," + y(p)).collect(Collectors.joining(" ")));
    xml.writeAttribute("fill", "none");
    xml.writeAttribute("stroke", colour);
  }

  private void dot(boolean isFilled, IExpr centre, IExpr radii) throws XMLStreamException {
    startEmpty("circle");
    xml.writeAttribute("cx", x(centre));
    xml.writeAttribute("cy", y(centre));
    xml.writeAttribute("r", pixels(radii.first().evalf() / length(across) * Canvas.WIDTH));
    xml.writeAttribute("fill", isFilled ? colour : "none");
    xml.writeAttribute("stroke", colour);
  }

  private void text(String words, IExpr at) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("text");
    xml.writeAttribute("x", x(at));
    xml.writeAttribute("y", y(at));
    xml.writeAttribute("dy", "0.35em");
    xml.writeAttribute("fill", colour);
    // XML has no way to spell a control character.
    xml.writeCharacters(words.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "));
    xml.writeEndElement();
  }

  private String x(IExpr point) {
    return pixels((point.first().evalf() - across.first().evalf()) / length(across) * Canvas.WIDTH);
  }

  private String y(IExpr point) {
    return pixels((up.second().evalf() - point.second().evalf()) / length(up) * Canvas.HEIGHT);
  }

  private static double length(IExpr interval) {
    return interval.second().evalf() - interval.first().evalf();
  }

  private static String pixels(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
