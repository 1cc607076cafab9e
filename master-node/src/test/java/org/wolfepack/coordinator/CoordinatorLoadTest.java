package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.protocol.Usage;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;

/**
 * The coordinator alone, with 512 simulated workers whose every node has two children, until as
 * many are open as {@code -Dwolfepack.load} says. Nodes hold 4 kB each, so most of a million go to
 * disk. It prints its speed.
 */
@EnabledIfSystemProperty(named = "wolfepack.load", matches = "\\d+")
class CoordinatorLoadTest {
  private static final int WORKERS = 512;
  private static final int OPEN_NODES = Integer.getInteger("wolfepack.load", 0);
  private static final int NODE_BYTES = 4096;

  private record Task(int worker, Order.SolveNode order) {}

  @Test
  void holdsAllItsOpenNodes(@TempDir Path scratch) {
    Instance instance = Problems.random(4, 1);
    long heap = Runtime.getRuntime().maxMemory();
    OpenNodes open =
        new OpenNodes(
            Toy.FORMAT,
            NodeOrder.BEST_BOUND,
            (long) (ClusterTunables.TREE_MEMORY.defaultValue() * (double) heap),
            scratch);
    long start = System.nanoTime();
    try (SearchTree tree = new SearchTree(Problems.request(instance).build(), open)) {
      SolveRequest request =
          Problems.request(instance).threads(0).listen(0, WORKERS, Parallelism.AUTO, null).build();
      Coordinator coordinator =
          new Coordinator(
              request, tree, Chronicle.none(), null, () -> (System.nanoTime() - start) / 1e9);
      MessageCodec codec = new MessageCodec(Vocabulary.of(Plugins.NONE));
      Queue<Task> tasks = new ArrayDeque<>();
      for (int worker = 1; worker <= WORKERS; worker++) {
        int id = worker;
        coordinator.handle(
            new Input.Joined(
                id,
                "worker " + id,
                "",
                1,
                order -> {
                  if (codec.decode(codec.encode(order), Order.class)
                      instanceof Order.SolveNode solve) tasks.add(new Task(id, solve));
                }));
      }
      Random random = new Random(1);
      while (tree.unsolved() < OPEN_NODES) {
        Task task = tasks.remove();
        coordinator.handle(
            new Input.Received(
                task.worker(),
                codec.decode(codec.encode(branch(task.order(), random)), Report.class),
                0));
        if (tree.solved() % 100 == 0) coordinator.handle(new Input.Tick());
      }
      assertThat(tasks).hasSize(WORKERS);
      assertThat(coordinator.progress().openNodes()).isEqualTo(tree.solved() + 1);
      System.out.printf(
          "%d open nodes in a heap of %d MiB; %.0f node results a second%n",
          tree.unsolved(), heap >> 20, (double) tree.solved() / coordinator.progress().seconds());
    }
  }

  private static Report branch(Order.SolveNode order, Random random) {
    double bound = order.node().bound();
    List<Subproblem> children =
        Stream.<Subproblem>generate(
                () ->
                    new Toy.Prefix(
                        new int[order.node().depth() + 2],
                        bound + random.nextDouble(),
                        new byte[NODE_BYTES]))
            .limit(2)
            .toList();
    return new Report.Finished(
        order.task(),
        new Answer.Solved(new NodeOutcome(bound, children)),
        null,
        new TaskTimes(1, 0, 0, 0, new double[0]),
        Usage.NONE);
  }
}
