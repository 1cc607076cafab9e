package org.wolfepack.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.RunningSolve;
import org.wolfepack.coordinator.SharedCluster;
import org.wolfepack.coordinator.SolveRun;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.levels.LevelledRun;

/** A solve that has started, in the user's terms. Thread-safe. */
public final class LiveSolve implements AutoCloseable {
  private final PreparedSolve prepared;
  private final double secondsBefore;
  private final RunningSolve run;

  /**
   * Starts it.
   *
   * @param shared null for a solve that has machines of its own
   */
  public LiveSolve(
      PreparedSolve prepared,
      Venue venue,
      @Nullable SharedCluster shared,
      Consumer<SolveProgress> listener) {
    this.prepared = prepared;
    secondsBefore = venue.spent().toNanos() / 1e9;
    SolveRequest request = prepared.request(venue);
    run =
        prepared.servesMost()
            ? LevelledRun.start(request, shared, listener)
            : SolveRun.startScreened(request, shared, listener);
  }

  /** From now on it keeps its result so far. */
  public void watch() {
    var unused = run.view();
  }

  public RunningSolve run() {
    return run;
  }

  /** Waits for the result. {@code clock} gives its seconds. */
  public Outcome await(DoubleSupplier clock) throws InterruptedException {
    SolveResult result = run.await();
    return prepared.outcome(result, clock.getAsDouble());
  }

  /** The result so far; empty for its first moments. */
  public Optional<Outcome> soFar() {
    return Optional.ofNullable(run.view())
        .map(view -> prepared.outcome(view.soFar(), secondsBefore + view.soFar().seconds()));
  }

  /** By worker's name, the kind of each task that it has. */
  public Map<String, List<String>> tasks() {
    SolveView view = run.view();
    return view == null ? Map.of() : view.tasks();
  }

  /** Its {@code history}, as seconds, bound and cost, and the first nodes of its {@code tree}. */
  public JsonObject search() {
    SolveView view = run.view();
    List<List<Double>> history = new ArrayList<>();
    List<JsonObject> tree = new ArrayList<>();
    if (view != null) {
      for (List<Double> then : ResultJson.history(view.soFar()))
        history.add(List.of(secondsBefore + then.get(0), then.get(1), then.get(2)));
      for (OutlinedNode node : view.tree())
        tree.add(
            new JsonObject()
                .put("id", node.id())
                .put("parent", node.parent())
                .put("bound", node.bound())
                .put("fate", node.fate().key()));
    }
    return new JsonObject().put("history", history).put("tree", tree);
  }

  @Override
  public void close() {
    run.close();
  }
}
