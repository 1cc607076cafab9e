package org.wolfepack.levels;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.RunningSolve;
import org.wolfepack.coordinator.SharedCluster;
import org.wolfepack.coordinator.SolveRun;
import org.wolfepack.coordinator.machines.Appetite;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.Recording;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.formulation.Routing;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.model.Selection;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.Method;

/**
 * A solve that serves the most. Each {@link ServiceLevel} is a search of its own, on the same
 * machines, and starts from the plan of the one before. Under a time limit each gets an equal share
 * of what is left.
 */
public final class LevelledRun extends RunningSolve {
  private static final Logger LOG = LoggerFactory.getLogger(LevelledRun.class);
  private static final Duration CLOSING = Duration.ofSeconds(30);

  /** The share of the time left that a level may take if it finds nothing. */
  private static final double LONGEST_STAY = 0.8;

  private final long start = System.nanoTime();
  private final SolveRequest request;
  private final Instance day;
  private final List<ServiceLevel> levels;
  private final SharedCluster cluster;
  private final boolean ownsMachines;
  private final @Nullable LevelCertificates certificates;
  private final Consumer<SolveProgress> listener;

  private volatile LevelSearch current;
  private volatile boolean cancelled;

  /** One level's search, with what those before it have found. */
  private record LevelSearch(ServiceLevel level, SolveRun run, LevelResults before) {}

  private LevelledRun(
      SolveRequest request,
      SharedCluster cluster,
      boolean ownsMachines,
      @Nullable LevelCertificates certificates,
      Consumer<SolveProgress> listener) {
    super("levels", CLOSING);
    this.request = request;
    this.cluster = cluster;
    this.ownsMachines = ownsMachines;
    this.certificates = certificates;
    this.listener = listener;
    day = Routing.instanceOf(request.problem());
    levels = ServiceLevel.searchedFor(day);
    current = begin(levels.get(0), new LevelResults(day, Map.of()));
  }

  /**
   * As {@link SolveRun#startScreened}, for a routing problem in which every stop is optional. The
   * upper bound and the recording are the last level's.
   */
  public static LevelledRun start(
      SolveRequest request, @Nullable SharedCluster shared, Consumer<SolveProgress> listener) {
    SharedCluster cluster = shared == null ? open(request) : shared;
    LevelCertificates certificates = null;
    try {
      if (request.certificate() != null)
        certificates = new LevelCertificates(request.certificate());
      LevelledRun run = new LevelledRun(request, cluster, shared == null, certificates, listener);
      run.supervisor.start();
      return run;
    } catch (RuntimeException e) {
      release(shared == null ? cluster.machines() : null, certificates);
      throw e;
    }
  }

  private static SharedCluster open(SolveRequest request) {
    ClusterOptions options = request.cluster();
    Endpoint endpoint =
        options == null ? null : Endpoint.open(options.listen(), options.security());
    return new SharedCluster(
        new Machines(request.threads(), endpoint, request.settings(), request.plugins()),
        Appetite.ALL,
        1);
  }

  private static void release(@Nullable Machines own, @Nullable LevelCertificates certificates) {
    try (certificates) {
      if (own != null) own.shutDown();
    } catch (IOException e) {
      LOG.warn("The levels' certificates could not be removed: {}", AtomicFiles.describe(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private LevelSearch begin(ServiceLevel level, LevelResults before) {
    LOG.debug("Level {} begins, after {}", level.key(), before.reached());
    Routing problem = new Routing(level.of(day, before.reached()));
    Selection plan = before.plan();
    List<Column> initial =
        plan != null ? plan.columns() : Objects.requireNonNullElse(request.initial(), List.of());
    boolean last = level == ServiceLevel.COST;
    SolveRequest search =
        new SolveRequest(
            problem,
            request.settings(),
            method(problem),
            request.threads(),
            last ? request.upperBound() : Double.POSITIVE_INFINITY,
            initial,
            limits(level, before, problem.admit(initial)),
            request.cluster(),
            request.simulation(),
            checkpoint(level, before.reached()),
            last ? request.recording() : Recording.NONE,
            certificates == null ? null : certificates.of(level),
            request.plugins(),
            request.order());
    return new LevelSearch(
        level,
        SolveRun.startScreened(search, cluster, now -> listener.accept(shown(level, before, now))),
        before);
  }

  /** An audited plan is followed through each level whose quota it meets. */
  private Method method(Routing problem) {
    Solution audited = ((BranchCutAndPrice) request.method()).audited();
    boolean meets =
        audited != null && Verifier.faults(problem.instance(), audited.routes()).isEmpty();
    return new BranchCutAndPrice(
        audited != null && meets ? Solution.of(problem.instance(), audited.routes()) : null);
  }

  /**
   * On a large day a share may pass before the heuristic has a plan, so a level may overstay until
   * it has improved on its start.
   */
  private Limits limits(ServiceLevel level, LevelResults before, @Nullable Selection initial) {
    Limits whole = request.limits();
    long nodes = Math.max(1, whole.nodes() - before.nodes());
    if (whole.time() == null) return new Limits(null, whole.gapPercent(), nodes);
    double spent = request.simulation() == null ? seconds() : before.searchTime().seconds();
    double left = Math.max(0, whole.time().toMillis() / 1e3 - spent);
    double share = left / (levels.size() - levels.indexOf(level));
    Duration most = Duration.ofMillis(Math.round(1e3 * Math.max(share, LONGEST_STAY * left)));
    return new Limits(
        most,
        whole.gapPercent(),
        nodes,
        new Limits.EarlyEnd(share, initial == null ? Double.POSITIVE_INFINITY : initial.cost()));
  }

  /** A level is another problem whenever those before it reach more, so its folder names that. */
  private @Nullable CheckpointOptions checkpoint(ServiceLevel level, Coverage reached) {
    CheckpointOptions whole = request.checkpoint();
    if (whole == null) return null;
    String name =
        level.key()
            + (level == ServiceLevel.PRIORITY ? "" : "-" + reached.priority())
            + (level == ServiceLevel.COST ? "-" + reached.stops() : "");
    return new CheckpointOptions(whole.directory().resolve(name), whole.every());
  }

  @Override
  protected void shutDown() {
    current.run.close();
    release(ownsMachines ? cluster.machines() : null, null);
  }

  private LevelResults searchAll() throws InterruptedException {
    while (true) {
      LevelSearch search = current;
      if (cancelled) search.run.cancel();
      SolveResult found = search.run.await();
      LevelResults known = search.before.with(search.level, found);
      boolean goesOn =
          found.solution() != null
              && found.failure() == null
              && found.ending() != SolveResult.Ending.CANCELLED;
      if (search.level == ServiceLevel.COST || !goesOn) return known;
      search.run.close();
      try {
        current = begin(levels.get(levels.indexOf(search.level) + 1), known);
      } catch (SetupException | FatalFailure refused) {
        return search.before.with(
            search.level, found.failing(String.valueOf(refused.getMessage())));
      }
    }
  }

  @Override
  protected SolveResult complete() throws InterruptedException {
    LevelResults found = searchAll();
    SolveResult merged = found.merged(seconds());
    if (ownsMachines) cluster.machines().dismiss(merged.ending() != SolveResult.Ending.PROOF);
    if (certificates != null) merged = certificates.pack(merged, found.byLevel().keySet());
    release(null, certificates);
    return merged;
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Before the last level, the bounds are not on costs, and so are not shown. */
  private SolveProgress shown(ServiceLevel level, LevelResults before, SolveProgress now) {
    boolean last = level == ServiceLevel.COST;
    return new SolveProgress(
        seconds(),
        last ? now.lowerBound() : 0,
        last ? now.cost() : Double.POSITIVE_INFINITY,
        before.nodes() + now.nodes(),
        now.openNodes(),
        now.workers(),
        now.waiting());
  }

  @Override
  public Machines machines() {
    return cluster.machines();
  }

  @Override
  public long number() {
    return current.run.number();
  }

  @Override
  public SolveProgress progress() {
    LevelSearch search = current;
    return shown(search.level, search.before, search.run.progress());
  }

  @Override
  public @Nullable SolveView view() {
    LevelSearch search = current;
    SolveView view = search.run.view();
    if (view == null) return null;
    return new SolveView(
        search.before.with(search.level, view.soFar()).merged(seconds()),
        view.tasks(),
        view.tree());
  }

  @Override
  public void cancel() {
    cancelled = true;
    current.run.cancel();
  }
}
