package org.wolfepack.cli.report;

import java.util.List;
import java.util.Map;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.coordinator.request.MachineTime;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Bounds;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveResult.Status;
import org.wolfepack.coordinator.request.SolveResult.Timeline;
import org.wolfepack.coordinator.request.SolveResult.WorkerSummary;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** Reports in which every name that a user or a worker can choose looks like markup. */
final class SampleReport {
  static final List<String> NAMES =
      List.of("</style>", "<script>", "<img src=x onerror=console.error(1)>", "\"Café\" & co");

  private static final double NONE = Double.POSITIVE_INFINITY;

  private SampleReport() {}

  static String optimal() {
    Instance instance = instance(10);
    Selection solution = new Routing(instance).admit(List.of(Column.of(1, 2), Column.of(3)));
    Statistics statistics = new Statistics();
    statistics.time(Phase.PRICING, () -> 0);
    Timeline timeline = new Timeline(0.5, new double[] {0, 1, 0.5, 1});
    List<WorkerSummary> workers =
        List.of(
            new WorkerSummary("local", false, 2, 2.5, Map.of("node", 3L), timeline),
            new WorkerSummary("<b>far</b>", true, 1, 1, Map.of("pricing", 41L), timeline));
    List<Bounds> history =
        List.of(new Bounds(0, 0, NONE), new Bounds(0.5, 19, 21), new Bounds(1, 19.5, 20));
    return html(
        instance,
        new SolveResult(
            Status.OPTIMAL,
            Ending.PROOF,
            null,
            solution,
            20,
            19.5,
            3,
            2,
            new SearchTime(2, null),
            false,
            workers,
            statistics,
            history,
            null,
            new WorkerTime(2, 1, 0.5, 0.5),
            new MachineTime(1.5, 1.2, 0.3, 0.2, 0.4, 0.4),
            Map.of("pricing", 1.5),
            List.of()));
  }

  static String withoutSolution(Status status, Ending ending, double bound, long capacity) {
    return html(
        instance(capacity),
        new SolveResult(
            status,
            ending,
            null,
            null,
            bound,
            bound,
            0,
            0,
            SearchTime.NONE,
            false,
            List.of(),
            new Statistics(),
            List.of(),
            null,
            WorkerTime.NONE,
            MachineTime.NONE,
            Map.of(),
            List.of()));
  }

  private static Instance instance(long capacity) {
    double[] costs = {0, 3, 5, 4, 3, 0, 4, 5, 5, 4, 0, 3, 4, 5, 3, 0};
    Demands demands = new Demands(new long[] {0, 6, 3, 4}, capacity, 0);
    return Instance.cvrp("</title><script>", NAMES, costs, demands, Fleet.free("test"), null, null);
  }

  private static String html(Instance instance, SolveResult result) {
    List<Route> routes =
        result.solution() == null ? List.of() : Walks.routes(result.solution().columns());
    return HtmlReport.html(
        result,
        new RouteMap(instance, routes, List.of()),
        List.of(),
        new Provenance(7, List.of("--fleet=<img src=x>")));
  }
}
