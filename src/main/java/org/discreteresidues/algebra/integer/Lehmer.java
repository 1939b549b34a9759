package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.discreteresidues.work.Cancellation;

/**
 * Lehmer's Euclidean algorithm (Knuth, vol. 2, Algorithm 4.5.2 L). It takes 30 bits a pass where
 * the JDK's binary gcd takes one or two, and it can be cancelled.
 */
final class Lehmer {
  /** Keeps a·x + b·y + carry within a long, for 32-bit limbs x and y. */
  private static final long MAX_COFACTOR = 1L << 30;

  private static final int HEAD_BITS = 61;
  private static final long MASK = 0xffffffffL;

  private Lehmer() {}

  /** Several Euclidean steps at once: (u, v) becomes (a·u + b·v, c·u + d·v). */
  private record Steps(long a, long b, long c, long d) {
    static Steps from(long headU, long headV) {
      long u = headU;
      long v = headV;
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (v > 0) {
        long q = u - v < v ? 1 : u / v;
        long nextC = a - q * c;
        long nextD = b - q * d;
        long nextV = u - q * v;
        // Collins's condition: what the heads leave out cannot change this quotient.
        long size = Math.abs(nextD);
        if (q >= MAX_COFACTOR
            || size >= MAX_COFACTOR
            || nextV < size
            || v - nextV < size + Math.abs(d)) {
          break;
        }
        a = c;
        b = d;
        u = v;
        c = nextC;
        d = nextD;
        v = nextV;
      }
      return new Steps(a, b, c, d);
    }

    /** Applies the steps to the lowest n limbs, where the results are known to be nonnegative. */
    void apply(int[] u, int[] v, int n) {
      long carryU = 0;
      long carryV = 0;
      for (int i = 0; i < n; i++) {
        long x = u[i] & MASK;
        long y = v[i] & MASK;
        carryU += a * x + b * y;
        carryV += c * x + d * y;
        u[i] = (int) carryU;
        v[i] = (int) carryV;
        carryU >>= 32;
        carryV >>= 32;
      }
    }
  }

  /** The sizes of two successive cofactors, whose signs alternate. */
  private static final class Cofactors {
    private final int[] earlier;
    private final int[] later;
    private int length;
    private int laterSign;

    Cofactors(BigInteger s, BigInteger t, int capacity) {
      earlier = Limbs.of(s.abs(), capacity);
      later = Limbs.of(t.abs(), capacity);
      length = t.bitLength() / 32 + 1;
      laterSign = t.signum();
    }

    void follow(Steps steps) {
      new Steps(Math.abs(steps.a), Math.abs(steps.b), Math.abs(steps.c), Math.abs(steps.d))
          .apply(earlier, later, length + 1);
      length += later[length] == 0 ? 0 : 1;
      laterSign *= Long.signum(steps.d);
    }

    BigInteger earlier() {
      return Limbs.value(earlier).multiply(BigInteger.valueOf(-laterSign));
    }

    BigInteger later() {
      return Limbs.value(later).multiply(BigInteger.valueOf(laterSign));
    }
  }

  /** All in limbs: the JIT takes half a second over a method that inlines the JDK's division. */
  static BigInteger gcd(BigInteger x, BigInteger y) {
    int capacity = Math.max(x.bitLength(), y.bitLength()) / 32 + 4;
    int[] u = Limbs.of(x.abs(), capacity);
    int[] v = Limbs.of(y.abs(), capacity);
    while (Limbs.bitLength(v, capacity) > 0) {
      Limbs.reduce(u, v);
      int[] remainder = u;
      u = v;
      v = remainder;
      if (Limbs.bitLength(u, capacity) <= HEAD_BITS) {
        return BigInteger.valueOf(gcd(Limbs.head(u, 0), Limbs.head(v, 0)));
      }
      reduce(u, v, HEAD_BITS, steps -> {});
    }
    return Limbs.value(u);
  }

  static long gcd(long x, long y) {
    long u = x;
    long v = y;
    while (v != 0) {
      long r = u % v;
      u = v;
      v = r;
    }
    return u;
  }

  /** Runs in place until a quotient is too large for the heads to tell, or u is within the bits. */
  private static void reduce(int[] u, int[] v, int bits, Consumer<Steps> follower) {
    int n = u.length;
    while (true) {
      Cancellation.poll();
      while (u[n - 1] == 0) {
        n--;
      }
      int length = 32 * n - Integer.numberOfLeadingZeros(u[n - 1]);
      if (length <= bits) {
        return;
      }
      Steps steps =
          Steps.from(Limbs.head(u, length - HEAD_BITS), Limbs.head(v, length - HEAD_BITS));
      if (steps.b == 0) {
        return;
      }
      steps.apply(u, v, n);
      follower.accept(steps);
    }
  }

  /** The first remainder of (modulus, residue) within {@code bits}, over its cofactor. */
  static ScaledVector halfway(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger u = modulus;
    BigInteger v = residue;
    BigInteger s = BigInteger.ZERO;
    BigInteger t = BigInteger.ONE;
    // Near the goal, single steps: a pass could jump over it.
    int near = bits + HEAD_BITS;
    while (v.bitLength() > bits) {
      Cancellation.poll();
      if (v.bitLength() > near) {
        int capacity = modulus.bitLength() / 32 + 3;
        int[] larger = Limbs.of(u, capacity);
        int[] smaller = Limbs.of(v, capacity);
        Cofactors cofactors = new Cofactors(s, t, capacity);
        reduce(larger, smaller, near, cofactors::follow);
        u = Limbs.value(larger);
        v = Limbs.value(smaller);
        s = cofactors.earlier();
        t = cofactors.later();
      }
      if (v.bitLength() > bits) {
        BigInteger q = u.divide(v);
        BigInteger nextV = u.subtract(q.multiply(v));
        BigInteger nextT = s.subtract(q.multiply(t));
        u = v;
        s = t;
        v = nextV;
        t = nextT;
      }
    }
    return new ScaledVector(List.of(t.signum() < 0 ? v.negate() : v), t.abs());
  }
}
