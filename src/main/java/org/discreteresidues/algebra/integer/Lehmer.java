package org.discreteresidues.algebra.integer;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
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
      while (v + c > 0 && v + d > 0) {
        long q = (u + a) / (v + c);
        if (q >= MAX_COFACTOR || q != (u + b) / (v + d) || Math.abs(b - q * d) >= MAX_COFACTOR) {
          break;
        }
        long nextC = a - q * c;
        long nextD = b - q * d;
        long nextV = u - q * v;
        a = c;
        b = d;
        u = v;
        c = nextC;
        d = nextD;
        v = nextV;
      }
      return new Steps(a, b, c, d);
    }

    BigInteger first(BigInteger u, BigInteger v) {
      return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
    }

    BigInteger second(BigInteger u, BigInteger v) {
      return u.multiply(BigInteger.valueOf(c)).add(v.multiply(BigInteger.valueOf(d)));
    }
  }

  static BigInteger gcd(BigInteger x, BigInteger y) {
    BigInteger u = x.abs().max(y.abs());
    BigInteger v = x.abs().min(y.abs());
    while (v.bitLength() > 62) {
      int[] larger = limbs(u, u.bitLength() / 32 + 3);
      int[] smaller = limbs(v, larger.length);
      reduce(larger, smaller);
      u = value(larger);
      v = value(smaller);
      if (v.signum() != 0) {
        BigInteger r = u.mod(v);
        u = v;
        v = r;
      }
    }
    return v.signum() == 0 ? u : BigInteger.valueOf(gcd(v.longValue(), u.mod(v).longValue()));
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

  /** Runs in place until a quotient is too large for the heads to tell, or u fits a word. */
  private static void reduce(int[] u, int[] v) {
    int n = u.length;
    while (true) {
      Cancellation.poll();
      while (u[n - 1] == 0) {
        n--;
      }
      int shift = 32 * n - Integer.numberOfLeadingZeros(u[n - 1]) - HEAD_BITS;
      if (shift <= 0) {
        return;
      }
      Steps steps = Steps.from(head(u, shift), head(v, shift));
      if (steps.b == 0) {
        return;
      }
      long carryU = 0;
      long carryV = 0;
      for (int i = 0; i < n; i++) {
        long x = u[i] & MASK;
        long y = v[i] & MASK;
        carryU += steps.a * x + steps.b * y;
        carryV += steps.c * x + steps.d * y;
        u[i] = (int) carryU;
        v[i] = (int) carryV;
        carryU >>= 32;
        carryV >>= 32;
      }
    }
  }

  /** The first remainder of (modulus, residue) within {@code bits}, over its cofactor. */
  static ScaledVector halfway(BigInteger residue, BigInteger modulus, int bits) {
    BigInteger u = modulus;
    BigInteger v = residue;
    BigInteger s = BigInteger.ZERO;
    BigInteger t = BigInteger.ONE;
    while (v.bitLength() > bits) {
      Cancellation.poll();
      int shift = Math.max(0, u.bitLength() - HEAD_BITS);
      Steps steps = Steps.from(u.shiftRight(shift).longValue(), v.shiftRight(shift).longValue());
      BigInteger nextV;
      BigInteger nextT;
      // Near the goal, single steps: a pass could jump over it.
      if (steps.b == 0 || v.bitLength() < bits + 32) {
        BigInteger q = u.divide(v);
        nextV = u.subtract(q.multiply(v));
        nextT = s.subtract(q.multiply(t));
        u = v;
        s = t;
      } else {
        nextV = steps.second(u, v);
        nextT = steps.second(s, t);
        u = steps.first(u, v);
        s = steps.first(s, t);
      }
      v = nextV;
      t = nextT;
    }
    return new ScaledVector(List.of(t.signum() < 0 ? v.negate() : v), t.abs());
  }

  private static long head(int[] limbs, int shift) {
    int i = shift >> 5;
    int bit = shift & 31;
    long low = ((limbs[i] & MASK) | ((long) limbs[i + 1] << 32)) >>> bit;
    return bit == 0 ? low : low | ((long) limbs[i + 2] << (64 - bit));
  }

  private static int[] limbs(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    int[] limbs = new int[length];
    for (int i = 0; i < bytes.length; i++) {
      limbs[i >> 2] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i & 3));
    }
    return limbs;
  }

  private static BigInteger value(int[] limbs) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * limbs.length);
    for (int i = limbs.length - 1; i >= 0; i--) {
      bytes.putInt(limbs[i]);
    }
    return new BigInteger(1, bytes.array());
  }
}
