package org.discreteresidues.galois;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.FractionSum;
import org.discreteresidues.algebra.RationalExpression;
import org.discreteresidues.algebra.RationalFunction;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.lattice.IntegerLattices;
import org.discreteresidues.control.DeclinedException;
import org.discreteresidues.residues.Residues;

/**
 * The Galois group of Y(x + 1) = A·Y for a block diagonal A: the product of a diagonalisable group
 * and a vector group.
 *
 * @param <K> the type of the coefficients
 * @param dimension the dimensions of the two parts added up
 * @param torsion the invariant factors above 1 of ℤⁿ modulo the relations
 * @param relations the Hermite basis of the characters that vanish on the diagonalisable part
 * @param unipotent the reduced echelon basis of the vector group. That is the annihilator of V(f),
 *     and not V(f) as the paper has it: for f = 1/x, V is 0 and the group is the additive group.
 */
public record DifferenceGaloisGroup<K>(
    int dimension,
    List<BigInteger> torsion,
    List<List<BigInteger>> relations,
    List<List<K>> unipotent) {
  /**
   * {@return the group for the 1×1 blocks r_i and the blocks (1, f_j; 0, 1)}
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param rs the r_i
   * @param fs the f_j
   * @throws DeclinedException if an r_i is zero, or the work would pass a limit
   */
  public static <K> DifferenceGaloisGroup<K> of(
      Field<K> field,
      List<? extends RationalExpression<K>> rs,
      List<? extends RationalExpression<K>> fs) {
    List<List<BigInteger>> relations = MultiplicativeRelations.of(field, rs);
    List<List<K>> unipotent =
        CanonicalField.of(field).kernel(Residues.over(field).summabilitySpace(fs), fs.size());
    return new DifferenceGaloisGroup<>(
        rs.size() - relations.size() + unipotent.size(),
        IntegerLattices.torsion(relations),
        relations,
        unipotent);
  }

  /**
   * {@return the group for a square matrix of such blocks}
   *
   * @param <K> the type of the coefficients
   * @param field the field of the coefficients
   * @param matrix the rows of A
   * @throws DeclinedException if {@link Blocks#of} declines the matrix, or the work would pass a
   *     limit
   */
  public static <K> DifferenceGaloisGroup<K> of(
      Field<K> field, List<? extends List<? extends RationalExpression<K>>> matrix) {
    Blocks<K> blocks = Blocks.of(field, matrix);
    return of(field, blocks.diagonal, blocks.corners);
  }

  /**
   * The r_i and the f_j of a block diagonal matrix.
   *
   * @param <K> the type of the coefficients
   * @param diagonal the entries r_i of the 1×1 blocks, in order
   * @param corners the upper right entries f_j of the 2×2 blocks, in order
   */
  public record Blocks<K>(
      List<RationalExpression<K>> diagonal, List<RationalExpression<K>> corners) {
    /**
     * Cuts a matrix into its blocks. An identity block with f = 0 counts as two 1×1 blocks.
     *
     * @param <K> the type of the coefficients
     * @param field the field of the coefficients
     * @param matrix the rows
     * @return the entries that determine the blocks
     * @throws DeclinedException if the matrix is empty, not square, or not block diagonal with
     *     nonzero 1×1 blocks and blocks (1, f; 0, 1)
     */
    public static <K> Blocks<K> of(
        Field<K> field, List<? extends List<? extends RationalExpression<K>>> matrix) {
      int n = matrix.size();
      if (n == 0 || matrix.stream().anyMatch(row -> row.size() != n)) {
        throw unsupported("is not square");
      }
      BiPredicate<Integer, Integer> isZero =
          (i, j) -> FractionSum.of(matrix.get(i).get(j)).asProduct().isEmpty();
      IntPredicate isOne =
          i -> matrix.get(i).get(i).together().equals(RationalFunction.of(field.polynomial(1)));
      List<RationalExpression<K>> diagonal = new ArrayList<>();
      List<RationalExpression<K>> corners = new ArrayList<>();
      boolean closesPair = false;
      for (int i = 0; i < n; i++) {
        boolean opensPair = !closesPair && i + 1 < n && !isZero.test(i, i + 1);
        boolean isInPair = opensPair || closesPair;
        for (int j = 0; j < n; j++) {
          boolean isCorner = opensPair && j == i + 1;
          boolean fits =
              i == j
                  ? (isInPair ? isOne.test(i) : !isZero.test(i, i))
                  : (isCorner || isZero.test(i, j));
          if (!fits) {
            throw unsupported("has an unsupported entry in row " + (i + 1) + ", column " + (j + 1));
          }
        }
        if (opensPair) {
          corners.add(matrix.get(i).get(i + 1));
        } else if (!closesPair) {
          diagonal.add(matrix.get(i).get(i));
        }
        closesPair = opensPair;
      }
      return new Blocks<>(List.copyOf(diagonal), List.copyOf(corners));
    }

    private static DeclinedException unsupported(String fault) {
      return DeclinedException.argument(
          "The matrix "
              + fault
              + ". It must be block diagonal, of nonzero 1x1 blocks and of blocks {{1, f}, {0,"
              + " 1}}.");
    }
  }
}
