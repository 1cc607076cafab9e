package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;

/**
 * A coordinator and workers on one thread, joined by channels that keep their order but delay
 * messages at random. Workers also die, fail, freeze, repeat answers and answer late.
 */
final class ScriptedCluster {
  private final SolveRequest request;
  private final Random random;
  private final Coordinator coordinator;

  private final List<Peer> peers = new ArrayList<>();

  private double now;
  private int faultsLeft = 7;

  ScriptedCluster(SolveRequest request, SearchTree tree, long seed) {
    this.request = request;
    random = new Random(seed);
    coordinator = new Coordinator(request, tree, Chronicle.none(), null, () -> now);
  }

  /** Runs to the end, showing {@code watcher} the state after every step. */
  SolveResult run(Consumer<SolveProgress> watcher) {
    for (int step = 0; step < 1_000_000 && !coordinator.result().isDone(); step++) {
      step();
      watcher.accept(coordinator.progress());
    }
    assertThat(coordinator.result()).isDone();
    return coordinator.result().join();
  }

  private void step() {
    int dice = random.nextInt(100);
    if (peers.stream().filter(peer -> !peer.givenUp).count() < 3 && dice < 20)
      peers.add(new Peer(peers.size() + 1));
    if (peers.isEmpty()) return;
    Peer peer = peers.get(random.nextInt(peers.size()));
    if (dice < 65) {
      peer.deliver();
    } else if (dice < 92) {
      peer.work();
    } else if (dice < 99) {
      now += 0.1;

      coordinator.handle(new Input.Tick());
    } else if (fault()) {
      // The worker goes on, and all that it still sends is late.
      peer.givenUp = true;
      coordinator.handle(new Input.Left(peer.id, random.nextBoolean() ? "silent" : null));
    }
  }

  private boolean fault() {
    return faultsLeft-- > 0;
  }

  private final class Peer {
    final int id;
    final Queue<Order> orders = new ArrayDeque<>();
    final Queue<Report> reports = new ArrayDeque<>();
    final List<Order.SolveNode> tasks = new ArrayList<>();
    final List<Report> said = new ArrayList<>();
    final Incumbent incumbent;
    boolean givenUp;

    Peer(int id) {
      this.id = id;
      // It never sends Found: a proof must be safe even if that message is the one still to come.
      incumbent =
          new Incumbent(
              request.problem().costs(), request.problem(), request.upperBound(), solution -> {});

      coordinator.handle(
          new Input.Joined(id, "worker " + id, "", 1 + random.nextInt(3), orders::add));
    }

    void deliver() {
      if (random.nextBoolean()) {
        if (!orders.isEmpty()) obey(orders.remove());
      } else if (!reports.isEmpty()) {
        coordinator.handle(new Input.Received(id, reports.remove(), 0));
      }
    }

    void obey(Order order) {
      if (order instanceof Order.SolveNode solve) tasks.add(solve);
      if (order instanceof Order.Best best) incumbent.offer(best.solution().columns());
    }

    void work() {
      if (!said.isEmpty() && random.nextInt(10) == 0)
        reports.add(said.get(random.nextInt(said.size())));
      if (tasks.isEmpty()) return;
      Order.SolveNode task = tasks.remove(random.nextInt(tasks.size()));
      ComputeContext compute =
          ComputeContext.of(request.problem(), request.settings(), ThreadTeam.SOLO, Stop.NEVER);
      NodeContext context =
          new NodeContext(
              new LocalJobRunner(compute),
              Stop.NEVER,
              bound -> say(new Report.Bound(task.task(), bound, incumbent.best())));
      Answer answer =
          new Answer.Solved(
              request
                  .method()
                  .open(compute, incumbent, new Statistics(), step -> {})
                  .solve(task.node(), context));
      if (random.nextInt(30) == 0 && fault())
        answer =
            random.nextBoolean() ? new Answer.Abandoned() : new Answer.Failed("no memory", false);
      say(
          new Report.Finished(
              task.task(),
              answer,
              incumbent.best(),
              new TaskTimes(1, 0, 0, 0, new double[0]),
              Usage.NONE));
    }

    void say(Report report) {
      said.add(report);
      reports.add(report);
    }
  }
}
