package org.discreteresidues.cli;

/** A script cannot be read or parsed. The message says where. */
final class ScriptException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean incomplete;

  ScriptException(String message, boolean incomplete) {
    super(message);
    this.incomplete = incomplete;
  }

  /** Whether more text could mend it, as it can an open bracket. */
  boolean isIncomplete() {
    return incomplete;
  }
}
