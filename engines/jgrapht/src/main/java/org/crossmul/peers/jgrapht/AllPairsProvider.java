package org.crossmul.peers.jgrapht;

import java.util.Map;
import org.crossmul.peers.support.PeerDetails;
import org.jgrapht.Graphs;
import org.jgrapht.alg.TransitiveClosure;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** The algorithms that JGraphT offers for all pairs of vertices at once. */
public final class AllPairsProvider extends GraphProvider {
  @Override
  public String id() {
    return "jgrapht";
  }

  @Override
  public String description() {
    return "JGraphT's transitive closure and Floyd-Warshall, on one thread";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.singleThreaded(version(), "TransitiveClosure, FloydWarshallShortestPaths");
  }

  @Override
  Pairs closure(SimpleDirectedGraph<Integer, DefaultEdge> graph) {
    var closed = new SimpleDirectedGraph<Integer, DefaultEdge>(DefaultEdge.class);
    Graphs.addGraph(closed, graph);
    TransitiveClosure.INSTANCE.closeSimpleDirectedGraph(closed);
    return (from, to) -> closed.containsEdge(from, to) ? 1 : 0;
  }

  @Override
  Pairs distances(SimpleDirectedGraph<Integer, DefaultEdge> graph) {
    var paths = new FloydWarshallShortestPaths<>(graph);
    // The constructor does nothing; the first query computes every distance.
    paths.getShortestPathsCount();
    return paths::getPathWeight;
  }
}
