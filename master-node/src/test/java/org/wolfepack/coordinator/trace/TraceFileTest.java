package org.wolfepack.coordinator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.protocol.TaskTimes;

class TraceFileTest {
  @Test
  void aTraceHasTheLayoutOfOneThatTheFirstReleaseWrote(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trace.json");
    StreamedText text = new StreamedText(file, "");
    TraceFile trace = new TraceFile(text, new Provenance(1, List.of("--gap=1")));
    trace.worker(0, "local", 1);
    trace.task(
        new Trace.Span("node", 1, 0, 0.5, 2, "done", new TaskTimes(1, 0, 0, 0, new double[0]), 0),
        Map.of("node", 0, "parent", -1, "depth", 0));
    trace.end(new SearchTime(2, "hash"));
    text.commit();
    JsonNode today = new ObjectMapper().readTree(file.toFile());
    JsonNode stored = new ObjectMapper().readTree(getClass().getResourceAsStream("version-1.json"));

    assertThat(today.at("/otherData/wolfepackTrace"))
        .isEqualTo(stored.at("/otherData/wolfepackTrace"));
    assertThat(today.at("/otherData/simulated").asBoolean()).isTrue();
    assertThat(today.at("/traceEvents/1/dur").asInt()).isEqualTo(1_500_000);
    for (String event : List.of("/traceEvents/0", "/traceEvents/1"))
      assertThat(today.at(event).fieldNames())
          .toIterable()
          .containsExactlyInAnyOrderElementsOf(
              stored.at(event).properties().stream().map(Map.Entry::getKey).toList());
  }
}
