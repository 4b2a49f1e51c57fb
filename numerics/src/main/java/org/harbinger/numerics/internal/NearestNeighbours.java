package org.harbinger.numerics.internal;

import java.util.Arrays;
import org.ddogleg.nn.FactoryNearestNeighbor;
import org.ddogleg.nn.NearestNeighbor;
import org.ddogleg.nn.NnData;
import org.ddogleg.nn.alg.distance.KdTreeEuclideanSq_F64;
import org.ddogleg.struct.DogArray;

/** Each point's nearest points in Euclidean distance, by a k-d tree. */
public final class NearestNeighbours {
  private NearestNeighbours() {}

  /** Returns the indices of each point's k nearest, itself among them, in ascending order. */
  public static int[][] of(double[][] points, int k) {
    NearestNeighbor<double[]> tree =
        FactoryNearestNeighbor.kdtree(new KdTreeEuclideanSq_F64(points[0].length));
    tree.setPoints(Arrays.asList(points), true);
    NearestNeighbor.Search<double[]> search = tree.createSearch();
    DogArray<NnData<double[]>> found = new DogArray<>(NnData::new);
    int[][] neighbours = new int[points.length][];
    for (int i = 0; i < points.length; i++) {
      search.findNearest(points[i], -1, k, found);
      neighbours[i] = found.toList().stream().mapToInt(point -> point.index).sorted().toArray();
    }
    return neighbours;
  }
}
