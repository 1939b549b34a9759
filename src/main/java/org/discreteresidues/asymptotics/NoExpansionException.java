package org.discreteresidues.asymptotics;

/** An expansion could not be found. This is an outcome, not a failure, so it has no stack trace. */
public final class NoExpansionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean tooShort;

  private NoExpansionException(String cause, boolean tooShort) {
    super(cause, null, false, false);
    this.tooShort = tooShort;
  }

  /** More terms would not help. The cause completes "The limit was not found: …". */
  public static NoExpansionException because(String cause) {
    return new NoExpansionException(cause, false);
  }

  /** All the known terms have cancelled. */
  public static NoExpansionException tooShort() {
    return new NoExpansionException("all the terms that were tried cancel", true);
  }

  public boolean isTooShort() {
    return tooShort;
  }
}
