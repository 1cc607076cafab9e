package org.wolfepack.coordinator.trace;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.TaskTimes;

/** The solved nodes of a {@link TraceFile} in which each ran on one thread, with no help. */
record TracedTree(List<TracedNode> nodes, double coordinatorSeconds) {
  /** {@code messaging} is empty for a node that was never sent. */
  record TracedNode(
      long id,
      long parent,
      long start,
      double seconds,
      OptionalDouble messaging,
      TaskTimes.Shareable shareable) {}

  static TracedTree read(Path file) {
    List<TracedNode> nodes = new ArrayList<>();
    JsonNode summary = null;
    try (JsonParser parser = new ObjectMapper().createParser(Files.newInputStream(file))) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY && "traceEvents".equals(parser.currentName())) {
          while (parser.nextToken() == JsonToken.START_OBJECT)
            add(parser.readValueAsTree(), file, nodes);
        } else if (token == JsonToken.START_OBJECT && "otherData".equals(parser.currentName())) {
          summary = parser.readValueAsTree();
        }
      }
    } catch (JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new SetupException(file + ":" + line + ": not a whole JSON trace.", e);
    } catch (IOException e) {
      throw new SetupException(file + ": cannot be read: " + AtomicFiles.describe(e) + ".", e);
    }
    if (summary == null || summary.path("wolfepackTrace").asInt() != TraceFile.VERSION) {
      throw new SetupException(
          file + ": not a version " + TraceFile.VERSION + " trace from 'solve --trace'.");
    }
    if (nodes.isEmpty()) throw new SetupException(file + ": no node was solved in this trace.");
    return new TracedTree(List.copyOf(nodes), summary.path("coordinatorSeconds").asDouble());
  }

  private static void add(JsonNode event, Path file, List<TracedNode> nodes) {
    JsonNode args = event.path("args");
    if (args.path("threads").asInt() > 1 || args.has("forTask")) {
      throw new SetupException(
          file
              + ": several threads shared a node, so its own time is unknown. Record the trace with"
              + " --threads 1 and no workers, or with --parallel nodes and one-thread workers.");
    }
    if (!args.has("node") || !args.path("outcome").asText().equals("done")) return;
    boolean sent = args.path("orderBytes").asLong() > 0;
    nodes.add(
        new TracedNode(
            args.path("node").asLong(),
            args.path("parent").asLong(),
            event.path("ts").asLong(),
            args.path("computeSeconds").asDouble(),
            sent
                ? OptionalDouble.of(args.path("waitedForNetworkSeconds").asDouble())
                : OptionalDouble.empty(),
            new TaskTimes.Shareable(
                args.path("divisibleSeconds").asDouble(),
                args.path("divisibleJobs").asInt(),
                args.path("batchSeconds").asDouble(),
                args.path("batches").asInt(),
                args.path("batchedJobs").asInt())));
  }
}
