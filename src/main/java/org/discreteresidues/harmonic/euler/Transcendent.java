package org.discreteresidues.harmonic.euler;

import java.util.Collections;
import java.util.List;

/** A function of x, in which Euler sums are written. */
public sealed interface Transcendent {
  int weight();

  /** That of the deepest sum in it. */
  int depth();

  Words integral();

  /**
   * Li_weight(y) for y = scale·x/(1 − pole·x). On the unit disc, none of these y meets the cut.
   *
   * @param pole 0 or ±1, as is its sum with the scale
   */
  record Polylogarithm(int weight, int scale, int pole) implements Transcendent {
    @Override
    public int depth() {
      return pole == 0 ? 1 : weight;
    }

    /** That of dy/y, …, dy/y, dy/(1 − y). */
    @Override
    public Words integral() {
      Words step = Words.letter(0).plus(form(pole));
      Words innermost = form(pole + scale).minus(form(pole));
      return Collections.nCopies(weight - 1, step).stream()
          .reduce(Words.ONE, Words::then)
          .then(innermost);
    }

    /** −d log(1 − a·x). */
    private static Words form(int a) {
      return a == 0 ? Words.ZERO : Words.letter(a);
    }
  }

  /** Nielsen's S₂,₂(x), the one function of weight 4 that needs Li₄(1 − x) and log x. */
  record Nielsen() implements Transcendent {
    @Override
    public int weight() {
      return 4;
    }

    @Override
    public int depth() {
      return 2;
    }

    @Override
    public Words integral() {
      return Words.of(List.of(0, 0, 1, 1));
    }
  }
}
