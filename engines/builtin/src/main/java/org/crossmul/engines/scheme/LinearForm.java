package org.crossmul.engines.scheme;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A linear form: a coefficient for each of some numbered entries, built by {@link #add}. */
final class LinearForm {
  /** A 16×16×16 scheme without any zero has under a million in each table. */
  private static final int MAX_EXPANDED_TERMS = 4_000_000;

  private final SortedMap<Integer, Polynomial> coefficients = new TreeMap<>();

  /** Returns {@code count} forms without terms. */
  static List<LinearForm> empty(int count) {
    return Stream.generate(LinearForm::new).limit(count).toList();
  }

  /** Returns the {@code width} columns of the matrix whose rows are {@code rows}. */
  static List<LinearForm> transpose(List<LinearForm> rows, int width) {
    List<LinearForm> columns = empty(width);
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
  static List<LinearForm> expand(List<LinearForm> forms, int entries, List<LinearForm> shared) {
    if (!shared.isEmpty() && termsWrittenOut(forms, entries, shared) > MAX_EXPANDED_TERMS) {
      throw new SchemeLimitException("its shared sums expand to over 4 million terms");
    }
    List<LinearForm> expanded = new ArrayList<>();
    for (LinearForm sum : shared) {
      expanded.add(sum.substitute(entries, expanded));
    }
    return forms.stream().map(form -> form.substitute(entries, expanded)).toList();
  }

  /** The most terms that {@link #expand} adds up. */
  private static long termsWrittenOut(
      List<LinearForm> forms, int entries, List<LinearForm> shared) {
    List<Long> sizes = new ArrayList<>();
    long total = 0;
    for (LinearForm form : Stream.concat(shared.stream(), forms.stream()).toList()) {
      long terms =
          form.coefficients.keySet().stream()
              .mapToLong(entry -> entry < entries ? 1 : sizes.get(entry - entries))
              .sum();
      sizes.add(Math.min(terms, entries));
      total += terms;
    }
    return total;
  }

  /** The non-zero coefficients by entry. */
  SortedMap<Integer, Polynomial> coefficients() {
    return Collections.unmodifiableSortedMap(coefficients);
  }

  boolean isEmpty() {
    return coefficients.isEmpty();
  }

  LinearForm add(int entry, Polynomial coefficient) {
    if (!coefficient.isZero()) {
      coefficients.merge(entry, coefficient, Polynomial::plus);
      coefficients.remove(entry, Polynomial.ZERO);
    }
    return this;
  }

  LinearForm add(LinearForm other, Polynomial factor) {
    other.coefficients.forEach((entry, coefficient) -> add(entry, coefficient.times(factor)));
    return this;
  }

  LinearForm times(Polynomial factor) {
    return new LinearForm().add(this, factor);
  }

  LinearForm renumber(IntUnaryOperator f) {
    LinearForm renumbered = new LinearForm();
    coefficients.forEach((entry, coefficient) -> renumbered.add(f.applyAsInt(entry), coefficient));
    return renumbered;
  }

  private LinearForm substitute(int entries, List<LinearForm> shared) {
    LinearForm plain = new LinearForm();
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
