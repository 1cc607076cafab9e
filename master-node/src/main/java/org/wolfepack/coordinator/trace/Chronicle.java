package org.wolfepack.coordinator.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.request.Recording;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.problem.Figures;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeProgram;

/**
 * All that a search writes about itself: its trace, events, tree and root's master. It is told of
 * each step on the coordinator's thread, and never answers back.
 */
public final class Chronicle {
  private static final Logger LOG = LoggerFactory.getLogger(Chronicle.class);

  private final Recording recording;
  private final @Nullable SearchProblem problem;
  private final Map<SearchFile, StreamedText> texts = new EnumMap<>(SearchFile.class);
  private final NodeLog nodes;
  private Trace trace = Trace.NONE;
  private @Nullable EventLines events;
  private @Nullable DotTree tree;
  private @Nullable NodeProgram rootMaster;
  private DoubleSupplier clock = () -> 0;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private double cost = Double.POSITIVE_INFINITY;

  private Chronicle(Recording recording, @Nullable SearchProblem problem) {
    this.recording = recording;
    this.problem = problem;
    boolean followsNodes =
        recording.files().containsKey(SearchFile.EVENTS)
            || recording.files().containsKey(SearchFile.TREE);
    nodes = new NodeLog(followsNodes ? problem : null, this::tell);
  }

  /** One that writes nothing. */
  public static Chronicle none() {
    return new Chronicle(Recording.NONE, null);
  }

  /** Throws {@link SetupException} if a file cannot be begun, and then leaves none behind. */
  public static Chronicle open(SolveRequest request) {
    Chronicle chronicle = new Chronicle(request.recording(), request.problem());
    try {
      request.recording().files().forEach((kind, path) -> chronicle.begin(kind, path, request));
      return chronicle;
    } catch (RuntimeException e) {
      chronicle.discard();
      throw e;
    }
  }

  private void begin(SearchFile kind, Path path, SolveRequest request) {
    StreamedText text = new StreamedText(path, kind == SearchFile.TRACE ? "the trace " : "");
    texts.put(kind, text);
    if (kind == SearchFile.TRACE) trace = new TraceFile(text, recording.provenance());
    if (kind == SearchFile.TREE) tree = new DotTree(text);
    if (kind != SearchFile.EVENTS) return;
    events = new EventLines(text, request.simulation() != null, () -> clock.getAsDouble());
    events.start(request.problem().name(), recording.provenance());
  }

  public Trace trace() {
    return trace;
  }

  public NodeLog nodes() {
    return nodes;
  }

  /** From now on, times are those of this clock. */
  public void follow(DoubleSupplier searchSeconds) {
    clock = searchSeconds;
  }

  /** Before a tree is filled. A simulated coordinator that restarts has a second one. */
  public void beginTree() {
    nodes.endTree();
  }

  /** The search goes on from a checkpoint. */
  public void resumed() {
    if (events != null) events.resume();
  }

  public void joined(int worker, String name, int threads) {
    trace.worker(worker, name, threads);
    if (events != null) events.joined(worker, name, threads);
  }

  public void left(int worker, String name, @Nullable String fault) {
    if (events != null) events.left(worker, name, fault);
  }

  /** The bounds as they stand, changed or not. */
  public void bounds(double newBound, double newCost) {
    if (events == null) return;
    if (newCost != cost) events.bounds("incumbent", whole(newBound), whole(newCost));
    if (newBound != lowerBound) events.bounds("bound", whole(newBound), whole(newCost));
    lowerBound = newBound;
    cost = newCost;
  }

  public void rootSolved(NodeProgram master) {
    if (texts.containsKey(SearchFile.MASTER)) rootMaster = master;
  }

  private void tell(NodeEntry searched) {
    NodeEntry entry = searched.with(whole(searched.node().bound()), searched.node().fate());
    if (events != null) events.node(entry);
    if (tree != null) tree.node(entry);
  }

  private double whole(double value) {
    return value + recording.fixedCost();
  }

  /** Puts each file in its place, and returns the result with any that failed. */
  public SolveResult finish(SolveResult found) {
    SearchTime time = found.searchTime();
    clock = time::seconds;
    nodes.endTree();
    String title =
        "%s: %s after %s%s s"
            .formatted(
                Objects.requireNonNull(problem).name(),
                found.status().key(),
                Figures.rough(time.seconds()),
                time.isSimulated() ? " simulated" : "");
    if (events != null)
      events.end(found.status().key(), whole(found.lowerBound()), whole(found.cost()));
    if (tree != null) tree.end(title, recording.provenance().inWords());
    trace.end(time);
    writeMaster(problem, title);
    SolveResult result = found;
    for (SearchFile kind : SearchFile.values()) {
      try {
        StreamedText text = texts.get(kind);
        if (text != null) text.commit();
      } catch (IOException e) {
        result =
            result.failing(
                "The %s could not be written: %s.".formatted(kind.key(), AtomicFiles.describe(e)));
      }
    }
    return result;
  }

  private void writeMaster(SearchProblem searched, String title) {
    StreamedText text = texts.get(SearchFile.MASTER);
    NodeProgram master = rootMaster;
    if (text == null) return;
    if (master == null) {
      texts.remove(SearchFile.MASTER);
      text.discard();
      LOG.warn(
          "This run finished no root that has a master, so {} is not written.",
          recording.files().get(SearchFile.MASTER));
      return;
    }
    text.write(
        out -> {
          for (String comment : List.of(title, recording.provenance().inWords()))
            out.write("* " + comment.replaceAll("\\p{Cntrl}", " ") + "\n");
          try {
            master.writeMps(searched, recording.fixedCost(), out);
          } catch (FatalFailure ofPlugin) {
            throw new IOException(ofPlugin.getMessage(), ofPlugin);
          }
        });
  }

  /** Leaves nothing behind. */
  public void discard() {

    texts.values().forEach(StreamedText::discard);
  }
}
