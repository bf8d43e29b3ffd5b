package org.crossmul.engines.scheme;

import static org.crossmul.engines.scheme.ExpressionParser.STRIDE;

import java.util.ArrayList;
import java.util.List;

/** One product on each line, as flip-graph tools write them. The largest indexes give the sizes. */
final class ExpressionFormat {
  private ExpressionFormat() {}

  static Scheme read(SourceFile file) {
    List<SourceLine> lines = file.data();
    List<SchemeProduct> products = new ArrayList<>();
    ProductSize size = new ProductSize(1, 1, 1);
    for (SourceLine line : lines) {
      SchemeProduct product = ExpressionParser.parse(line);
      products.add(product);
      size = grownFor(product, size).notTooLarge(line);
    }
    ProductSize whole = size.checked(file.end());
    int fit = fitting(products, whole.n(), whole.m());
    Order order = fit == products.size() ? Order.BY_COLUMNS : Order.BY_ROWS;
    fit = Math.max(fit, fitting(products, whole.m(), whole.n()));
    if (fit < products.size()) {
      throw lines
          .get(fit)
          .error("an index of c lies outside C, which a and b make " + whole.m() + "x" + whole.n());
    }
    int width = order == Order.BY_COLUMNS ? whole.m() : whole.n();
    products.replaceAll(
        p -> new SchemeProduct(pack(p.a(), whole.k()), pack(p.b(), whole.n()), pack(p.c(), width)));
    return new Scheme(whole, products, order);
  }

  private static ProductSize grownFor(SchemeProduct product, ProductSize size) {
    return new ProductSize(
        Math.max(size.m(), rows(product.a())),
        Math.max(size.k(), Math.max(cols(product.a()), rows(product.b()))),
        Math.max(size.n(), cols(product.b())));
  }

  /** How many products, from the first, have their c within {@code rows} and {@code cols}. */
  private static int fitting(List<SchemeProduct> products, int rows, int cols) {
    return (int)
        products.stream().takeWhile(p -> rows(p.c()) <= rows && cols(p.c()) <= cols).count();
  }

  private static int rows(LinearForm form) {
    return form.coefficients().keySet().stream().mapToInt(e -> e / STRIDE).max().orElse(0) + 1;
  }

  private static int cols(LinearForm form) {
    return form.coefficients().keySet().stream().mapToInt(e -> e % STRIDE).max().orElse(0) + 1;
  }

  private static LinearForm pack(LinearForm form, int width) {
    return form.renumber(entry -> entry / STRIDE * width + entry % STRIDE);
  }
}
