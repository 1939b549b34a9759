package org.discreteresidues.symja.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.symja.convert.InputField;
import org.discreteresidues.symja.plot.Canvas.Point;
import org.discreteresidues.symja.plot.Room.Box;
import org.discreteresidues.work.Cancellation;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IExpr;

/** Draws a function's poles in the complex plane, orbit by orbit. */
public final class PolePlot {
  /** Okabe and Ito's colours, which readers who are colour-blind tell apart too. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);

  private static final int GRID = 0xDDDDDD;
  private static final int INK = 0x555555;
  private static final int ARC_POINTS = 12;
  private static final double LINE_HEIGHT = Canvas.FONT + 2;

  private final List<Orbit> orbits;
  private final Scale real;
  private final Scale imaginary;
  private final Canvas canvas;
  private final Room room = new Room(new Box(Canvas.LEFT, Canvas.BOTTOM, Canvas.RIGHT, Canvas.TOP));

  /** That of a simple pole. It shrinks as the poles crowd. */
  private final double unitRadius;

  /** The dots so far whose centre lies on another. */
  private int hidden;

  private PolePlot(List<Orbit> orbits) {
    this.orbits = orbits;
    List<Orbit.Pole> poles = orbits.stream().flatMap(orbit -> orbit.poles().stream()).toList();
    real = new Scale(poles.stream().map(Orbit.Pole::real).toList());
    imaginary = new Scale(orbits.stream().map(Orbit::imaginary).toList());
    canvas = new Canvas(real, imaginary);
    int highest = poles.stream().mapToInt(Orbit.Pole::order).max().orElse(1);
    double crowded = Math.max(2, 30 / Math.sqrt(poles.size() + 25.0));
    unitRadius = Math.min(crowded, 18 / Math.sqrt(highest));
  }

  /** The Graphics of f, which must have no parameters. */
  public static <K> IExpr of(FractionSum<K> f, InputField<K> input, EvalEngine engine) {
    return new PolePlot(new OrbitFinder<>(input, engine).of(f))
        .draw(input.writer().variable().toString());
  }

  private IExpr draw(String variable) {
    drawAxes();
    for (int i = 0; i < orbits.size(); i++) {
      Cancellation.poll();
      canvas.colour(COLOURS.get(i % COLOURS.size()));
      drawPoles(orbits.get(i), 14 + 6 * (i % 4));
    }
    int unlabelled = 0;
    for (int i = 0; i < orbits.size(); i++) {
      Cancellation.poll();
      canvas.colour(COLOURS.get(i % COLOURS.size()));
      unlabelled += orbits.get(i).telescopes() || label(orbits.get(i)) ? 0 : 1;
    }
    drawLegend(variable, unlabelled);
    return canvas.graphics();
  }

  private void drawAxes() {
    Point origin = canvas.at(0, 0);
    canvas.colour(GRID);
    canvas.line(List.of(new Point(Canvas.LEFT, origin.y()), new Point(Canvas.RIGHT, origin.y())));
    canvas.line(List.of(new Point(origin.x(), Canvas.BOTTOM), new Point(origin.x(), Canvas.TOP)));
    canvas.colour(INK);
    Point corner = new Point(Canvas.LEFT, Canvas.BOTTOM);
    canvas.line(
        List.of(
            new Point(Canvas.LEFT, Canvas.TOP), corner, new Point(Canvas.RIGHT, Canvas.BOTTOM)));

    Room margins = new Room(new Box(0, 0, Canvas.WIDTH, Canvas.HEIGHT));
    for (Scale.Tick tick : real.ticks()) {
      Point foot = new Point(canvas.at(tick.position(), 0).x(), Canvas.BOTTOM);
      double half = Canvas.width(tick.label()) / 2 + 3;
      if (margins.claim(new Box(foot.x() - half, 0, foot.x() + half, 1))) {
        canvas.line(List.of(foot, foot.moved(0, -4)));
        canvas.text(tick.label(), foot.moved(0, -13));
      }
    }
    for (Scale.Tick tick : imaginary.ticks()) {
      Point foot = new Point(Canvas.LEFT, canvas.at(0, tick.position()).y());
      if (margins.claim(new Box(0, foot.y() - LINE_HEIGHT / 2, 1, foot.y() + LINE_HEIGHT / 2))) {
        canvas.line(List.of(foot, foot.moved(-4, 0)));
        String label = Labels.complex("0", tick.label());
        canvas.text(label, foot.moved(-7 - Canvas.width(label) / 2, 0));
      }
    }
    real.cuts().forEach(cut -> drawCut(new Point(canvas.at(cut, 0).x(), Canvas.BOTTOM), 2, 0));
    imaginary.cuts().forEach(cut -> drawCut(new Point(Canvas.LEFT, canvas.at(0, cut).y()), 0, 3));
  }

  /** Two slanted strokes, so far apart along the axis. */
  private void drawCut(Point middle, double right, double up) {
    for (Point stroke : List.of(middle.moved(-right, -up), middle.moved(right, up))) {
      canvas.line(List.of(stroke.moved(-4, -5), stroke.moved(4, 5)));
    }
  }

  private Point place(Orbit.Pole pole, Orbit orbit) {
    return canvas.at(real.position(pole.real()), imaginary.position(orbit.imaginary()));
  }

  /** The area grows with the order. */
  private double radius(Orbit.Pole pole) {
    return unitRadius * Math.sqrt(pole.order());
  }

  /** Neighbours are joined by arcs, as several orbits may lie on one line. */
  private void drawPoles(Orbit orbit, double maxRise) {
    List<Point> tops = new ArrayList<>();
    for (Orbit.Pole pole : orbit.poles()) {
      Point centre = place(pole, orbit);
      canvas.dot(!orbit.telescopes(), centre, radius(pole));
      hidden += room.isTaken(Box.about(centre, 0.1)) ? 1 : 0;
      room.take(Box.about(centre, radius(pole)));
      tops.add(centre.moved(0, radius(pole)));
    }
    for (int i = 1; i < tops.size(); i++) {
      Point from = tops.get(i - 1);
      Point to = tops.get(i);
      double rise = Math.min(maxRise, (to.x() - from.x()) / 3 + 2);
      canvas.line(
          IntStream.rangeClosed(0, ARC_POINTS)
              .mapToDouble(step -> (double) step / ARC_POINTS)
              .mapToObj(
                  t ->
                      from.moved(
                          t * (to.x() - from.x()),
                          t * (to.y() - from.y()) + 4 * rise * t * (1 - t)))
              .toList());
    }
  }

  /**
   * Puts the residues under the leftmost pole, or else beside it or another. False if there is no
   * room.
   */
  private boolean label(Orbit orbit) {
    List<String> lines = Labels.residues(orbit);
    double width = lines.stream().mapToDouble(Canvas::width).max().orElseThrow();
    double height = lines.size() * LINE_HEIGHT;
    for (Orbit.Pole pole : orbit.poles()) {
      Point centre = place(pole, orbit);
      double gap = radius(pole) + 3;
      double centred =
          Math.max(Canvas.LEFT + 4, Math.min(centre.x() - width / 2, Canvas.RIGHT - width));
      List<Point> upperLeftCorners =
          List.of(
              new Point(centred, centre.y() - gap),
              new Point(centred, centre.y() + gap + height),
              centre.moved(gap, height / 2),
              centre.moved(-gap - width, height / 2));
      for (Point corner : upperLeftCorners) {
        if (room.claim(new Box(corner.x(), corner.y() - height, corner.x() + width, corner.y()))) {
          for (int i = 0; i < lines.size(); i++) {
            canvas.text(lines.get(i), corner.moved(width / 2, -(i + 0.5) * LINE_HEIGHT));
          }
          return true;
        }
      }
    }
    return false;
  }

  private void drawLegend(String variable, int unlabelled) {
    canvas.colour(INK);
    String legend =
        orbits.isEmpty()
            ? "There are no poles in " + variable + "."
            : "Poles in "
                + variable
                + ", sized by order. Filled: the orbit has the residues shown. Hollow: it"
                + " telescopes.";
    Point place = new Point((Canvas.LEFT + Canvas.RIGHT) / 2, 27);
    canvas.text(legend, place);
    List<String> notes = new ArrayList<>();
    if (unlabelled > 0) {
      notes.add("Orbits with no room for their residues: " + unlabelled + ".");
    }
    if (hidden > 0) {
      notes.add("Dots on top of others: " + hidden + ".");
    }
    if (!notes.isEmpty()) {
      canvas.text(
          String.join(" ", notes) + " See DiscreteResidueTable.", place.moved(0, -LINE_HEIGHT));
    }
  }
}
