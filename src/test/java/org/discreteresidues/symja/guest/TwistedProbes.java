package org.discreteresidues.symja.guest;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Precision;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Calls of the functions in which sums of powers close. The outside values are plain loops'. */
final class TwistedProbes {
  private static final Precision PRECISION = new Precision(45);

  private final Random random;
  private final List<Probe> probes = new ArrayList<>();

  TwistedProbes(Random random) {
    this.random = random;
  }

  List<Probe> all() {
    for (int i = 0; i < 40; i++) {
      int order = 1 + random.nextInt(4);
      addLerchValues(order, i % 3 == 0 ? 0.125 : 0);
      addBinomial();
      Stream.of(
              "PolyLog[%d, x]",
              "PolyLog[-%d, 1/3]",
              "PolyLog[%d, 1]",
              "PolyLog[%d + 1/2, 0.3]",
              "LerchPhi[x, %d, 4]",
              "D[PolyLog[%d, x^2], x]",
              "Binomial[40, %d]",
              "Binomial[x, %d]",
              "Binomial[-3, -%d]",
              "Fibonacci[%d, x]",
              "LucasL[%d + 0.5]")
          .forEach(call -> probes.add(Probe.identical(call.formatted(order))));
    }
    for (int n : List.of(0, 1, 44, 45, 46, 47, 1000, -44, -45, -46, -47, -1001)) {
      probes.add(Probe.exact("Fibonacci[" + n + "]", () -> recurred(0, 1, n)));
      probes.add(Probe.exact("LucasL[" + n + "]", () -> recurred(2, 1, n)));
    }
    return probes;
  }

  /** The n-th term of the sequence in which each term is the sum of the two before it. */
  private static IExpr recurred(int atZero, int atOne, int n) {
    BigInteger low = BigInteger.valueOf(atZero);
    BigInteger high = BigInteger.valueOf(atOne);
    for (int i = 0; i < Math.abs(n); i++) {
      BigInteger next = n > 0 ? high : high.subtract(low);
      high = n > 0 ? high.add(low) : low;
      low = next;
    }
    return F.ZZ(low);
  }

  /** Σ z^k/(a + k)^m, for |z| below 0.8. */
  private static Apcomplex lerch(Apcomplex z, int m, Rational a) {
    Apcomplex sum = Apcomplex.ZERO;
    for (int k = 400; k >= 0; k--) {
      sum = PRECISION.add(PRECISION.of(a.add(Rational.of(k)).pow(-m)), PRECISION.multiply(z, sum));
    }
    return sum;
  }

  private void addLerchValues(int m, double im) {
    double re = (random.nextInt(100) - 50) / 64.0;
    String text = im == 0 ? Double.toString(re) : "Complex[" + re + ", " + im + "]";
    Apcomplex z =
        PRECISION.round(
            new Apcomplex(new Apfloat(new BigDecimal(re)), new Apfloat(new BigDecimal(im))));
    Rational a = Rational.of(1 + 3L * random.nextInt(30), 3);
    probes.add(
        Probe.decimal(
            "PolyLog[%d, %s]".formatted(m, text),
            () -> PRECISION.multiply(z, lerch(z, m, Rational.ONE))));
    for (String head : List.of("LerchPhi", "HurwitzLerchPhi")) {
      probes.add(Probe.decimal("%s[%s, %d, %s]".formatted(head, text, m, a), () -> lerch(z, m, a)));
    }
  }

  private void addBinomial() {
    int row = 2 + random.nextInt(40);
    probes.add(Probe.identical("Binomial[%d., %d.]".formatted(row, random.nextInt(row))));
    int top = random.nextInt(4000) - 500;
    int count = random.nextInt(12);
    Rational value =
        IntStream.range(0, count)
            .mapToObj(j -> Rational.of(top - 64L * j, 64L * (j + 1)))
            .reduce(Rational.ONE, Rational::multiply);
    probes.add(
        Probe.decimal("Binomial[" + top / 64.0 + ", " + count + "]", () -> PRECISION.of(value)));
  }
}
