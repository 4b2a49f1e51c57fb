package org.harbinger.engine.cpu.internal;

import java.util.List;

/**
 * For each position's box, the total weight of the points inside it, in several subspaces.
 *
 * @param banded whether axis 0 is a pivot: in every target, with ranks equal to positions, and
 *     intervals whose ends never decrease
 * @param blockRows the most points that are held against a tile of boxes at once
 */
record BoxProblem(List<Axis> axes, List<Target> targets, boolean banded, int blockRows) {
  int size() {
    return axes.get(0).rank.length;
  }
}
