package org.wolfepack.coordinator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.DispatcherSelector;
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
import org.wolfepack.hosting.Plugins;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.worker.Worker;

/** One solve's actors: the coordinator, the local worker, and in a cluster the gateway. */
final class Actors {
  private static final Logger LOG = LoggerFactory.getLogger(Actors.class);
  private static final long TICK_MILLIS = 50;

  /** How long workers may take to hear of the end. Usually they need one round trip. */
  private static final long DISMISS_MILLIS = 5000;

  private static final long HURRIED_DISMISS_MILLIS = 750;

  private static final long STAND_IN_MILLIS = 10_000;

  private final List<Thread> standInThreads = new CopyOnWriteArrayList<>();
  private final ScheduledThreadPoolExecutor standIn =
      new ScheduledThreadPoolExecutor(1, this::newStandIn, new ThreadPoolExecutor.DiscardPolicy());
  private final Mailbox<Input> coordinator;
  private final Mailbox<Order> localWorker;
  private final Worker worker;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final @Nullable Thread starter;
  private volatile @Nullable ActorSystem<Void> system;
  private volatile @Nullable ActorRef<Object> gateway;

  /** With no endpoint, Akka is never started. */
  Actors(SolveRequest request, Coordinator state, @Nullable Endpoint endpoint) {
    Mailbox<Input> inbox = new Mailbox<>(Input.class, state::handle, standIn);
    boolean alone = endpoint == null && request.threads() == 1;
    Worker local =
        new Worker(
            request.threads(),
            !alone,
            report -> inbox.tell(new Input.Received(Input.LOCAL, report, 0)));
    coordinator = inbox;
    worker = local;
    localWorker = new Mailbox<>(Order.class, order -> obey(local, order, inbox), standIn);
    String name = endpoint == null ? "local" : endpoint.advertised().toString();
    coordinator.tell(new Input.Joined(Input.LOCAL, name, request.threads(), localWorker::tell));
    Future<?> unused =
        standIn.scheduleWithFixedDelay(
            () -> inbox.tell(new Input.Tick()), TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    double patience = request.settings().real(ClusterTunables.PATIENCE);
    starter =
        endpoint == null
            ? null
            : Daemons.named("start")
                .newThread(() -> startSystem(endpoint, request.plugins(), patience));
    if (starter != null) starter.start();
  }

  void tell(Input input) {
    coordinator.tell(input);
  }

  /** Stops all computing, and waits briefly for workers to hear of it before the JVM may exit. */
  void dismiss(boolean hurried) throws InterruptedException {
    worker.stop();
    ended.countDown();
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
    ended.countDown();
    if (starter != null) starter.join();
    ActorSystem<Void> started = system;
    if (started != null) ActorSystems.terminate(started);
    standIn.shutdownNow();
    // An executor counts as terminated a moment before its thread has ended.
    for (Thread thread : standInThreads) thread.join(STAND_IN_MILLIS);
    worker.close();
  }

  private Thread newStandIn(Runnable work) {
    Thread thread = Daemons.named("coordinator").newThread(work);
    standInThreads.add(thread);
    return thread;
  }

  private static void obey(Worker worker, Order order, Mailbox<Input> coordinator) {
    try {
      worker.handle(order, 0);
    } catch (RuntimeException | Error e) {
      coordinator.tell(new Input.Broken("The local worker failed: " + e));
    }
  }

  private void startSystem(Endpoint endpoint, Plugins plugins, double patienceSeconds) {
    try {
      ActorSystem<Void> started = ActorSystems.ofCoordinator(endpoint);
      system = started;
      coordinator.moveTo(
          started, "coordinator", DispatcherSelector.fromConfig("wolfepack.own-thread"));
      localWorker.moveTo(started, "worker", Props.empty());
      started.getWhenTerminated().thenRun(this::onSystemEnded);
      if (ended.getCount() == 0) return;
      gateway =
          started.systemActorOf(
              Gateway.create(coordinator::tell, Vocabulary.of(plugins), patienceSeconds),
              ActorSystems.GATEWAY,
              Props.empty());
      LOG.info(
          "Listening for workers on {}{}",
          endpoint.advertised(),
          endpoint.key() == null ? "" : " with TLS");
    } catch (Exception | Error e) {
      coordinator.tell(new Input.Broken("The actor system did not start: " + e));
    }
  }

  /** Akka stops itself on a fatal error, such as a full heap. The solve must still end. */
  private void onSystemEnded() {
    coordinator.moveBack();
    standIn.execute(
        () ->
            coordinator.tell(
                new Input.Broken("The actor system stopped, most likely for lack of memory.")));
  }
}
