package org.crossmul.harness.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crossmul.harness.console.UsageException;
import org.crossmul.harness.operation.compute.Diagnostics;
import org.crossmul.io.internal.read.InputFiles;
import org.crossmul.io.internal.write.OutputFile;
import org.crossmul.io.internal.write.OutputFormat;
import org.crossmul.io.internal.write.OutputMatrix;

/** Where a result goes: standard output, or files that were checked before the work began. */
final class Destination {
  private final List<String> factors;
  private final List<OutputFile> files;
  private final PrintWriter out;
  private final Diagnostics diagnostics;

  /** Checks that {@code -o target} can be written. Several factors get one file each. */
  Destination(Path target, List<String> factors, PrintWriter out, Diagnostics diagnostics) {
    this.factors = factors;
    this.files = paths(target, factors).stream().map(OutputFile::at).toList();
    this.out = out;
    this.diagnostics = diagnostics;
  }

  private static List<Path> paths(Path target, List<String> factors) {
    if (InputFiles.isStandardStream(target) || target.toString().equals("/dev/stdout")) {
      return List.of();
    }
    if (factors.size() > 1 && OutputFile.isStream(target)) {
      throw new UsageException(
          InputFiles.nameOf(target)
              + " cannot take a file for each factor; choose one with --factor");
    }
    return factors.size() > 1 && !Files.isDirectory(target)
        ? factors.stream().map(factor -> OutputFile.part(target, factor)).toList()
        : List.of(target);
  }

  void refuseToReplace(List<Path> inputs) {
    for (OutputFile file : files) {
      Path path = file.path();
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

  void deliver(List<OutputMatrix> matrices) {
    if (files.isEmpty()) {
      print(matrices);
      return;
    }
    for (int i = 0; i < files.size(); i++) {
      OutputMatrix matrix = matrices.get(i);
      OutputFile file = files.get(i);
      file.write(matrix);
      String size = matrix.rows() + "x" + matrix.cols();
      diagnostics.say("wrote", InputFiles.nameOf(file.path()) + " (" + size + ")");
      if (file.format() == OutputFormat.MATRIX_MARKET
          && matrix.field() == OutputMatrix.Field.RATIONAL) {
        diagnostics.note(
            "other programs may not read its field 'rational'; they would read .csv as text");
      }
    }
  }

  void deliver(String word) {
    out.print(word + "\n");
    flush();
  }

  private void print(List<OutputMatrix> matrices) {
    if (matrices.size() > 1) {
      diagnostics.note(
          "A = "
              + String.join("*", factors)
              + "; the factors come in that order, with an empty line between them");
    }
    try {
      for (int i = 0; i < matrices.size(); i++) {
        out.print(i > 0 ? "\n" : "");
        OutputFormat.print(matrices.get(i), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    flush();
  }

  /** Neither the writer nor the stream under it throws when it fails, so both are asked. */
  private void flush() {
    if (out.checkError() || System.out.checkError()) {
      throw new UsageException("cannot write the whole result: standard output is closed or full");
    }
  }

  private static boolean isSameFile(Path output, Path input) {
    try {
      Path source = InputFiles.isStandardStream(input) ? Path.of("/dev/stdin") : input;
      return Files.isRegularFile(output) && Files.isSameFile(output, source);
    } catch (IOException e) {
      // The input is missing, which reading it will report.
      return false;
    }
  }
}
