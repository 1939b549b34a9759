package org.discreteresidues.symja.plot;

import java.util.ArrayList;
import java.util.List;

/** The parts of a picture that are taken, so that no label covers another or a dot. */
final class Room {
  record Box(double left, double bottom, double right, double top) {
    static Box about(Canvas.Point centre, double radius) {
      return new Box(
          centre.x() - radius, centre.y() - radius, centre.x() + radius, centre.y() + radius);
    }

    boolean meets(Box other) {
      return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    boolean holds(Box other) {
      return left <= other.left
          && other.right <= right
          && bottom <= other.bottom
          && other.top <= top;
    }
  }

  private final Box whole;
  private final List<Box> taken = new ArrayList<>();

  Room(Box whole) {
    this.whole = whole;
  }

  void take(Box box) {
    taken.add(box);
  }

  boolean isTaken(Box box) {
    return taken.stream().anyMatch(box::meets);
  }

  /** Takes the box if it is free, and tells whether it was. */
  boolean claim(Box box) {
    boolean isFree = whole.holds(box) && !isTaken(box);
    if (isFree) {
      take(box);
    }
    return isFree;
  }
}
