package org.crossmul.engines.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A linear form: a coefficient for each of some numbered entries. It is built up by {@link #add}.
 */
final class Form {
  private final SortedMap<Integer, Polynomial> coefficients = new TreeMap<>();

  /** Returns {@code count} forms without terms. */
  static List<Form> empty(int count) {
    return Stream.generate(Form::new).limit(count).toList();
  }

  /** Returns the {@code width} columns of the matrix whose rows are {@code rows}. */
  static List<Form> transpose(List<Form> rows, int width) {
    List<Form> columns = empty(width);
    for (int i = 0; i < rows.size(); i++) {
      for (var term : rows.get(i).coefficients.entrySet()) {
        columns.get(term.getKey()).add(i, term.getValue());
      }
    }
    return columns;
  }

  /**
   * Writes out shared sums. In every argument, entry {@code entries + i} stands for {@code
   * shared.get(i)}; a shared sum refers only to earlier ones.
   */
  static List<Form> expand(List<Form> forms, int entries, List<Form> shared) {
    List<Form> expanded = new ArrayList<>();
    for (Form sum : shared) {
      expanded.add(sum.substitute(entries, expanded));
    }
    return forms.stream().map(form -> form.substitute(entries, expanded)).toList();
  }

  /** The non-zero coefficients by entry. */
  SortedMap<Integer, Polynomial> coefficients() {
    return Collections.unmodifiableSortedMap(coefficients);
  }

  boolean isEmpty() {
    return coefficients.isEmpty();
  }

  Form add(int entry, Polynomial coefficient) {
    if (!coefficient.isZero()) {
      coefficients.merge(entry, coefficient, Polynomial::plus);
      coefficients.remove(entry, Polynomial.ZERO);
    }
    return this;
  }

  Form add(Form other, Polynomial factor) {
    other.coefficients.forEach((entry, coefficient) -> add(entry, coefficient.times(factor)));
    return this;
  }

  Form times(Polynomial factor) {
    return new Form().add(this, factor);
  }

  Form map(UnaryOperator<Polynomial> f) {
    Form mapped = new Form();
    coefficients.forEach((entry, coefficient) -> mapped.add(entry, f.apply(coefficient)));
    return mapped;
  }

  Form renumber(IntUnaryOperator f) {
    Form renumbered = new Form();
    coefficients.forEach((entry, coefficient) -> renumbered.add(f.applyAsInt(entry), coefficient));
    return renumbered;
  }

  private Form substitute(int entries, List<Form> shared) {
    Form plain = new Form();
    coefficients.forEach(
        (entry, coefficient) -> {
          if (entry < entries) {
            plain.add(entry, coefficient);
          } else {
            plain.add(shared.get(entry - entries), coefficient);
          }
        });
    return plain;
  }
}
