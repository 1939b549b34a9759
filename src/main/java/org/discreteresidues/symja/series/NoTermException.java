package org.discreteresidues.symja.series;

import java.math.BigInteger;

/** A term of a sum has no digits. Its caller knows how to name it. */
public final class NoTermException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final BigInteger index;

  NoTermException(BigInteger index) {
    this.index = index;
  }

  public BigInteger index() {
    return index;
  }
}
