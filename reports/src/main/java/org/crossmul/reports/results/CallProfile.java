package org.crossmul.reports.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one engine spends its time and allocates, on one workload. Both lists start with the
 * largest share.
 *
 * @param methods shares of the samples of running threads
 * @param allocations shares of the bytes allocated
 * @param findings what the sites point to, in sentences
 */
public record CallProfile(List<Site> methods, List<Site> allocations, List<String> findings)
    implements Serializable {

  /** Copies the lists. */
  public CallProfile {
    methods = List.copyOf(methods);
    allocations = List.copyOf(allocations);
    findings = List.copyOf(findings);
  }

  /**
   * A place in the code.
   *
   * @param method as {@code Class.method}
   * @param line the line with most of the share; null where the class has no line numbers
   * @param type what is allocated there; null for a share of the time
   * @param share from 0 to 1
   */
  public record Site(String method, @Nullable Integer line, @Nullable String type, double share)
      implements Serializable {

    /** Returns the method and its line, as people should read them. */
    public String place() {
      return line == null ? method : method + ", line " + line;
    }
  }
}
