package org.wolfepack.coordinator;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.simulation.CountedMachine;
import org.wolfepack.coordinator.simulation.EventLoop;
import org.wolfepack.coordinator.simulation.Network;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.parallel.Clock;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Piece;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;
import org.wolfepack.worker.PeerPost;
import org.wolfepack.worker.Worker;

/**
 * The machines of one simulated coordinator: the real {@link Worker}s, the messages between them,
 * and the faults that befall them. It is for the thread of its {@link EventLoop}, but for {@link
 * #stop}.
 */
final class SimulatedCluster {
  /**
   * What the coordinator's thread takes over one message from a worker, and the orders that follow.
   */
  private static final long HANDLING_NANOS = 50_000;

  /** The same for each further node in one answer. */
  private static final long NANOS_PER_KEPT_NODE = 10_000;

  /** What it takes to send or to receive one piece, and each of its numbers. */
  private static final double NANOS_PER_PIECE = 15_000;

  private static final double NANOS_PER_VALUE = 2;
  private static final int PIECE_HEADER_BYTES = 80;

  /** How far a thread runs ahead. A lone thread has nobody to keep pace with. */
  private static final long SLICE_NANOS = 1_000_000;

  private static final long LONE_SLICE_NANOS = 50_000_000;

  /** A doomed worker dies after a time between these, evenly on a logarithmic scale. */
  private static final double SOONEST_LOSS_SECONDS = 1e-4;

  private static final double LATEST_LOSS_SECONDS = 1;

  private final SolveRequest request;
  private final Settings settings;
  private final EventLoop loop;
  private final Executor cores;
  private final SplittableRandom faults;
  private final Consumer<Input> coordinator;
  private final long latencyNanos;
  private final Network network;
  private @Nullable MessageCodec codec;
  private final List<Host> hosts = new CopyOnWriteArrayList<>();
  private long handledUntil;
  private boolean ended;

  SimulatedCluster(
      SolveRequest request,
      EventLoop loop,
      Executor cores,
      SplittableRandom faults,
      Consumer<Input> coordinator) {
    this.request = request;
    this.loop = loop;
    this.cores = cores;
    this.faults = faults;
    this.coordinator = coordinator;
    settings = request.settings();
    latencyNanos =
        request.awaitedWorkers() == 0
            ? 0
            : Math.round(1e9 * settings.real(ClusterTunables.LATENCY));
    double mostDelay = 1e9 * settings.real(ClusterTunables.DELAY);
    // Most messages are hardly late, and a few are very.
    LongSupplier delay =
        () -> mostDelay == 0 ? 0 : (long) (mostDelay * StrictMath.pow(faults.nextDouble(), 4));
    network =
        new Network(loop, latencyNanos, 1e6 * settings.real(ClusterTunables.BANDWIDTH), delay);
  }

  void start() {
    while (hosts.size() <= request.awaitedWorkers()) join();
  }

  /** Asks all work to end, from any thread. */
  void stop() {
    hosts.forEach(host -> host.worker.stop());
  }

  /** Nothing more comes of any machine. */
  void kill() {
    ended = true;
    stop();
    hosts.forEach(host -> host.machine.kill());
  }

  /** Waits for the threads of killed machines. */
  void close() {
    hosts.forEach(host -> host.worker.close());
  }

  private void join() {
    Host host = new Host(hosts.size());
    hosts.add(host);
    tell(
        new Input.Joined(
            host.id,
            "simulated-" + host.id,
            Integer.toString(host.id),
            request.threads(),
            host::order));
  }

  private void tell(Input input) {
    if (!ended) coordinator.accept(input);
  }

  /** It is slow to make, and one machine needs none. */
  private MessageCodec codec() {
    if (codec == null) codec = new MessageCodec(Vocabulary.of(request.plugins()));
    return codec;
  }

  private boolean befalls(Tunable chance) {
    return settings.real(chance) > 0 && faults.nextDouble() < settings.real(chance);
  }

  private final class Host {
    final int id;
    final CountedMachine machine;
    final Network.Lines lines = new Network.Lines();
    final PeerPost pieces = new PeerPost();
    final Worker worker;
    private @Nullable ToIntFunction<Object> sizes;
    private boolean doomed;

    Host(int id) {
      this.id = id;
      machine =
          new CountedMachine(
              loop, cores, request.usesIdleTime() ? SLICE_NANOS : LONE_SLICE_NANOS, latencyNanos);
      worker =
          new Worker(
              request.threads(),
              machine::start,
              request.usesIdleTime(),
              report -> machine.emit(nanos -> report(report, nanos)),
              pieces.open(0, this::post));
    }

    /** Messages are immutable, so they are encoded only to be measured. */
    private int bytes(Object message) {
      if (sizes == null) sizes = codec().newLink();
      return sizes.applyAsInt(message);
    }

    void order(Order order) {
      if (id == Input.LOCAL) {
        loop.after(0, () -> machine.enter(() -> worker.handle(order, 0)));
        return;
      }
      int bytes = bytes(order);
      network.send(
          hosts.get(Input.LOCAL).lines,
          lines,
          loop.nanos(),
          bytes,
          () -> machine.enter(() -> worker.handle(arrived(order), bytes)));
      boolean isTask =
          order instanceof Order.SolveNode
              || order instanceof Order.RunPart
              || order instanceof Order.RunOffered;
      if (isTask && !doomed && befalls(ClusterTunables.LOSSES)) doom();
    }

    /** A plug-in's pricer belongs to its process. */
    private Order arrived(Order order) {
      return order instanceof Order.Welcome welcome
              && welcome.problem() instanceof HostedProblem problem
          ? new Order.Welcome(
              problem.packed().unpack(),
              welcome.settings(),
              welcome.method(),
              welcome.upperBound(),
              welcome.parallelism(),
              welcome.threads())
          : order;
    }

    private void report(Report report, long nanos) {
      if (id == Input.LOCAL) {
        tell(new Input.Received(id, report, 0));
        return;
      }
      int bytes = bytes(report);
      int kept =
          report instanceof Report.Finished finished
                  && finished.answer() instanceof Answer.Solved solved
              ? solved.below().size()
              : 0;
      network.send(
          lines,
          hosts.get(Input.LOCAL).lines,
          nanos,
          bytes,
          () -> {
            handledUntil =
                Math.max(handledUntil, loop.nanos()) + HANDLING_NANOS + kept * NANOS_PER_KEPT_NODE;
            loop.at(handledUntil, () -> tell(new Input.Received(id, report, bytes)));
          });
    }

    /**
     * On the sender's thread, which pays for both ends, since every part sends about as much as it
     * gets.
     */
    private void post(String address, Piece piece) {
      Clock.count(2 * (NANOS_PER_PIECE + NANOS_PER_VALUE * piece.values().length));
      machine.emit(
          nanos -> {
            Host peer = hosts.get(Integer.parseInt(address));
            long bytes = PIECE_HEADER_BYTES + (long) Long.BYTES * piece.values().length;
            if (!befalls(ClusterTunables.DROPS))
              network.send(
                  lines,
                  peer.lines,
                  nanos,
                  bytes,
                  () -> peer.machine.enter(() -> peer.pieces.deliver(piece)));
          });
    }

    /**
     * It dies and is missed later, or is given up and goes on for a while. Then another takes its
     * place.
     */
    private void doom() {
      doomed = true;
      double soon =
          SOONEST_LOSS_SECONDS
              * StrictMath.pow(LATEST_LOSS_SECONDS / SOONEST_LOSS_SECONDS, faults.nextDouble());
      double later = soon + settings.real(ClusterTunables.PATIENCE);
      boolean diesFirst = faults.nextBoolean();
      loop.after(
          diesFirst ? soon : later,
          () -> {
            machine.kill();
            worker.stop();
          });
      loop.after(
          diesFirst ? later : soon,
          () -> {
            tell(new Input.Left(id, "a simulated fault"));
            if (!ended) join();
          });
    }
  }
}
