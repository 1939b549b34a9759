package org.discreteresidues.shift;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.discreteresidues.algebra.Polynomial;
import org.discreteresidues.algebra.Rational;
import org.discreteresidues.algebra.Shift;
import org.discreteresidues.algebra.canonical.CanonicalField;
import org.discreteresidues.algebra.euclid.Squarefree;
import org.discreteresidues.algebra.rational.RationalField;
import org.discreteresidues.control.Limits;
import org.discreteresidues.work.Cancellation;
import org.discreteresidues.work.Parallel;
import org.discreteresidues.work.Stages;

/**
 * The shiftless decomposition of some polynomials: each is a product of powers of shifts of a few
 * bases. The bases are monic and squarefree, and no two of their roots share an orbit. They need
 * not be irreducible.
 */
public final class Orbits<K> {
  /** The roots σ^offset(α), for the roots α of the base with this index. */
  public record Block(int orbit, BigInteger offset) {}

  private final ShiftKind<K> kind;
  private final List<Polynomial<K>> bases = new ArrayList<>();
  private final Map<Polynomial<K>, Map<Block, Integer>> blocks = new HashMap<>();

  private Orbits(ShiftKind<K> kind) {
    this.kind = kind;
  }

  /** Decomposes monic polynomials. Under a dilation the root 0 is an orbit by itself. */
  public static <K> Orbits<K> of(Collection<Polynomial<K>> polynomials, Shift<K> shift) {
    ShiftKind<K> kind = ShiftKind.of(shift);
    polynomials.forEach(kind.field::requireOwn);
    List<Polynomial<K>> given = polynomials.stream().distinct().toList();
    Shiftless<K> found = Stages.run("orbits", () -> decompose(given, kind));
    Orbits<K> orbits = new Orbits<>(kind);
    List<List<Block>> ofPiece =
        found.pieces().stream().<List<Block>>map(piece -> new ArrayList<>()).toList();
    for (OrbitClass<K> orbitClass : found.classes()) {
      for (OrbitClass.Member member : orbitClass.members()) {
        ofPiece.get(member.piece()).add(new Block(orbits.bases.size(), member.offset()));
      }
      orbits.bases.add(orbitClass.base());
    }
    List<Map<Block, Integer>> products =
        given.stream().<Map<Block, Integer>>map(p -> new LinkedHashMap<>()).toList();
    for (int i = 0; i < ofPiece.size(); i++) {
      Shiftless.Piece piece = found.pieces().get(i);
      ofPiece
          .get(i)
          .forEach(block -> products.get(piece.polynomial()).put(block, piece.exponent()));
    }
    for (int i = 0; i < given.size(); i++) {
      orbits.blocks.put(given.get(i), Collections.unmodifiableMap(products.get(i)));
    }
    return orbits;
  }

  private static <K> Map<Polynomial<K>, Integer> pieces(Polynomial<K> p, ShiftKind<K> kind) {
    int zeros = kind.fixedRoots(p);
    if (zeros == 0) {
      return Squarefree.decompose(p);
    }
    Map<Polynomial<K>, Integer> pieces =
        new LinkedHashMap<>(
            Squarefree.decompose(
                p.field().polynomial(p.coefficients().subList(zeros, p.degree() + 1))));
    pieces.put(p.field().polynomial(0, 1), zeros);
    return pieces;
  }

  private static <K> Shiftless<K> decompose(List<Polynomial<K>> given, ShiftKind<K> kind) {
    List<Polynomial<Rational>> rational =
        given.stream().flatMap(p -> RationalField.descend(p).stream()).toList();
    if (!kind.shift.isUnit() || rational.size() < given.size()) {
      return byGcds(given, kind);
    }
    Shiftless<Rational> found = overRationals(rational);
    return new Shiftless<>(
        found.pieces(),
        found.classes().stream()
            .map(c -> new OrbitClass<>(kind.field.embed(c.base()), c.members()))
            .toList());
  }

  private static Shiftless<Rational> overRationals(List<Polynomial<Rational>> given) {
    if (given.stream().allMatch(p -> p.degree() == 1)) {
      return RationalOrbits.of(given);
    }
    return TranslationCandidates.scanningPays(given)
        ? byGcds(given, ShiftKind.of(Shift.unit(RationalField.Q)))
        : ModularOrbits.of(given);
  }

  private static <K> Shiftless<K> byGcds(List<Polynomial<K>> given, ShiftKind<K> kind) {
    List<Map<Polynomial<K>, Integer>> powers =
        Stages.run("squarefree decomposition", () -> Parallel.map(given, p -> pieces(p, kind)));
    List<Shiftless.Piece> names = new ArrayList<>();
    List<Polynomial<K>> pieces = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      for (Map.Entry<Polynomial<K>, Integer> power : powers.get(i).entrySet()) {
        names.add(new Shiftless.Piece(i, power.getValue()));
        pieces.add(power.getKey());
      }
    }
    Candidates formal = kind.candidates(pieces);
    Candidates candidates =
        kind.field
            .suspectValues()
            .map(values -> NumericCandidates.widen(formal, pieces, kind, values))
            .orElse(formal);
    return new Shiftless<>(names, GcdOrbits.of(pieces, kind.shift, candidates));
  }

  /**
   * The same with each base cut into the factors that the field offers. An inverse modulo a product
   * carries the resultants of all its factors in each coefficient.
   */
  public Orbits<K> refined() {
    List<List<Polynomial<K>>> factors = bases.stream().map(kind.field::partsAgainstSwell).toList();
    if (factors.stream().allMatch(parts -> parts.size() == 1)) {
      return this;
    }
    Orbits<K> finer = new Orbits<>(kind);
    List<Integer> starts = new ArrayList<>();
    for (List<Polynomial<K>> parts : factors) {
      starts.add(finer.bases.size());
      finer.bases.addAll(parts);
    }
    blocks.forEach(
        (polynomial, product) -> {
          Map<Block, Integer> cut = new LinkedHashMap<>();
          product.forEach(
              (block, exponent) -> {
                for (int i = 0; i < factors.get(block.orbit).size(); i++) {
                  cut.put(new Block(starts.get(block.orbit) + i, block.offset), exponent);
                }
              });
          finer.blocks.put(polynomial, Collections.unmodifiableMap(cut));
        });
    return finer;
  }

  public CanonicalField<K> field() {
    return kind.field;
  }

  public List<Polynomial<K>> bases() {
    return Collections.unmodifiableList(bases);
  }

  /** Whether this is the fixed point 0 of a dilation. */
  public boolean isFixed(int orbit) {
    return kind.fixedRoots(bases.get(orbit)) > 0;
  }

  /** The monic polynomial with the block's roots. */
  public Polynomial<K> polynomial(Block block) {
    return kind.shift.apply(bases.get(block.orbit), block.offset.negate()).monic();
  }

  /** One of the decomposed polynomials as a product of blocks, with their exponents. */
  public Map<Block, Integer> blocks(Polynomial<K> decomposed) {
    return Objects.requireNonNull(blocks.get(decomposed));
  }

  /**
   * A product of powers of decomposed polynomials as a product of blocks. Nothing is left to
   * cancel.
   */
  public Map<Block, Integer> blocks(Map<Polynomial<K>, Integer> powers) {
    Map<Block, Integer> product = new LinkedHashMap<>();
    powers.forEach(
        (p, e) -> blocks(p).forEach((block, m) -> product.merge(block, e * m, Integer::sum)));
    product.values().removeIf(e -> e == 0);
    return product;
  }

  /** The ℓ ≥ 0, in order, that take a root in the first blocks to a root in the second. */
  public NavigableSet<BigInteger> shifts(Collection<Block> from, Collection<Block> to) {
    Map<Integer, List<Block>> targets =
        to.stream().filter(b -> !isFixed(b.orbit)).collect(Collectors.groupingBy(Block::orbit));
    Set<BigInteger> shifts = new HashSet<>();
    for (Block a : from) {
      Cancellation.poll();
      targets.getOrDefault(a.orbit, List.of()).stream()
          .map(b -> b.offset.subtract(a.offset))
          .filter(l -> l.signum() >= 0)
          .forEach(shifts::add);
      Limits.require(Limits.Measure.ANSWER_BITS, 256.0 * shifts.size());
    }
    return new TreeSet<>(shifts);
  }
}
