package org.crossmul.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** Describes a failure of the file system for the user. */
public final class FileProblem {
  private FileProblem() {}

  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof ZipException || e instanceof EOFException) {
      return "the compressed or archived data is damaged or cut short; copy the file again";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Printable.of(Objects.requireNonNullElse(reason, "input or output failed"));
  }
}
