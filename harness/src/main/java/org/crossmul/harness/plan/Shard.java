package org.crossmul.harness.plan;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crossmul.harness.console.UsageException;
import org.crossmul.reports.results.Run;

/** Part {@code index} of {@code count}, from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,4})/(\\d{1,4})");

  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new UsageException("--shard must be I/N with I from 1 to N, not '" + text + "'");
  }

  /** Returns how the results name this shard; empty for a run that is not split. */
  public Optional<Run.Shards> toRecord() {
    return count == 1 ? Optional.empty() : Optional.of(new Run.Shards(List.of(index), count));
  }

  /** Deals the items out like cards, so that the expensive ones at the end are shared evenly. */
  <T> List<T> shareOf(List<T> items) {
    return IntStream.range(0, items.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(items::get)
        .toList();
  }
}
