package org.crossmul.harness.gate;

import java.util.List;
import java.util.Optional;
import org.crossmul.reports.analysis.Ratio;
import org.crossmul.reports.results.Timing.Fork;
import org.crossmul.reports.results.Workload;

/**
 * One engine on one workload, in both builds.
 *
 * @param change absent where there is nothing to compare; {@code remark} then says why
 */
record GateRow(
    String engine,
    Workload workload,
    List<Fork> base,
    List<Fork> next,
    Optional<Ratio> change,
    double threshold,
    String remark) {

  SpeedVerdict reading() {
    return change.map(c -> SpeedVerdict.of(c, threshold)).orElse(SpeedVerdict.INCONCLUSIVE);
  }
}
