package org.crossmul.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A library's own LU, inverse, solve or graph algorithm, to be verified and timed beside the ones
 * that Crossmul builds on multiplication. This second service is optional; a plugin lists it in
 * {@code META-INF/services/org.crossmul.api.OperationProvider}.
 *
 * <table>
 *   <caption>Operations, their inputs and their results</caption>
 *   <tr><th>Operation<th>Inputs<th>Results
 *   <tr><td>{@code lup}<td>square A<td>a lower triangular, an upper triangular and a permutation
 *       matrix, in the order in which their product is A
 *   <tr><td>{@code det}<td>square A<td>the 1×2 matrix [sign, ln |det A|]
 *   <tr><td>{@code inverse}<td>square A<td>A⁻¹
 *   <tr><td>{@code solve}<td>square A, B<td>X with A·X = B
 *   <tr><td>{@code closure}<td>adjacency matrix, 0 for no edge<td>1 where a path of one or more
 *       edges leads, else 0
 *   <tr><td>{@code distances}<td>adjacency matrix, 0 for no edge<td>the fewest edges on a path,
 *       infinity where there is none, 0 on the diagonal
 * </table>
 */
public interface OperationProvider {
  /**
   * Returns the name that selects this provider, in the form of an {@linkplain
   * MultiplicationEngine#id engine's id} and different from every one of them.
   */
  String id();

  /** Returns the names of the operations that {@link #prepare} takes. */
  Set<String> operations();

  /**
   * Copies the inputs into the library's own storage, and leaves them unchanged. Each run of the
   * call starts from these inputs again.
   *
   * @param threads the most threads to use
   */
  PreparedCall<List<Matrix>> prepare(String operation, List<Matrix> inputs, int threads);

  /** Returns one line on what this provider does. */
  default String description() {
    return "";
  }

  /** Returns why this provider cannot run here, if it cannot. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /** Returns facts to record beside the results, as {@link MultiplicationEngine#details()} does. */
  default Map<String, String> details() {
    return Map.of();
  }
}
