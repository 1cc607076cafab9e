package org.wolfepack.coordinator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Gateway;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.PeerSockets;
import org.wolfepack.worker.PieceInboxes;
import org.wolfepack.worker.Worker;

/**
 * What keeps one solve going: a thread for the coordinator's and the local worker's messages, and
 * in a cluster the actor system with its gateway.
 */
final class Actors {
  private static final Logger LOG = LoggerFactory.getLogger(Actors.class);
  private static final long TICK_MILLIS = 50;

  /** How long workers may take to hear of the end. Usually they need one round trip. */
  private static final long DISMISS_MILLIS = 5000;

  private static final long HURRIED_DISMISS_MILLIS = 750;
  private static final long STOP_MILLIS = 10_000;

  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final ScheduledThreadPoolExecutor inbox =
      new ScheduledThreadPoolExecutor(1, this::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final Coordinator coordinator;
  private final Worker worker;
  private final @Nullable PeerSockets peers;
  private final @Nullable Thread starter;
  private volatile boolean ended;
  private volatile @Nullable ActorSystem<Void> system;
  private volatile @Nullable ActorRef<Object> gateway;

  /** With no endpoint, Akka is never started. */
  Actors(SolveRequest request, Coordinator coordinator, @Nullable Endpoint endpoint) {
    this.coordinator = coordinator;
    PieceInboxes pieces = new PieceInboxes();
    int port = request.settings().count(ClusterTunables.PEER_PORT);
    peers = endpoint == null ? null : new PeerSockets(endpoint, port, pieces::deliver);
    worker =
        new Worker(
            request.threads(),
            endpoint != null || request.threads() > 1,
            report -> tell(new Input.Received(Input.LOCAL, report, 0)),
            peers == null ? (address, piece) -> {} : peers,
            pieces);
    String name = endpoint == null ? "local" : endpoint.advertised().toString();
    String address = peers == null ? "" : peers.address();
    tell(new Input.Joined(Input.LOCAL, name, address, request.threads(), this::obey));
    Future<?> unused =
        inbox.scheduleWithFixedDelay(
            () -> coordinator.handle(new Input.Tick()),
            TICK_MILLIS,
            TICK_MILLIS,
            TimeUnit.MILLISECONDS);
    starter =
        endpoint == null ? null : Daemons.named("start").newThread(() -> listen(endpoint, request));
    if (starter != null) starter.start();
  }

  void tell(Input input) {
    inbox.execute(() -> coordinator.handle(input));
  }

  /** Stops all computing, and waits briefly for workers to hear of it before the JVM may exit. */
  void dismiss(boolean hurried) throws InterruptedException {
    worker.stop();
    ended = true;
    ActorRef<Object> door = gateway;
    if (door == null) return;
    CountDownLatch done = new CountDownLatch(1);
    door.tell(new Gateway.Dismiss(done));
    if (!done.await(hurried ? HURRIED_DISMISS_MILLIS : DISMISS_MILLIS, TimeUnit.MILLISECONDS))
      LOG.debug("Not every worker has heard that the solve ended");
  }

  /** Ends every thread, and waits for them. */
  void shutDown() throws InterruptedException {
    worker.stop();
    ended = true;
    if (starter != null) starter.join();
    ActorSystem<Void> started = system;
    if (started != null) ActorSystems.terminate(started);
    if (peers != null) peers.close();
    inbox.shutdownNow();
    // An executor counts as terminated a moment before its thread has ended.
    for (Thread thread : threads) thread.join(STOP_MILLIS);
    worker.close();
  }

  private Thread newThread(Runnable work) {
    Thread thread = Daemons.named("coordinator").newThread(work);
    threads.add(thread);
    return thread;
  }

  /** A worker only queues an order, and its reports come back through the inbox. */
  private void obey(Order order) {
    worker.handle(order, 0);
  }

  private void listen(Endpoint endpoint, SolveRequest request) {
    try {
      ActorSystem<Void> started = ActorSystems.ofCoordinator(endpoint);
      system = started;
      // Akka stops itself on a fatal error, such as a full heap. The solve must still end.
      started
          .getWhenTerminated()
          .thenRun(
              () ->
                  tell(
                      new Input.Broken(
                          "The actor system stopped, most likely for lack of memory.")));
      if (ended) return;
      gateway =
          started.systemActorOf(
              Gateway.create(this::tell, Vocabulary.of(request.plugins()), request.settings()),
              ActorSystems.GATEWAY,
              Props.empty());
      LOG.info(
          "Listening for workers on {}{}",
          endpoint.advertised(),
          endpoint.key() == null ? "" : " with TLS");
      tell(new Input.Listening());
    } catch (Exception | Error e) {
      tell(new Input.Broken("The actor system did not start: " + e));
    }
  }
}
