package org.crossmul.reductions.graph;

/** A way to find the distances between all pairs of vertices. */
public enum DistanceMethod {
  /** Seidel's algorithm, for undirected graphs whose edges all weigh 1, connected or not. */
  SEIDEL,
  /** Min-plus products by encoded powers, for any graph with integer weights from 0 up. */
  POWERS
}
