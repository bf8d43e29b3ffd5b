package org.crossmul.io.internal;

/**
 * The rule by which every parser settles what a file means.
 *
 * <ol>
 *   <li>What a file says about itself is {@linkplain #believe believed}.
 *   <li>A line or a column is {@linkplain #skip skipped} only on evidence, and with a note.
 *   <li>Where two readings remain, the message names both and the way to pick one. The likelier one
 *       is {@linkplain #assume assumed}; if neither is likelier, the file is {@linkplain #refuse
 *       refused}.
 * </ol>
 *
 * <p>What the user has set is no decision, and leaves no second reading.
 */
public record ReadingRule(Source source) {
  /** Notes that {@code statement}, a part of the file, changes how the rest is read. */
  public void believe(String statement, String meaning) {
    source.note(statement + " says that " + meaning);
  }

  /** Notes that something which cannot be data was left out. */
  public void skip(String what) {
    source.note("skipped " + what);
  }

  /** Notes that something was left out on evidence, although it could be read as data. */
  public void skip(String what, ReadSetting keep) {
    skip(what + "; if it is data, pass " + source.nameOf(keep));
  }

  /** Notes the reading taken, and the setting that picks the other one. */
  public void assume(String what, String taken, String other, ReadSetting setting) {
    assume(what, taken, other, "pass " + source.nameOf(setting));
  }

  /** Notes the reading taken, and the change to the file that picks the other one. */
  public void assume(String what, String taken, String other, String remedy) {
    source.note("read %s as %s; if it is %s, %s".formatted(what, taken, other, remedy));
  }

  /** Returns the refusal of something that has two equally likely readings. */
  public BadValueException refuse(
      String what, String one, ReadSetting first, String other, ReadSetting second) {
    return new BadValueException(
        "%s may be %s or %s; pass %s or %s"
            .formatted(what, one, other, source.nameOf(first), source.nameOf(second)));
  }
}
