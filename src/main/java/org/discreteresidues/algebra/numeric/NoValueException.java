package org.discreteresidues.algebra.numeric;

/** A number could not be found. This is an outcome, not a failure, so it has no stack trace. */
public final class NoValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean imprecise;

  private NoValueException(String message, boolean imprecise) {
    super(message, null, false, false);
    this.imprecise = imprecise;
  }

  /** There is no finite value, or none that any precision would give. */
  public static NoValueException undefined() {
    return new NoValueException("no finite value", false);
  }

  /** The error has grown too large; more digits may help. */
  public static NoValueException imprecise() {
    return new NoValueException("too few digits", true);
  }

  public boolean isImprecise() {
    return imprecise;
  }
}
