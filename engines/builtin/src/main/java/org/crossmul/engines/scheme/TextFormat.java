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
    List<SourceLine> main =
        file.lines().stream().takeWhile(line -> !line.text().matches(SHARED_MARK)).toList();
    List<SourceLine> rest = file.lines().stream().skip(main.size() + 1L).toList();
    List<List<SourceLine>> blocks = mainBlocks(main, file.end());
    List<List<SourceLine>> shared = sharedBlocks(rest, file.end());
    int rank = blocks.get(0).get(0).words().size();
    List<LinearForm> u = rows(blocks.get(0), rank);
    List<LinearForm> v = rows(blocks.get(1), rank);
    List<LinearForm> w = rows(blocks.get(2), rank + shared.get(2).size());
    int a = u.size() - shared.get(0).size();
    int b = v.size() - shared.get(1).size();
    ProductSize size = ProductSize.ofEntries(a, b, w.size(), file.end());
    List<SchemeProduct> products =
        SchemeProduct.zip(
            expand(LinearForm.transpose(u, rank), a, shared.get(0)),
            expand(LinearForm.transpose(v, rank), b, shared.get(1)),
            LinearForm.transpose(expand(w, rank, shared.get(2)), rank));
    return new Scheme(size, products, Order.BY_ROWS);
  }

  /** Any comment ends a block, unless that gives too many: then only a bare # does. */
  private List<List<SourceLine>> mainBlocks(List<SourceLine> lines, SourceLine end) {
    List<List<SourceLine>> blocks = nonEmpty(split(lines, SourceLine::isComment));
    List<List<SourceLine>> marked = nonEmpty(split(lines, line -> line.text().matches("#+")));
    if (blocks.size() == BLOCKS || marked.size() == BLOCKS) {
      return blocks.size() == BLOCKS ? blocks : marked;
    }
    // For a file of another kind, an error about its first bad coefficient is clearer.
    blocks.stream().findFirst().ifPresent(block -> row(block.get(0)));
    if (blocks.size() > BLOCKS) {
      throw blocks.get(BLOCKS).get(0).error("a fourth block starts; a scheme has only U, V and W");
    }
    throw end.error(
        "the file ends after "
            + blocks.size()
            + " of the 3 blocks U, V and W; a line with # separates them");
  }

  private static List<List<SourceLine>> sharedBlocks(List<SourceLine> lines, SourceLine end) {
    List<List<SourceLine>> blocks = split(lines, SourceLine::isComment);
    while (blocks.size() < BLOCKS) {
      blocks.add(List.of());
    }
    if (!nonEmpty(blocks.subList(BLOCKS, blocks.size())).isEmpty()) {
      throw end.error("more than 3 blocks of substitutions; U, V and W have one each");
    }
    return blocks;
  }

  private static List<List<SourceLine>> split(
      List<SourceLine> lines, Predicate<SourceLine> separator) {
    List<List<SourceLine>> blocks = new ArrayList<>();
    blocks.add(new ArrayList<>());
    for (SourceLine line : lines) {
      if (separator.test(line)) {
        blocks.add(new ArrayList<>());
      } else if (line.isData()) {
        blocks.get(blocks.size() - 1).add(line);
      }
    }
    return blocks;
  }

  private static List<List<SourceLine>> nonEmpty(List<List<SourceLine>> blocks) {
    return blocks.stream().filter(block -> !block.isEmpty()).toList();
  }

  private List<LinearForm> rows(List<SourceLine> block, int width) {
    List<LinearForm> rows = new ArrayList<>();
    for (SourceLine line : block) {
      rows.add(row(line));
      int count = line.words().size();
      if (count != width) {
        String message = "this row has %s coefficients, and needs %s to match the first row";
        throw line.error(message.formatted(count, width));
      }
    }
    return rows;
  }

  private List<LinearForm> expand(
      List<LinearForm> forms, int entries, List<SourceLine> definitions) {
    List<LinearForm> shared = new ArrayList<>();
    for (SourceLine line : definitions) {
      LinearForm sum = row(line);
      if (line.words().size() < entries
          || !sum.coefficients().tailMap(entries + shared.size()).isEmpty()) {
        throw line.error(
            "a substitution needs " + entries + " coefficients here, not " + line.words().size());
      }
      shared.add(sum);
    }
    return LinearForm.expand(forms, entries, shared);
  }

  private LinearForm row(SourceLine line) {
    List<String> words = line.words();
    if (words.size() > ProductSize.MAX_RANK) {
      throw line.error(
          "a scheme may have " + ProductSize.MAX_RANK + " products, not " + words.size());
    }
    LinearForm row = new LinearForm();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      row.add(
          i, coefficients.read(writesEForX ? word.replaceAll("e(?![a-hj-z])", "x") : word, line));
    }
    return row;
  }
}
