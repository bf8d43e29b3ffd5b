package org.crossmul.engines.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Three blocks U, V and W, with a row for each matrix entry and a column for each product.
 *
 * <p>A line {@code # Substitution information} may open three more blocks, which define shared
 * sums. U and V have one more row for each of theirs, and W one more column.
 */
final class TextFormat {
  private static final int BLOCKS = 3;
  private static final Pattern E_AS_VARIABLE = Pattern.compile("(?<![\\w.])e[0-9]*i?\\b");
  private static final String SHARED_MARK = "(?i)#\\s*substitution information";

  private final Coefficients coefficients = new Coefficients();

  /** Older files write e for x. There 2e3 is 2·x³, and not two thousand. */
  private final boolean writesEForX;

  private TextFormat(SourceFile file) {
    writesEForX = file.data().stream().anyMatch(line -> E_AS_VARIABLE.matcher(line.data()).find());
  }

  static Scheme read(SourceFile file) {
    return new TextFormat(file).scheme(file);
  }

  private Scheme scheme(SourceFile file) {
    List<Line> main =
        file.lines().stream().takeWhile(line -> !line.text().matches(SHARED_MARK)).toList();
    List<Line> rest = file.lines().stream().skip(main.size() + 1L).toList();
    List<List<Line>> blocks = mainBlocks(main, file.end());
    List<List<Line>> shared = sharedBlocks(rest, file.end());
    int rank = blocks.get(0).get(0).words().size();
    List<Form> u = rows(blocks.get(0), rank);
    List<Form> v = rows(blocks.get(1), rank);
    List<Form> w = rows(blocks.get(2), rank + shared.get(2).size());
    int a = u.size() - shared.get(0).size();
    int b = v.size() - shared.get(1).size();
    Size size = Size.ofEntries(a, b, w.size(), file.end());
    List<Product> products =
        Product.zip(
            expand(Form.transpose(u, rank), a, shared.get(0)),
            expand(Form.transpose(v, rank), b, shared.get(1)),
            Form.transpose(expand(w, rank, shared.get(2)), rank));
    return new Scheme(size, products, Order.BY_ROWS);
  }

  /** Any comment ends a block, unless that gives too many: then only a bare # does. */
  private List<List<Line>> mainBlocks(List<Line> lines, Line end) {
    List<List<Line>> blocks = filled(split(lines, Line::isComment));
    List<List<Line>> marked = filled(split(lines, line -> line.text().matches("#+")));
    if (blocks.size() == BLOCKS || marked.size() == BLOCKS) {
      return blocks.size() == BLOCKS ? blocks : marked;
    }
    // A file of another kind is better told by its first word that is no coefficient.
    blocks.stream().findFirst().ifPresent(block -> row(block.get(0)));
    if (blocks.size() > BLOCKS) {
      throw blocks.get(BLOCKS).get(0).error("a fourth block starts; a scheme has only U, V and W");
    }
    throw end.error(
        "the file ends after "
            + blocks.size()
            + " of the 3 blocks U, V and W; a line with # separates them");
  }

  private static List<List<Line>> sharedBlocks(List<Line> lines, Line end) {
    List<List<Line>> blocks = split(lines, Line::isComment);
    while (blocks.size() < BLOCKS) {
      blocks.add(List.of());
    }
    if (!filled(blocks.subList(BLOCKS, blocks.size())).isEmpty()) {
      throw end.error("more than 3 blocks of substitutions; U, V and W have one each");
    }
    return blocks;
  }

  private static List<List<Line>> split(List<Line> lines, Predicate<Line> separator) {
    List<List<Line>> blocks = new ArrayList<>();
    blocks.add(new ArrayList<>());
    for (Line line : lines) {
      if (separator.test(line)) {
        blocks.add(new ArrayList<>());
      } else if (line.isData()) {
        blocks.get(blocks.size() - 1).add(line);
      }
    }
    return blocks;
  }

  private static List<List<Line>> filled(List<List<Line>> blocks) {
    return blocks.stream().filter(block -> !block.isEmpty()).toList();
  }

  private List<Form> rows(List<Line> block, int width) {
    List<Form> rows = new ArrayList<>();
    for (Line line : block) {
      rows.add(row(line));
      int count = line.words().size();
      if (count != width) {
        throw line.error(
            "this row has "
                + count
                + " coefficients, and needs "
                + width
                + " to match the first row");
      }
    }
    return rows;
  }

  private List<Form> expand(List<Form> forms, int entries, List<Line> definitions) {
    List<Form> shared = new ArrayList<>();
    for (Line line : definitions) {
      Form sum = row(line);
      if (line.words().size() < entries
          || !sum.coefficients().tailMap(entries + shared.size()).isEmpty()) {
        throw line.error(
            "a substitution needs " + entries + " coefficients here, not " + line.words().size());
      }
      shared.add(sum);
    }
    return Form.expand(forms, entries, shared);
  }

  private Form row(Line line) {
    List<String> words = line.words();
    if (words.size() > Size.MAX_RANK) {
      throw line.error("a scheme may have " + Size.MAX_RANK + " products, not " + words.size());
    }
    Form row = new Form();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      row.add(
          i, coefficients.read(writesEForX ? word.replaceAll("e(?![a-hj-z])", "x") : word, line));
    }
    return row;
  }
}
