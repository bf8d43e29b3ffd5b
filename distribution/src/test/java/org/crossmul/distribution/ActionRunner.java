package org.crossmul.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** Runs the shell steps of action.yml as GitHub's runner would, in the folder {@code checkout}. */
final class ActionRunner {
  static final JsonNode ACTION = read("action.yml");
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{ (\\S+).*?}}");

  private ActionRunner() {}

  static JsonNode read(String file) {
    try {
      Object yaml = new Yaml().load(Files.readString(Terminal.ROOT.resolve(file)));
      return new ObjectMapper().valueToTree(yaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the inputs that a job of a recipe gives to the action. */
  static Map<String, String> inputsOf(String recipe, String job) {
    Map<String, String> inputs = new HashMap<>();
    for (JsonNode step : read("docs/examples/" + recipe).at("/jobs/" + job + "/steps")) {
      if (step.path("uses").asText().equals("./tools/crossmul")) {
        step.get("with").properties().forEach(e -> inputs.put(e.getKey(), e.getValue().asText()));
      }
    }
    assertThat(inputs).isNotEmpty();
    return inputs;
  }

  /** Runs the action for a pull request onto the commit {@code base}, which is empty on a push. */
  static Terminal.Exit run(Terminal terminal, String base, Map<String, String> inputs) {
    Map<String, String> event = Map.of("github.event.pull_request.base.sha", base);
    Map<String, String> context = new HashMap<>();
    for (var input : ACTION.get("inputs").properties()) {
      String fallback = evaluate(input.getValue().path("default").asText(), event);
      context.put("inputs." + input.getKey(), inputs.getOrDefault(input.getKey(), fallback));
    }
    List<JsonNode> steps = ACTION.at("/runs/steps").findParents("run");
    assertThat(steps).hasSize(1);
    JsonNode step = steps.get(0);
    assertThat(step.get("run").asText()).doesNotContain("${{");
    Map<String, String> env = new HashMap<>();
    for (var variable : step.get("env").properties()) {
      env.put(variable.getKey(), evaluate(variable.getValue().asText(), context));
    }
    env.put("GITHUB_ACTION_PATH", terminal.folder + "/the action");
    env.put("GITHUB_STEP_SUMMARY", terminal.folder + "/summary.md");
    env.put("RUNNER_TEMP", terminal.folder.toString());
    String start = "cd checkout; export GITHUB_SHA=$(git rev-parse HEAD)\n";
    return terminal.run(start + step.get("run").asText(), env);
  }

  /** Replaces each expression by its first term. */
  private static String evaluate(String text, Map<String, String> context) {
    return EXPRESSION
        .matcher(text)
        .replaceAll(
            expression -> {
              assertThat(context).containsKey(expression.group(1));
              return Matcher.quoteReplacement(context.get(expression.group(1)));
            });
  }
}
