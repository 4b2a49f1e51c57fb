package org.harbinger.core;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.harbinger.api.Execution;
import org.harbinger.api.Series;
import org.harbinger.api.Spec;
import org.harbinger.api.Table;
import org.harbinger.api.causality.Embedding;
import org.harbinger.api.causality.Estimate;
import org.harbinger.api.causality.Lags;
import org.harbinger.api.engine.NeighbourSearch;

/**
 * Computes the cells of a grid on prefiltered data, in batches that share work and fit the heap.
 */
final class Grid {
  private final List<Cell> cells;
  private final Map<String, Series> standardized = new HashMap<>();
  private final int rows;

  Grid(Table data, List<Direction> directions, List<Method> methods, TestSpec.Settings settings) {
    rows = data.length();
    for (Series column : data.columns()) {
      standardized.put(column.name(), column.standardized());
    }
    cells = new ArrayList<>();
    for (Direction direction : directions) {
      for (Method method : methods) {
        boolean automatic =
            settings.radii.isEmpty() || method.statistic().automaticRadius(rows).isEmpty();
        for (int r = 0; r < (automatic ? 1 : settings.radii.size()); r++) {
          for (Lags lags : settings.lags) {
            int n = lags.points(rows);
            cells.add(
                new Cell(
                    method,
                    direction,
                    lags,
                    automatic
                        ? method.statistic().automaticRadius(n).orElse(Double.NaN)
                        : settings.radii.get(r),
                    n));
          }
        }
      }
    }
  }

  Embedding embed(Cell cell) {
    return Embedding.of(
        requireNonNull(standardized.get(cell.direction().cause())),
        requireNonNull(standardized.get(cell.direction().effect())),
        cell.lags(),
        cell.radius());
  }

  List<Outcome> evaluate(NeighbourSearch search, Execution execution) {
    Outcome[] outcomes = new Outcome[cells.size()];
    List<List<Integer>> batches = batches();
    for (int b = 0; b < batches.size(); b++) {
      NeighbourSearch shared = new SharedCounts(search);
      Map<Spec, List<Integer>> byStatistic = new LinkedHashMap<>();
      for (int index : batches.get(b)) {
        byStatistic
            .computeIfAbsent(cells.get(index).method().spec(), spec -> new ArrayList<>())
            .add(index);
      }
      for (List<Integer> indices : byStatistic.values()) {
        Method method = cells.get(indices.get(0)).method();
        List<Embedding> embeddings = new ArrayList<>();
        for (int index : indices) {
          embeddings.add(embed(cells.get(index)));
        }
        String step =
            batches.size() == 1
                ? method.spec().id()
                : method.spec().id() + ", batch " + (b + 1) + " of " + batches.size();
        List<Estimate> estimates =
            method.statistic().estimate(embeddings, shared, execution.step(step));
        execution
            .quiet()
            .forEach(
                indices.size(),
                i ->
                    outcomes[indices.get(i)] =
                        Outcome.of(cells.get(indices.get(i)), embeddings.get(i), estimates.get(i)));
      }
    }
    for (int index = 0; index < outcomes.length; index++) {
      if (cells.get(index).isTooShort()) {
        outcomes[index] = Outcome.tooShort(cells.get(index));
      }
    }
    return List.of(outcomes);
  }

  /**
   * Cuts the cells into batches. Those with one radius and like lags share most, so stay together.
   */
  private List<List<Integer>> batches() {
    List<Integer> order = new ArrayList<>();
    Set<Double> radii = new HashSet<>();
    int coordinates = 0;
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      if (!cell.isTooShort()) {
        order.add(index);
        radii.add(cell.radius());
        coordinates = Math.max(coordinates, standardized.size() * (rows - cell.n() + 1));
      }
    }
    int size =
        HeapBudget.testsPerBatch(Runtime.getRuntime().maxMemory(), rows, coordinates, radii.size());
    if (order.size() > size) {
      order.sort(
          Comparator.<Integer>comparingDouble(i -> cells.get(i).radius())
              .thenComparingInt(i -> -cells.get(i).n()));
    }
    List<List<Integer>> batches = new ArrayList<>();
    for (int from = 0; from < order.size(); from += Math.min(size, order.size())) {
      batches.add(order.subList(from, from + Math.min(size, order.size() - from)));
    }
    return batches;
  }
}
