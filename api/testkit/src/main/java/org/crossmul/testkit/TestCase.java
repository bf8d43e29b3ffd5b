package org.crossmul.testkit;

import org.crossmul.testkit.internal.cases.CaseText;
import org.crossmul.testkit.internal.cases.Scenario;
import org.jspecify.annotations.Nullable;

/** One call, or a few that belong together, with all that is needed to make them again. */
public final class TestCase {
  private final Scenario scenario;

  /** Cached, since a listener may ask for it before each of thousands of calls. */
  private volatile @Nullable String text;

  /**
   * For the test kit's own packages only.
   *
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag") // Javadoc does hide a constructor with this tag.
  public TestCase(Scenario scenario) {
    this.scenario = scenario;
  }

  /**
   * Reads what {@link #text} wrote.
   *
   * @throws IllegalArgumentException if the text is not a case; the message names the bad part
   */
  public static TestCase parse(String text) {
    return new TestCase(CaseText.parse(text));
  }

  /**
   * Returns the form that {@link Verifier#replay} takes, such as {@code 5x2x3,beta=1,b=t}. It
   * starts with a letter or digit and holds only those and {@code .,=:/_-}, so it needs no quotes.
   */
  public String text() {
    String known = text;
    if (known == null) {
      known = CaseText.of(scenario);
      text = known;
    }
    return known;
  }

  /** Returns the case in one line of words. */
  public String description() {
    return scenario.description();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TestCase that && scenario.equals(that.scenario);
  }

  @Override
  public int hashCode() {
    return scenario.hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
