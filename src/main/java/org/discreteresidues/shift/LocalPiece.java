package org.discreteresidues.shift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.integer.IntegerPolynomial;
import org.discreteresidues.algebra.modular.FirstLift;
import org.discreteresidues.algebra.modular.HenselLift;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * The roots of one multiplicity of an integer polynomial, known modulo a prime. They are simple
 * roots of a derivative, so their factors can be lifted with no gcd over ℤ (Wang and Trager, 1979).
 */
final class LocalPiece {
  private final Shiftless.Piece name;
  private final IntegerPolynomial whole;
  private final ModularPolynomial image;

  /** Made on first use. */
  private @Nullable FirstLift lifts;

  private LocalPiece(Shiftless.Piece name, IntegerPolynomial whole, ModularPolynomial image) {
    this.name = name;
    this.whole = whole;
    this.image = image;
  }

  /** The pieces of the polynomial with this index; empty if the prime divides its leading term. */
  static Optional<List<LocalPiece>> of(int index, IntegerPolynomial whole, PrimeField field) {
    ModularPolynomial wholeImage = field.image(whole);
    if (wholeImage.degree() < whole.degree()) {
      return Optional.empty();
    }
    List<LocalPiece> pieces = new ArrayList<>();
    Squarefree.decompose(wholeImage)
        .forEach(
            (part, exponent) ->
                pieces.add(
                    new LocalPiece(
                        new Shiftless.Piece(index, exponent), whole, ModularPolynomial.of(part))));
    return Optional.of(pieces);
  }

  Shiftless.Piece name() {
    return name;
  }

  IntegerPolynomial whole() {
    return whole;
  }

  /** The monic polynomial with the piece's roots modulo p. */
  ModularPolynomial image() {
    return image;
  }

  /** The same from the image of the whole modulo another prime. */
  ModularPolynomial within(ModularPolynomial wholeImage) {
    if (image.degree() == whole.degree()) {
      return wholeImage;
    }
    return Squarefree.decompose(wholeImage).entrySet().stream()
        .filter(part -> part.getValue() == name.exponent())
        .map(part -> ModularPolynomial.of(part.getKey()))
        .findFirst()
        .orElseGet(() -> wholeImage.field().polynomial(1));
  }

  /** A monic factor of the image, modulo p². */
  HenselLift lift(ModularPolynomial factor) {
    return lifts().of(factor);
  }

  private synchronized FirstLift lifts() {
    if (lifts == null) {
      lifts = new FirstLift(whole.taylorCoefficient(name.exponent() - 1), image.field());
    }
    return lifts;
  }
}
