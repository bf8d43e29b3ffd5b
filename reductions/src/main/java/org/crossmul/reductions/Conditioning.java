package org.crossmul.reductions;

import java.util.Locale;
import java.util.Optional;

/**
 * How sensitive an answer is to rounding. The estimates are of the 2-norm condition number; they
 * are lower bounds, and usually within a tenth of it.
 *
 * @param estimate for the matrix as given
 * @param scaledEstimate after its rows and columns are scaled, where that helps: never above {@code
 *     estimate}, and the figure that decides singularity and accuracy
 * @param trustedDigits about how many decimal digits of the answer's largest entries are right,
 *     from 0 to 15
 */
public record Conditioning(double estimate, double scaledEstimate, int trustedDigits) {
  static final Conditioning SINGULAR =
      new Conditioning(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  private static final int FEW_DIGITS = 6;

  /** For an answer whose relative error is about {@code error}. */
  static Conditioning withError(double estimate, double scaledEstimate, double error) {
    return new Conditioning(
        estimate, scaledEstimate, (int) Math.max(0, Math.min(15, -Math.log10(error))));
  }

  /** Returns a sentence for the user if six digits or fewer can be trusted. */
  public Optional<String> warning() {
    if (trustedDigits > FEW_DIGITS) {
      return Optional.empty();
    }
    String digits =
        switch (trustedDigits) {
          case 0 -> "no digit";
          case 1 -> "only about 1 digit";
          default -> "only about " + trustedDigits + " digits";
        };
    String warning = "the matrix is ill-conditioned (%s): %s of the answer can be trusted";
    return Optional.of(warning.formatted(describe(scaledEstimate), digits));
  }

  static String describe(double estimate) {
    return "condition estimate "
        + (Double.isFinite(estimate) ? String.format(Locale.ROOT, "%.1e", estimate) : "infinite");
  }
}
