package org.discreteresidues.symja.guest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.discreteresidues.symja.ResiduesPlugin;
import org.discreteresidues.testing.TestEngine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Thousands of calls of the hooked built-ins, in Symja with the plugin and without it. An answer
 * may differ only where the plugin's is right by an outside value, and Symja's own is not. A seeded
 * sample runs by default, and every call when the property {@code trials} is set.
 */
class DifferentialTest {
  /** A relative error of a few units in the last place of a machine number. */
  private static final double RIGHT = 1e-14;

  /** The error that the manual allows to machine arithmetic on a closed form. */
  private static final double ALLOWED = 1e-12;

  /** The result, and how many messages came with it. */
  private record Outcome(IExpr value, int messages) {
    boolean isSameAs(Outcome other) {
      return value.fullFormString().equals(other.value.fullFormString())
          && messages <= other.messages;
    }
  }

  private final TestEngine symja = new TestEngine();

  @AfterEach
  void restore() {
    ResiduesPlugin.install();
  }

  private Outcome outcome(Probe probe) {
    try {
      return new Outcome(symja.evaluate(probe.call()), symja.messages().size());
    } catch (RuntimeException e) {
      // The host throws at its iteration limit, and at some malformed calls.
      return new Outcome(F.stringx(e.getClass().getName()), 0);
    }
  }

  /** A third of the calls of each shape, and one at least. */
  private static List<Probe> sample(List<Probe> all, Random random) {
    Map<String, List<Probe>> byShape =
        all.stream()
            .filter(probe -> !probe.slow())
            .collect(
                Collectors.groupingBy(
                    Probe::shape, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    List<Probe> sample = new ArrayList<>();
    for (List<Probe> alike : byShape.values()) {
      Collections.shuffle(alike, random);
      sample.addAll(alike.subList(0, (alike.size() + 2) / 3));
    }
    return sample;
  }

  @Test
  @Timeout(300)
  void everyDifferenceIsAGain() {
    Random random = new Random(Long.getLong("seed", 1));
    List<Probe> all = new ArrayList<>(new NumericProbes(random).all());
    all.addAll(new SymbolicProbes(random).all());
    all.addAll(new TwistedProbes(new Random(Long.getLong("seed", 1))).all());
    all.addAll(new SeriesProbes(new Random(Long.getLong("seed", 1))).all());
    all.addAll(new CompanionProbes(new Random(Long.getLong("seed", 1))).all());
    List<Probe> probes = Integer.getInteger("trials") == null ? sample(all, random) : all;
    ResiduesPlugin.uninstall();
    List<Outcome> alone = probes.stream().map(this::outcome).toList();
    ResiduesPlugin.install();

    List<String> losses = new ArrayList<>();
    int gains = 0;
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      Outcome theirs = alone.get(i);
      Outcome ours = outcome(probe);
      if (ours.isSameAs(theirs)) {
        continue;
      }
      double ourError = probe.error().applyAsDouble(ours.value);
      double theirError = probe.error().applyAsDouble(theirs.value);
      if (ourError <= ALLOWED && theirError > Math.max(RIGHT, ourError)) {
        gains++;
      } else {
        losses.add(
            "%s: %.200s, off by %.1e, for %.200s, off by %.1e"
                .formatted(probe.call(), ours, ourError, theirs, theirError));
      }
    }
    assertThat(losses).as(String.join("\n", losses)).isEmpty();
    assertThat(all).hasSizeGreaterThan(3000);
    assertThat(gains)
        .as("gains, which show that the plugin was at work")
        .isBetween(100, probes.size() / 5);
  }
}
