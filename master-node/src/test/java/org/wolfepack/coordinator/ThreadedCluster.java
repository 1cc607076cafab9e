package org.wolfepack.coordinator;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.trace.Trace;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Piece;
import org.wolfepack.worker.PeerPost;
import org.wolfepack.worker.Worker;

/**
 * The real coordinator and real workers in one JVM, with every order and report encoded. By a seed,
 * messages are held back, workers are lost and replaced, and a piece between two is dropped.
 */
final class ThreadedCluster implements AutoCloseable {
  private static final Vocabulary VOCABULARY = Vocabulary.of(Plugins.NONE);
  private static final int WORKERS = 4;

  /** The clock runs fast, so that a lost piece is soon given up. */
  private static final double SPEED = 20;

  private final Random random;
  private final Coordinator coordinator;
  private final int threads;
  private final List<Machine> machines = new CopyOnWriteArrayList<>();
  private final Semaphore mail = new Semaphore(0);
  private final AtomicInteger piecesBeforeLoss;
  private final long start = System.nanoTime();
  private int lossesLeft = 3;

  ThreadedCluster(SolveRequest request, SearchTree tree, long seed, boolean losesPiece) {
    random = new Random(seed);
    threads = request.threads();
    piecesBeforeLoss = new AtomicInteger(losesPiece ? 1 + random.nextInt(40) : -1);
    coordinator =
        new Coordinator(
            request, tree, Trace.NONE, null, () -> SPEED * (System.nanoTime() - start) / 1e9);
  }

  SolveResult run() throws InterruptedException {
    while (machines.size() <= WORKERS) join();
    while (!coordinator.result().isDone()) {
      if (!mail.tryAcquire(2, TimeUnit.MILLISECONDS) || random.nextInt(10) == 0)
        coordinator.handle(new Input.Tick());
      List<Machine> busy = machines.stream().filter(Machine::hasMail).toList();
      if (busy.isEmpty()) continue;
      Machine machine = busy.get(random.nextInt(busy.size()));
      machine.deliver();
      if (machine.id != Input.LOCAL
          && !machine.lost
          && random.nextInt(150) == 0
          && lossesLeft-- > 0) {
        // It goes on, and all that it still says is late.
        machine.lost = true;
        coordinator.handle(new Input.Left(machine.id, "silent"));
        join();
      }
    }
    return coordinator.result().join();
  }

  boolean hasLostAPiece() {
    return machines.stream().anyMatch(machine -> machine.missedPiece);
  }

  private void join() {
    Machine machine = new Machine(machines.size());
    machines.add(machine);
    int offered = machine.id == Input.LOCAL ? threads : 1;
    String name = Integer.toString(machine.id);
    coordinator.handle(new Input.Joined(machine.id, name, name, offered, machine::send));
  }

  private void post(String address, Piece piece) {
    Machine receiver = machines.get(Integer.parseInt(address));
    if (piecesBeforeLoss.decrementAndGet() == 0) receiver.missedPiece = true;
    else receiver.pieces.deliver(piece);
  }

  @Override
  public void close() {
    machines.forEach(machine -> machine.worker.stop());
    machines.forEach(machine -> machine.worker.close());
  }

  private final class Machine {
    final int id;
    final PeerPost pieces = new PeerPost();
    final Queue<Order> orders = new ArrayDeque<>();
    final Queue<Report> reports = new ConcurrentLinkedQueue<>();
    final MessageCodec near = new MessageCodec(VOCABULARY);
    final MessageCodec far = new MessageCodec(VOCABULARY);
    final Worker worker;
    boolean lost;
    volatile boolean missedPiece;

    Machine(int id) {
      this.id = id;
      Consumer<Report> say = ((Consumer<Report>) reports::add).andThen(report -> mail.release());
      worker =
          new Worker(
              id == Input.LOCAL ? threads : 1,
              false,
              say,
              pieces.open(1, ThreadedCluster.this::post));
    }

    void send(Order order) {
      orders.add(order);
      mail.release();
    }

    boolean hasMail() {
      return !orders.isEmpty() || !reports.isEmpty();
    }

    void deliver() {
      if (reports.isEmpty() || (!orders.isEmpty() && random.nextBoolean())) {
        worker.handle(far.decode(near.encode(orders.remove()), Order.class), 0);
      } else {
        Report report = near.decode(far.encode(reports.remove()), Report.class);
        coordinator.handle(new Input.Received(id, report, 0));
      }
    }
  }
}
