package org.discreteresidues.algebra.numeric;

import org.apfloat.Apcomplex;

/** A field's elements as complex numbers. */
@FunctionalInterface
public interface Embedding<K> {
  /** The element, computed with the given working precision. */
  Apcomplex value(K element, Precision precision);
}
