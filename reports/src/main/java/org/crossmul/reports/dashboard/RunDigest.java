package org.crossmul.reports.dashboard;

import java.util.List;
import java.util.Map;
import org.crossmul.reports.analysis.EngineKey;
import org.crossmul.reports.analysis.Trust;
import org.crossmul.reports.results.Run;

/**
 * What the dashboard keeps of a run once its page is written.
 *
 * @param page the run's report, relative to the site
 */
record RunDigest(
    Run run, String page, Map<EngineKey, Trust> trustByEngine, List<Reading> readings) {
  /**
   * One measured value.
   *
   * @param control what changes with {@code value} when the engine is not the cause: the yardstick
   *     for a time, and the yardstick ÷ the peer's time for a relative time; or NaN
   * @param others for a relative time, the median of the other engines' relative times; or NaN
   */
  record Reading(Track track, Setting setting, double value, double control, double others) {}
}
