package org.crossmul.harness.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the input, where a file does not show it.
 *
 * @param format the format; null to go by the content and the name
 * @param header whether the first row holds names; empty to judge from the file
 * @param labels whether the first column holds names; empty to judge from the file
 * @param decimalMark the decimal mark; null to judge from the file
 */
public record ReadOptions(
    @Nullable InputFormat format,
    Optional<Boolean> header,
    Optional<Boolean> labels,
    @Nullable DecimalMark decimalMark) {
  /** Everything is judged from the file. */
  public static final ReadOptions DETECT =
      new ReadOptions(null, Optional.empty(), Optional.empty(), null);
}
