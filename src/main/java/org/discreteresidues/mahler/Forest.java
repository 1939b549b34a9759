package org.discreteresidues.mahler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.modular.PrimeField;
import org.discreteresidues.work.Cancellation;

/**
 * Sorts irreducible factors into Mahler trees: α and β share one if α^(p^r) = β^(p^s) for some r
 * and s (Definition 2.6). Fingerprints suggest r and s, and exact powers confirm them.
 */
final class Forest<K> {
  /**
   * If two poles meet at all, they do within so many steps. Each step multiplies a height by p, and
   * Dobrowolski's bound keeps the ratio of two heights below 2⁷⁰ for any input that fits in memory.
   * Poles of one height differ by a root of unity, whose degree allows fewer than 50 steps more.
   */
  private static final int MAX_STEPS = 128;

  /** The power α^(p^steps) of the roots of a pole, which lies at this level of a tree. */
  private record Node<K>(Polynomial<K> pole, int steps, Tree<K> tree, int level) {}

  private final MahlerShift<K> shift;
  private final Fingerprints<K> fingerprints;
  private final Map<Fingerprints.Fingerprint, Node<K>> nodes = new HashMap<>();
  private final List<Tree<K>> trees = new ArrayList<>();

  private Forest(MahlerShift<K> shift, Fingerprints<K> fingerprints) {
    this.shift = shift;
    this.fingerprints = fingerprints;
  }

  /** The trees of monic irreducible polynomials other than x, given with their exponents. */
  static <K> List<Tree<K>> of(Map<Polynomial<K>, Integer> poles, MahlerShift<K> shift) {
    // The first prime has so many roots of unity that repeated squares soon agree there.
    PrimeField used = PrimeField.first();
    while (true) {
      Fingerprints<K> fingerprints = new Fingerprints<>(shift, poles.keySet(), used);
      Forest<K> forest = new Forest<>(shift, fingerprints);
      if (poles.entrySet().stream().allMatch(e -> forest.plant(e.getKey(), e.getValue()))) {
        return List.copyOf(forest.trees);
      }
      used = fingerprints.lastPrime();
    }
  }

  /** Follows a pole's powers until they meet a tree, or themselves. False at a false meeting. */
  private boolean plant(Polynomial<K> pole, int exponent) {
    List<Fingerprints.Fingerprint> path = new ArrayList<>();
    Iterator<Fingerprints.Fingerprint> powers = fingerprints.ofPowers(pole);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      Cancellation.poll();
      Fingerprints.Fingerprint next = powers.next();
      Node<K> met = nodes.get(next);
      if (met != null) {
        join(pole, exponent, path, met.tree, met.level + steps);
        return power(pole, steps).equals(power(met.pole, met.steps));
      }
      int depth = path.indexOf(next);
      if (depth >= 0) {
        List<Polynomial<K>> round =
            Stream.iterate(power(pole, depth), shift::parent).limit(steps - depth + 1L).toList();
        Polynomial<K> roots = Polynomial.product(shift.field(), round.subList(1, round.size()));
        join(pole, exponent, path, newTree(Optional.of(new Cycle<>(shift, roots))), depth);
        return round.get(0).equals(round.get(round.size() - 1));
      }
      path.add(next);
    }
    join(pole, exponent, path, newTree(Optional.empty()), 0);
    return true;
  }

  private Tree<K> newTree(Optional<Cycle<K>> cycle) {
    Tree<K> tree = new Tree<>(new TreeMap<>(), cycle);
    trees.add(tree);
    return tree;
  }

  private void join(
      Polynomial<K> pole,
      int exponent,
      List<Fingerprints.Fingerprint> path,
      Tree<K> tree,
      int level) {
    tree.levels().merge(level, pole.pow(exponent), Polynomial::multiply);
    for (int steps = 0; steps < path.size(); steps++) {
      int above = tree.cycle().isPresent() ? Math.max(level - steps, 0) : level - steps;
      nodes.put(path.get(steps), new Node<>(pole, steps, tree, above));
    }
  }

  /** The minimal polynomial of α^(p^steps). */
  private Polynomial<K> power(Polynomial<K> pole, int steps) {
    return steps == 0 ? pole : power(shift.parent(pole), steps - 1);
  }
}
