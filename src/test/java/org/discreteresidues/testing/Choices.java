package org.discreteresidues.testing;

import java.util.Random;

/** The source of a test's random calls. The property {@code seed} starts it elsewhere. */
public final class Choices extends Random {
  private static final long serialVersionUID = 1;

  public Choices() {
    super(Long.getLong("seed", 1));
  }

  public String pick(String... choices) {
    return choices[nextInt(choices.length)];
  }
}
