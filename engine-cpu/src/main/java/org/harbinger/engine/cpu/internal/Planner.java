package org.harbinger.engine.cpu.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.harbinger.api.Execution;
import org.harbinger.api.engine.Coordinate;
import org.jspecify.annotations.Nullable;

/** Assigns each query of a batch to an algorithm, by size, dimension and density, and runs them. */
final class Planner {
  /** Up to this many points, a band would skip too little to pay for the reordering. */
  private static final int UNPRUNED_POINTS = 2500;

  /** Band widths, in points at the fastest kernel's cost, above which a sweep is cheaper. */
  private static final double PLANE_SWEEP_BAND = 10_000;

  private static final double SLAB_SWEEP_BAND = 30_000;

  /** The cost of a banded step per point, as a band width, that does not shrink with the band. */
  private static final double BAND_OVERHEAD = 2500;

  private final TileSums tiles;
  private final RankCache ranks;
  private final Strategy strategy;

  /** Work that uses all threads, with its rough cost for the progress report. */
  private record Stage(double cost, Consumer<Execution> work) {}

  Planner(TileSums tiles, RankCache ranks, Strategy strategy) {
    this.tiles = tiles;
    this.ranks = ranks;
    this.strategy = strategy;
  }

  void run(List<Query> queries, Execution execution) {
    if (execution.threads() > 1) {
      ranks.prepare(queries, execution);
    }
    List<Query> swept = new ArrayList<>();
    List<Stage> stages = new ArrayList<>();
    Map<Double, List<Query>> tiled = new LinkedHashMap<>();
    double sweepCost = 0;
    for (Query query : queries) {
      if (!isSwept(query)) {
        tiled.computeIfAbsent(query.subspace.radius(), radius -> new ArrayList<>()).add(query);
      } else if (query.dimension() == 3) {
        stages.add(
            new Stage(
                3 * SLAB_SWEEP_BAND * query.subspace.size(),
                part -> new SlabSweep(query, ranks, tiles).run(part)));
      } else {
        swept.add(query);
        sweepCost += PLANE_SWEEP_BAND * query.dimension() * query.subspace.size();
      }
    }
    stages.add(
        new Stage(
            sweepCost,
            part -> part.forEach(swept.size(), i -> PlaneSweep.answer(swept.get(i), ranks))));
    for (List<Query> sameRadius : tiled.values()) {
      planTiles(sameRadius, stages);
    }
    double total = 1;
    for (Stage stage : stages) {
      total += stage.cost();
    }
    double done = 0;
    for (Stage stage : stages) {
      stage.work().accept(execution.part(done / total, (done + stage.cost()) / total));
      done += stage.cost();
    }
  }

  private boolean isSwept(Query query) {
    int dimension = query.dimension();
    if (strategy != Strategy.AUTOMATIC || dimension > 3) {
      return strategy == Strategy.SWEEPS && dimension <= 3;
    }
    return dimension == 1
        || band(query.subspace.coordinates().get(0), query)
            > (dimension == 2 ? PLANE_SWEEP_BAND : SLAB_SWEEP_BAND);
  }

  private double band(Coordinate pivot, Query query) {
    return ranks.of(pivot.series()).within(query.subspace.radius()).meanWidth * tiles.costPerBit();
  }

  private void planTiles(List<Query> queries, List<Stage> stages) {
    int from = Integer.MAX_VALUE;
    int to = Integer.MIN_VALUE;
    for (Query query : queries) {
      from = Math.min(from, query.subspace.from());
      to = Math.max(to, query.subspace.to());
    }
    if (strategy == Strategy.UNPRUNED
        || (strategy == Strategy.AUTOMATIC && to - from <= UNPRUNED_POINTS)) {
      PointOrder order = PointOrder.byTime(from, to);
      stages.add(
          new Stage(cost(queries, order.size()), part -> runTiles(queries, order, null, part)));
      return;
    }
    List<Query> left = queries;
    while (!left.isEmpty()) {
      Coordinate pivot = commonestCoordinate(left);
      List<Query> group = new ArrayList<>();
      List<Query> others = new ArrayList<>();
      for (Query query : left) {
        (query.subspace.coordinates().contains(pivot) ? group : others).add(query);
      }
      stages.add(
          new Stage(
              cost(group, band(pivot, group.get(0)) + BAND_OVERHEAD),
              part -> runTiles(group, PointOrder.byRank(pivot, ranks), pivot, part)));
      left = others;
    }
  }

  private static double cost(List<Query> group, double band) {
    int deepest = 0;
    for (Query query : group) {
      deepest = Math.max(deepest, query.dimension());
    }
    return band * group.get(0).subspace.size() * (group.size() + deepest);
  }

  private static Coordinate commonestCoordinate(List<Query> queries) {
    Map<Coordinate, Integer> uses = new LinkedHashMap<>();
    for (Query query : queries) {
      for (Coordinate coordinate : query.subspace.coordinates()) {
        uses.merge(coordinate, 1, Integer::sum);
      }
    }
    return Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private void runTiles(
      List<Query> group, PointOrder order, @Nullable Coordinate pivot, Execution execution) {
    List<Coordinate> coordinates = new ArrayList<>();
    if (pivot != null) {
      coordinates.add(pivot);
    }
    // Axes are numbered by first use in ever larger subspaces, which is by lag in a grid of lags.
    List<Query> queries = new ArrayList<>(group);
    queries.sort(Comparator.comparingInt(Query::dimension));
    List<BitSet> axisSets = new ArrayList<>();
    for (Query query : queries) {
      BitSet axisSet = new BitSet();
      for (Coordinate coordinate : query.subspace.coordinates()) {
        if (!coordinates.contains(coordinate)) {
          coordinates.add(coordinate);
        }
        axisSet.set(coordinates.indexOf(coordinate));
      }
      axisSets.add(axisSet);
    }
    double radius = queries.get(0).subspace.radius();
    Execution quiet = execution.quiet();
    List<Axis> axes =
        quiet.map(coordinates.size(), i -> order.axis(coordinates.get(i), radius, ranks));
    List<Target> targets =
        quiet.map(
            queries.size(),
            i ->
                new Target(
                    axisSets.get(i), queries.get(i).weightsIn(order), new long[order.size()]));
    tiles.add(new BoxProblem(axes, targets, pivot != null, TileSums.BLOCK_ROWS), execution);
    quiet.forEach(queries.size(), i -> queries.get(i).finish(order, targets.get(i).sums));
  }
}
