package org.discreteresidues.algebra.numeric;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.discreteresidues.work.Cancellation;

/** The combination of some functions that takes given values at as many points. */
public final class LinearFit {
  private LinearFit() {}

  /**
   * Its value at one more point, by elimination with partial pivoting; empty if the functions are
   * dependent at these points.
   *
   * @param rows for each point, the values of the functions and then the wanted one
   * @param target the values of the functions at the other point
   */
  public static Optional<Apcomplex> at(
      List<List<Apcomplex>> rows, List<Apcomplex> target, int digits) {
    MathContext context = new MathContext(digits);
    List<List<Complex>> open = new ArrayList<>(rows.stream().map(LinearFit::converted).toList());
    List<Complex> last = new ArrayList<>(converted(target));
    last.add(Complex.ZERO);
    while (!open.isEmpty()) {
      Optional<List<Complex>> largest =
          open.stream()
              .filter(row -> !row.get(0).isZero())
              .max(Comparator.comparingDouble(row -> row.get(0).log10()));
      if (largest.isEmpty()) {
        return Optional.empty();
      }
      List<Complex> pivot = largest.get();
      open.remove(pivot);
      open.replaceAll(row -> eliminated(row, pivot, context));
      last = eliminated(last, pivot, context);
    }
    return Optional.of(last.get(0).negate().toApcomplex(new Precision(digits)));
  }

  private static List<Complex> converted(List<Apcomplex> row) {
    return row.stream().map(Complex::of).toList();
  }

  /** The row less a multiple of the pivot's, without its first entry, which that makes 0. */
  private static List<Complex> eliminated(
      List<Complex> row, List<Complex> pivot, MathContext context) {
    Cancellation.poll();
    Complex multiple = row.get(0).divide(pivot.get(0), context);
    return IntStream.range(1, row.size())
        .mapToObj(i -> row.get(i).subtract(multiple.multiply(pivot.get(i), context), context))
        .toList();
  }
}
