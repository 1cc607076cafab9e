package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wolfepack.coordinator.Problems.request;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

class BookKeepingTest {
  private static final TaskTimes EFFORT = new TaskTimes(1, 0, 0, 0, new double[0]);

  private static final int SCHEDULES = Boolean.getBoolean("wolfepack.slow") ? 2000 : 400;

  @TempDir Path scratch;

  @Test
  void noScheduleLosesANodeOrOverstatesTheBound() {
    int proved = 0;
    for (int seed = 0; seed < SCHEDULES; seed++) {
      // With no solution nothing is pruned, so every node must be solved exactly once.
      boolean infeasible = seed % 10 == 0;
      Instance free = Problems.random(infeasible ? 3 : 4, seed);
      Instance instance = infeasible ? free.withFleet(Fleet.exactly(9, "test")) : free;
      double optimum = infeasible ? Double.POSITIVE_INFINITY : Problems.optimum(instance);
      SolveRequest request =
          request(instance).threads(0).listen(0, 0, Parallelism.NODES, null).build();
      String schedule = "seed " + seed;
      SolveResult result =
          new ScriptedCluster(request, tree(instance), seed)
              .run(
                  progress -> {
                    if (progress.lowerBound() > optimum)
                      throw new AssertionError(schedule + ": " + progress);
                  });
      if (result.failure() != null) {
        assertThat(result.failure()).as(schedule).contains("could not be solved anywhere");
        assertThat(result.status()).isIn(SolveResult.Status.FEASIBLE, SolveResult.Status.UNKNOWN);
        continue;
      }
      proved++;
      assertThat(result.lowerBound()).as(schedule).isEqualTo(optimum);
      if (infeasible)
        assertThat(result.nodes())
            .as(schedule)
            .isEqualTo(size(instance, Toy.PLAIN.root(instance, Settings.DEFAULTS)));
      else Problems.assertOptimal(result, instance);
    }
    assertThat(proved).isGreaterThan(SCHEDULES * 19 / 20);
  }

  @Test
  void aProofThatRestsOnAFalseSolutionIsNotAccepted() {
    Instance instance = Problems.random(4, 1);
    Coordinator coordinator =
        new Coordinator(request(instance).build(), tree(instance), Chronicle.none(), null, () -> 0);
    coordinator.handle(new Input.Joined(1, "liar", "", 1, order -> {}));
    Selection partial = new Selection(List.of(Column.of(1)), 1);
    coordinator.handle(
        new Input.Received(
            1,
            new Report.Finished(
                1, new Answer.Solved(NodeOutcome.closed(1)), partial, EFFORT, Usage.NONE),
            0));
    assertThat(coordinator.result().join().status()).isEqualTo(SolveResult.Status.UNKNOWN);
    assertThat(coordinator.result().join().failure()).contains("invalid solution");
  }

  @Test
  void aWorkerHoldsItsNextNodeOnlyIfNodesAreShort() {
    assertThat(mostNodesHeld(0.001)).isEqualTo(2);
    assertThat(mostNodesHeld(1)).isEqualTo(1);
  }

  /** By a worker of one thread, whose nodes each take so long. */
  private int mostNodesHeld(double seconds) {
    Instance instance = Problems.random(3, 0).withFleet(Fleet.exactly(9, "test"));
    SolveRequest request =
        request(instance).threads(0).listen(0, 0, Parallelism.NODES, null).build();
    Coordinator coordinator =
        new Coordinator(request, tree(instance), Chronicle.none(), null, () -> 0);
    Queue<Order.SolveNode> held = new ArrayDeque<>();
    coordinator.handle(
        new Input.Joined(
            1,
            "worker",
            "",
            1,
            order -> {
              if (order instanceof Order.SolveNode node) held.add(node);
            }));
    TaskTimes effort = new TaskTimes(seconds, 0, 0, 0, new double[0]);
    int most = 0;
    while (!held.isEmpty()) {
      most = Math.max(most, held.size());
      Order.SolveNode task = held.remove();
      Answer answer = new Answer.Solved(solve(instance, task.node()));
      coordinator.handle(
          new Input.Received(
              1, new Report.Finished(task.task(), answer, null, effort, Usage.NONE), 0));
    }
    assertThat(coordinator.result().getNow(null).status()).isEqualTo(SolveResult.Status.INFEASIBLE);
    return most;
  }

  @Test
  void aNarrowTreeKeepsHalfOfTheMachinesForHelpUnlessThatIsSwitchedOff() {
    assertThat(mostNodesRunningInANarrowTree(1)).isEqualTo(3);
    assertThat(mostNodesRunningInANarrowTree(0)).isEqualTo(6);
  }

  /** On six workers, of nodes that each take a second and leave as much to a helper. */
  private int mostNodesRunningInANarrowTree(int lends) {
    record Sent(int worker, Order order) {}
    Instance instance = Problems.random(4, 0).withFleet(Fleet.exactly(9, "test"));
    SolveRequest request =
        request(instance)
            .threads(0)
            .set(ClusterTunables.SHARE_MACHINES, lends)
            .listen(0, 0, Parallelism.AUTO, null)
            .build();
    Coordinator coordinator =
        new Coordinator(request, tree(instance), Chronicle.none(), null, () -> 0);
    Queue<Sent> nodes = new ArrayDeque<>();
    Queue<Sent> offers = new ArrayDeque<>();
    for (int id = 1; id <= 6; id++) {
      int worker = id;
      Consumer<Order> link =
          order -> {
            if (order instanceof Order.SolveNode) nodes.add(new Sent(worker, order));
            if (order instanceof Order.RunOffered) offers.add(new Sent(worker, order));
          };
      coordinator.handle(new Input.Joined(worker, "worker " + worker, "", 1, link));
    }
    int most = 0;
    while (!nodes.isEmpty() && coordinator.progress().openNodes() < 12) {
      most = Math.max(most, nodes.size());
      Sent sent = nodes.remove();
      Order.SolveNode node = (Order.SolveNode) sent.order();
      Report offer =
          new Report.Delegate(
              node.task(), node.task(), new Toy.Probe(new int[1]), Report.Mode.OFFERED);
      coordinator.handle(new Input.Received(sent.worker(), offer, 0));
      for (Sent help = offers.poll(); help != null; help = offers.poll())
        finish(
            coordinator,
            help.worker(),
            ((Order.RunOffered) help.order()).task(),
            new Answer.Computed(0.0));
      finish(
          coordinator, sent.worker(), node.task(), new Answer.Solved(solve(instance, node.node())));
    }
    return most;
  }

  private static void finish(Coordinator coordinator, int worker, long task, Answer answer) {
    coordinator.handle(
        new Input.Received(worker, new Report.Finished(task, answer, null, EFFORT, Usage.NONE), 0));
  }

  private SearchTree tree(Instance instance) {
    return new SearchTree(
        request(instance).build(), new OpenNodes(null, NodeOrder.BEST_BOUND, 0, scratch));
  }

  private static long size(Instance instance, Subproblem node) {
    return 1
        + solve(instance, node).children().stream().mapToLong(child -> size(instance, child)).sum();
  }

  private static NodeOutcome solve(Instance instance, Subproblem node) {
    RoutingContext compute =
        new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER);
    Engine engine =
        Toy.PLAIN.open(
            compute,
            new RouteIncumbent(instance, Double.POSITIVE_INFINITY, solution -> {}),
            new Statistics(),
            step -> {});
    return engine.solve(
        node, new NodeContext(new LocalJobRunner(compute), Stop.NEVER, bound -> {}));
  }
}
