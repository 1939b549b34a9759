package org.discreteresidues.symja.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Collects the primitives of a Graphics. They are placed in pixels, from the lower left, and
 * written in the coordinates of the two scales.
 */
final class Canvas {
  static final int WIDTH = 720;
  static final int HEIGHT = 440;
  static final int FONT = 12;

  /** The frame, outside of which the ticks and the legend stand. */
  static final double LEFT = 84;

  static final double RIGHT = WIDTH - 12;
  static final double BOTTOM = 62;
  static final double TOP = HEIGHT - 12;

  /** The option that tells our pictures from other Graphics. */
  static final IExpr MARK = Expressions.call(S.Rule, S.Method, F.stringx("PolePlot"));

  record Point(double x, double y) {
    Point moved(double right, double up) {
      return new Point(x + right, y + up);
    }
  }

  private final Scale real;
  private final Scale imaginary;
  private final List<IExpr> primitives = new ArrayList<>();

  Canvas(Scale real, Scale imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  private double unitsAcross() {
    return (real.high() - real.low()) / (RIGHT - LEFT);
  }

  private double unitsUp() {
    return (imaginary.high() - imaginary.low()) / (TOP - BOTTOM);
  }

  /** The pixel at these positions on the scales. */
  Point at(double across, double up) {
    return new Point(
        LEFT + (across - real.low()) / unitsAcross(), BOTTOM + (up - imaginary.low()) / unitsUp());
  }

  private IExpr coordinates(Point p) {
    return pair(
        real.low() + (p.x - LEFT) * unitsAcross(), imaginary.low() + (p.y - BOTTOM) * unitsUp());
  }

  private static IExpr pair(double first, double second) {
    return Expressions.list(F.num(first), F.num(second));
  }

  /** For what follows; 0xRRGGBB. */
  void colour(int rgb) {
    List<IExpr> channels =
        IntStream.of(16, 8, 0).<IExpr>mapToObj(bit -> F.num((rgb >> bit & 255) / 255.0)).toList();
    primitives.add(Expressions.call(S.RGBColor, channels));
  }

  void line(List<Point> points) {
    primitives.add(Expressions.call(S.Line, Expressions.list(points, this::coordinates)));
  }

  /** A Disk or a Circle. It has two radii, as the two scales differ. */
  void dot(boolean isFilled, Point centre, double radius) {
    IExpr radii = pair(radius * unitsAcross(), radius * unitsUp());
    primitives.add(Expressions.call(isFilled ? S.Disk : S.Circle, coordinates(centre), radii));
  }

  /** Symja's Text has no alignment, so all words are centred. */
  void text(String words, Point centre) {
    primitives.add(Expressions.call(S.Text, F.stringx(words), coordinates(centre)));
  }

  /** About how many pixels the words take. */
  static double width(String words) {
    return 0.56 * FONT * words.length();
  }

  IExpr graphics() {
    IExpr from = coordinates(new Point(0, 0));
    IExpr to = coordinates(new Point(WIDTH, HEIGHT));
    IExpr range =
        Expressions.list(
            Expressions.list(from.first(), to.first()),
            Expressions.list(from.second(), to.second()));
    return Expressions.call(
        S.Graphics,
        Expressions.call(S.List, primitives),
        Expressions.call(S.Rule, S.PlotRange, range),
        Expressions.call(S.Rule, S.AspectRatio, F.QQ(HEIGHT, WIDTH)),
        Expressions.call(S.Rule, S.ImageSize, F.ZZ(WIDTH)),
        MARK);
  }
}
