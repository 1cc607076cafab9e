package org.wolfepack.cli.answer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.search.FatalFailure;

/** What a result says in the words of a plug-in. */
record PluginAnswer(String plugin, JsonNode solution) implements ProblemAnswer {
  static PluginAnswer of(Plugin plugin, HostedProblem problem, @Nullable Selection best) {
    if (best == null) return new PluginAnswer(plugin.name(), NullNode.getInstance());
    try {
      return new PluginAnswer(
          plugin.name(), new ObjectMapper().valueToTree(problem.describe(best)));
    } catch (IllegalArgumentException unwritable) {
      throw new FatalFailure(
          "Plug-in %s describes its solution by something other than lists, maps, strings, numbers and booleans."
              .formatted(plugin.name()),
          unwritable);
    }
  }

  /** Routing's fields stay, empty, so that one script reads both kinds of result. */
  @Override
  public void addTo(JsonObject json) {
    json.put("fleet", null).put("depot", null).put("forbiddenLegs", 0).put("columns", Map.of());
    json.put("brokenSet", null).put("levels", List.of()).put("solution", solution);
    json.put("unserved", List.of()).put("changes", null);
  }

  @Override
  public void printProblem(PrintWriter out) {
    out.println("Plug-in      " + plugin);
  }

  @Override
  public void printSolution(PrintWriter out) {
    if (solution.isNull()) return;
    out.println();
    if (solution.isObject())
      solution.properties().forEach(part -> out.println(part.getKey() + ": " + part.getValue()));
    else if (solution.isArray()) solution.forEach(out::println);
    else out.println(solution.asText());
  }
}
