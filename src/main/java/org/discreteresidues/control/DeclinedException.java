package org.discreteresidues.control;

/** The input is bad, or past a limit. The message names the cause and the offending part. */
public final class DeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why a call was declined. Later releases may add reasons. */
  public enum Reason {
    /** An argument has the wrong shape or value. */
    ARGUMENT,
    /** A denominator is zero. */
    ZERO_DENOMINATOR,
    /** One of the {@link Limits} would be exceeded. */
    LIMIT,
    /** The answer depends on a relation among constants that could not be proved or excluded. */
    UNDECIDED,
    /** An infinite sum or product has no limit. */
    DIVERGENT,
    /** The plugin has failed, through no fault of the input. The cause holds the failure. */
    INTERNAL
  }

  private final Reason reason;

  public DeclinedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Declines an argument of the wrong shape or value. */
  public static DeclinedException argument(String message) {
    return new DeclinedException(Reason.ARGUMENT, message);
  }

  /** Declines a question that hangs on a relation among constants. */
  public static DeclinedException undecided(String message) {
    return new DeclinedException(Reason.UNDECIDED, message);
  }

  /** Declines a division by zero. */
  public static DeclinedException zeroDenominator() {
    return new DeclinedException(Reason.ZERO_DENOMINATOR, "A denominator is zero.");
  }

  public Reason reason() {
    return reason;
  }
}
