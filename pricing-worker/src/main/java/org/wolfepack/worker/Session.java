package org.wolfepack.worker;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.ComputeThreads;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.search.Engine;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;

/** One process's share of one solve: its engine, its incumbent and its running tasks. */
final class Session {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);

  /** A thread that has just finished a task is about to get the next, and should be free for it. */
  private static final long IDLE_AFTER_NANOS = 10_000_000;

  /** This much searching for solutions counts as one task. */
  private static final long HEURISTIC_TASK_NANOS = 1_000_000_000;

  private final Order.Welcome welcome;
  private final ComputeThreads pool;
  private final Stop stop;
  private final Consumer<Report> coordinator;
  private final PeerPost.Peers peers;
  private final MessageClock messages = new MessageClock();
  private final Meter meter = new Meter();
  private final ThreadTeam team;
  private final Incumbent incumbent;
  private final Delegations delegations;
  private final Map<Long, Task> tasks = new ConcurrentHashMap<>();
  private final AtomicLong heuristicNanos = new AtomicLong(-1);
  private @Nullable Engine engine;
  private volatile long lastFinishNanos = Clock.nanos();
  private volatile boolean heuristicFailed;

  Session(
      Order.Welcome welcome,
      ComputeThreads pool,
      boolean masterOnly,
      Stop stop,
      Consumer<Report> coordinator,
      PeerPost.Peers peers) {
    this.peers = peers;
    this.welcome = welcome;
    this.pool = pool;
    this.stop = stop;
    this.coordinator = coordinator;
    team = meter.metered(pool);
    incumbent =
        new Incumbent(
            welcome.problem().costs(),
            welcome.method().admission(welcome.problem()),
            welcome.upperBound(),
            found -> coordinator.accept(new Report.Found(found)));
    delegations = new Delegations(coordinator, masterOnly, welcome.parallelism());
  }

  /** Routes an order; the computing happens on the pool. */
  void handle(Order order, int bytes) {
    if (order instanceof Order.SolveNode solve) {
      start(solve.task(), bytes, Meter.Activity.USEFUL, task -> solve(task, solve));
    } else if (order instanceof Order.RunPart run) {
      start(
          run.task(),
          bytes,
          Meter.Activity.USEFUL,
          task -> runPart(task, run.job(), run.part(), run.parts()));
    } else if (order instanceof Order.RunOffered run) {
      start(
          run.task(),
          bytes,
          Meter.Activity.SPECULATIVE,
          task -> runPart(task, run.job(), 0, List.of()));
    } else if (order instanceof Order.TakePart take) {
      if (!delegations.onPart(take, register(take.task(), bytes))) forget(take.task());

    } else if (order instanceof Order.Cancel cancel) {
      Task task = forget(cancel.task());
      if (task != null) task.cancel();

    } else if (order instanceof Order.Verdict verdict) {
      delegations.onVerdict(verdict);
    } else if (order instanceof Order.Spare spare) {
      delegations.onSpare(spare);
    } else if (order instanceof Order.Best best) {
      incumbent.offer(best.solution().columns());
    } else if (order instanceof Order.Ping ping) {
      coordinator.accept(
          new Report.Pong(ping.sentAt(), meter.drain(ping.inCluster() ? messages.drain() : 0)));
    }
  }

  /**
   * A slice of the engine's idle work, such as the heuristic, for a thread with nothing else to do.
   */
  boolean improve() {
    long start = Clock.nanos();
    if (stop.requested() || heuristicFailed || start - lastFinishNanos < IDLE_AFTER_NANOS)
      return false;
    meter.turnTo(Meter.Activity.SPECULATIVE);
    try {
      if (!engine().improve()) return false;
      long slice = Clock.nanos() - start;
      long before = heuristicNanos.getAndAdd(slice);
      if (Math.floorDiv(before, HEURISTIC_TASK_NANOS) < (before + slice) / HEURISTIC_TASK_NANOS)
        count("heuristic");
      return true;
    } catch (Stopped e) {
      return false;
    } catch (RuntimeException | Error e) {
      heuristicFailed = true;
      LOG.warn("The heuristic failed, and this process goes on without it: {}", e.toString());
      return false;
    } finally {
      meter.turnTo(Meter.Activity.IDLE);
    }
  }

  ComputeContext compute(Stop until) {
    return ComputeContext.of(welcome.problem(), welcome.settings(), team, until);
  }

  void count(String kind) {
    meter.count(kind);
  }

  void runPart(Task task, Job<?> job, int part, List<Order.Peer> parts) {
    Exchange exchange =
        parts.size() < 2 ? Exchange.ALONE : new PeerExchange(task, part, parts, peers, coordinator);
    answer(task, () -> new Answer.Computed(job.run(compute(task), exchange)));
  }

  private void solve(Task task, Order.SolveNode order) {
    answer(task, () -> solved(task, order.node(), order.keepSeconds()));
    delegations.forget(task.id());
  }

  private Answer solved(Task task, Subproblem node, double keepSeconds) {
    // Opened first, so that the reporter's quiet time starts with the node's own.
    Engine opened = engine();
    NodeReporter reporter = new NodeReporter(task, node.depth() == 0, incumbent, coordinator);
    JobRunner jobs = new ClusterJobRunner(this, delegations, task);
    NodeContext context = new NodeContext(jobs, task, reporter::onBound, reporter::onProgress);
    KeptSubtree below = new KeptSubtree(task, keepSeconds);
    NodeOutcome outcome = opened.solve(node, context);
    return new Answer.Solved(outcome, below.solve(outcome, opened, compute(task), incumbent));
  }

  private void answer(Task task, Supplier<Answer> work) {
    Answer answer;
    task.begin();
    try {
      task.check();
      answer = work.get();
    } catch (FatalFailure e) {
      answer = new Answer.Failed(String.valueOf(e.getMessage()), true);
    } catch (RuntimeException | Error e) {
      if (!task.requested()) LOG.debug("Task {} failed", task.id(), e);
      answer = task.requested() ? new Answer.Abandoned() : new Answer.Failed(describe(e), false);
    }
    forget(task.id());
    lastFinishNanos = Clock.nanos();
    coordinator.accept(
        new Report.Finished(task.id(), answer, incumbent.best(), task.effort(), meter.drain(0)));
  }

  private void start(long id, int bytes, Meter.Activity activity, Consumer<Task> work) {
    Task task = register(id, bytes);
    pool.execute(() -> meter.spend(activity, () -> work.accept(task)));
  }

  private Task register(long id, int bytes) {
    Task task = new Task(id, bytes, stop, meter, peers.inboxes.open(id));
    tasks.put(id, task);
    return task;
  }

  private @Nullable Task forget(long id) {
    peers.inboxes.close(id);
    return tasks.remove(id);
  }

  /** Opened on first use, so that a slow opening holds up a computing thread and not an actor. */
  private synchronized Engine engine() {
    if (engine != null) return engine;
    Method method = welcome.method();
    engine =
        method.open(
            compute(stop),
            incumbent,
            meter.statistics(),
            step -> coordinator.accept(new Report.Recorded(step)));
    return engine;
  }

  private static String describe(Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    return stack.length == 0 ? failure.toString() : failure + " at " + stack[0];
  }
}
