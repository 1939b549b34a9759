package org.discreteresidues.summation.convergence;

import java.util.Optional;

/** Where the elements of K lie in the complex plane. A field alone does not know that. */
public interface Plane<K> {
  /** A part of the plane in which the ratio of a series may have to lie. */
  enum Disc {
    /** |z| &lt; 1. */
    OPEN,
    /** |z| ≤ 1, but not z = 1. */
    CLOSED_BUT_ONE,
    /** |z| ≤ 1. */
    CLOSED,
    /** |z| ≠ 1: the open disc about 0, or that about ∞. */
    OFF_CIRCLE
  }

  /** Whether the element lies in the disc; empty if that depends on its parameters. */
  Optional<Boolean> contains(Disc disc, K z);

  /** Notes that the answer is for the parameters that put the element into the disc. */
  void presume(Disc disc, K z);

  /** 1 or −1 if the element is known to be positive or negative, and else 0. */
  int sign(K element);
}
