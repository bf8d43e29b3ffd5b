package org.crossmul.harness.compute;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.harness.UsageException;
import org.crossmul.harness.io.InputFiles;
import org.crossmul.harness.io.OutputFile;
import org.crossmul.harness.io.OutputFormat;
import org.crossmul.harness.io.OutputMatrix;

/** Where a result goes: standard output, or files that were checked before the work began. */
final class Destination {
  private final List<Path> paths;
  private final List<OutputFile> files;
  private final PrintWriter out;
  private final Diagnostics remarks;

  /**
   * Checks that each of {@code paths} can be written.
   *
   * @param paths one for each table of the result; none for standard output
   */
  Destination(List<Path> paths, PrintWriter out, Diagnostics remarks) {
    this.paths = paths;
    this.files = paths.stream().map(OutputFile::at).toList();
    this.out = out;
    this.remarks = remarks;
  }

  /** The files that {@code -o target} stands for. Several factors get one each. */
  static List<Path> paths(Path target, Operation operation, OperationOptions options) {
    if (InputFiles.isStandardStream(target)) {
      return List.of();
    }
    List<Factor> factors = options.factors();
    return operation == Operation.LUP && factors.size() > 1 && !Files.isDirectory(target)
        ? factors.stream().map(factor -> OutputFile.part(target, factor.name())).toList()
        : List.of(target);
  }

  void refuseToReplace(List<Path> inputs) {
    for (Path path : paths) {
      if (inputs.stream().anyMatch(input -> isSameFile(path, input))) {
        throw new UsageException(
            InputFiles.nameOf(path) + " is an input and would be lost; give -o another name");
      }
    }
  }

  /** Refuses .npy, before the work, for a result that only text is sure to hold. */
  void requireText() {
    if (files.stream().anyMatch(file -> file.format() == OutputFormat.NPY)) {
      throw new UsageException(
          "a .npy file cannot hold fractions or long integers; with --exact, write .mtx, .csv or .txt");
    }
  }

  void deliver(List<OutputMatrix> tables) {
    if (files.isEmpty()) {
      print(tables);
      return;
    }
    for (int i = 0; i < files.size(); i++) {
      OutputMatrix table = tables.get(i);
      files.get(i).write(table);
      remarks.say(
          "wrote",
          InputFiles.nameOf(paths.get(i)) + " (" + table.rows() + "x" + table.cols() + ")");
      if (files.get(i).format() == OutputFormat.MATRIX_MARKET
          && table.field() == OutputMatrix.Field.RATIONAL) {
        remarks.note(
            "other programs may not read its field 'rational'; they would read .csv as text");
      }
    }
  }

  void deliver(String word) {
    out.print(word + "\n");
    flush();
  }

  private void print(List<OutputMatrix> tables) {
    if (tables.size() > 1) {
      remarks.note("A = L*U*P; the factors come in that order, with an empty line between them");
    }
    try {
      for (int i = 0; i < tables.size(); i++) {
        out.print(i > 0 ? "\n" : "");
        OutputFormat.print(tables.get(i), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flush();
  }

  /** Both the writer and the stream under it keep their failures to themselves. */
  private void flush() {
    if (out.checkError() || System.out.checkError()) {
      throw new UsageException("cannot write the whole result: standard output is closed or full");
    }
  }

  private static boolean isSameFile(Path output, Path input) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(output, input);
    } catch (IOException e) {
      // The input is missing, which reading it will report.
      return false;
    }
  }
}
