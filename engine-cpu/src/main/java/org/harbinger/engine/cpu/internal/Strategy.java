package org.harbinger.engine.cpu.internal;

/**
 * How subspaces are assigned to algorithms. Users always get the first; the rest serve tests and
 * benchmarks.
 */
public enum Strategy {
  /** The cheapest algorithm for the size, dimension and density. */
  AUTOMATIC,
  /** Every tile of the neighbour matrix, with points in time order. */
  UNPRUNED,
  /** Only the tiles in the band of one coordinate, with points in its order. */
  BANDED,
  /** The subquadratic algorithms up to three dimensions, and the band above that. */
  SWEEPS
}
