package org.crossmul.peers.jgrapht;

import java.util.Map;
import java.util.stream.IntStream;
import org.crossmul.peers.support.PeerDetails;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** JGraphT's breadth-first search from each vertex, its fastest route on a sparse graph. */
public final class SearchProvider extends GraphProvider {
  @Override
  public String id() {
    return "jgrapht-search";
  }

  @Override
  public String description() {
    return "JGraphT's breadth-first search from each vertex, on one thread";
  }

  @Override
  public Map<String, String> details() {
    return PeerDetails.singleThreaded(version(), "BFSShortestPath");
  }

  @Override
  Pairs closure(SimpleDirectedGraph<Integer, DefaultEdge> graph) {
    Pairs distances = distances(graph);
    return (from, to) -> Double.isFinite(distances.at(from, to)) ? 1 : 0;
  }

  @Override
  Pairs distances(SimpleDirectedGraph<Integer, DefaultEdge> graph) {
    var search = new BFSShortestPath<>(graph);
    var trees = IntStream.range(0, graph.vertexSet().size()).mapToObj(search::getPaths).toList();
    return (from, to) -> trees.get(from).getWeight(to);
  }
}
