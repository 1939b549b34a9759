package org.discreteresidues.algebra.lattice;

import java.math.BigInteger;
import java.util.List;
import org.discreteresidues.algebra.Field;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.integer.Integers;

/** What Hermite's normal form needs of a ring. */
public interface EuclideanRing<R> {
  /** The integers, with remainders from 0 up to the divisor. */
  EuclideanRing<BigInteger> INTEGERS =
      new EuclideanRing<>() {
        @Override
        public long norm(BigInteger a) {
          return a.abs().bitLength();
        }

        @Override
        public List<BigInteger> normalise(List<BigInteger> row, BigInteger pivot) {
          return pivot.signum() > 0 ? row : row.stream().map(BigInteger::negate).toList();
        }

        @Override
        public BigInteger quotient(BigInteger a, BigInteger b) {
          return Integers.floorDivide(a, b);
        }

        @Override
        public BigInteger subtractMultiple(BigInteger a, BigInteger q, BigInteger b) {
          return a.subtract(q.multiply(b));
        }
      };

  /** The polynomials over a field, with monic pivots. */
  static <K> EuclideanRing<Polynomial<K>> polynomials(Field<K> field) {
    return new EuclideanRing<>() {
      @Override
      public long norm(Polynomial<K> a) {
        return a.degree() + 1L;
      }

      @Override
      public List<Polynomial<K>> normalise(List<Polynomial<K>> row, Polynomial<K> pivot) {
        K unit = field.inverse(pivot.leading());
        return field.isOne(unit) ? row : row.stream().map(entry -> entry.scale(unit)).toList();
      }

      @Override
      public Polynomial<K> quotient(Polynomial<K> a, Polynomial<K> b) {
        return a.divide(b).quotient();
      }

      @Override
      public Polynomial<K> subtractMultiple(Polynomial<K> a, Polynomial<K> q, Polynomial<K> b) {
        return b.isZero() ? a : a.subtract(q.multiply(b));
      }
    };
  }

  /** A size that is 0 for zero alone, and that division with remainder does not raise. */
  long norm(R a);

  /** The row times the unit that makes its pivot positive, or monic. */
  List<R> normalise(List<R> row, R pivot);

  /** The quotient by a normalised divisor. */
  R quotient(R a, R b);

  /** a − q·b. */
  R subtractMultiple(R a, R q, R b);
}
