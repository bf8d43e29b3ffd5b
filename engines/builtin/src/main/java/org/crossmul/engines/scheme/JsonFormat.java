package org.crossmul.engines.scheme;

import java.util.ArrayList;
import java.util.List;

/**
 * An object with the sizes {@code n}, the rank {@code m}, and {@code u}, {@code v} and {@code w}
 * with a row for each product.
 *
 * <p>In the reduced form a row lists {@code {"index", "value"}} pairs, {@code u_fresh}, {@code
 * v_fresh} and {@code w_fresh} define shared sums, and {@code w} has a row for each entry of C.
 */
final class JsonFormat {
  private final Coefficients coefficients = new Coefficients();
  private final Json root;

  private JsonFormat(Json root) {
    this.root = root;
  }

  static Scheme read(SourceFile file) {
    return new JsonFormat(Json.parse(file)).scheme();
  }

  private Scheme scheme() {
    ProductSize size = size(root.get("n"));
    Json declared = root.find("m").orElse(root.get("u"));
    int rank =
        declared instanceof Json.Array rows
            ? rows.values().size()
            : declared.integer(1, ProductSize.MAX_RANK, "the rank \"m\"");
    List<LinearForm> u = forms("u", rank, size.entries(Side.A));
    List<LinearForm> v = forms("v", rank, size.entries(Side.B));
    List<LinearForm> w =
        isReduced("w")
            ? LinearForm.transpose(forms("w", size.entries(Side.C), rank), rank)
            : forms("w", rank, size.entries(Side.C));
    Scheme scheme = new Scheme(size, SchemeProduct.zip(u, v, w), Order.BY_COLUMNS);
    boolean modTwo = root.find("z2").filter(flag -> flag.text().equals("true")).isPresent();
    return modTwo ? scheme.markModTwo() : scheme;
  }

  /** [m, k, n], or one number for all three. */
  private static ProductSize size(Json n) {
    List<Json> sizes = n instanceof Json.Scalar ? List.of(n, n, n) : n.items();
    if (sizes.size() != 3) {
      throw n.line().error("\"n\" must hold the 3 sizes [m, k, n], not " + sizes.size());
    }
    int[] mkn =
        sizes.stream()
            .mapToInt(size -> size.integer(1, ProductSize.MAX_ENTRIES, "a size"))
            .toArray();
    return new ProductSize(mkn[0], mkn[1], mkn[2]).checked(n.line());
  }

  private boolean isReduced(String key) {
    return root.get(key).items().stream()
        .flatMap(row -> row.items().stream())
        .anyMatch(Json.Members.class::isInstance);
  }

  /** The {@code count} rows under {@code key}, as forms in {@code entries} entries. */
  private List<LinearForm> forms(String key, int count, int entries) {
    List<Json> rows = root.get(key).items();
    if (rows.size() != count) {
      throw root.get(key)
          .line()
          .error("\"" + key + "\" has " + rows.size() + " rows, and needs " + count);
    }
    if (!isReduced(key)) {
      return rows.stream().map(row -> dense(row, entries, key)).toList();
    }
    List<LinearForm> shared = new ArrayList<>();
    for (Json row : root.find(key + "_fresh").map(Json::items).orElse(List.of())) {
      shared.add(sparse(row, entries + shared.size()));
    }
    List<LinearForm> forms =
        rows.stream().map(row -> sparse(row, entries + shared.size())).toList();
    return LinearForm.expand(forms, entries, shared);
  }

  private LinearForm dense(Json row, int entries, String key) {
    List<Json> values = row.items();
    if (values.size() != entries) {
      String message = "this row of \"%s\" has %s coefficients, and needs %s";
      throw row.line().error(message.formatted(key, values.size(), entries));
    }
    LinearForm form = new LinearForm();
    for (int i = 0; i < entries; i++) {
      form.add(i, coefficient(values.get(i)));
    }
    return form;
  }

  private LinearForm sparse(Json row, int entries) {
    LinearForm form = new LinearForm();
    for (Json term : row.items()) {
      form.add(
          term.get("index").integer(0, entries - 1, "the index"), coefficient(term.get("value")));
    }
    return form;
  }

  private Polynomial coefficient(Json value) {
    return switch (value.text()) {
      case "true" -> Polynomial.ONE;
      case "false" -> Polynomial.ZERO;
      default -> coefficients.read(value.text(), value.line());
    };
  }
}
