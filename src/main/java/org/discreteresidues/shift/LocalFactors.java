package org.discreteresidues.shift;

import java.util.ArrayList;
import java.util.List;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.euclid.CoprimeBasis;
import org.discreteresidues.algebra.modular.ModularFactors;
import org.discreteresidues.algebra.modular.ModularPolynomial;
import org.discreteresidues.algebra.modular.OrbitOffsets;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.work.Parallel;

/**
 * Cuts squarefree polynomials over 𝔽p into factors, any two of which are translates or have no
 * orbit in common. Irreducible factors will do, but at high degrees far fewer cuts are needed.
 */
final class LocalFactors {
  /** A factor of the image of a piece. */
  record Factor(int piece, ModularPolynomial polynomial) {}

  /** Each offset costs a gcd with each piece, and then with each other's. */
  private static final int MAX_OFFSETS = 32;

  private static final int MIN_DEGREE = 32;

  private LocalFactors() {}

  /** Whether offsets take fewer steps than factoring, which treats the pieces one by one. */
  static boolean offsetsPay(List<ModularPolynomial> images) {
    double degree = images.stream().mapToInt(ModularPolynomial::degree).sum();
    double factoring =
        images.stream()
            .mapToDouble(ModularPolynomial::degree)
            .map(n -> n * n * (n / 2 + 10 * Math.sqrt(n)))
            .sum();
    return degree >= MIN_DEGREE && 6 * Math.pow(degree, 2.5) < factoring;
  }

  static List<Factor> irreducible(List<ModularPolynomial> images) {
    return numbered(
        Parallel.map(images, image -> image.isConstant() ? List.of() : ModularFactors.of(image)));
  }

  /** Factors of low degree are split off first: they lie in one orbit by chance too often. */
  static List<Factor> byOffsets(List<ModularPolynomial> images) {
    PrimeField field = images.get(0).field();
    List<List<ModularPolynomial>> low = Parallel.map(images, ModularFactors::ofLowDegree);
    List<ModularPolynomial> rests = new ArrayList<>();
    Polynomial<Long> all = field.polynomial(1);
    for (int i = 0; i < images.size(); i++) {
      rests.add(
          images.get(i).monic().divideExactly(Polynomial.product(field, List.copyOf(low.get(i)))));
      all = all.lcm(rests.get(i));
    }
    List<Factor> factors = new ArrayList<>(numbered(low));
    if (!all.isConstant()) {
      factors.addAll(
          OrbitOffsets.of(ModularPolynomial.of(all), MAX_OFFSETS)
              .map(offsets -> cut(rests, offsets))
              .orElseGet(() -> irreducible(rests)));
    }
    return factors;
  }

  /** The roots of a piece that have one offset, moved to the means of their orbits. */
  private record Layer(int piece, long offset, ModularPolynomial means) {}

  private static List<Factor> cut(List<ModularPolynomial> pieces, OrbitOffsets offsets) {
    PrimeField field = offsets.offset().field();
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (long value : offsets.values()) {
        ModularPolynomial roots =
            pieces.get(i).gcd(offsets.offset().subtract(field.polynomial(value)));
        layers.add(new Layer(i, value, roots.translate(value)));
      }
    }
    CoprimeBasis<ModularPolynomial> basis =
        new CoprimeBasis<>(
            layers.stream().map(Layer::means).distinct().toList(),
            ModularPolynomial::gcd,
            ModularPolynomial::divideExactly,
            ModularPolynomial::isConstant);
    List<Factor> factors = new ArrayList<>();
    for (Layer layer : layers) {
      for (ModularPolynomial means : basis.elements()) {
        if (layer.means.remainder(means).isZero()) {
          factors.add(new Factor(layer.piece, means.translate(field.negate(layer.offset))));
        }
      }
    }
    return factors;
  }

  private static List<Factor> numbered(List<List<ModularPolynomial>> ofPieces) {
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < ofPieces.size(); i++) {
      for (ModularPolynomial factor : ofPieces.get(i)) {
        factors.add(new Factor(i, factor));
      }
    }
    return factors;
  }
}
