package org.crossmul.io;

import java.util.List;
import org.crossmul.api.Matrix;

/**
 * A graph as a file gave it.
 *
 * @param weights the weight of each edge, and +∞ where there is none
 * @param vertexNames the printable name of each row's vertex; none unless the file is an edge list
 */
public record GraphFile(Matrix weights, List<String> vertexNames) {}
