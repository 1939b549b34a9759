package org.discreteresidues.symja.guest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.numeric.Precision;
import org.discreteresidues.symja.host.Expressions;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Calls of N, ReplaceAll and the Gamma family. The outside values are apfloat's, or plain loops'.
 */
final class NumericProbes {
  private static final Precision PRECISION = new Precision(45);
  private static final FixedPrecisionApcomplexHelper APFLOAT =
      new FixedPrecisionApcomplexHelper(45);

  /** Both sides of each count at which the plugin, or the host, changes its ways. */
  private static final List<Integer> COUNTS =
      List.of(0, 1, 2, 20, 170, 171, 347, 348, 499, 500, 501, 502, 999, 1000, 1001, 1002);

  private final Random random;
  private final List<Probe> probes = new ArrayList<>();

  /** A number as typed, and its value. */
  private record Argument(String text, Apcomplex value) {}

  NumericProbes(Random random) {
    this.random = random;
  }

  List<Probe> all() {
    addExactValues();
    addSymbolicCalls();
    for (int i = 0; i < 250; i++) {
      addGammaValues(decimal(i % 5 == 0));
    }
    for (int i = 0; i < 120; i++) {
      addDigits(fraction(), fraction());
      addSubstitutions(decimal(false), decimal(false));
      addElementary(fraction().text, decimal(i % 4 == 0).text);
    }
    for (int i = 0; i < 40; i++) {
      addPolyGammaValues(moderate(i % 3 == 0), random.nextInt(4));
    }
    return probes;
  }

  private static Argument of(double re, double im) {
    Function<Double, String> text = x -> "(" + Double.toString(x).replace("E", "*^") + ")";
    Apcomplex value =
        PRECISION.round(
            new Apcomplex(new Apfloat(new BigDecimal(re)), new Apfloat(new BigDecimal(im))));
    return new Argument(
        im == 0 ? text.apply(re) : "Complex[" + text.apply(re) + ", " + text.apply(im) + "]",
        value);
  }

  private Argument moderate(boolean complex) {
    return of((random.nextInt(4000) - 500) / 64.0, complex ? random.nextInt(640) / 32.0 - 9.99 : 0);
  }

  private Argument decimal(boolean complex) {
    double re =
        switch (random.nextInt(8)) {
          case 0 -> 138 + random.nextInt(64) / 16.0;
          case 1 -> 165 + random.nextInt(640) / 16.0;
          case 2 -> -138 - random.nextInt(640) / 16.0 - 1 / 32.0;
          case 3 -> Math.scalb(1.0, -25 - random.nextInt(15));
          case 4 -> random.nextInt(12) - 3;
          default -> random.nextInt(3000) / 64.0 - 5;
        };
    return of(re, complex ? random.nextInt(640) / 32.0 - 9.99 : 0);
  }

  private Argument fraction() {
    int below = 3 + 2 * random.nextInt(4);
    int above =
        below * (random.nextInt(10) == 0 ? 130 + random.nextInt(60) : random.nextInt(30)) + 1;
    return new Argument("(" + above + "/" + below + ")", PRECISION.of(Rational.of(above, below)));
  }

  private static Apcomplex gamma(Apcomplex z) {
    return APFLOAT.gamma(z);
  }

  private static Apcomplex next(Apcomplex z) {
    return PRECISION.add(z, Apcomplex.ONE);
  }

  private static Apcomplex rising(Apcomplex z, int count) {
    return IntStream.range(0, count)
        .mapToObj(j -> PRECISION.add(z, new Apint(j)))
        .reduce(Apcomplex.ONE, PRECISION::multiply);
  }

  private void addGammaValues(Argument z) {
    int count = random.nextInt(5) == 0 ? 100 + random.nextInt(100) : random.nextInt(20);
    probes.add(Probe.decimal("Gamma[" + z.text + "]", () -> gamma(z.value)));
    probes.add(
        Probe.decimal(
            "1/Gamma[" + z.text + "]", () -> PRECISION.divide(Apcomplex.ONE, gamma(z.value))));
    probes.add(Probe.decimal("Factorial[" + z.text + "]", () -> gamma(next(z.value))));
    probes.add(Probe.decimal("LogGamma[" + z.text + "]", () -> APFLOAT.logGamma(z.value)));
    probes.add(
        Probe.decimal("Pochhammer[" + z.text + ", " + count + "]", () -> rising(z.value, count)));
  }

  /** ζ(s, z), or −ψ(z) for s = 1. */
  private static Apcomplex hurwitz(int s, Apcomplex z) {
    FixedPrecisionApcomplexHelper quick = new FixedPrecisionApcomplexHelper(22);
    return s == 1 ? quick.digamma(z).negate() : quick.zeta(new Apint(s), z);
  }

  private void addPolyGammaValues(Argument z, int m) {
    Apcomplex factor = new Apint(List.of(-1, 1, -2, 6).get(m));
    probes.add(
        Probe.decimal(
            "PolyGamma[" + m + ", " + z.text + "]",
            () -> PRECISION.multiply(factor, hurwitz(m + 1, z.value))));
    probes.add(
        Probe.decimal(
            "HarmonicNumber[" + z.text + ", " + (m + 1) + "]",
            () ->
                PRECISION.subtract(
                    hurwitz(m + 1, PRECISION.round(Apcomplex.ONE)),
                    hurwitz(m + 1, next(z.value)))));
  }

  private void addDigits(Argument a, Argument b) {
    Supplier<Apcomplex> quotient = () -> PRECISION.divide(gamma(a.value), gamma(b.value));
    probes.add(Probe.decimal("N[Gamma[" + a.text + "]]", () -> gamma(a.value)));
    probes.add(Probe.decimal("N[Gamma[" + a.text + "]/Gamma[" + b.text + "]]", quotient));
    probes.add(
        Probe.decimal(
            "N[Gamma[" + a.text + "] - Pi]",
            () -> PRECISION.subtract(gamma(a.value), ApfloatMath.pi(45))));
    probes.add(Probe.decimal("N[LogGamma[" + a.text + "]]", () -> APFLOAT.logGamma(a.value)));
    if (random.nextInt(4) == 0) {
      probes.add(Probe.identical("N[Gamma[" + a.text + "], " + (17 + random.nextInt(20)) + "]"));
    }
  }

  private void addSubstitutions(Argument x, Argument y) {
    String rules = " /. {x -> " + x.text + ", y -> " + y.text + "}";
    probes.add(Probe.decimal("Gamma[x]" + rules, () -> gamma(x.value)));
    probes.add(
        Probe.decimal(
            "Gamma[x]/Gamma[y]" + rules, () -> PRECISION.divide(gamma(x.value), gamma(y.value))));
    probes.add(
        Probe.identical("{x + y, 2^x*Sin[y], f[x], Hold[Gamma[x]/Gamma[y]], Cot[Pi*x]}" + rules));
  }

  private void addElementary(String exact, String decimal) {
    List<String> heads =
        List.of("Sin", "Exp", "Log", "Sqrt", "ArcTan", "Tanh", "f", "Abs", "Floor");
    String head = heads.get(random.nextInt(heads.size()));
    String tiny = "10^" + (random.nextInt(300) - 298);
    probes.add(Probe.identical("N[" + head + "[" + exact + "] + " + tiny + "]"));
    probes.add(
        Probe.identical(
            "N[" + head + "[" + exact + " + I/3]*x, " + (5 + random.nextInt(40)) + "]"));
    probes.add(Probe.identical("N[{" + head + "[" + decimal + "], x -> " + exact + "}]"));
    probes.add(
        Probe.identical(
            "{Floor[#], Ceiling[#], Re[#], Im[#], Abs[#], Mod[#, 3], Sign[#]}&[Exp["
                + exact
                + "/9]]"));
  }

  private static IExpr product(Rational first, int count) {
    return Expressions.number(
        IntStream.range(0, count)
            .mapToObj(j -> first.add(Rational.of(j)))
            .reduce(Rational.ONE, Rational::multiply));
  }

  private static IExpr harmonic(int n, int order) {
    return Expressions.number(
        IntStream.rangeClosed(1, n)
            .mapToObj(k -> Rational.of(k).pow(-order))
            .reduce(Rational.ZERO, Rational::add));
  }

  private static Probe withRaisedLimit(String call) {
    return Probe.identical(
        "$IterationLimit = 10^6; value = " + call + "; $IterationLimit = 1000; value");
  }

  private void addExactValues() {
    for (int n : COUNTS) {
      probes.add(Probe.exact(n + "!", () -> product(Rational.ONE, n)));
      probes.add(Probe.exact("Gamma[" + (n + 1) + "]", () -> product(Rational.ONE, n)));
      probes.add(Probe.exact("HarmonicNumber[" + n + "]", () -> harmonic(n, 1)));
      probes.add(Probe.exact("HarmonicNumber[" + n + ", 2]", () -> harmonic(n, 2)));
      for (Rational a :
          List.of(
              Rational.of(1, 2),
              Rational.of(-7, 3),
              Rational.of(5),
              Rational.of(-600),
              Rational.of(-2000))) {
        probes.add(Probe.exact("Pochhammer[" + a + ", " + n + "]", () -> product(a, n)));
      }
      Stream.of(
              "Gamma[%d + 1/2]",
              "Gamma[-%d]",
              "Gamma[%d + 1/3]",
              "(-%d)!",
              "PolyGamma[1, %d + 1]",
              "Pochhammer[1 + I, %d]",
              "HarmonicNumber[%d + 1/2]",
              "HarmonicNumber[%d, -2]")
          .forEach(call -> probes.add(Probe.identical(call.formatted(n))));
    }
    for (int n : List.of(10_000, 10_001, 20_000, 20_001)) {
      probes.add(withRaisedLimit("Gamma[%d + 1]/Gamma[%<d]".formatted(n)));
      probes.add(withRaisedLimit("Mod[Pochhammer[3, %d], 20011]".formatted(n)));
    }
    probes.add(withRaisedLimit("Mod[500001!, 500009]").asSlow());
    probes.add(Probe.exact("PolyGamma[0, 0]", () -> F.CComplexInfinity));
  }

  private void addSymbolicCalls() {
    List<String> arguments =
        List.of(
            "x",
            "x + 1",
            "{1, 2.5, x}",
            "Infinity",
            "-Infinity",
            "Indeterminate",
            "\"s\"",
            "I",
            "Sqrt[2]",
            "",
            "1, 2, 3, 4",
            "x, 2",
            "1/2, x",
            "2.5, 1.5",
            "-1, 3");
    for (String head :
        List.of(
            "Gamma",
            "Factorial",
            "LogGamma",
            "PolyGamma",
            "HarmonicNumber",
            "Pochhammer",
            "N",
            "ReplaceAll")) {
      arguments.stream()
          .filter(
              argument ->
                  !(argument.contains(".")
                      && List.of("PolyGamma", "HarmonicNumber").contains(head)))
          .forEach(argument -> probes.add(Probe.identical(head + "[" + argument + "]")));
    }
    probes.add(Probe.identical("Exponent[Pochhammer[x, 501], x]").asSlow());
    Stream.of(
            "Pochhammer[x, -501] /. x -> 600",
            "Gamma[200.0] > 1",
            "Piecewise[{{1, y > 0}, {2, y < 0}}, 7]",
            "Piecewise[{{1, y == y}, {2, True}}]",
            "Piecewise[{{1, y > 0}, {2, False}, {3, y < 0}}]",
            "Piecewise[{{1/0, 1 > 2}, {2, 2 > 1}, {3, y < 0}}]",
            "Piecewise[{{1, y > 0}, 2}]",
            "Piecewise[y]",
            "Piecewise[{{a, x > 1 + 1}, {b, True}}]",
            "Piecewise[{{1, False}, {a, x > 0}, {b, True}}]",
            "Piecewise[{{x^2, x < 0}, {x^3, x < 1}, {x, True}}]",
            "Piecewise[{{1, Positive[x]}, {2, y > 0}}]",
            "NIntegrate[1/Gamma[x], {x, 1, 130}]",
            "Im[Abs[Gamma[I]]]",
            "FunctionExpand[PolyGamma[0, 1/3]]",
            "Floor[Exp[1000]]",
            "Floor[Gamma[1000/3]]",
            "Round[Exp[1000]]",
            "IntegerPart[Gamma[1000/3]/7]",
            "Mod[Exp[1000], 7]",
            "N[1/200!]",
            "N[PolyGamma[0, 1/3], 30]",
            "N[HarmonicNumber[1/3], 30]",
            "N[Pi, 0]",
            "N[Pi, x]",
            "c = 0; {N[c++], N[Pi, 20 + c++], N[(c++; x) /. x -> 2], c}",
            "Series[Gamma[x], {x, 1, 2}]",
            "Gamma[x]/Gamma[y] /. x_Symbol :> 2.5 /; x === y",
            "{Gamma[x]/x!} /. {{x -> 1.5}, {x -> 2}}")
        .forEach(call -> probes.add(Probe.identical(call)));
  }
}
