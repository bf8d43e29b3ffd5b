package org.crossmul.reports.results;

import static org.crossmul.reports.results.ResultsMapper.JSON;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.crossmul.reports.text.AtomicFile;

/** Reads and writes {@code results.json}. */
public final class ResultsFile {
  /** The newest version of the format that this release reads and writes. */
  public static final int FORMAT_VERSION = 2;

  /** The file's name in a report folder. */
  public static final String NAME = "results.json";

  private static final String VERSION_MEMBER = "formatVersion";
  private static final String ADVICE = " Give a results.json that Crossmul wrote, or run again.";

  private ResultsFile() {}

  /**
   * Writes the results so that the file appears whole or not at all, and creates its folder. The
   * file has the oldest format that can hold them, so that older releases read it if they can.
   */
  public static void write(Results results, Path file) throws IOException {
    boolean versionOne = fitsVersionOne(results);
    ObjectNode document =
        JSON.createObjectNode().put(VERSION_MEMBER, versionOne ? 1 : FORMAT_VERSION);
    document.setAll(JSON.<ObjectNode>valueToTree(results));
    if (versionOne) {
      document.path("engines").forEach(engine -> ((ObjectNode) engine).remove("type"));
    }
    AtomicFile.writeJson(file, document);
  }

  /** A reader of version 1 would take two engines of one name for one, and lacks a layout. */
  private static boolean fitsVersionOne(Results results) {
    return results.engines().stream().allMatch(engine -> engine.type() == Engine.Type.FLOAT64)
        && results.timings().stream()
            .noneMatch(timing -> timing.workload().layout() == Workload.Layout.B_TRANSPOSED);
  }

  /**
   * Reads a result file, or the one in a report folder.
   *
   * @throws ResultsException if it is missing, unreadable, damaged or of a newer format
   */
  public static Results read(Path fileOrFolder) throws ResultsException {
    Path file = Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(NAME) : fileOrFolder;
    try {
      byte[] json = Files.readAllBytes(file);
      checkVersion(file, json);
      return JSON.readValue(json, Results.class);
    } catch (ResultsException e) {
      throw e;
    } catch (NoSuchFileException e) {
      throw new ResultsException(file + ": no such file." + ADVICE, e);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new ResultsException(
          file + line + ": damaged result file: " + cause(e) + "." + ADVICE, e);
    } catch (AccessDeniedException e) {
      throw new ResultsException(file + ": permission denied. Make the file readable.", e);
    } catch (IOException e) {
      throw new ResultsException(file + ": cannot be read: " + e.getMessage() + "." + ADVICE, e);
    }
  }

  /** The version is checked first, since a newer file may not fit the records. */
  private static void checkVersion(Path file, byte[] json) throws IOException {
    long version = findVersion(json);
    if (version < 1) {
      throw new ResultsException(
          file + ": not a result file: it has no " + VERSION_MEMBER + "." + ADVICE);
    }
    if (version > FORMAT_VERSION) {
      throw new ResultsException(
          "%s: %s %s is newer than the %s that this Crossmul reads. Upgrade Crossmul to open it."
              .formatted(file, VERSION_MEMBER, version, FORMAT_VERSION));
    }
  }

  private static long findVersion(byte[] json) throws IOException {
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          if (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && name.equals(VERSION_MEMBER)) {
            return parser.getLongValue();
          }
          parser.skipChildren();
        }
      }
      return 0;
    }
  }

  /** Says what is wrong in the file's own terms, without the names of Java classes. */
  private static String cause(JsonProcessingException e) {
    if (e instanceof JsonEOFException
        || e.getCause() instanceof JsonEOFException
        || String.valueOf(e.getOriginalMessage()).contains("end-of-input")) {
      return "it ends too early";
    }
    if (!(e instanceof JsonMappingException mapping)
        || e.getCause() instanceof JsonParseException
        || mapping.getPath().isEmpty()) {
      return "it is not well-formed JSON";
    }
    String path =
        mapping.getPath().stream()
            .map(
                at ->
                    at.getFieldName() == null ? "[" + at.getIndex() + "]" : "." + at.getFieldName())
            .collect(Collectors.joining())
            .substring(1);
    return e instanceof ValueInstantiationException
            && e.getCause() instanceof IllegalArgumentException refusal
        ? "in " + path + ", " + refusal.getMessage()
        : path + " is missing or has a value that it cannot take";
  }
}
