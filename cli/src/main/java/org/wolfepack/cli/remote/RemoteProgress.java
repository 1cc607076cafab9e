package org.wolfepack.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.answer.Summary;
import org.wolfepack.cli.web.Brief;

/** Shows a solve's states as its own process would have shown its progress. */
public final class RemoteProgress implements Consumer<JsonNode> {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteProgress.class);

  private final Consumer<String> line;
  private final Set<String> said = new HashSet<>();

  public RemoteProgress(Consumer<String> line) {
    this.line = line;
  }

  @Override
  public void accept(JsonNode state) {
    unsaid(state.path("notes")).forEach(LOG::info);
    unsaid(state.path("warnings")).forEach(LOG::warn);
    if (!RemoteSolve.hasEnded(state)) line.accept(inWords(Brief.of(state)));
  }

  private static String inWords(Brief solve) {
    return solve.state().equals(Brief.QUEUED)
        ? "waiting in the queue"
        : Summary.of(solve.progress());
  }

  private Stream<String> unsaid(JsonNode sentences) {
    return sentences.valueStream().map(JsonNode::asText).filter(said::add);
  }
}
