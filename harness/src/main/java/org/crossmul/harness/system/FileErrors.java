package org.crossmul.harness.system;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says why the system refused a file. */
public final class FileErrors {
  private static final Pattern FULL_DISK =
      Pattern.compile(
          "No space left on device|Dis[kc] quota exceeded|There is not enough space on the disk");

  private FileErrors() {}

  /** Returns the cause in a few words, without the name of a Java class. */
  public static String cause(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file";
    }
    if (e instanceof NoSuchFileException) {
      return "no file can be made there";
    }
    String reason = e instanceof FileSystemException refusal ? refusal.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.toString());
  }

  /** Returns a message for the user, if the text of a failure tells of a full disk. */
  public static Optional<String> fullDisk(String failure) {
    return FULL_DISK
        .matcher(failure)
        .results()
        .findFirst()
        .map(found -> "a disk is full (" + found.group() + "); free some space, and run again");
  }
}
