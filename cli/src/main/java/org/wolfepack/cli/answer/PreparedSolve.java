package org.wolfepack.cli.answer;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.PluginJars;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.cli.options.SimulatedMachines;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.Recording;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.coordinator.request.Simulation;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.plan.GeoJson;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.replan.Replan;
import org.wolfepack.io.text.InputException;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.plugin.ProblemPlugin;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Warnings;
import org.wolfepack.search.Method;
import org.wolfepack.settings.Settings;

/**
 * A solve whose files are read and checked. Whatever is wrong with them has been thrown by then.
 */
public final class PreparedSolve {
  private final SolveOptions options;
  private final Plugins plugins;
  private final UnaryOperator<String> wording;
  private final Settings settings;
  private final NodeOrder order;
  private final SearchProblem problem;
  private final Method method;
  private final @Nullable List<Column> initial;

  /** Null for a plug-in's problem. */
  private final @Nullable LoadedInstance loaded;

  private final @Nullable Replan day;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Reads every file that the options name.
   *
   * @param wording gives those files, in notes and warnings, the names that the user knows
   */
  public PreparedSolve(SolveOptions options, Plugins plugins, UnaryOperator<String> wording) {
    this.wording = wording;
    this.options = options;
    this.plugins = plugins;
    settings = options.search.tuning.settings();
    order = options.search.order(plugins);
    ProblemPlugin plugin = plugins.problem().orElse(null);
    if (plugin != null) {
      loaded = null;
      day = null;
      problem = PluginJars.read(plugin, options.input.file());
      method = new HostedMethod();
      initial = null;
      return;
    }
    loaded = options.input.read();
    day = options.replan.applyTo(loaded, options.input.file());
    Instance instance = day.rest();
    options.search.methods.checkScope(options.input.file(), instance);
    problem = new Routing(instance);
    List<Route> repaired = day.start();
    initial = repaired == null ? null : Walks.columns(repaired);
    notes.addAll(loaded.notes());
    if (repaired == null && options.replan.initial != null)
      notes.add("Initial plan: some stop fits nowhere in it, so the search starts afresh");
    if (day.keptCost() > 0)
      notes.add(
          "Kept routes: they cost %s, which the progress leaves out"
              .formatted(Numbers.cost(day.keptCost())));
    method =
        options.search.methods.method(
            options.audit == null ? null : SolutionFile.readFeasible(options.audit, instance));
    warnings.addAll(loaded.warnings());
    Selection start = initial == null ? null : problem.admit(initial);
    if (start != null && start.cost() > upperBound())
      warnings.add(
          "The initial solution costs "
              + Numbers.cost(start.cost() + day.keptCost())
              + ", more than --upper-bound.");
  }

  public String name() {
    return problem.name();
  }

  public void requireCertificates() {
    options.search.methods.requireMain("--certificate");
  }

  public void requireMaster() {
    options.search.methods.requireMain(SearchFile.MASTER.option);
  }

  /** Refuses, before any work, a GeoJSON file that could not be written. */
  public void requirePositions(Path file) {
    Positions positions = loaded == null ? null : loaded.positions();
    if (positions == null) throw new InputException(file, GeoJson.NEEDS_POSITIONS);
    if (!positions.geographic())
      warnings.add(
          "The GeoJSON has the stops' x and y as they are. A map will take them for degrees unless it is told their system.");
  }

  /** Refuses, before any work, a result in VROOM's layout for an input that is not in it. */
  public void requireVroom() {
    if (loaded == null || loaded.vroom() == null)
      throw new UsageException("--out-format vroom needs an instance in VROOM's JSON.");
  }

  boolean servesMost() {
    return loaded != null && loaded.details().servesMost();
  }

  public boolean canBeSaved() {
    return method.format(problem) != null;
  }

  /** The problem's size, such as "15 customers, capacity 35". */
  public String size() {
    return loaded == null
        ? "plug-in "
            + plugins.problem().orElseThrow().name()
            + ", "
            + Figures.count(((HostedProblem) problem).size() - 1, "row")
        : Figures.count(loaded.instance().customers(), "customer")
            + ", "
            + Figures.vehicles(loaded.instance());
  }

  /** How its files were understood. */
  public List<String> notes() {
    return notes.stream().map(wording).toList();
  }

  /** Those that are known before the search. */
  public List<String> warnings() {
    return warnings.stream().map(wording).toList();
  }

  /** The user's bound is on the whole day. */
  private double upperBound() {
    double bound = options.search.limits.upperBound();
    if (day == null || Double.isInfinite(bound)) return bound;
    return BigDecimal.valueOf(bound).subtract(BigDecimal.valueOf(day.keptCost())).doubleValue();
  }

  private Provenance provenance() {
    return new Provenance(settings.seed(), options.typed().stream().map(wording).toList());
  }

  SolveRequest request(Venue venue) {
    SearchOptions search = options.search;
    SimulatedMachines simulated = search.simulate;
    Limits all =
        search.methods.limit(
            search.limits.limits(simulated == null ? venue.spent() : Duration.ZERO), settings);
    Limits left = new Limits(all.time(), all.gapPercent(), all.nodes() - venue.nodesSpent());
    return new SolveRequest(
        problem,
        settings,
        method,
        simulated == null ? venue.threads() : simulated.threads(),
        upperBound(),
        initial,
        left,
        venue.cluster(),
        simulated == null
            ? null
            : new Simulation(simulated.machines(), search.listen.parallelism()),
        venue.checkpoint(),
        new Recording(venue.recorded(), provenance(), day == null ? 0 : day.keptCost()),
        venue.certificate(),
        plugins,
        order);
  }

  Outcome outcome(SolveResult result, double seconds) {
    if (loaded == null || day == null) {
      ProblemAnswer answer =
          PluginAnswer.of(
              plugins.problem().orElseThrow(), (HostedProblem) problem, result.solution());
      return new Outcome(name(), result, answer, seconds, warnings(), provenance());
    }
    SolveResult whole = result.plus(day.keptCost(), day.keptLevels());
    RoutingAnswer answer = new RoutingAnswer(loaded, day, whole);
    List<String> all = new ArrayList<>(warnings());
    all.addAll(Warnings.about(day.rest(), Walks.solution(result.solution())));
    return new Outcome(name(), whole, answer, seconds, all, provenance());
  }
}
