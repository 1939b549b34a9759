package org.discreteresidues.symja.proof;

import java.util.Optional;
import org.discreteresidues.symja.derivation.Finding;

/** The sentences of a proof that depend on the kind of its term. */
final class Wording {
  private Wording() {}

  /** With a place for the index. */
  static String ofKind(Finding.Kind kind) {
    return switch (kind) {
      case POLYNOMIAL -> "The term is a polynomial in %.";
      case RATIONAL -> "The term is rational in %.";
      case GEOMETRIC -> "The term is made of powers with the exponent %, times rational functions.";
      case Q_RATIONAL -> "The term is rational in a power with the exponent %.";
      case HYPERGEOMETRIC -> "The term is hypergeometric in %, or a sum of such terms.";
      case HARMONIC ->
          "The term is a polynomial in harmonic numbers, with coefficients that are hypergeometric"
              + " in %.";
      case PERIODIC ->
          "The term is simpler on each residue class of %, so it is taken class by class.";
      case STAIRCASE -> "The term has steps in %, so it is summed by parts, or class by class.";
      case LOGARITHMIC -> "The logarithms add up to that of a product over %.";
      case PRODUCT ->
          "The factor is rational in %, and each linear factor of it gives a quotient of Gamma"
              + " values.";
      case COMPOSITE -> "The sum over % comes down to those that follow.";
      case ADDED -> "The values of % are few enough to add the terms one by one.";
      case EMPTY -> "The range of % is empty.";
      case OTHER ->
          "The term is of no kind that is reduced here, so the sum over % has no derivation.";
    };
  }

  /** With a place for the certificate. */
  static String ofTelescoping(boolean isDefinite) {
    return isDefinite
        ? "The differences of % telescope to its values at the two ends."
        : "The differences of % sum to that function itself.";
  }

  /** With a place for the remainder; empty if the lines that follow tell of it. */
  static Optional<String> ofRemainder(Finding.Kind kind, boolean isDefinite) {
    return switch (kind) {
      case RATIONAL -> Optional.of("Each pole of % sums to values of PolyGamma.");
      case GEOMETRIC -> Optional.of("Each pole of % sums to values of LerchPhi or of PolyGamma.");
      case Q_RATIONAL -> Optional.of("The constant % counts once for each term.");
      case HARMONIC ->
          Optional.of(
              "The series of % is made of Euler sums, which the double shuffle relations give.");
      case HYPERGEOMETRIC ->
          isDefinite
              ? Optional.empty()
              : Optional.of("The sum of % is an incomplete Gamma function.");
      default -> Optional.empty();
    };
  }

  /** With places for the index, and for where the recurrence holds. */
  static String ofRecurrence(boolean hasCertificate) {
    return hasCertificate
        ? "Summing over %, with the terms at the ends, gives for %"
        : "A telescoper in % of the highest degree leaves the sum that follows, and gives for %";
  }
}
