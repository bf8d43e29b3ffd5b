package org.crossmul.harness.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.LiteralTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Makes a fuzzer's first inputs from tests: each string of a Java file, and other files whole. */
public final class FuzzSeeds {
  private FuzzSeeds() {}

  /** The arguments are the folder to fill, then files and folders to take seeds from. */
  public static void main(String[] args) throws IOException {
    Path corpus = Files.createDirectories(Path.of(args[0]));
    for (String source : Arrays.asList(args).subList(1, args.length)) {
      try (var files = Files.walk(Path.of(source))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          for (byte[] seed : seedsIn(file)) {
            Files.write(corpus.resolve("seed-" + Integer.toHexString(Arrays.hashCode(seed))), seed);
          }
        }
      }
    }
  }

  private static List<byte[]> seedsIn(Path file) throws IOException {
    if (!file.toString().endsWith(".java")) {
      return List.of(Files.readAllBytes(file));
    }
    List<byte[]> seeds = new ArrayList<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(file));
      new TreeScanner<Void, Void>() {
        @Override
        public Void visitLiteral(LiteralTree literal, Void unused) {
          if (literal.getValue() instanceof String text) {
            seeds.add(text.getBytes(UTF_8));
          }
          return null;
        }
      }.scan(task.parse(), null);
    }
    return seeds;
  }
}
