package org.crossmul.io.internal;

/** A setting that a message can suggest. A command-line program shows its own flag instead. */
public enum ReadSetting {
  TABLE_FORMAT("ReadOptions.withFormat(TABLE)"),
  EDGES_FORMAT("ReadOptions.withFormat(EDGES)"),
  DECIMAL_POINT("ReadOptions.withDecimalMark(POINT)"),
  DECIMAL_COMMA("ReadOptions.withDecimalMark(COMMA)"),
  HEADER("ReadOptions.withHeader(true)"),
  NO_HEADER("ReadOptions.withHeader(false)"),
  LABELS("ReadOptions.withLabels(true)"),
  NO_LABELS("ReadOptions.withLabels(false)"),
  COMMENTS("ReadOptions.withComments(true)"),
  NO_COMMENTS("ReadOptions.withComments(false)"),
  COMMAS("ReadOptions.withDelimiter(',')"),
  TABS("ReadOptions.withDelimiter('\\t')"),
  SPACES("ReadOptions.withDelimiter(' ')"),
  EXACT("MatrixFiles.readExact");

  private final String inJava;

  ReadSetting(String inJava) {
    this.inJava = inJava;
  }

  public String inJava() {
    return inJava;
  }
}
