package org.wolfepack.coordinator.machines;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.ActorSystems;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.protocol.net.PeerSockets;
import org.wolfepack.settings.Settings;
import org.wolfepack.worker.PeerPost;

/**
 * This process and the workers that have joined it, for one solve or for many at once. Thread-safe.
 */
public final class Machines {
  private static final Logger LOG = LoggerFactory.getLogger(Machines.class);

  /** A worker that is waiting joins within this share of the patience. */
  private static final double JOINING = 0.25;

  /** How long workers may take to hear of the end. Usually they need one round trip. */
  private static final long DISMISS_MILLIS = 5000;

  private static final long HURRIED_DISMISS_MILLIS = 750;

  private final @Nullable Endpoint endpoint;
  private final PeerPost pieces = new PeerPost();
  private final @Nullable PeerSockets sockets;
  private final Lending lending;
  private final @Nullable Thread keeper;
  private final CompletableFuture<String> failure = new CompletableFuture<>();
  private final CompletableFuture<Boolean> closing = new CompletableFuture<>();
  private volatile boolean dismissed;
  private volatile @Nullable ActorRef<Object> gateway;

  /** Starts to listen, which takes some seconds. With no endpoint, Akka is never started. */
  public Machines(int threads, @Nullable Endpoint endpoint, Settings settings, Plugins plugins) {
    this.endpoint = endpoint;
    sockets =
        endpoint == null
            ? null
            : new PeerSockets(endpoint, settings.count(ClusterTunables.PEER_PORT), pieces::deliver);
    String name = endpoint == null ? "local" : endpoint.advertised().toString();
    lending =
        new Lending(new Machine(name, sockets == null ? "" : sockets.address(), threads, null));
    keeper =
        endpoint == null
            ? null
            : Daemons.named("cluster").newThread(() -> keep(endpoint, settings, plugins));
    if (keeper != null) keeper.start();
    else lending.onListening(0);
  }

  /** Where workers join; null if none can. */
  public @Nullable HostPort address() {
    return endpoint == null ? null : endpoint.advertised();
  }

  /** Makes a solve known. It is lent nothing until it is {@link #seat}ed. */
  public Tenant enrol(Appetite appetite, Consumer<Input> coordinator) {
    return lending.enrol(appetite, coordinator);
  }

  /** For the solve's worker in this process. */
  public PeerPost.Peers peers(Tenant tenant) {
    return pieces.open(tenant.number, sockets == null ? (address, piece) -> {} : sockets);
  }

  /** Gives a solve its share. {@code local} takes the orders for its worker in this process. */
  public void seat(Tenant tenant, Consumer<Order> local) {
    lending.seat(tenant, local);
    if (failure.isDone()) tenant.coordinator.accept(new Input.Broken(failure.join()));
  }

  /** Ends a solve's work on other machines, and gives its share to the other solves. */
  public void release(Tenant tenant) {
    lending.release(tenant);
    pieces.close(tenant.number);
  }

  /** This process first. */
  public List<MachineState> states() {
    return lending.states();
  }

  /** Completed with the cause, if workers can no longer join. Every solve then fails. */
  public CompletableFuture<String> failure() {
    return failure;
  }

  /**
   * Waits briefly for the workers to hear that nothing more will be solved, before the JVM may
   * exit.
   */
  public void dismiss(boolean hurried) throws InterruptedException {
    dismissed = true;
    ActorRef<Object> door = gateway;
    if (door == null) return;
    CountDownLatch done = new CountDownLatch(1);
    door.tell(new Gateway.Dismiss(done));
    if (!done.await(hurried ? HURRIED_DISMISS_MILLIS : DISMISS_MILLIS, TimeUnit.MILLISECONDS))
      LOG.debug("Not every worker has heard of the end");
  }

  /** Ends every thread, and waits for them. */
  public void shutDown() throws InterruptedException {
    dismissed = true;
    closing.complete(true);
    if (keeper != null) keeper.join();
    if (sockets != null) sockets.close();
  }

  /**
   * Akka stops itself on a fatal error, such as one solve's full heap. The workers then join a new
   * system.
   */
  private void keep(Endpoint own, Settings settings, Plugins plugins) {
    try {
      while (!dismissed) {
        ActorSystem<Void> system = ActorSystems.ofCoordinator(own);
        if (!dismissed) {
          gateway =
              system.systemActorOf(
                  Gateway.create(lending, Vocabulary.of(plugins), settings),
                  ActorSystems.GATEWAY,
                  Props.empty());
          LOG.info(
              "Listening for workers on {}{}",
              own.advertised(),
              own.key() == null ? "" : " with TLS");
          lending.onListening(JOINING * settings.real(ClusterTunables.PATIENCE));
        }
        CompletableFuture.anyOf(closing, system.getWhenTerminated().toCompletableFuture()).join();
        gateway = null;
        ActorSystems.terminate(system);
        if (!dismissed)
          lending.onAllLost("the actor system stopped, most likely for lack of memory");
      }
    } catch (Exception | Error e) {
      failure.complete("The actor system did not start: " + e);
      lending.tellAll(new Input.Broken(failure.join()));
    }
  }
}
