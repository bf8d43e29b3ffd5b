package org.crossmul.engines.scheme;

import static org.crossmul.engines.scheme.ExpressionParser.STRIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** One product on each line, as flip-graph tools write them. The largest indexes give the sizes. */
final class ExpressionFormat {
  private static final IntUnaryOperator ROW = entry -> entry / STRIDE;
  private static final IntUnaryOperator COLUMN = entry -> entry % STRIDE;

  private ExpressionFormat() {}

  static Scheme read(SourceFile file) {
    List<Line> lines = file.data();
    List<Product> products = new ArrayList<>();
    Size size = new Size(1, 1, 1);
    for (Line line : lines) {
      Product product = ExpressionParser.parse(line);
      products.add(product);
      size = grownFor(product, size).notTooLarge(line);
    }
    Size whole = size.checked(file.end());
    int fit = fitting(products, whole.n(), whole.m());
    Order order = fit == products.size() ? Order.BY_COLUMNS : Order.BY_ROWS;
    fit = Math.max(fit, fitting(products, whole.m(), whole.n()));
    if (fit < products.size()) {
      throw lines.get(fit).error("an index of c lies outside C, which a and b make " + whole.m() + "x" + whole.n());
    }
    int width = order == Order.BY_COLUMNS ? whole.m() : whole.n();
    return new Scheme(
        whole,
        products.stream()
            .map(p -> new Product(pack(p.a(), whole.k()), pack(p.b(), whole.n()), pack(p.c(), width)))
            .toList(),
        order);
  }

  private static Size grownFor(Product product, Size size) {
    return new Size(
        Math.max(size.m(), extent(product.a(), ROW)),
        Math.max(size.k(), Math.max(extent(product.a(), COLUMN), extent(product.b(), ROW))),
        Math.max(size.n(), extent(product.b(), COLUMN)));
  }

  /** How many products, from the first, have their c within so many rows and columns. */
  private static int fitting(List<Product> products, int rows, int cols) {
    return (int)
        products.stream()
            .takeWhile(p -> extent(p.c(), ROW) <= rows && extent(p.c(), COLUMN) <= cols)
            .count();
  }

  private static int extent(Form form, IntUnaryOperator index) {
    return form.coefficients().keySet().stream().mapToInt(index::applyAsInt).max().orElse(0) + 1;
  }

  private static Form pack(Form form, int width) {
    return form.renumber(entry -> ROW.applyAsInt(entry) * width + COLUMN.applyAsInt(entry));
  }
}
