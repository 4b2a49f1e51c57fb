package org.harbinger.engine.cpu.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that build every target's rows in a tile. A subspace is the AND of the largest one
 * already built and its remaining axes, so lags and directions share work. Buffers are reused as
 * soon as their contents are dead, which keeps few of them in the cache.
 */
final class Schedule {
  final List<Step> steps = new ArrayList<>();

  /** The buffer that holds each axis's table. */
  final int[] tableBuffer;

  private int buffers;

  /** Builds the rows of one set of axes: its parent's rows AND one more axis. */
  static final class Step {
    final @Nullable Step parent;
    final int axis;
    final List<Integer> targets = new ArrayList<>();
    int buffer;
    boolean firstUseOfAxis;
    private final BitSet axes;
    private int lastUse;

    private Step(@Nullable Step parent, int axis) {
      this.parent = parent;
      this.axis = axis;
      axes = parent == null ? new BitSet() : (BitSet) parent.axes.clone();
      axes.set(axis);
    }
  }

  Schedule(List<Target> targets, int axisCount) {
    int[] lastUseOfAxis = new int[axisCount];
    for (int target = 0; target < targets.size(); target++) {
      BitSet wanted = targets.get(target).axes;
      Step step = largestWithin(wanted);
      for (int axis = wanted.nextSetBit(0); axis >= 0; axis = wanted.nextSetBit(axis + 1)) {
        if (step == null || !step.axes.get(axis)) {
          if (step != null) {
            step.lastUse = steps.size();
          }
          step = new Step(step, axis);
          step.lastUse = steps.size();
          lastUseOfAxis[axis] = steps.size();
          steps.add(step);
        }
      }
      requireNonNull(step).targets.add(target);
    }
    tableBuffer = new int[axisCount];
    assignBuffers(lastUseOfAxis);
  }

  int buffers() {
    return buffers;
  }

  private @Nullable Step largestWithin(BitSet wanted) {
    Step best = null;
    for (Step step : steps) {
      if ((best == null || step.axes.cardinality() >= best.axes.cardinality())
          && isSubset(step.axes, wanted)) {
        best = step;
      }
    }
    return best;
  }

  private static boolean isSubset(BitSet part, BitSet whole) {
    for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
      if (!whole.get(bit)) {
        return false;
      }
    }
    return true;
  }

  private void assignBuffers(int[] lastUseOfAxis) {
    Arrays.fill(tableBuffer, -1);
    Deque<Integer> free = new ArrayDeque<>();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      if (tableBuffer[step.axis] < 0) {
        step.firstUseOfAxis = true;
        tableBuffer[step.axis] = take(free);
      }
      // A step may overwrite its parent, row by row.
      if (step.parent != null && step.parent.lastUse == index) {
        free.push(step.parent.buffer);
      }
      step.buffer = take(free);
      if (lastUseOfAxis[step.axis] == index) {
        free.push(tableBuffer[step.axis]);
      }
      if (step.lastUse == index) {
        free.push(step.buffer);
      }
    }
  }

  private int take(Deque<Integer> free) {
    return free.isEmpty() ? buffers++ : free.pop();
  }
}
