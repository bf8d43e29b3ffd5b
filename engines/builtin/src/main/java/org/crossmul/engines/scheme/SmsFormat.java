package org.crossmul.engines.scheme;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * Three sparse matrices in the files NAME_L, NAME_R and NAME_P. L and R have a row for each
 * product, and P has one for each entry of C.
 */
final class SmsFormat {
  private static final Pattern HEADER = Pattern.compile("[0-9]+\\s+[0-9]+\\s+[A-WYZa-df-wyz]");
  private static final Pattern NAME = Pattern.compile("(.*_)[LRP]((?:\\.[^._]*)*)");

  private SmsFormat() {}

  static boolean isHeader(SourceLine line) {
    return HEADER.matcher(line.data()).matches();
  }

  static Scheme read(SourceFile named) {
    List<SourceFile> files = Stream.of("L", "R", "P").map(part -> part(named, part)).toList();
    Optional<Root> root =
        files.stream().flatMap(file -> Root.declaredIn(file).stream()).findFirst();
    Sparse left = Sparse.read(files.get(0), root);
    Sparse right = Sparse.read(files.get(1), root);
    Sparse post = Sparse.read(files.get(2), root);
    int rank = left.rows.size();
    right.requireRank(right.rows.size(), rank, "row");
    post.requireRank(post.cols, rank, "column");
    ProductSize size = ProductSize.ofEntries(left.cols, right.cols, post.rows.size(), left.header);
    List<SchemeProduct> products =
        SchemeProduct.zip(left.rows, right.rows, LinearForm.transpose(post.rows, rank));
    return new Scheme(size, products, Order.BY_ROWS, root.map(Root::radicand).orElse(0), false);
  }

  private static SourceFile part(SourceFile named, String letter) {
    SourceLine header = named.data().get(0);
    Matcher name = NAME.matcher(String.valueOf(named.path().getFileName()));
    if (!name.matches()) {
      throw header.error(
          "an SMS scheme is three files; name them NAME_L.sms, NAME_R.sms and NAME_P.sms");
    }
    Path path = named.path().resolveSibling(name.group(1) + letter + name.group(2));
    if (!Files.exists(path)) {
      String message = "its companion %s is missing; keep the _L, _R and _P files together";
      throw header.error(message.formatted(SourceFile.name(path)));
    }
    return path.equals(named.path()) ? named : SourceFile.read(path);
  }

  /** A square root from a comment like "X is a placeholder for sqrt(3)". X may be a number. */
  private record Root(Optional<BigInteger> number, int radicand) {
    private static final Pattern COMMENT =
        Pattern.compile("(X|[1-9][0-9]{1,8}) is a placeholder for sqrt\\((-?[1-9][0-9]{0,5})\\)");

    static Optional<Root> declaredIn(SourceFile file) {
      return file.lines().stream()
          .filter(SourceLine::isComment)
          .flatMap(line -> COMMENT.matcher(line.text()).results())
          .findFirst()
          .map(
              match ->
                  new Root(
                      Optional.of(match.group(1)).filter(n -> !n.equals("X")).map(BigInteger::new),
                      Integer.parseInt(match.group(2))));
    }

    /** Puts x where the coefficient has the placeholder as a factor or a divisor. */
    Polynomial resolve(Polynomial coefficient) {
      if (number.isPresent() && coefficient.isConstant()) {
        BigInteger factor = number.get();
        BigFraction value = coefficient.constant();
        if (value.getNumerator().mod(factor).signum() == 0) {
          return Polynomial.of(value.divide(factor), 1);
        }
        if (value.getDenominator().mod(factor).signum() == 0) {
          return Polynomial.of(value.multiply(factor), -1);
        }
      }
      return coefficient;
    }
  }

  /** One file: a header {@code rows cols R}, lines {@code i j value} from 1, then {@code 0 0 0}. */
  private record Sparse(SourceLine header, List<LinearForm> rows, int cols) {
    static Sparse read(SourceFile file, Optional<Root> root) {
      List<SourceLine> lines = file.data();
      Sparse matrix = withHeader(lines.get(0));
      Coefficients coefficients = new Coefficients();
      Set<List<Integer>> given = new HashSet<>();
      for (SourceLine line : entries(lines)) {
        List<String> words = line.words();
        if (words.size() != 3) {
          throw line.error("expected 'row column value', not " + SourceLine.quote(line.text()));
        }
        int row = line.integer(words.get(0), 1, matrix.rows.size(), "the row");
        int col = line.integer(words.get(1), 1, matrix.cols, "the column");
        if (!given.add(List.of(row, col))) {
          throw line.error("row " + row + ", column " + col + " is given a second time");
        }
        Polynomial value = coefficients.read(words.get(2), line);
        matrix.rows.get(row - 1).add(col - 1, root.map(r -> r.resolve(value)).orElse(value));
      }
      return matrix;
    }

    private static Sparse withHeader(SourceLine header) {
      if (!isHeader(header)) {
        throw header.error(
            "expected the header 'rows columns R', not " + SourceLine.quote(header.text()));
      }
      int rows =
          header.integer(header.words().get(0), 1, ProductSize.MAX_RANK, "the number of rows");
      int cols =
          header.integer(header.words().get(1), 1, ProductSize.MAX_RANK, "the number of columns");
      return new Sparse(header, LinearForm.empty(rows), cols);
    }

    private static List<SourceLine> entries(List<SourceLine> lines) {
      List<SourceLine> entries =
          lines.stream().skip(1).takeWhile(line -> !line.data().matches("0\\s+0\\s+0")).toList();
      int end = entries.size() + 1;
      if (end == lines.size()) {
        throw lines.get(end - 1).error("the file ends without the line '0 0 0'; it is cut short");
      }
      if (end + 1 < lines.size()) {
        throw lines.get(end + 1).error("this line follows the closing '0 0 0'");
      }
      return entries;
    }

    void requireRank(int count, int rank, String unit) {
      if (count != rank) {
        String message = "the _L file has %s products, so this one needs %s %ss, not %s";
        throw header.error(message.formatted(rank, rank, unit, count));
      }
    }
  }
}
